// Each entry becomes a module of its own, so `import`, `await` and `export` mean just what they do in a file.
// After the user's text come exports that hand its value and its bindings to the session:
//
//     deference n = 6; n * 7
//  => deference n = 6; export const repl$value = [(n * 7)];
//     export const repl$names = { get n() { return n } };
import { parse } from "../../compiler/1-parse/index.ts";
import { analyse } from "../../compiler/2-analyse/index.ts";
import type { Binding } from "../../compiler/2-analyse/scope.ts";
import type { Module } from "../../compiler/ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Lines } from "../../diagnostics/lines.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { compileForTarget } from "../../modules/translate/lower.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { reportOf, type Report } from "../../modules/terminal/report.ts";
import { THIS_NODE } from "../../node-loader/translator/compile-for-node.ts";

const FILENAME = "repl";

export interface EntryExports {
  /** Absent unless the entry ends in an expression. */
  repl$value?: [unknown];
  /** An accessor for each name that the entry declares. */
  repl$names: object;
}

/** Whether the text is wrong only in that it stops too soon. */
export function needsMore(text: string): boolean {
  const outcome = outcomeOf(() => read(text));
  if (!(outcome instanceof CompileError)) return false;
  const [{ code, line, column }] = outcome.diagnostics;
  const offset = new Lines(text).startOf(line) + column - 1;
  return code === "unclosed-template" || code === "unclosed-comment" || offset >= text.trimEnd().length;
}

/** The JavaScript for an entry that may use the `earlier` names. Throws `CompileError`. */
export function compileEntry(typed: string, earlier: Iterable<string>): { code: string; warnings: Report } {
  const { text, module } = read(typed);
  const declared = analyse(module, new Reporter(FILENAME, text)).scope.bindings ?? new Map<string, Binding>();
  const own = [...declared].filter(([, { kind }]) => kind !== "ambient");
  // Some forms ask whether a name is bound: `nil`, and a layout's field types.
  const promises = [...earlier].filter((name) => !declared.has(name)).map((name) => `declare let ${name};`);
  const ending = `\n;${promises.join("")} export const repl$names = { ${own.flatMap(accessors).join(", ")} };`;
  const compile = (body: string) =>
    compileForTarget(body + ending, { filename: FILENAME, sourceMap: false, target: THIS_NODE });

  // As typed first, so that diagnostics show the user's own columns.
  const plain = compile(text);
  const warnings = reportOf(plain.warnings, text);
  const last = module.body.findLast(({ type }) => type !== "Empty");
  if (last?.type !== "ExpressionStatement") return { code: plain.code, warnings };

  const value = text.slice(last.expression.start, last.expression.end);
  const valued = outcomeOf(() => compile(`${text.slice(0, last.start)};export const repl$value = [(${value})]`));
  // A match with an arm that gives no value stands only as a statement.
  return { code: valued instanceof CompileError ? plain.code : valued.code, warnings };
}

/** At a prompt, braces are more likely an object than a block. */
function read(typed: string): { text: string; module: Module } {
  const parsed = (text: string) => ({ text, module: parse(new Reporter(FILENAME, text)).module });
  const object = /^\s*\{.*\}\s*$/s.test(typed) ? outcomeOf(() => parsed(`(${typed})`)) : undefined;
  return object === undefined || object instanceof CompileError ? parsed(typed) : object;
}

function accessors([name, { kind, lazy }]: [string, Binding]): string[] {
  const getter = `get ${name}() { return ${name} }`;
  const assignable = !lazy && ["var", "let", "function", "class"].includes(kind);
  return assignable ? [getter, `set ${name}(repl$new) { ${name} = repl$new }`] : [getter];
}
