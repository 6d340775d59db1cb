// Volar gives a .def file two addresses besides its own: one for its source, and one for its typed output.
import type { LanguageServiceContext, Range } from "@volar/language-service";
import { URI } from "vscode-uri";
import type { Span } from "../diagnostics/lines.ts";
import { normalise } from "../type-check/paths.ts";
import type { TypedModule } from "../type-check/typed-module.ts";
import { moduleOf, OUTPUT_ID, SOURCE_ID } from "../type-check/volar/language.ts";

export type TextDocument = ReturnType<LanguageServiceContext["documents"]["get"]>;

export interface DefFile {
  uri: URI;
  path: string;
  module: TypedModule;
  source: TextDocument;
  output: TextDocument;
}

export const pathOf = (uri: URI): string => normalise(uri.fsPath);

export function defFile(context: LanguageServiceContext, uri: URI): DefFile | undefined {
  const module = moduleOf(context.language, uri);
  if (!module) return undefined;
  const [source, output] = [SOURCE_ID, OUTPUT_ID].map((id) => {
    const { languageId, snapshot } = context.language.scripts.get(uri)!.generated!.embeddedCodes.get(id)!;
    return context.documents.get(context.encodeEmbeddedDocumentUri(uri, id), languageId, snapshot);
  });
  return { uri, path: pathOf(uri), module, source, output };
}

/** The file whose source has this address. */
export const fileOfSource = (context: LanguageServiceContext, address: string): DefFile | undefined =>
  fileBehind(context, address, SOURCE_ID);

/** The file whose typed output has this address. */
export const fileOfOutput = (context: LanguageServiceContext, address: string): DefFile | undefined =>
  fileBehind(context, address, OUTPUT_ID);

function fileBehind(context: LanguageServiceContext, address: string, id: string): DefFile | undefined {
  const embedded = context.decodeEmbeddedDocumentUri(URI.parse(address));
  return embedded?.[1] === id ? defFile(context, embedded[0]) : undefined;
}

export function spanOf(document: TextDocument, { start, end }: Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
