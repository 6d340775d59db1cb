import type { Section } from "./entry.ts";

export const syntax = {} as const satisfies Section;
