// The syntax tree. Its nodes follow grammar.ohm, and hold offsets rather than text wherever the text is only copied.
export type { Span } from "../../diagnostics/lines.ts";
export type * from "./dialect.ts";
export type * from "./expressions.ts";
export type * from "./functions.ts";
export type * from "./jsx.ts";
export type * from "./layouts.ts";
export type * from "./notes.ts";
export type * from "./statements.ts";
