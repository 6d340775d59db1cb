import { readdirSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { ConfigFiles } from "../modules/config/index.ts";
import { Tsconfig, type CompilerOptions } from "../modules/config/tsconfig.ts";
import { failFile } from "../modules/files/file-error.ts";
import { commonFolder, contains, realPath } from "../modules/files/paths.ts";
import { failToRead } from "../modules/files/read-source.ts";
import { isDeclarationFile } from "../modules/resolve/completions.ts";
import { shownPath } from "../modules/files/shown-path.ts";
import { isFile } from "../modules/resolve/specifiers.ts";
import { SourceFile } from "./source-file.ts";

/** What a folder's migration takes. A `.mts` or `.mjs` file has to be named. */
const MIGRATED = /\.[jt]sx?$/;
export const SCRIPT = /\.(?:def|[cm]?[jt]sx?)$/;
const TSCONFIG = /[\\/]tsconfig[^\\/]*\.json$/;
/** The tools that write these folders write them again. */
const NOT_THE_USERS = new Set(["node_modules", ".git", ".next", ".nuxt", ".svelte-kit", ".turbo", ".yarn", ".cache"]);

/** The files that the user named, and every file that could refer to them. */
export class Project {
  readonly configs = new ConfigFiles();
  readonly root: string;
  /** Every file below the root. Links are not followed. */
  readonly paths: string[];
  readonly chosen: SourceFile[];
  readonly #files = new Map<string, SourceFile>();
  #globals: SourceFile[] | undefined;
  #tsconfigs: Tsconfig[] | undefined;

  constructor(inputs: string[]) {
    const named = inputs.map((input) => ({ path: realPath(input), isFolder: isFolder(input) }));
    this.root = this.#rootOf(commonFolder(named.map(({ path, isFolder }) => (isFolder ? path : dirname(path)))));
    this.paths = [...filesBelow(this.root)].sort();
    const chosen = named.flatMap(({ path, isFolder }) => (isFolder ? this.#sourcesIn(path) : [path]));
    this.chosen = [...new Set(chosen)].map((path) => this.file(path));
  }

  /** The project's declaration files that are not modules, and so declare globals. */
  get globalDeclarations(): SourceFile[] {
    return (this.#globals ??= this.filesLike(/\.d\.ts$/).filter((file) => !file.isModule));
  }

  /** The tsconfig files, by any name, that can be read and that no other extends. */
  get finalTsconfigs(): Tsconfig[] {
    if (this.#tsconfigs) return this.#tsconfigs;
    const extended = new Set<string>();
    const all = this.paths
      .filter((path) => TSCONFIG.test(path))
      .map((path) => {
        const read = new Set<string>();
        const tsconfig = new Tsconfig(path, read);
        for (const base of read) if (resolve(base) !== path) extended.add(resolve(base));
        return tsconfig;
      });
    return (this.#tsconfigs = all.filter(({ path, fault }) => fault === undefined && !extended.has(path)));
  }

  file(path: string): SourceFile {
    if (!this.#files.has(path)) this.#files.set(path, new SourceFile(path));
    return this.#files.get(path)!;
  }

  filesLike(name: RegExp): SourceFile[] {
    return this.paths.filter((path) => name.test(path)).map((path) => this.file(path));
  }

  /** What the file's tsconfig.json says. To guess at one that cannot be read could change the meaning of the code. */
  optionsOf({ path }: SourceFile): CompilerOptions {
    const tsconfig = this.configs.tsconfigOf(path);
    if (tsconfig?.fault !== undefined)
      failFile(shownPath(tsconfig.path), "file-unreadable", { reason: tsconfig.fault });
    return tsconfig?.options ?? {};
  }

  #sourcesIn(folder: string): string[] {
    return this.paths.filter((path) => {
      if (!contains(folder, path) || !MIGRATED.test(path) || isDeclarationFile(path)) return false;
      const tsconfig = this.configs.tsconfigOf(path);
      const outDir = tsconfig?.options.outDir && resolve(dirname(tsconfig.path), tsconfig.options.outDir);
      const isOutput = outDir && contains(outDir, path) && !contains(outDir, folder);
      return (
        !isOutput &&
        !relative(folder, path)
          .split(sep)
          .some((name) => name.startsWith("."))
      );
    });
  }

  /** The package that holds `folder`, or the workspace around that. The working folder counts if it lies between. */
  #rootOf(folder: string): string {
    const tsconfig = this.configs.tsconfigOf(join(folder, "index.ts"));
    const own = this.configs.packageOf(folder)?.folder;
    const working = realPath(".");
    let root = own ?? (tsconfig && contains(dirname(tsconfig.path), folder) ? dirname(tsconfig.path) : folder);
    if (contains(working, root) && (!own || this.configs.manifestIn(working))) root = working;
    for (let above = root; above !== dirname(above); above = dirname(above)) {
      const manifest = this.configs.manifestIn(above);
      if ((manifest && "workspaces" in manifest) || isFile(join(above, "pnpm-workspace.yaml"))) return above;
    }
    return root;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    return failToRead(error, path);
  }
}

function* filesBelow(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isFile()) yield join(folder, entry.name);
    else if (entry.isDirectory() && !NOT_THE_USERS.has(entry.name)) yield* filesBelow(join(folder, entry.name));
  }
}
