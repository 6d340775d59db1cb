import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { CancellationToken, ClientCapabilities } from "@volar/language-service";
import { createMessageConnection, type MessageConnection } from "vscode-jsonrpc/node.js";
import { URI } from "vscode-uri";
import { mapperFolder } from "../../type-check/native/overlay.ts";

/** TypeScript's server looks for a configuration of this name before it looks for tsconfig.json. */
export const CONFIG_NAME = "tsconfig.deference.json";

export const LEGEND = {
  tokenTypes:
    "namespace class enum interface typeParameter type parameter variable property enumMember function method".split(
      " ",
    ),
  tokenModifiers: "declaration readonly static async defaultLibrary local".split(" "),
};

export interface Editor {
  capabilities: ClientCapabilities;
  folders: URI[];
  setting(section: string): Promise<unknown>;
}

/** TypeScript 7's own language server, as a child of this one. */
export class NativeServer {
  readonly #child: ChildProcess;
  readonly #connection: MessageConnection;
  readonly #started: Promise<void>;
  readonly #shown = new Map<string, string>();
  #version = 0;
  running = true;

  /** `folder` is that of the typescript package. */
  constructor(folder: string, editor: Editor) {
    const child = spawn(process.execPath, [join(folder, "bin/tsc"), "--lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#child = child;
    this.#connection = createMessageConnection(child.stdout, child.stdin);
    this.#connection.onRequest("workspace/configuration", ({ items }: { items: { section: string }[] }) =>
      Promise.all(items.map(async ({ section }) => withOwnSettings(await editor.setting(section)))),
    );
    this.#connection.onRequest(() => null);
    child.once("exit", () => {
      this.running = false;
      this.#connection.dispose();
    });
    this.#connection.listen();
    this.#started = this.#initialise(editor);
  }

  async request<Result>(method: string, params: object, token: CancellationToken): Promise<Result | undefined> {
    await this.#started;
    return (await this.#connection.sendRequest<Result | null>(method, params, token)) ?? undefined;
  }

  /** Messages leave in the order of the calls. One that cannot be sent is lost with the server that it was for. */
  notify(method: string, params: object): void {
    this.#started.then(() => this.#connection.sendNotification(method, params)).catch(() => undefined);
  }

  /** Gives a file another text than it has on disk, until the text is undefined. */
  show(path: string, text: string | undefined): void {
    const before = this.#shown.get(path);
    if (text === before) return;
    const textDocument = { uri: URI.file(path).toString(), version: ++this.#version };
    if (text === undefined) {
      this.#shown.delete(path);
      return this.notify("textDocument/didClose", { textDocument });
    }
    this.#shown.set(path, text);
    if (before !== undefined)
      return this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    this.notify("textDocument/didOpen", { textDocument: { ...textDocument, languageId: languageOf(path), text } });
  }

  shown(): string[] {
    return [...this.#shown.keys()];
  }

  isShown(path: string): boolean {
    return this.#shown.has(path);
  }

  /** The server ends when its input does. */
  async close(): Promise<void> {
    if (!this.running) return;
    this.#child.stdin!.end();
    await once(this.#child, "exit");
  }

  async #initialise({ capabilities: { workspace, textDocument }, folders }: Editor): Promise<void> {
    const markdown = ["markdown"];
    await this.#connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: folders[0]?.toString() ?? null,
      // TypeScript starts only a mapper that is inside the workspace.
      workspaceFolders: [...folders, URI.file(mapperFolder())].map((uri) => ({ uri: uri.toString(), name: uri.path })),
      initializationOptions: { runExternalCode: true },
      capabilities: {
        workspace: {
          configuration: true,
          workspaceFolders: true,
          didChangeWatchedFiles: workspace?.didChangeWatchedFiles,
        },
        textDocument: {
          hover: { contentFormat: markdown },
          completion: {
            completionItem: { ...textDocument?.completion?.completionItem, documentationFormat: markdown },
          },
          signatureHelp: { signatureInformation: { documentationFormat: markdown } },
          definition: { linkSupport: true },
          typeDefinition: { linkSupport: true },
          implementation: { linkSupport: true },
          documentSymbol: { hierarchicalDocumentSymbolSupport: true },
          foldingRange: textDocument?.foldingRange,
          rename: { prepareSupport: true },
          semanticTokens: { ...LEGEND, requests: { range: true }, formats: ["relative"] },
        },
      },
    });
    await this.#connection.sendNotification("initialized", {});
  }
}

/** The compiler drops no import, so one that TypeScript adds must say if it is of a type. */
function withOwnSettings(settings: unknown): object {
  const { preferences, ...rest } = (settings ?? {}) as { preferences?: object };
  return {
    ...rest,
    customConfigFileName: CONFIG_NAME,
    preferences: { ...preferences, preferTypeOnlyAutoImports: true },
  };
}

function languageOf(path: string): string {
  const [, letter, jsx] = /\.[cm]?([jt])s(x?)$/.exec(path) ?? [];
  if (!letter) return path.endsWith(".json") ? "json" : "deference";
  return (letter === "t" ? "typescript" : "javascript") + (jsx && "react");
}
