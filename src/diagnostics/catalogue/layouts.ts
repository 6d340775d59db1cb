import type { Section } from "./entry.ts";

export const layouts = {} as const satisfies Section;
