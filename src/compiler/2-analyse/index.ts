// Phase 2: scopes, errors, and the list of places that lowering has to rewrite.
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Module, Statement } from "../ast/index.ts";
import type { Analysis } from "./analysis.ts";
import { Context } from "./context.ts";
import { forgetSince, markOf } from "./forget.ts";
import { directivesOf } from "./javascript/functions.ts";
import { visitGap, visitListed } from "./javascript/statements.ts";
import { resolveNames } from "./resolve.ts";
import { TypeTokens } from "./type-tokens.ts";

export type { Analysis } from "./analysis.ts";

/** Takes a module one top-level statement at a time. It reports every error that it finds, and throws none. */
export class Analyser {
  readonly #cx: Context;
  readonly #keepsAll: boolean;
  #previous: Statement | undefined;
  #inPrologue = true;

  /** Unless it `keepsAll`, it lets go of statements that lowering will only copy. */
  constructor(reporter: Reporter, keepsAll: boolean) {
    this.#cx = new Context(reporter);
    this.#keepsAll = keepsAll;
  }

  /** Returns whether the tree has to keep the statement. */
  add(statement: Statement): boolean {
    const cx = this.#cx;
    if (this.#previous) visitGap(cx, this.#previous, statement);
    this.#previous = statement;
    const mark = markOf(cx);
    visitListed(cx, statement, "module");

    // The statement after the directives stays too, so that a later string is not taken for one.
    const needed = this.#keepsAll || this.#inPrologue || cx.rewrites > mark.rewrites;
    this.#inPrologue &&= directivesOf([statement]).length > 0;
    if (!needed) forgetSince(cx, mark);
    return needed;
  }

  finish(module: Module, { resolves = false } = {}): Analysis {
    const cx = this.#cx;
    if (this.#previous) visitGap(cx, this.#previous, undefined);
    cx.analysis.module = module;
    cx.analysis.typeTokens = new TypeTokens(cx.source, module.typeTokens);
    for (const token of module.typeTokens) {
      // A piece that ends in a line break also holds the start of the next line, where its `${` or backtick stands.
      if (token.kind === "templateText") cx.analysis.templates.push({ start: token.start, end: token.end + 1 });
    }
    // In plain JavaScript, nothing depends on what a name refers to.
    if (resolves || cx.analysis.usesDialect) resolveNames(cx);
    cx.finish();
    return cx.analysis;
  }
}

/** Analyses a tree that is already whole. With `resolves`, names find their bindings even in plain JavaScript. */
export function analyse(module: Module, reporter: Reporter, options?: { resolves: boolean }): Analysis {
  const analyser = new Analyser(reporter, true);
  for (const statement of module.body) analyser.add(statement);
  return analyser.finish(module, options);
}
