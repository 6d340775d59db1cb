import type { TextEdit } from "typescript-7/vscode";
import { parse } from "../../../src/compiler/1-parse/index.ts";
import { search } from "../../../src/compiler/3-lower/shared/search.ts";
import type * as Ast from "../../../src/compiler/ast/index.ts";
import { CompileError } from "../../../src/diagnostics/compile-error.ts";
import { Reporter } from "../../../src/diagnostics/reporter.ts";

/**
 * Mends the edits of a rename that started in another file. TypeScript sees the key and the variable of a pattern's
 * `{ a }` apart, and so would rename both: this makes it `{ b: a }`. So too for `{ a }` of a deference name.
 */
export function spellOutShorthands(source: string, edits: TextEdit[]): void {
  const reporter = new Reporter("", source);
  const tree = treeOf(reporter);
  if (!tree) return;
  const byStart = new Map(
    edits.map((edit) => [reporter.lines.startOf(edit.range.start.line + 1) + edit.range.start.character, edit]),
  );
  const renamesVariable = search<Ast.LazyDeclaration>(tree, "LazyDeclaration").some(({ name }) =>
    byStart.has(name.start),
  );

  const keys = search<Ast.KeyPattern>(tree, "KeyPattern").filter(({ start, pattern }) => pattern.start === start);
  for (const { start, end } of [...keys, ...search<Ast.Shorthand>(tree, "Shorthand").map(({ name }) => name)]) {
    const edit = byStart.get(start);
    if (!edit || edit.newText.includes(":")) continue;
    const name = source.slice(start, end);
    edit.newText = renamesVariable ? `${name}: ${edit.newText}` : `${edit.newText}: ${name}`;
  }
}

function treeOf(reporter: Reporter): Ast.Module | undefined {
  try {
    return parse(reporter).module;
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}
