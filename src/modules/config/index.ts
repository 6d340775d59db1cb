import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { PathConditions, PathConditionsMap } from "resolve-pkg-maps";
import { isFile } from "../resolve/specifiers.ts";
import { Tsconfig } from "./tsconfig.ts";

/** A package.json. It is the user's, so a field may hold anything. */
export interface Manifest {
  name?: unknown;
  type?: unknown;
  main?: unknown;
  types?: unknown;
  sideEffects?: unknown;
  exports?: PathConditions | null;
  imports?: PathConditionsMap;
}

export interface Package {
  folder: string;
  manifest: Manifest;
}

/** Finds the package.json and tsconfig.json of a file. Each is read once, so make a new one to see changes. */
export class ConfigFiles {
  /** Every file that was read, for a watcher. */
  readonly read = new Set<string>();
  readonly #manifests = new Map<string, Manifest | undefined>();
  readonly #nearest = new Map<string, Tsconfig | undefined>();
  readonly #tsconfigs = new Map<string, Tsconfig>();

  /** The package that holds `folder`. As in Node, the search ends at node_modules. */
  packageOf(folder: string): Package | undefined {
    if (basename(folder) === "node_modules") return undefined;
    const manifest = this.manifestIn(folder);
    if (manifest) return { folder, manifest };
    return dirname(folder) === folder ? undefined : this.packageOf(dirname(folder));
  }

  manifestIn(folder: string): Manifest | undefined {
    if (!this.#manifests.has(folder)) this.#manifests.set(folder, this.#readManifest(join(folder, "package.json")));
    return this.#manifests.get(folder);
  }

  /** The nearest tsconfig.json or, where that leaves `file` to one that it references, that one. */
  tsconfigOf(file: string): Tsconfig | undefined {
    const nearest = this.#nearestTo(dirname(file));
    if (!nearest || nearest.references.length === 0) return nearest;
    const family = new Set([nearest]);
    for (const tsconfig of family) {
      if (tsconfig.includes(file)) return tsconfig;
      for (const path of tsconfig.references) family.add(this.#tsconfigAt(path));
    }
    return nearest;
  }

  #nearestTo(folder: string): Tsconfig | undefined {
    if (!this.#nearest.has(folder)) {
      const path = join(folder, "tsconfig.json");
      if (isFile(path)) this.#nearest.set(folder, this.#tsconfigAt(path));
      else this.#nearest.set(folder, dirname(folder) === folder ? undefined : this.#nearestTo(dirname(folder)));
    }
    return this.#nearest.get(folder);
  }

  #tsconfigAt(path: string): Tsconfig {
    if (!this.#tsconfigs.has(path)) this.#tsconfigs.set(path, new Tsconfig(path, this.read));
    return this.#tsconfigs.get(path)!;
  }

  #readManifest(path: string): Manifest | undefined {
    if (!isFile(path)) return undefined;
    this.read.add(path);
    try {
      return { ...(JSON.parse(readFileSync(path, "utf8").trim()) as Manifest) };
    } catch {
      // Node says what is wrong with it, if the program comes to need it.
      return undefined;
    }
  }
}
