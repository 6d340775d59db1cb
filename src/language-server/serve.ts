import {
  createConnection,
  createServer,
  createSimpleProject,
  MessageType,
  ShowMessageNotification,
  type InitializeParams,
} from "@volar/language-server/node.js";
import { Console } from "node:console";
import { URI } from "vscode-uri";
import { CompileError } from "../diagnostics/compile-error.ts";
import { failFile } from "../modules/file-error.ts";
import { languagePlugin } from "../type-check/volar/language.ts";
import { loadTypeScript, type TypeScript } from "../type-check/load.ts";
import { diagnosticsService } from "./diagnostics.ts";
import { typeScriptServices } from "./features.ts";
import { typeScriptProject } from "./projects.ts";

/** Speaks the Language Server Protocol on standard input and output, until the client says to exit. */
export function serve(): void {
  // Standard output carries the protocol, and Volar logs through the console.
  globalThis.console = new Console(process.stderr);
  if (!process.argv.includes("--stdio")) process.argv.push("--stdio");
  const connection = createConnection();
  const server = createServer(connection);
  let lack: string | undefined;

  connection.onInitialize(async (params) => {
    const ts = await typeScriptFor(params);
    if (!(ts instanceof CompileError)) {
      return server.initialize(params, typeScriptProject(ts), [diagnosticsService(ts), ...typeScriptServices(ts)]);
    }
    const [{ message, hint }] = ts.diagnostics;
    lack = `Types, hover and completion are off. ${message} ${hint}`;
    return server.initialize(params, createSimpleProject([languagePlugin((uri) => uri.fsPath)]), [
      diagnosticsService(),
    ]);
  });

  connection.onInitialized(async () => {
    server.initialized();
    if (lack)
      await connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message: lack });
    await server.fileWatcher.watchFiles(["**/*.{def,ts,mts,cts,tsx,js,mjs,cjs,jsx,json}"]);
  });

  connection.onShutdown(() => server.shutdown());
  connection.listen();
}

async function typeScriptFor({ workspaceFolders, rootUri }: InitializeParams): Promise<TypeScript | CompileError> {
  const root = workspaceFolders?.[0]?.uri ?? rootUri;
  try {
    const installed = await loadTypeScript(root ? URI.parse(root).fsPath : process.cwd());
    return installed.kind === "classic"
      ? installed.ts
      : failFile("package.json", "typescript-unsupported", { version: 7 });
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
