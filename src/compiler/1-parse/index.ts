// Phase 1: text → syntax tree, by the parser generated from grammar.ohm.
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Module, TypeToken } from "../ast/index.ts";
import { explainFailure } from "./errors/index.ts";
import { DEPTH_LIMIT, SIZE_LIMIT_MIB } from "./limits.ts";
import { runParser, type OnStatement } from "./parser.generated.js";
import { TokenStarts } from "./token-starts.ts";

export interface Parsed {
  module: Module;
  tokenStarts: TokenStarts;
}

/** Parses the reporter's source, or throws a `CompileError` for the first token that cannot be read. */
export function parse(reporter: Reporter, onStatement?: OnStatement): Parsed {
  const { source } = reporter;
  if (source.length > SIZE_LIMIT_MIB * 2 ** 20) {
    reporter.fail("too-large", { start: 0, end: 0 }, { limit: SIZE_LIMIT_MIB });
  }
  const result = runParser(source, DEPTH_LIMIT, onStatement);
  const { tree, notes, tokenWords, tooDeep } = result;
  if (tree) {
    const comments = notes.filter((note) => note.kind === "comment");
    const typeTokens = notes.filter(
      (note): note is TypeToken => note.kind !== "comment" && !note.kind.startsWith("jsx"),
    );
    return { module: { ...tree, comments, typeTokens }, tokenStarts: new TokenStarts(tokenWords) };
  }
  // What was found before a syntax error may only be its shadow.
  reporter.clear();
  if (tooDeep >= 0) reporter.fail("too-deep", { start: tooDeep, end: tooDeep + 1 });
  return explainFailure(reporter, result);
}
