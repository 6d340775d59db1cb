import { basename, dirname, extname, join, relative, sep } from "node:path";
import type { OpenModule } from "../../modules/outline/open-module.ts";
import { contains } from "../../modules/files/paths.ts";
import { NEIGHBOUR_EXTENSIONS } from "../../modules/translate/extensions.ts";
import type { Entries } from "./discover.ts";

/** `..` would leave the output, and below node_modules Node would not see the output's package.json. */
const RENAMED_FOLDERS = new Map([
  ["..", "_parent"],
  ["node_modules", "_node_modules"],
]);

export function runtimeIn(outDir: string): string {
  return join(outDir, "deference-runtime.js");
}

/** Decides where in the output folder each file goes. A file has one place, whichever links lead to it. */
export class OutputPaths {
  /** The folder whose tree the output repeats. */
  readonly root: string;
  readonly outDir: string;
  /** For each entry's real path, the path under which the user named it. */
  readonly #named = new Map<string, string>();
  /** The neighbours whose outputs are named as in `a.ts.js`. */
  readonly #inFull = new Set<string>();

  constructor({ root, files }: Entries, outDir: string) {
    this.root = root;
    this.outDir = outDir;
    for (const { path, real } of files) if (path === real || !this.#named.has(real)) this.#named.set(real, path);
  }

  /** The path that decides where the file whose real path is `real` goes. */
  seenAs(real: string): string {
    return this.#named.get(real) ?? real;
  }

  /** The folder in the output that stands for `folder`. */
  folderFor(folder: string): string {
    const names = relative(this.root, folder).split(sep);
    return join(this.outDir, ...names.map((name) => RENAMED_FOLDERS.get(name) ?? name.replace(/^(\w):$/, "$1")));
  }

  /** Where a file that is seen at `path` goes. `module` is absent for a file that is only copied. */
  outputFor(path: string, module?: Pick<OpenModule, "kind" | "format">): string {
    const name = outputName(basename(path), module);
    return join(this.folderFor(dirname(path)), this.#inFull.has(path) ? basename(path) + extname(name) : name);
  }

  /** A program may load both `a.js` and `a.ts`. The neighbour gives way, unless the user named it. */
  separate(modules: OpenModule[]): void {
    const outputs = modules.map((module) => this.outputFor(this.seenAs(module.path), module));
    const counts = new Map<string, number>();
    for (const output of outputs) counts.set(output, (counts.get(output) ?? 0) + 1);
    modules.forEach(({ path }, index) => {
      const mayMove = NEIGHBOUR_EXTENSIONS.includes(extname(path)) && !this.#named.has(path);
      if (mayMove && counts.get(outputs[index])! > 1) this.#inFull.add(path);
    });
  }

  /** Whether `path` is this build's own output. Where the output lies among the sources, nothing can tell. */
  isOutput(path: string): boolean {
    return contains(this.outDir, path) && !contains(this.outDir, this.root);
  }
}

function outputName(name: string, module: Pick<OpenModule, "kind" | "format"> | undefined): string {
  const stem = basename(name, extname(name));
  // The output is a package of ES modules, and no imported file may change that.
  if (module?.format === "commonjs") return `${stem}.cjs`;
  if (module?.kind === "source") return stem + (name.endsWith(".mts") ? ".mjs" : ".js");
  return name === "package.json" ? "_package.json" : name;
}
