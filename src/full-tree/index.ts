// Text → the whole tree, in the shape that typescript-estree gives, for the formatter and the linter. The compiler's
// own tree leaves out types and punctuation, so this one comes from a second parser, generated from the same grammar.
import { DEPTH_LIMIT, SIZE_LIMIT_MIB } from "../compiler/1-parse/limits.ts";
import { compileModule } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Span } from "../diagnostics/lines.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { runParser } from "./concrete/parser.generated.js";
import { flatten, withSource, type Syntax } from "./concrete/syntax.ts";
import { bindings } from "./estree/bindings.ts";
import { calls } from "./estree/calls.ts";
import { classes } from "./estree/classes.ts";
import { convert, NoShape, register } from "./estree/convert.ts";
import { dialect } from "./estree/dialect.ts";
import { expressions } from "./estree/expressions.ts";
import { functions } from "./estree/functions.ts";
import { jsx } from "./estree/jsx.ts";
import { layouts } from "./estree/layouts.ts";
import { literals } from "./estree/literals.ts";
import { modules } from "./estree/modules.ts";
import { operators } from "./estree/operators.ts";
import { patterns } from "./estree/patterns.ts";
import { statements } from "./estree/statements.ts";
import { typeMembers } from "./estree/type-members.ts";
import { types } from "./estree/types.ts";
import { make, type Comment, type Program } from "./node.ts";

register(literals, operators, calls, bindings, expressions, functions, classes, statements, modules);
register(types, typeMembers, jsx, dialect, patterns, layouts);

export interface FullTree {
  program: Program;
  /** The concrete tree that it was made from, unless the text has no code. */
  syntax: Syntax | undefined;
}

/** Throws a `CompileError` if the text has a syntax error. */
export function parseFully(source: string, filename = "input.def"): FullTree {
  const fits = source.length <= SIZE_LIMIT_MIB * 2 ** 20;
  const { tree, notes = [] } = fits ? withSource(source, () => runParser(source, DEPTH_LIMIT)) : {};
  if (tree === undefined) return explain(source, filename);

  const parts = flatten([tree], []);
  const syntax = parts.find(({ rule }) => rule === "Module");
  const comments = [
    ...parts.filter(({ rule }) => rule === "hashbang"),
    ...notes.filter(({ kind }) => kind === "comment"),
  ];
  try {
    const body = syntax ? convert(syntax).body : [];
    const fields = { body, sourceType: "module", comments: comments.map((span) => comment(source, span)) };
    return { program: make("Program", { start: 0, end: source.length }, fields) as Program, syntax };
  } catch (error) {
    if (error instanceof NoShape) return explain(source, filename, error.syntax);
    if (error instanceof RangeError) return explain(source, filename);
    throw error;
  }
}

function comment(source: string, span: Span): Comment {
  const text = source.slice(span.start, span.end);
  const type = text.startsWith("/*") ? "Block" : "Line";
  return make(type, span, { value: text.slice(2, type === "Block" ? -2 : undefined) }) as Comment;
}

/** The compiler has the words for every error, so it is asked. `fault` is what the tree has no node for. */
function explain(source: string, filename: string, fault?: Span): never {
  const reporter = new Reporter(filename, source);
  const { errors } = compileModule(source, { filename, sourceMap: false, tolerant: true });
  if (!fault) return reporter.fail("too-deep", { start: 0, end: 0 });
  const { line, endLine } = reporter.lines.position(fault);
  const error = errors.find((found) => found.endLine >= line && found.line <= endLine);
  if (error) throw new CompileError([error], source);
  return reporter.fail("unexpected-token", fault, { wanted: "something else here", found: "this", hint: "" });
}
