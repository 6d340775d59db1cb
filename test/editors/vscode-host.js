import { createRequire } from "node:module";

/** Stands in for whatever the language client reaches for, and no test looks at. */
function anything(known = {}) {
  return new Proxy(function () {}, {
    get: (target, key) => (key in known ? known[key] : key === "prototype" ? target.prototype : unknown(key)),
    apply: () => anything(),
    construct: () => anything(),
  });
}

const unknown = (key) => (key === "then" || typeof key === "symbol" ? undefined : anything());

/** Activates a bundled extension in a mock of VS Code, with one file open. */
export async function activate(code, { folder, file, trusted = true, extensions = {}, text }) {
  const uri = (path) => ({ scheme: "file", fsPath: path, toString: () => `file://${path}` });
  const workspaceFolder = { name: "project", uri: uri(folder) };
  const host = { warnings: [], commands: new Map(), subscriptions: [], log: [], watched: [] };
  const vscode = anything({
    __esModule: true,
    version: "1.100.0",
    Uri: anything({ file: uri, parse: (address) => uri(address.replace("file://", "")) }),
    extensions: { getExtension: (id) => extensions[id] && { activate: async () => extensions[id] } },
    env: { appName: "VS Code", language: "en" },
    commands: anything({ registerCommand: (name, run) => (host.commands.set(name, run), anything()) }),
    window: anything({
      showWarningMessage: async (message) => void host.warnings.push(message),
      createOutputChannel: () => anything({ info: (line) => host.log.push(line) }),
      visibleTextEditors: [],
      tabGroups: anything({ all: [] }),
    }),
    workspace: anything({
      isTrusted: trusted,
      workspaceFolders: [workspaceFolder],
      textDocuments: [{ languageId: "deference", uri: uri(file), isDirty: text !== undefined, getText: () => text }],
      openTextDocument: async () => ({ getText: () => text }),
      createFileSystemWatcher: (pattern) => (host.watched.push(pattern), anything()),
      getWorkspaceFolder: () => workspaceFolder,
      getConfiguration: () => ({ get: (_, fallback) => fallback }),
    }),
  });

  const require = createRequire(import.meta.url);
  const module = { exports: {} };
  new Function("module", "require", code)(module, (name) => (name === "vscode" ? vscode : require(name)));
  await module.exports.activate(host);
  return host;
}
