import type { LanguageServer, LanguageServerProject } from "@volar/language-server/node.js";
import { createLanguageServiceEnvironment } from "@volar/language-server/lib/project/simpleProject.js";
import {
  createLanguage,
  createLanguageService,
  createUriMap,
  type Language,
  type LanguageService,
} from "@volar/language-service";
import { URI } from "vscode-uri";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { readSource } from "../../modules/files/read-source.ts";
import type { NativeTypeScript } from "../../type-check/native/engine.ts";
import { isDef } from "../../type-check/paths.ts";
import { languagePlugin, moduleOf, snapshotOf } from "../../type-check/volar/language.ts";
import type { Backend } from "../backend.ts";
import { pathOf } from "../documents.ts";
import { CAPABILITIES, nativeService } from "./service.ts";
import { NativeWorkspace } from "./workspace.ts";

export function nativeBackend(installed: NativeTypeScript): Backend {
  let workspace: NativeWorkspace;
  let service: LanguageService;

  const project: LanguageServerProject = {
    setup(server) {
      const language = languageOf(server);
      const sources = {
        moduleOf: (path: string) => (isDef(path) ? moduleOf(language, URI.file(path)) : undefined),
        unsaved: (path: string) => server.documents.get(URI.file(path))?.getText(),
        open: () => server.documents.all().map(({ uri }) => pathOf(URI.parse(uri))),
      };
      const folders = server.workspaceFolders.all;
      const { capabilities } = server.initializeParams;
      workspace = new NativeWorkspace(installed, sources, {
        capabilities,
        folders,
        setting: server.configurations.get,
      });
      for (const on of [server.documents.onDidChangeContent, server.documents.onDidClose]) {
        on(({ document }) => workspace.edited(pathOf(URI.parse(document.uri))));
      }
      server.fileWatcher.onDidChangeWatchedFiles(({ changes }) => {
        workspace.changedOnDisk(changes);
        void server.languageFeatures.requestRefresh(false);
      });
      const environment = createLanguageServiceEnvironment(server, folders);
      service = createLanguageService(language, server.languageServicePlugins, environment, {});
    },
    getLanguageService: () => service,
    getExistingLanguageServices: () => [service],
    reload: () => undefined,
  };
  return {
    project,
    capabilities: CAPABILITIES,
    create: (context) => nativeService(context, workspace),
    close: () => workspace.close(),
  };
}

/** The open files as the editor has them, and the other .def files as they are on disk. */
function languageOf(server: LanguageServer): Language<URI> {
  const read = createUriMap<true>(true);
  server.fileWatcher.onDidChangeWatchedFiles(({ changes }) =>
    changes.forEach(({ uri }) => read.delete(URI.parse(uri))),
  );

  const plugins = [languagePlugin(pathOf), { getLanguageId: (uri: URI) => server.documents.get(uri)?.languageId }];
  const language = createLanguage<URI>(plugins, createUriMap(true), (uri) => {
    const open = server.documents.get(uri);
    if (open) {
      read.delete(uri);
      language.scripts.set(uri, open.getSnapshot(), open.languageId);
    } else if (!read.has(uri)) {
      read.set(uri, true);
      const text = isDef(uri.path) ? textOnDisk(pathOf(uri)) : undefined;
      if (text === undefined) language.scripts.delete(uri);
      else language.scripts.set(uri, snapshotOf(text));
    }
  });
  return language;
}

function textOnDisk(path: string): string | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}
