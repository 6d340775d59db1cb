// VS Code's own server, for TypeScript 5.9 and 6, loads the plugin that package.json names.
import { extensions, workspace, type Disposable, type TextDocument } from "vscode";

const PLUGIN = "deference-tsserver-plugin";

interface BuiltIn {
  getAPI?(version: 0): { configurePlugin(name: string, settings: object): void } | undefined;
}

/** Keeps the plugin up with the .def files that are changed and not saved. */
export async function shareUnsavedFiles(): Promise<Disposable[]> {
  const builtIn = await extensions.getExtension<BuiltIn | undefined>("vscode.typescript-language-features")?.activate();
  const api = builtIn?.getAPI?.(0);
  if (!api) return [];

  const isDef = ({ languageId, uri }: TextDocument): boolean => languageId === "deference" && uri.scheme === "file";
  function share(): void {
    const unsaved = workspace.textDocuments.filter((each) => isDef(each) && each.isDirty && !each.isClosed);
    api!.configurePlugin(PLUGIN, {
      unsaved: Object.fromEntries(unsaved.map((each) => [each.uri.fsPath, each.getText()])),
    });
  }
  share();
  return [
    workspace.onDidChangeTextDocument(({ document }) => isDef(document) && share()),
    workspace.onDidSaveTextDocument((document) => isDef(document) && share()),
    workspace.onDidCloseTextDocument((document) => isDef(document) && share()),
  ];
}
