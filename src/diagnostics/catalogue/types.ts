import type { Section } from "./entry.ts";

export const types = {} as const satisfies Section;
