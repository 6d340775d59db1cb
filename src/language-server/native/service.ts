// Passes each request on to TypeScript 7's server, where a .def file's own address stands for its typed output.
import type * as lsp from "@volar/language-service";
import { URI } from "vscode-uri";
import { OUTPUT_ID } from "../../type-check/volar/language.ts";
import type { TypeScriptService } from "../backend.ts";
import { pathOf } from "../documents.ts";
import { LEGEND } from "./server.ts";
import type { NativeWorkspace } from "./workspace.ts";

export const CAPABILITIES: lsp.LanguageServicePlugin["capabilities"] = {
  completionProvider: { triggerCharacters: [...".\"'`/@<# "], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: [..."(,<"], retriggerCharacters: [")"] },
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND },
  inlayHintProvider: {},
  workspaceSymbolProvider: {},
  callHierarchyProvider: true,
  definitionProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  selectionRangeProvider: true,
  typeDefinitionProvider: true,
};

/** Their answers must tell the copies of a name apart, in whatever file. */
const ACROSS_FILES = new Set(["textDocument/references", "textDocument/rename"]);

export function nativeService(context: lsp.LanguageServiceContext, workspace: NativeWorkspace): TypeScriptService {
  const own = (address: string): URI =>
    context.decodeEmbeddedDocumentUri(URI.parse(address))?.[0] ?? URI.parse(address);
  let lastAsked: string | undefined;

  async function ask<Result>(
    address: string | undefined,
    method: string,
    params: object,
    token: lsp.CancellationToken,
  ): Promise<Result | undefined> {
    const embedded = address === undefined ? undefined : context.decodeEmbeddedDocumentUri(URI.parse(address));
    if (address === undefined || (embedded && embedded[1] !== OUTPUT_ID)) return undefined;
    lastAsked = address;
    const server = workspace.serverFor(pathOf(own(address)), ACROSS_FILES.has(method));
    const result = await server.request<Result>(
      method,
      readdressed(params, (each) => own(each).toString()),
      token,
    );
    return readdressed(result, (each) => {
      const uri = URI.parse(each);
      const isOutput = server.isShown(pathOf(uri)) && context.language.scripts.get(uri)?.generated;
      return (isOutput ? context.encodeEmbeddedDocumentUri(uri, OUTPUT_ID) : uri).toString();
    });
  }
  const about = <Result>(method: string, { uri }: lsp.TextDocument, params: object, token: lsp.CancellationToken) =>
    ask<Result>(uri, `textDocument/${method}`, { textDocument: { uri }, ...params }, token);
  const at =
    <Result>(method: string) =>
    (document: lsp.TextDocument, position: lsp.Position, token: lsp.CancellationToken) =>
      about<Result>(method, document, { position }, token);

  return {
    typedFor: (uri) => workspace.typedFor(pathOf(uri)),
    provideHover: at("hover"),
    provideDefinition: at("definition"),
    provideTypeDefinition: at("typeDefinition"),
    provideImplementation: at("implementation"),
    provideDocumentHighlights: at("documentHighlight"),
    provideCallHierarchyItems: at("prepareCallHierarchy"),
    provideDocumentSymbols: (document, token) => about("documentSymbol", document, {}, token),
    provideFoldingRanges: (document, token) => about("foldingRange", document, {}, token),
    provideSelectionRanges: (document, positions, token) => about("selectionRange", document, { positions }, token),
    provideInlayHints: (document, range, token) => about("inlayHint", document, { range }, token),
    provideCodeActions: (document, range, context, token) => about("codeAction", document, { range, context }, token),
    provideReferences: (document, position, context, token) =>
      about("references", document, { position, context }, token),
    provideRenameEdits: (document, position, newName, token) => about("rename", document, { position, newName }, token),
    provideSignatureHelp: (document, position, context, token) =>
      about("signatureHelp", document, { position, context }, token),
    provideCompletionItems: (document, position, context, token) =>
      about("completion", document, { position, context }, token),
    provideWorkspaceSymbols: (query, token) => ask(lastAsked, "workspace/symbol", { query }, token),
    provideCallHierarchyIncomingCalls: async (item, token) =>
      (await ask(item.uri, "callHierarchy/incomingCalls", { item }, token)) ?? [],
    provideCallHierarchyOutgoingCalls: async (item, token) =>
      (await ask(item.uri, "callHierarchy/outgoingCalls", { item }, token)) ?? [],
    resolveCompletionItem: async (item, token) => (await ask(lastAsked, "completionItem/resolve", item, token)) ?? item,

    async provideRenameRange(document, position, token) {
      try {
        return (await at<{ range: lsp.Range }>("prepareRename")(document, position, token))?.range;
      } catch (error) {
        return { message: (error as Error).message };
      }
    },

    async provideDocumentSemanticTokens(document, range, legend, token) {
      const encoded = await about<lsp.SemanticTokens>("semanticTokens/range", document, { range }, token);
      return encoded && decoded(encoded.data, legend);
    },
  };
}

/** A message with each address in it changed. */
function readdressed<T>(message: T, change: (address: string) => string): T {
  if (typeof message !== "object" || message === null) return message;
  if (Array.isArray(message)) return message.map((each: unknown) => readdressed(each, change)) as T;
  const entries = Object.entries(message).map(([key, value]: [string, unknown]) => {
    if (key === "uri" || key === "targetUri") return [key, change(value as string)];
    if (key !== "changes") return [key, readdressed(value, change)];
    return [
      key,
      Object.fromEntries(Object.entries(value as object).map(([address, edits]) => [change(address), edits])),
    ];
  });
  return Object.fromEntries(entries) as T;
}

/** The protocol sends five numbers for a token, with its place counted from the token before. */
function decoded(data: number[], legend: lsp.SemanticTokensLegend): lsp.SemanticToken[] {
  const tokens: lsp.SemanticToken[] = [];
  let [line, character] = [0, 0];
  for (let at = 0; at < data.length; at += 5) {
    const [down, along, length, type, modifiers] = data.slice(at, at + 5);
    [line, character] = [line + down, down > 0 ? along : character + along];
    tokens.push([line, character, length, legend.tokenTypes.indexOf(LEGEND.tokenTypes[type]), modifiers]);
  }
  return tokens;
}
