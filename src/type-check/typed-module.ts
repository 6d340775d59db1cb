import { compileModule, type CompiledModule } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import { Lines } from "../diagnostics/lines.ts";
import { hideDirectives } from "./directives.ts";
import { piecesOf, sourceAt, type Piece } from "./pieces.ts";
import { PLACEHOLDER, repair, type Insertion } from "./repair.ts";

/** A .def file as TypeScript sees it. There is one for every text, however broken. */
export interface TypedModule {
  source: string;
  code: string;
  pieces: Piece[];
  /** The compiler's own errors and warnings. */
  diagnostics: Diagnostic[];
  /** False when `code` is a guess, which is good for hover and completion but not for finding errors. */
  parsed: boolean;
  /** Where in `code` a name or an operand is yet to be typed. */
  holes: number[];
}

/** A .def file is a module even with no import or export. */
const MODULE_MARK = "\n;export {};\n";

export function typedModule(source: string, filename: string): TypedModule {
  const compiled = attempt(source, filename);
  if (compiled instanceof CompileError) {
    const { code, ...guessed } = guess(source, filename);
    return { source, code: code + MODULE_MARK, ...guessed, diagnostics: compiled.diagnostics, parsed: false };
  }
  const { code, segments, errors, warnings } = compiled;
  const pieces = piecesOf(segments, code.length);
  return {
    source,
    code: hideDirectives(code) + MODULE_MARK,
    pieces,
    diagnostics: [...errors, ...warnings],
    parsed: true,
    holes: [],
  };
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

function guess(source: string, filename: string): Pick<TypedModule, "code" | "pieces" | "holes"> {
  let compiled: CompiledModule | CompileError | undefined;
  const repaired = repair(source, (text) => {
    compiled = attempt(text, filename);
    if (!(compiled instanceof CompileError)) return undefined;
    const [first] = compiled.diagnostics;
    const lines = new Lines(text);
    const offsetOf = ({ line, column }: Position): number => lines.startOf(line) + column - 1;
    return { at: offsetOf(first), opened: first.note && offsetOf(first.note) };
  });
  // TypeScript's parser recovers from anything, and most of a .def file is TypeScript.
  if (!repaired || !compiled || compiled instanceof CompileError) {
    return { code: source, pieces: [{ start: 0, end: source.length, source: 0, copied: true }], holes: [] };
  }
  return {
    code: compiled.code.replaceAll(PLACEHOLDER, " ".repeat(PLACEHOLDER.length)),
    holes: [...compiled.code.matchAll(new RegExp(PLACEHOLDER.replace("$", "\\$"), "g"))].map(({ index }) => index),
    pieces: repaired.insertions.reduceRight(withoutInsertion, piecesOf(compiled.segments, compiled.code.length)),
  };
}

/** Maps pieces to the text as it was before an insertion, which becomes generated code. */
function withoutInsertion(pieces: Piece[], { at, text }: Insertion): Piece[] {
  const after = at + text.length;
  const before = (offset: number): number => (offset < after ? Math.min(offset, at) : offset - text.length);
  return pieces.flatMap((piece) => {
    if (!piece.copied) return { ...piece, source: before(piece.source) };
    const cut = (offset: number): number =>
      Math.min(Math.max(piece.start + offset - piece.source, piece.start), piece.end);
    const bounds = [piece.start, cut(at), cut(after), piece.end];
    return bounds
      .slice(0, -1)
      .map((start, part) => ({
        start,
        end: bounds[part + 1],
        source: before(sourceAt(piece, start)),
        copied: part !== 1,
      }))
      .filter(({ start, end }) => end > start);
  });
}

const NAME_WITH_DOLLAR = /#?[\p{ID_Continue}]*\$[\p{ID_Continue}$]*/gu;

/** The names that the compiler made up. Each holds a `$`, and none is one of the user's. */
export function generatedNames({ source, code }: TypedModule): Set<string> {
  const written = new Set(source.match(NAME_WITH_DOLLAR));
  return new Set(code.match(NAME_WITH_DOLLAR)?.filter((name) => !written.has(name)));
}

/** A text of TypeScript's with each generated name as the plain word that it was made from: `key$2` → `key`. */
export function inPlainWords(module: TypedModule, text: string): string {
  if (!text.includes("$")) return text;
  const generated = generatedNames(module);
  return text.replace(NAME_WITH_DOLLAR, (name) => (generated.has(name) ? name.replace(/\$\d*/g, "") : name));
}
