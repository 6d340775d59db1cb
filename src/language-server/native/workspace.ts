// Two processes of TypeScript 7 are kept up with the editor. Its API gives the program, for diagnostics and types, and
// its language server gives the rest. Both are shown the same configuration and the same typed output.
import { FileChangeType, type FileEvent } from "@volar/language-server/node.js";
import { dirname } from "node:path";
import { URI } from "vscode-uri";
import { configsFrom, nearestConfig, sourcesIn } from "../../type-check/config.ts";
import type { Config, Target, Typed } from "../../type-check/engine.ts";
import { markTranslated } from "../../type-check/mapper/translated.ts";
import { NativeEngine, type NativeTypeScript, type Sources } from "../../type-check/native/engine.ts";
import { supportFiles } from "../../type-check/native/overlay.ts";
import { isDef, isWithin } from "../../type-check/paths.ts";
import { pathOf } from "../documents.ts";
import { CONFIG_NAME, NativeServer, type Editor } from "./server.ts";

export class NativeWorkspace {
  readonly #installed: NativeTypeScript;
  readonly #sources: Sources;
  readonly #editor: Editor;
  /** By the folder of the nearest tsconfig.json, or of the workspace where there is none. */
  readonly #targets = new Map<string, Target[]>();
  readonly #changed = new Set<string>();
  #engine: NativeEngine | undefined;
  #server: NativeServer | undefined;

  constructor(installed: NativeTypeScript, sources: Sources, editor: Editor) {
    this.#installed = installed;
    this.#sources = sources;
    this.#editor = editor;
  }

  edited(path: string): void {
    this.#changed.add(path);
  }

  changedOnDisk(changes: FileEvent[]): void {
    this.#server?.notify("workspace/didChangeWatchedFiles", { changes });
    for (const { uri } of changes) this.edited(pathOf(URI.parse(uri)));
    // Which files there are, and under which options, is found again from the start.
    if (changes.some(({ uri, type }) => type !== FileChangeType.Changed || uri.endsWith(".json"))) this.#forget();
  }

  typedFor(path: string): Typed {
    const { target } = this.#placeOf(path);
    const changed = [...this.#changed];
    this.#changed.clear();
    try {
      return this.#engine!.reopen(target, changed);
    } catch (error) {
      this.#forget();
      throw error;
    }
  }

  /**
   * The language server, ready for a question about a file. It answers in terms of the typed output for the .def files
   * that it has been shown, and with `whole` those are all in the file's program.
   */
  serverFor(path: string, whole = false): NativeServer {
    if (!this.#server?.running) this.#server = new NativeServer(this.#installed.folder, this.#editor);
    const server = this.#server;
    const { folder } = this.#placeOf(path);
    const configs = this.#targets.get(folder)!.map((target) => this.#engine!.configFor(target));
    const solution = JSON.stringify({ files: [], references: configs.map((config) => ({ path: config.path })) });
    const overlay = new Map([...supportFiles(folder), [`${folder}/${CONFIG_NAME}`, solution]]);
    for (const config of configs) overlay.set(config.path, config.text);
    for (const [name, text] of overlay) server.show(name, text);

    const { api } = whole ? this.typedFor(path) : {};
    const others = api?.kind === "native" ? api.program.getSourceFileNames().filter(isDef) : [];
    for (const each of new Set([path, ...this.#sources.open(), ...others, ...server.shown()])) {
      if (isDef(each)) {
        const module = this.#sources.moduleOf(each);
        server.show(each, module && markTranslated(module));
      } else if (!each.endsWith(".json") && !overlay.has(each)) server.show(each, this.#sources.unsaved(each));
    }
    return server;
  }

  async close(): Promise<void> {
    this.#forget();
    await this.#server?.close();
  }

  #forget(): void {
    this.#engine?.close();
    this.#engine = undefined;
    this.#targets.clear();
  }

  /** A file that no configuration lists joins the nearest. */
  #placeOf(path: string): { folder: string; target: Target } {
    const nearest = nearestConfig(dirname(path));
    const workspace = this.#editor.folders.map(pathOf).find((each) => isWithin(path, each));
    const folder = nearest ? dirname(nearest) : (workspace ?? dirname(path));
    this.#engine ??= new NativeEngine(this.#installed, this.#sources, folder);
    if (!this.#targets.has(folder)) {
      const configs = configsFrom(this.#engine, nearest);
      const unlisted = nearest || workspace ? unlistedIn(folder, configs) : [];
      this.#targets.set(
        folder,
        configs.map((config, index) => ({ config, roots: index === 0 ? unlisted : [] })),
      );
    }
    const targets = this.#targets.get(folder)!;
    const target = targets.find(({ config }) => config.files.includes(path)) ?? targets[0];
    if (!target.roots.includes(path) && !target.config.files.includes(path)) target.roots.push(path);
    return { folder, target };
  }
}

/** As for `check`: every source where there is no tsconfig.json, and the .def files where it lists none. */
function unlistedIn(folder: string, configs: Config[]): string[] {
  if (configs[0].path === undefined) return sourcesIn(folder);
  return configs.some(({ files }) => files.some(isDef)) ? [] : sourcesIn(folder).filter(isDef);
}
