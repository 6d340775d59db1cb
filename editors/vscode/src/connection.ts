import { join } from "node:path";
import { commands, window, workspace, type Disposable, type LogOutputChannel, type TextDocument } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { findServer } from "./find-server.ts";
import { mapForTypeScript7, standBeside, typeScript7 } from "./typescript-7.ts";

/** The window's one language server, which starts with the first `.def` file that has one to find. */
export class Connection {
  readonly #log: LogOutputChannel;
  readonly #reported = new Set<string>();
  #client: LanguageClient | undefined;
  /** What TypeScript 7's extension has been asked to do. */
  #registrations: Disposable[] = [];
  /** Starts and stops take turns, since a client cannot be stopped while it starts. */
  #turn: Promise<void> = Promise.resolve();

  constructor(log: LogOutputChannel) {
    this.#log = log;
  }

  serve(document: TextDocument): Promise<void> {
    return this.#inTurn(() => this.#start(document));
  }

  restart(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#stop();
      this.#reported.clear();
      await this.#addMapper();
      for (const document of workspace.textDocuments) await this.#start(document);
    });
  }

  dispose(): Promise<void> {
    return this.#inTurn(() => this.#stop());
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    this.#turn = this.#turn.then(step).catch((error: unknown) => this.#log.error(String(error)));
    return this.#turn;
  }

  /** This serves .ts files, so it does not wait for a .def file to be opened. */
  async #addMapper(): Promise<void> {
    const uri = workspace.workspaceFolders?.[0]?.uri;
    const api = workspace.isTrusted ? await typeScript7() : undefined;
    if (!api || uri?.scheme !== "file") return;
    const setting = workspace.getConfiguration("deference", uri).get("path", "");
    const found = findServer({ file: join(uri.fsPath, "tsconfig.json"), folder: uri.fsPath, setting });
    this.#registrations.push(...mapForTypeScript7(api, "script" in found ? found.script : undefined));
  }

  async #start({ languageId, uri }: TextDocument): Promise<void> {
    if (this.#client || languageId !== "deference" || uri.scheme !== "file" || !workspace.isTrusted) return;
    const found = findServer({
      file: uri.fsPath,
      folder: workspace.getWorkspaceFolder(uri)?.uri.fsPath,
      setting: workspace.getConfiguration("deference", uri).get("path", ""),
    });
    // Not awaited: the message may stay open for ever.
    if ("problem" in found) return void this.#report(found.problem);

    this.#log.info(`Starting ${found.script}`);
    this.#client = new LanguageClient(
      "deference",
      "Deference",
      // The client runs the script on VS Code's own Node, and adds --stdio.
      { module: found.script, args: ["lsp"], transport: TransportKind.stdio },
      { documentSelector: [{ scheme: "file", language: "deference" }], outputChannel: this.#log },
    );
    await this.#client.start();
    const api = await typeScript7();
    if (api) this.#registrations.push(...standBeside(api));
  }

  async #stop(): Promise<void> {
    for (const registration of this.#registrations.splice(0)) registration.dispose();
    const client = this.#client;
    this.#client = undefined;
    if (client?.isRunning()) await client.dispose();
  }

  async #report(problem: string): Promise<void> {
    if (this.#reported.has(problem)) return;
    this.#reported.add(problem);
    const choice = await window.showWarningMessage(problem, "Try Again", "Open Settings");
    if (choice === "Try Again") await this.restart();
    if (choice === "Open Settings") await commands.executeCommand("workbench.action.openSettings", "deference.path");
  }
}
