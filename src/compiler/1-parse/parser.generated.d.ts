// The build writes parser.generated.js from grammar.ohm: see src/packaging/parser.
import type { Comment, JsxToken, Module, Statement, TypeToken } from "../ast/index.ts";

export interface ParserResult {
  /** Undefined if the text does not match the grammar. */
  tree: Module | undefined;
  /** In order of position. If there is no tree, those that lead up to the farthest piece of JSX. */
  notes: (Comment | TypeToken | JsxToken)[];
  /** The words of a `TokenStarts`. */
  tokenWords: Int32Array;
  /** The start of the last token that the parser looked at. */
  farthest: number;
  /** Where nesting first passed the limit, or -1. */
  tooDeep: number;
  /** How many times the parser entered a rule that can nest. */
  steps: number;
}

/** Gets each top-level statement as soon as it is parsed, and says whether the tree should keep it. */
export type OnStatement = (statement: Statement) => boolean;

export function runParser(text: string, depthLimit: number, onStatement?: OnStatement): ParserResult;
