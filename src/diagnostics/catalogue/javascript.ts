import type { Section } from "./entry.ts";

export const javascript = {} as const satisfies Section;
