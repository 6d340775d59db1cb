import type { Section } from "./entry.ts";

export const deferring = {} as const satisfies Section;
