import { commands, window, workspace, type LogOutputChannel, type TextDocument } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { findServer } from "./find-server.ts";

/** The window's one language server, which starts with the first `.def` file that has one to find. */
export class Connection {
  readonly #log: LogOutputChannel;
  readonly #reported = new Set<string>();
  #client: LanguageClient | undefined;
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
  }

  async #stop(): Promise<void> {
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
