// The IR: spans of the user's text, the dialect's steps, and the plain operations between them.
// It says what runs, and nothing of parentheses, semicolons or indentation.
export * from "./build.ts";
export type * from "./layouts.ts";
export type * from "./operations.ts";
export type * from "./steps.ts";
export type * from "./text.ts";
