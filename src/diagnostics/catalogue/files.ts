import type { Section } from "./entry.ts";

export const files = {} as const satisfies Section;
