import type { Expression, Located, Member, Statement } from "./operations.ts";

/** The user's text, untouched. */
export interface Copy {
  type: "Copy";
  start: number;
  end: number;
}

/** Text that is left out, but for its line breaks. */
export interface Blank {
  type: "Blank";
  start: number;
  end: number;
}

/** A word or mark that takes the place of one of the user's, as `function` does of `def`. */
export interface Word extends Located {
  type: "Word";
  text: string;
}

/** Where a statement starts after one with no semicolon, and must not be read as more of it. */
export interface Seam {
  type: "Seam";
}

export type Part = Copy | Blank | Word | Seam | Expression | Statement | Member;

/** How tightly an expression holds together. Anything that is not an expression is "primary". */
export type Tightness = "sequence" | "assignment" | "operator" | "unary" | "call" | "primary";

/** A stretch of the user's program, with the dialect's forms inside it replaced. It may stand for any kind of node. */
export interface Text extends Located {
  type: "Text";
  parts: Part[];
  tightness: Tightness;
}
