// Lets the server of TypeScript 5.9 and 6 read .def files, for the sake of the .ts files that import them.
import type { Language } from "@volar/language-core";
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type * as ts from "typescript";
import type { TypeScript } from "../type-check/load.ts";
import { languagePlugin, moduleOf } from "../type-check/volar/language.ts";
import { linkNames } from "./names.ts";
import { UnsavedFiles } from "./unsaved.ts";

const withDefFiles = createLanguageServicePlugin((typescript, { languageService }) => {
  let language: Language<string>;
  linkNames(languageService, (path) => moduleOf(language, path));
  return {
    languagePlugins: [languagePlugin((path: string) => path, typescript as TypeScript)],
    setup: (made) => (language = made),
  };
});

const unsaved = new UnsavedFiles();

/** What an editor may send with `configurePlugin`. */
interface Settings {
  unsaved?: Record<string, string>;
}

export const plugin: ts.server.PluginModuleFactory = (modules) => {
  const inner = withDefFiles(modules);
  let projects: ts.server.ProjectService | undefined;
  return {
    ...inner,
    create(info) {
      projects = info.project.projectService;
      // Opening a file loads projects, which cannot start while this one is loading.
      const { unsaved: texts } = (info.config ?? {}) as Settings;
      if (texts) unsaved.updateSoon(projects, texts);
      return inner.create(info);
    },
    onConfigurationChanged(settings: Settings) {
      if (projects) unsaved.update(projects, settings.unsaved ?? {});
    },
  };
};
