export * from "./carriers.ts";
export * from "./guards.ts";
export type * from "./pattern-parts.ts";
export type * from "./pattern-types.ts";

// Layouts name this type, and a project with neither the DOM's types nor Node's must still be able to read theirs.
declare global {
  // oxlint-disable-next-line no-unused-vars
  interface TransformStream<I, O> {}
}
