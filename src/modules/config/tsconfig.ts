import { dirname, join, relative, resolve } from "node:path";
import type { FileMatcher, PathsMatcher, TsConfigJson, TsConfigJsonResolved } from "get-tsconfig";
import { contains } from "../files/paths.ts";
import { loadPackage } from "../load-package.ts";

export type CompilerOptions = TsConfigJson.CompilerOptions;

/** The key under which get-tsconfig caches the text of a file. */
const READ_KEY = /^readFileSync:(.*):utf8$/s;

/** One tsconfig.json, with all that it extends. */
export class Tsconfig {
  readonly path: string;
  readonly options: CompilerOptions = {};
  /** The paths of the tsconfig files that it references. */
  readonly references: string[] = [];
  /** Why it could not be read. It then has no options. */
  readonly fault: string | undefined;
  readonly #config: TsConfigJsonResolved = {};
  readonly #matchPaths: PathsMatcher | null = null;
  #matchFile: FileMatcher | undefined;

  /** Adds the files that it reads to `read`. */
  constructor(path: string, read: Set<string>) {
    const { createPathsMatcher, parseTsconfig } = loadPackage("get-tsconfig");
    const cache = new Map<string, string>();
    this.path = path;
    try {
      const config = parseTsconfig(path, cache);
      this.#matchPaths = createPathsMatcher({ path, config });
      this.#config = config;
      this.options = config.compilerOptions ?? {};
      this.references = (config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .map((named) => (named.endsWith(".json") ? named : join(named, "tsconfig.json")));
    } catch (error) {
      this.fault = (error as Error).message.replace(/\.$/, "");
    }
    for (const key of cache.keys()) read.add(READ_KEY.exec(key)?.[1] ?? path);
  }

  /** Whether `files` and `include` take in `file`. A `.def` or JavaScript file counts wherever a `.ts` file would. */
  includes(file: string): boolean {
    const asTypeScript = (name: string): string => name.replace(/\.(?:def|[cm]?jsx?)$/, ".ts");
    const { files, include, exclude } = this.#config;
    const [listed, included, excluded] = [files, include, exclude].map((names) => names?.map(asTypeScript));
    const config = { ...this.#config, files: listed, include: included, exclude: excluded };
    // Unless it is told, get-tsconfig may write a file to learn whether case matters.
    const caseMatters = process.platform === "linux";
    this.#matchFile ??= loadPackage("get-tsconfig").createFilesMatcher({ path: this.path, config }, caseMatters);
    return this.#matchFile(asTypeScript(file)) !== undefined;
  }

  /** Where `paths` and `baseUrl` send a specifier that is not relative. */
  aliasesOf(specifier: string): string[] {
    return (this.#matchPaths?.(specifier) ?? []).map((path) => resolve(path));
  }

  /** Where in `rootDir` the source of a path in `outDir` would be. With no `rootDir`, each likely folder is given. */
  inputsOf(path: string): string[] {
    const { outDir, rootDir } = this.options;
    const folder = dirname(this.path);
    if (outDir === undefined || !contains(resolve(folder, outDir), path)) return [];
    const within = relative(resolve(folder, outDir), path);
    return (rootDir === undefined ? [".", "src"] : [rootDir]).map((root) => resolve(folder, root, within));
  }

  /** The same place as `path` in each of the other `rootDirs`. */
  twinsOf(path: string): string[] {
    const roots = (this.options.rootDirs ?? []).map((root) => join(resolve(dirname(this.path), root), "/"));
    const [own] = roots.filter((root) => path.startsWith(root)).sort((a, b) => b.length - a.length);
    return own === undefined ? [] : roots.filter((root) => root !== own).map((root) => root + path.slice(own.length));
  }
}
