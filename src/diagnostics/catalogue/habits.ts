import type { Section } from "./entry.ts";

export const habits = {} as const satisfies Section;
