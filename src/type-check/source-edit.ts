import type { Span } from "../diagnostics/lines.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import { RUNTIME } from "./paths.ts";
import { isGenerated, piecesIn, sourceAt } from "./pieces.ts";
import { inPlainWords, type TypedModule } from "./typed-module.ts";

const RUNTIME_IMPORT = new RegExp(`^import \\{.*\\} from "${RUNTIME}";\\r?\\n`, "m");

/** The edit of the source that has the effect of an edit of the typed output, if there is one. */
export function sourceEdit(module: TypedModule, { start, end, text }: Replacement): Replacement | undefined {
  if (inPlainWords(module, text) !== text) return undefined;
  const line = runtimeImport(module);
  if (line && start === end && line.start <= start && start <= line.end) {
    // What comes before that import is the user's, unchanged. A name added to it gets an import of its own.
    const isInside = line.start < start && start < line.end - 1;
    const added = isInside ? `import { ${text.replace(/^[\s,]+|[\s,]+$/g, "")} } from "${RUNTIME}";\n` : text;
    return { start: line.start, end: line.start, text: added };
  }

  const piece = piecesIn(module.pieces, { start: start - 1, end: end + 1 }).findLast(
    (each) => each.copied && each.start <= start && end <= each.end,
  );
  if (piece) return { start: sourceAt(piece, start), end: sourceAt(piece, end), text };
  // TypeScript adds a missing declaration at the end of the file, which is after all that is generated.
  const atEnd = start === end && start >= (module.pieces.at(-1)?.end ?? 0);
  return atEnd ? { start: module.source.length, end: module.source.length, text } : undefined;
}

/** The line of the typed output that imports the helpers of generated code. */
export function runtimeImport({ code, pieces }: TypedModule): Span | undefined {
  const line = RUNTIME_IMPORT.exec(code);
  return line && isGenerated(pieces, line.index) ? { start: line.index, end: line.index + line[0].length } : undefined;
}
