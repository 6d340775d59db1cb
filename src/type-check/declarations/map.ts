import { SourceMapConsumer, SourceMapGenerator } from "source-map";
import { Lines } from "../../diagnostics/lines.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { piecesIn, sourceAt } from "../pieces.ts";
import type { TypedModule } from "../typed-module.ts";

/** A declaration as TypeScript wrote it, and the edits that are made to it, each within a line. */
interface Emitted {
  text: string;
  map: string;
  edits: Replacement[];
}

/** TypeScript's map of a declaration in its final form, and led on from the typed output to the .def file. */
export async function declarationMap(
  { text, map, edits }: Emitted,
  names: { file: string; source: string },
  module: TypedModule | undefined,
): Promise<string> {
  const generator = new SourceMapGenerator({ file: names.file });
  const locate = module ? locator(module) : (line: number, column: number) => ({ line, column });
  const lines = new Lines(text);
  const shifted = (line: number, column: number): number =>
    edits
      .filter(({ start, end }) => start >= lines.startOf(line) && end <= lines.startOf(line) + column)
      .reduce((moved, edit) => moved + edit.text.length - (edit.end - edit.start), column);
  await SourceMapConsumer.with(map, null, (consumer) =>
    consumer.eachMapping(({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      const original = locate(originalLine, originalColumn);
      const generated = { line: generatedLine, column: shifted(generatedLine, generatedColumn) };
      if (original) generator.addMapping({ source: names.source, original, generated });
    }),
  );
  return generator.toString();
}

type Locate = (line: number, column: number) => { line: number; column: number } | undefined;

function locator({ source, code, pieces }: TypedModule): Locate {
  const [sourceLines, codeLines] = [new Lines(source), new Lines(code)];
  return (codeLine, codeColumn) => {
    const offset = codeLines.startOf(codeLine) + codeColumn;
    // The end of a name belongs to the name, and not to generated code after it.
    const around = piecesIn(pieces, { start: offset - 1, end: offset + 1 });
    const piece = around.findLast(({ copied }) => copied) ?? around.at(-1);
    if (!piece) return undefined;
    const original = sourceAt(piece, offset);
    const line = sourceLines.lineOf(original);
    return { line, column: original - sourceLines.startOf(line) };
  };
}
