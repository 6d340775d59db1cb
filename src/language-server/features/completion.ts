import { CompletionItemKind, type CompletionItem } from "@volar/language-server/node.js";
import type * as Ast from "../../compiler/ast/index.ts";
import { keyName } from "../../compiler/1-parse/literals.ts";
import { RUNTIME } from "../../type-check/paths.ts";
import { sourceSpan } from "../../type-check/pieces.ts";
import { generatedNames } from "../../type-check/typed-module.ts";
import { fileOfOutput, fileOfSource, type DefFile } from "../documents.ts";
import { cursorAt, isInComment, isNode, type Cursor } from "./cursor.ts";
import type { Feature } from "./feature.ts";
import { fittedToLayout, layoutPartsAt } from "./layout-completion.ts";
import { patternPartsAt } from "./pattern-completion.ts";

/** They sort with TypeScript's own. */
const KEYWORDS = ["def", "defer", "deference", "encumber", "extenuate", "match", "nil"].map(
  (label): CompletionItem => ({ label, kind: CompletionItemKind.Keyword, sortText: "15" }),
);

/** The exports of the runtime that are not for generated code. */
const FOR_PEOPLE = new Set([
  ..."deference force isDeference Deference Forced DeferenceError MatchError".split(" "),
  ..."crc32 named EncumberError Codec NameCodec Layout Decoded Encodable".split(" "),
]);

/** Patterns and the types of fields are completed here. The rest is TypeScript's, less all that is generated. */
export const completion: Feature = (context, typeScript) => {
  function ofDialect(file: DefFile, offset: number): CompletionItem[] | undefined {
    const cursor = cursorAt(file.module, offset);
    if (!cursor || isInComment(cursor)) return undefined;
    return (
      layoutPartsAt(cursor, file.module.source) ?? patternPartsAt(file, cursor, () => typeScript.typedFor(file.uri))
    );
  }

  return {
    async provideCompletionItems(document, position, request, token) {
      const offset = document.offsetAt(position);
      const source = fileOfSource(context, document.uri);
      if (source) return { isIncomplete: false, items: ofDialect(source, offset) ?? [] };

      const file = fileOfOutput(context, document.uri);
      if (!file) return typeScript.provideCompletionItems?.(document, position, request, token);
      const { pieces, source: text } = file.module;
      const before = sourceSpan(pieces, { start: offset - 1, end: offset }, text);
      const isAfterCopy = pieces.some(({ copied, start, end }) => copied && start < offset && offset <= end);
      const written = isAfterCopy ? before.end : sourceSpan(pieces, { start: offset, end: offset }, text).start;
      if (ofDialect(file, written)) return undefined;

      const list = await typeScript.provideCompletionItems?.(document, position, request, token);
      const generated = generatedNames(file.module);
      const cursor = cursorAt(file.module, written);
      const isOwn = (item: CompletionItem): boolean =>
        !generated.has(item.label.replace(/\?$/, "")) && !importsRuntime(item);
      const isPublic = ({ label }: CompletionItem): boolean => FOR_PEOPLE.has(label) || label === "type";
      const items = list?.items.filter(cursor && isInRuntimeImport(cursor) ? isPublic : isOwn) ?? [];
      // Only where a statement or an operand may start does TypeScript offer this word.
      if (!items.some(({ label, kind }) => label === "typeof" && kind === CompletionItemKind.Keyword))
        return list && { ...list, items };
      const all = [...items, ...KEYWORDS.filter(({ label }) => !items.some((item) => item.label === label))];
      return { ...list!, items: cursor ? fittedToLayout(all, cursor, file.module) : all };
    },
  };
};

function isInRuntimeImport({ nodes, offset }: Cursor): boolean {
  const from = nodes.find((node) => isNode<Ast.Import>(node, "Import"))?.from.path;
  return from !== undefined && keyName(from) === RUNTIME && offset < from.start;
}

/** Most of what the runtime exports is for generated code. */
function importsRuntime({ data }: CompletionItem): boolean {
  const about = data as { source?: string; originalItem?: { source?: string } } | undefined;
  const source = about?.originalItem?.source ?? about?.source;
  return source === RUNTIME || /\/types\/runtime(\/|$)/.test(source ?? "");
}
