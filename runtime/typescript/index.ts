export * from "./carriers.ts";
export * from "./guards.ts";
export type * from "./pattern-types.ts";
