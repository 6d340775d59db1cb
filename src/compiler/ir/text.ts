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

/** A whole file. The import of the runtime goes between the two parts. */
export interface Module {
  /** A hashbang and directives, which must stay first. */
  prologue: Text;
  /** Lowered as it is read, and so read once. A part can then be collected young, which keeps large files linear. */
  body: Iterable<Part>;
  /** Whether the import shares a line with what follows it, so that no line moves. */
  keepsLines: boolean;
  /** The local name for an export of the runtime. */
  nameOf(helper: string): string;
}

export type Part = Copy | Blank | Word | Seam | Expression | Statement | Member;

/** How tightly an expression holds together. Anything that is not an expression is "primary". */
export type Tightness = "sequence" | "assignment" | "operator" | "unary" | "call" | "primary";

/** A stretch of the user's program, with the dialect's forms inside it replaced. It may stand for any kind of node. */
export interface Text extends Located {
  type: "Text";
  parts: Part[];
  tightness: Tightness;
  /** For statements: whether the last of them jumps away. */
  leaves?: boolean;
  /** A comment that stood just before it, with the space after that. */
  leading?: Copy;
  /** Whether it is nothing but a comment. */
  isComment?: true;
}
