import { basename, dirname, extname, join, relative, sep } from "node:path";
import type { Entries, Entry } from "./discover.ts";
import { kindOf, type ModuleKind } from "./module-kind.ts";

/** Stands for `..` in the output, for imports from above the source folder. */
const PARENT = "_parent";

export interface Placed {
  /** The real path of the file. */
  path: string;
  kind: ModuleKind;
  output: string;
}

export function runtimeIn(outDir: string): string {
  return join(outDir, "deference-runtime.js");
}

/** Decides where in the output folder each file goes. A file has one place, whichever links lead to it. */
export class Placement {
  readonly entries: Placed[];
  readonly runtime: string;
  readonly #root: string;
  readonly #outDir: string;
  readonly #placed = new Map<string, Placed>();

  constructor({ root, files }: Entries, outDir: string) {
    this.#root = root;
    this.#outDir = outDir;
    this.runtime = runtimeIn(outDir);
    this.entries = files.map((entry) => this.#place(entry, entryKind(entry)));
    this.entries.forEach((placed, index) => {
      if (files[index].path === placed.path || !this.#placed.has(placed.path)) this.#placed.set(placed.path, placed);
    });
  }

  /** The place of the file whose real path is `real`. */
  of(real: string): Placed {
    if (!this.#placed.has(real)) this.#placed.set(real, this.#place({ path: real, real }, kindOf(real)));
    return this.#placed.get(real)!;
  }

  #place({ path, real }: Entry, kind: ModuleKind): Placed {
    const folders = relative(this.#root, dirname(path)).split(sep);
    const inside = folders.map((name) => (name === ".." ? PARENT : name.replace(/^(\w):$/, "$1")));
    return { path: real, kind, output: join(this.#outDir, ...inside, outputName(basename(path), kind)) };
  }
}

/** A file that the user names is a source unless its name says otherwise. */
function entryKind({ path }: Entry): ModuleKind {
  const kind = kindOf(path);
  return kind === "asset" && extname(path) !== ".json" ? "source" : kind;
}

function outputName(name: string, kind: ModuleKind): string {
  const stem = basename(name, extname(name));
  if (kind === "source") return stem + (name.endsWith(".mts") ? ".mjs" : ".js");
  // The output is a package of ES modules, and no imported file may change that.
  if (kind === "commonjs") return `${stem}.cjs`;
  return name === "package.json" ? "_package.json" : name;
}
