import type { LanguageServiceContext, Location, Position, TextEdit, WorkspaceEdit } from "@volar/language-service";
import { NameSearch, roleAt, spelledOut } from "../../type-check/names.ts";
import { fileOfOutput, spanOf, type DefFile, type TextDocument } from "../documents.ts";
import type { Feature } from "./feature.ts";

export const navigation: Feature = (context, typeScript) => ({
  // The declaration around a name may start or end in generated code, so a definition is the name alone.
  async provideDefinition(...request) {
    const links = await typeScript.provideDefinition?.(...request);
    return links?.map((link) => ({ ...link, targetRange: link.targetSelectionRange }));
  },

  provideReferences: (document, position, options, token) =>
    follow(
      context,
      document,
      position,
      async (...from) => (await typeScript.provideReferences?.(...from, options, token)) ?? [],
    ),

  async provideRenameEdits(document, position, newName, token) {
    const file = fileOfOutput(context, document.uri);
    // A rename that starts at `{ a }` is of the variable.
    if (file && roleAt(file.module, document.offsetAt(position)) === "key") return undefined;

    let ofFile: WorkspaceEdit | undefined;
    const edits = await follow(context, document, position, async (...from) => {
      const edit = await typeScript.provideRenameEdits?.(...from, newName, token);
      if (edit?.documentChanges) ofFile = edit;
      return Object.entries(edit?.changes ?? {}).flatMap(([uri, list]) => list.map((each) => ({ uri, ...each })));
    });
    if (edits.length === 0) return ofFile;

    const changes: Record<string, TextEdit[]> = {};
    for (const { uri, range, newText } of edits) {
      const edited = fileOfOutput(context, uri);
      const { prefixText = "", suffixText = "" } = edited
        ? spelledOut(edited.module, spanOf(edited.output, range))
        : {};
      (changes[uri] ??= []).push({ range, newText: prefixText + newText + suffixText });
    }
    return { changes };
  },
});

/** All that `find` gives for a position, and for the other copies of the names that it gives. */
async function follow<Found extends Location>(
  context: LanguageServiceContext,
  document: TextDocument,
  position: Position,
  find: (document: TextDocument, position: Position) => Promise<Found[]>,
): Promise<Found[]> {
  const files = new Map<string, DefFile | undefined>();
  const fileAt = (address: string): DefFile | undefined =>
    files.get(address) ?? files.set(address, fileOfOutput(context, address)).get(address);

  const results: Found[] = [];
  const search = new NameSearch((address) => fileAt(address)?.module, document.uri, document.offsetAt(position));
  for (const { path: address, offset } of search) {
    const from = fileAt(address)?.output ?? document;
    for (const found of await find(from, from.positionAt(offset))) {
      results.push(found);
      const file = fileAt(found.uri);
      if (file) search.found({ path: file.output.uri, ...spanOf(file.output, found.range) });
    }
  }
  return results;
}
