import { commands, window, workspace, type ExtensionContext } from "vscode";
import { Connection } from "./connection.ts";
import { shareUnsavedFiles } from "./tsserver.ts";

export async function activate(context: ExtensionContext): Promise<void> {
  const connection = new Connection(window.createOutputChannel("Deference", { log: true }));
  context.subscriptions.push(
    connection,
    commands.registerCommand("deference.restart", () => connection.restart()),
    workspace.onDidOpenTextDocument((document) => connection.serve(document)),
    workspace.onDidGrantWorkspaceTrust(() => connection.restart()),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("deference.path") && connection.restart(),
    ),
  );
  await connection.restart();
  context.subscriptions.push(...(await shareUnsavedFiles()));
}
