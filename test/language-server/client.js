import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node.js";
import { cli } from "../type-check/project.js";

const CURSOR = "‸";

const capabilities = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** An editor, talking to `deference lsp --stdio` through the protocol's reference client. */
export class Editor {
  messages = [];
  capabilities;
  #folder;
  #server;
  #connection;
  #open = new Map();
  #published = new Map();
  #onPublished = () => {};

  static async start(folder) {
    const editor = new Editor(folder);
    const uri = pathToFileURL(folder).href;
    const answer = await editor.request("initialize", {
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: "test" }],
      capabilities,
    });
    editor.capabilities = answer.capabilities;
    await editor.notify("initialized", {});
    return editor;
  }

  constructor(folder) {
    this.#folder = folder;
    this.#server = spawn(process.execPath, [cli, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
    this.#connection = createProtocolConnection(
      new StreamMessageReader(this.#server.stdout),
      new StreamMessageWriter(this.#server.stdin),
    );
    this.#connection.onRequest("client/registerCapability", () => null);
    this.#connection.onNotification("window/showMessage", ({ message }) => this.messages.push(message));
    this.#connection.onNotification("textDocument/publishDiagnostics", (params) => {
      this.#published.set(this.nameOf(params.uri), params);
      this.#onPublished();
    });
    this.#connection.listen();
  }

  /** Resolves to the server's exit code. */
  async stop() {
    await this.request("shutdown");
    const exited = once(this.#server, "exit");
    await this.notify("exit");
    const [code] = await exited;
    this.#connection.dispose();
    return code;
  }

  request = (method, ...params) => this.#connection.sendRequest(method, ...params);
  notify = (method, ...params) => this.#connection.sendNotification(method, ...params);
  uriOf = (name) => pathToFileURL(join(this.#folder, name)).href;
  nameOf = (uri) => relative(this.#folder, fileURLToPath(uri));
  textOf = (name) => this.#open.get(name)?.text ?? readFileSync(join(this.#folder, name), "utf8");

  /** Opens or changes a file without saving it, and gives the place of the ‸ in its text. */
  async type(name, marked = this.textOf(name)) {
    const [uri, text] = [this.uriOf(name), marked.replace(CURSOR, "")];
    const version = (this.#open.get(name)?.version ?? 0) + 1;
    this.#open.set(name, { text, version });
    if (version === 1) {
      const languageId = name.endsWith(".def") ? "deference" : "typescript";
      await this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    } else {
      await this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    }
    const before = marked.split(CURSOR)[0].split("\n");
    return { textDocument: { uri }, position: { line: before.length - 1, character: before.at(-1).length } };
  }

  async ask(method, name, marked, params = {}) {
    return this.request(`textDocument/${method}`, { ...(await this.type(name, marked)), ...params });
  }

  /** The diagnostics of the text as it now stands, once they are ones that `wanted` accepts. */
  diagnostics(name, wanted = () => true) {
    return new Promise((resolve) => {
      this.#onPublished = () => {
        const { version, diagnostics } = this.#published.get(name) ?? {};
        if (version === this.#open.get(name).version && wanted(diagnostics))
          resolve(diagnostics.toSorted((a, b) => a.range.start.line - b.range.start.line));
      };
      this.#onPublished();
    });
  }

  /** A location as "file:line:column text", counting from 1. */
  describe({ uri, range, targetUri, targetSelectionRange }) {
    const name = this.nameOf(uri ?? targetUri);
    const { start, end } = range ?? targetSelectionRange;
    const text = this.textOf(name).split("\n")[start.line].slice(start.character, end.character);
    return `${name}:${start.line + 1}:${start.character + 1} ${text}`;
  }

  /** The text that each file would have after a workspace edit. */
  applied({ changes }) {
    const apply = (text, edits) => {
      const offset = ({ line, character }) =>
        text.split("\n", line).reduce((sum, { length }) => sum + length + 1, character);
      // Insertions at one place end up in the order in which they are listed.
      return edits
        .toReversed()
        .toSorted((a, b) => offset(b.range.start) - offset(a.range.start))
        .reduce(
          (result, { range, newText }) =>
            result.slice(0, offset(range.start)) + newText + result.slice(offset(range.end)),
          text,
        );
    };
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [this.nameOf(uri), apply(this.textOf(this.nameOf(uri)), edits)]),
    );
  }
}
