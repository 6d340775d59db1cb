// Formatting, by the project's own Prettier and its configuration, so that the editor agrees with the command.
import { MessageType, ShowMessageNotification } from "@volar/language-server/node.js";
import type { Connection, LanguageServer, Range, TextEdit } from "@volar/language-server/node.js";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "prettier";
import { URI } from "vscode-uri";

type Prettier = typeof import("prettier");

export const FORMATTING = { documentFormattingProvider: true, documentRangeFormattingProvider: true };

const PLUGIN = "deference/prettier";

export function serveFormatting(connection: Connection, server: LanguageServer): void {
  async function edits(uri: string, range?: Range): Promise<TextEdit[] | null> {
    const document = server.documents.get(URI.parse(uri));
    if (!document || (document.languageId !== "deference" && !uri.endsWith(".def"))) return null;
    const [text, { version }] = [document.getText(), document];
    const part = range && { rangeStart: document.offsetAt(range.start), rangeEnd: document.offsetAt(range.end) };
    const roots = server.workspaceFolders.all.map(({ fsPath }) => fsPath);
    const path = document.uri.startsWith("file:") ? URI.parse(uri).fsPath : join(roots[0] ?? ".", "untitled.def");
    try {
      const formatted = await format(text, path, roots, part);
      if (formatted === text || document.version !== version) return [];
      const [start, end, newText] = difference(text, formatted);
      return [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, newText }];
    } catch (error) {
      // The editor already shows a syntax error where it is.
      if (error instanceof SyntaxError && "loc" in error) return null;
      const message = `The file was not formatted. ${(error as Error).message}`;
      await connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
      return null;
    }
  }
  connection.onDocumentFormatting(({ textDocument }) => edits(textDocument.uri));
  connection.onDocumentRangeFormatting(({ textDocument, range }) => edits(textDocument.uri, range));
}

async function format(text: string, path: string, roots: string[], part: Options | undefined): Promise<string> {
  const main = installed("prettier", path);
  if (!main) throw new Error("Install Prettier 3 in the project: npm install --save-dev prettier");
  const prettier = ((await import(pathToFileURL(main).href)) as { default: Prettier }).default;
  if (parseInt(prettier.version) < 3) throw new Error(`It needs Prettier 3, and the project has ${prettier.version}.`);

  const ignorePath = roots.flatMap((root) => [join(root, ".gitignore"), join(root, ".prettierignore")]);
  if ((await prettier.getFileInfo(path, { ignorePath, resolveConfig: false })).ignored) return text;
  const config = await prettier.resolveConfig(path, { editorconfig: true, useCache: false });
  // Prettier looks for a plugin from the working folder, which for a server may be anywhere.
  const others = (config?.plugins ?? [])
    .filter((plugin) => plugin !== PLUGIN)
    .map((plugin) => (typeof plugin === "string" ? (installed(plugin, path) ?? plugin) : plugin));
  const own = installed(PLUGIN, path) ?? (await import("../formatter/plugin.ts")).default;
  return prettier.format(text, { ...config, ...part, filepath: path, parser: "deference", plugins: [...others, own] });
}

/** Where a module is, as seen from a file. */
function installed(name: string, from: string): string | undefined {
  try {
    return createRequire(resolve(from)).resolve(name);
  } catch {
    return undefined;
  }
}

/** The lines from the first change to the last, and their new text. An editor keeps its cursor outside them. */
function difference(before: string, after: string): [start: number, end: number, text: string] {
  const [old, now] = [before, after].map((text) => text.split(/(?<=\n)/));
  const first = old.findIndex((line, index) => line !== now[index]);
  const same = first < 0 ? old.length : first;
  let last = 0;
  while (last < Math.min(old.length, now.length) - same && old.at(-1 - last) === now.at(-1 - last)) last++;
  const [start, tail] = [old.slice(0, same), old.slice(old.length - last)].map((lines) => lines.join("").length);
  return [start, before.length - tail, after.slice(start, after.length - tail)];
}
