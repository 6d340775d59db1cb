import type * as Ast from "../compiler/ast/index.ts";
import { compileModule, type CompiledModule, type TypedTree } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { directivesIn, hideDirectives, type Directive } from "./directives.ts";
import { piecesOf, type Piece } from "./pieces.ts";
import { guess } from "./repair/guess.ts";
import type { Repair } from "./repair/trials.ts";

/** A .def file as TypeScript sees it. There is one for every text, however broken. */
export interface TypedModule {
  source: string;
  code: string;
  pieces: Piece[];
  jsx: boolean;
  directives: Directive[];
  /** The compiler's own errors and warnings. */
  diagnostics: Diagnostic[];
  /** False when the source has a syntax error, so that `code` is a guess. */
  parsed: boolean;
  /** Undefined if the source has a syntax error. */
  tree?: TypedTree;
  /** What the guess was compiled from, if the source could be mended. */
  repair?: Repair & { tree: TypedTree };
  /** Where in `code` a name or an operand is yet to be typed. */
  holes: number[];
}

/** A .def file is a module even with no import or export. */
const MODULE_MARK = "\n;export {};\n";

export function typedModule(source: string, filename: string): TypedModule {
  const compiled = attempt(source, filename);
  const output =
    compiled instanceof CompileError
      ? { ...guess(source, (text) => attempt(text, filename)), diagnostics: compiled.diagnostics, parsed: false }
      : {
          code: compiled.code,
          pieces: piecesOf(compiled.segments, compiled.code.length),
          tree: compiled.tree,
          comments: compiled.comments,
          jsx: compiled.hasJsx,
          holes: [],
          diagnostics: [...compiled.errors, ...compiled.warnings],
          parsed: true,
        };
  const { code, comments, ...rest } = output;
  const directives = directivesIn(source, comments);
  return { ...rest, source, directives, code: hideDirectives(code, rest.pieces, directives) + MODULE_MARK };
}

function attempt(source: string, filename: string, tolerant = true): CompiledModule | CompileError {
  try {
    return compileModule(source, { filename, output: "ts", sourceMap: false, tolerant });
  } catch (error) {
    if (error instanceof CompileError) return error;
    // Lowering may rely on a rule that the file breaks. If so, this finds the error.
    if (tolerant) return attempt(source, filename, false);
    throw error;
  }
}

/** The syntax tree of the source, unless it has a syntax error. */
export const treeOf = (module: TypedModule): Ast.Module | undefined => module.tree?.analysis.module;

const NAME_WITH_DOLLAR = /#?[\p{ID_Continue}]*\$[\p{ID_Continue}$]*/gu;

/** The names that the compiler made up. Each holds a `$`, and none is one of the user's. */
export function generatedNames({ source, code }: TypedModule): Set<string> {
  const written = new Set(source.match(NAME_WITH_DOLLAR));
  return new Set(code.match(NAME_WITH_DOLLAR)?.filter((name) => name !== "$" && !written.has(name)));
}

/** A text of TypeScript's with each generated name as the plain word that it was made from: `key$2` → `key`. */
export function inPlainWords(module: TypedModule, text: string): string {
  if (!text.includes("$")) return text;
  const generated = generatedNames(module);
  return text.replace(NAME_WITH_DOLLAR, (name) => (generated.has(name) ? name.replace(/\$\d*/g, "") : name));
}
