// TypeScript 7's server reads .def files through the content mapper, and then answers for them too. Deference's server
// knows the dialect better, so TypeScript's is left the .ts files, and the user sees each answer once.
import { dirname } from "node:path";
import type { ExtensionAPI, LspMiddlewareMethod } from "typescript-7/vscode";
import { extensions, Uri, workspace, type Disposable } from "vscode";
import { spellOutShorthands } from "./shorthands.ts";

const EXTENSIONS = ["TypeScriptTeam.vscode-typescript", "TypeScriptTeam.native-preview"];

const ANSWERED_BY_DEFERENCE = [
  "textDocument/codeAction",
  "textDocument/completion",
  "textDocument/definition",
  "textDocument/documentHighlight",
  "textDocument/documentSymbol",
  "textDocument/foldingRange",
  "textDocument/formatting",
  "textDocument/hover",
  "textDocument/implementation",
  "textDocument/inlayHint",
  "textDocument/prepareCallHierarchy",
  "textDocument/prepareRename",
  "textDocument/references",
  "textDocument/rename",
  "textDocument/semanticTokens/full",
  "textDocument/semanticTokens/range",
  "textDocument/signatureHelp",
  "textDocument/typeDefinition",
] as const satisfies LspMiddlewareMethod[];

/** Undefined if the extension is not installed, or is too old to know content mappers. */
export async function typeScript7(): Promise<ExtensionAPI | undefined> {
  const extension = EXTENSIONS.map((id) => extensions.getExtension<Partial<ExtensionAPI> | undefined>(id)).find(
    Boolean,
  );
  const api = await extension?.activate();
  return api?.registerContentMappers && api.registerLspMiddleware ? (api as ExtensionAPI) : undefined;
}

const isDef = ({ textDocument }: { textDocument: { uri: string } }): boolean => textDocument.uri.endsWith(".def");

/** Serves the .ts files that import .def files. `script` is that of the `deference` command, if it is installed. */
export function mapForTypeScript7(api: ExtensionAPI, script: string | undefined): Disposable[] {
  // A tsconfig.json must name the mapper itself. This is for the files that none lists.
  const inferredProjectContribution = script
    ? { manifest: { name: "deference", exec: ["node", "content-mapper.js"], cwd: Uri.file(dirname(script)) } }
    : undefined;
  return [
    api.registerContentMappers("deference", [{ extensions: [".def"], inferredProjectContribution }]),
    api.registerLspMiddleware("textDocument/rename", async (result, { params }) => {
      if (isDef(params)) return result;
      const inDocuments = (result?.documentChanges ?? []).flatMap((change) =>
        "textDocument" in change ? [[change.textDocument.uri, change.edits] as const] : [],
      );
      for (const [uri, edits] of [...Object.entries(result?.changes ?? {}), ...inDocuments]) {
        if (!uri.endsWith(".def")) continue;
        const text = (await workspace.openTextDocument(Uri.parse(uri))).getText();
        spellOutShorthands(
          text,
          edits.filter((edit) => "newText" in edit),
        );
      }
      return result;
    }),
  ];
}

/** Leaves .def files to Deference's server, for as long as that runs. */
export function standBeside(api: ExtensionAPI): Disposable[] {
  return [
    ...ANSWERED_BY_DEFERENCE.map((method) =>
      api.registerLspMiddleware(method, (result, { params }) => (isDef(params) ? null : result)),
    ),
    api.registerLspMiddleware("textDocument/diagnostic", (result, { params }) =>
      isDef(params) ? { kind: "full", items: [] } : result,
    ),
  ];
}
