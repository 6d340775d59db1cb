import {
  createConnection,
  createServer,
  MessageType,
  ShowMessageNotification,
  type InitializeParams,
} from "@volar/language-server/node.js";
import { Console } from "node:console";
import { URI } from "vscode-uri";
import { CompileError } from "../diagnostics/compile-error.ts";
import { loadTypeScript } from "../type-check/load.ts";
import { withoutTypeScript, type Backend } from "./backend.ts";
import { featuresOf } from "./features/index.ts";
import { FORMATTING, serveFormatting } from "./formatting.ts";

/** Speaks the Language Server Protocol on standard input and output, until the client says to exit. */
export function serve(): void {
  // Standard output carries the protocol, and Volar logs through the console.
  globalThis.console = new Console(process.stderr);
  if (!process.argv.includes("--stdio")) process.argv.push("--stdio");
  const connection = createConnection();
  const server = createServer(connection);
  let backend = withoutTypeScript();
  let lack: string | undefined;

  connection.onInitialize(async (params) => {
    try {
      backend = await backendFor(params);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const [{ message, hint }] = error.diagnostics;
      lack = `Types, hover and completion are off. ${message} ${hint}`;
    }
    const { capabilities } = server.initialize(params, backend.project, [featuresOf(backend)]);
    serveFormatting(connection, server);
    return { capabilities: { ...capabilities, ...FORMATTING } };
  });

  connection.onInitialized(async () => {
    server.initialized();
    if (lack)
      await connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message: lack });
    await server.fileWatcher.watchFiles(["**/*.{def,ts,mts,cts,tsx,js,mjs,cjs,jsx,json}"]);
  });

  connection.onShutdown(async () => {
    await backend.close?.();
    server.shutdown();
  });
  connection.listen();
}

async function backendFor({ workspaceFolders, rootUri }: InitializeParams): Promise<Backend> {
  const root = workspaceFolders?.[0]?.uri ?? rootUri;
  const installed = await loadTypeScript(root ? URI.parse(root).fsPath : process.cwd());
  if (installed.kind === "classic") return (await import("./classic.ts")).classicBackend(installed.ts);
  return (await import("./native/index.ts")).nativeBackend(installed);
}
