import type { Section } from "./entry.ts";

export const patterns = {} as const satisfies Section;
