import { basename, dirname, extname, join, relative, sep } from "node:path";
import type { OpenModule } from "../../modules/outline/open-module.ts";
import { contains } from "../../modules/files/paths.ts";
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
export class Placement {
  /** The folder whose tree the output repeats. */
  readonly root: string;
  readonly outDir: string;
  /** For each entry's real path, the path under which the user named it. */
  readonly #named = new Map<string, string>();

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
    return join(this.folderFor(dirname(path)), outputName(basename(path), module));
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
