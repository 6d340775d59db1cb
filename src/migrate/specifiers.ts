// Nothing completes a specifier to `.def`, so each names its file in full. `"./a"` → `"./a.def"`, `"./b"` → `"./b/index.ts"`
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Replacement, Reporter } from "../diagnostics/reporter.ts";
import { isInstalled, realPath } from "../modules/files/paths.ts";
import { isDeclarationFile } from "../modules/resolve/completions.ts";
import { leadsOf, resolveImport, type Found } from "../modules/resolve/index.ts";
import { isFile, isRelative, reportBadImport } from "../modules/resolve/specifiers.ts";
import { replace } from "./edits.ts";
import type { Project } from "./project.ts";
import { isReal, referencesIn, type Reference } from "./references.ts";
import type { SourceFile } from "./source-file.ts";

/** From the path of each file that moves, to its new path. */
export type Moves = Map<string, string>;

const EXTENSION = /\.[cm]?[jt]sx?$/;
const DEPENDENCIES = ["dependencies", "devDependencies", "peerDependencies"];

export class Specifiers {
  readonly #project: Project;
  readonly #moves: Moves;
  /** Whether a tsconfig.json or package.json has been changed so that a name leads to a file's new place. */
  readonly #isRedirected: (specifier: string, found: Found) => boolean;

  constructor(project: Project, moves: Moves, isRedirected: (specifier: string, found: Found) => boolean) {
    this.#project = project;
    this.#moves = moves;
    this.#isRedirected = isRedirected;
  }

  /** Reports the imports that lead nowhere: as errors in a file that moves, and elsewhere if they might mean one. */
  editsFor(file: SourceFile, reporter: Reporter): Replacement[] {
    return referencesIn(file.text).flatMap((reference) => {
      const found = this.#find(file, reference);
      const specifier = found && this.#respell(file, reference, found);
      if (found === undefined) this.#reportMissing(file, reference, reporter);
      return specifier && specifier !== reference.specifier && isReal(file, reference)
        ? [replace(reference, specifier)]
        : [];
    });
  }

  /** Null for a module that is not a file. */
  #find(file: SourceFile, { kind, specifier }: Reference): Found | null | undefined {
    const { configs } = this.#project;
    // These name a path, even with no `./`. A page's `/` is its own folder, as in Vite.
    const asPath = (kind === "reference" || kind === "script") && !specifier.includes(":");
    const found = resolveImport(asPath ? `./${specifier}` : specifier, file.path, { configs });
    if (found.kind !== "file") return found.kind === "external" ? null : undefined;
    // TypeScript takes the source, where Node would take output that lies beside it.
    const source = file.isTypeScript
      ? [".ts", ".tsx"].map((end) => found.path.replace(/\.jsx?$/, end)).find(isFile)
      : undefined;
    return { ...found, path: source ?? found.path };
  }

  #respell(file: SourceFile, { kind, specifier }: Reference, found: Found): string | undefined {
    const moved = this.#moves.get(found.path);
    const completes = this.#moves.has(file.path) && found.rule === "typescript" && !isDeclarationFile(found.path);
    if (!moved && (!completes || isInstalled(found.path) || this.#project.optionsOf(file).moduleSuffixes))
      return undefined;
    if (kind === "reference" || kind === "script") return moved && specifier.replace(EXTENSION, "") + ".def";

    if (moved && this.#isRedirected(specifier, found)) return undefined;
    const target = moved ?? found.path;
    const name = basename(target);
    const stem = specifier.slice(0, specifier.length - found.suffix.length);
    const candidates = [stem.replace(/[^/]*$/, name), `${stem.replace(/\/$/, "")}/${name}`];
    const leadsThere = (candidate: string): boolean =>
      leadsOf(candidate, file.path, { configs: this.#project.configs }).some(({ path }) => realPath(path) === target);
    const spelled = candidates.find(leadsThere);
    if (spelled) return spelled + found.suffix;
    if (!moved) return undefined;
    const route = relative(dirname(file.path), target).split(sep).join("/");
    return `${isRelative(route) ? "" : "./"}${route}${found.suffix}`;
  }

  #reportMissing(file: SourceFile, reference: Reference, reporter: Reporter): void {
    const { kind, specifier } = reference;
    if (isRelative(specifier) && kind === "static") {
      if (this.#moves.has(file.path) && isReal(file, reference)) reportBadImport(reporter, reference, file.path);
      return;
    }
    const manifest: Record<string, unknown> = { ...this.#project.configs.packageOf(dirname(file.path))?.manifest };
    const dependencies = DEPENDENCIES.flatMap((field) => Object.keys(manifest[field] ?? {}));
    if (dependencies.some((name) => `${specifier}/`.startsWith(`${name}/`))) return;

    // An alias that only a bundler knows, or a path that is put together at run time.
    const [prefix, computed] = specifier.split("${");
    const tail = specifier
      .replace(EXTENSION, "")
      .replace(/^[^/]*/, "")
      .split("/")
      .join(sep);
    const mayMean = (path: string): boolean =>
      computed === undefined
        ? /^[@~#$]/.test(specifier) &&
          tail !== "" &&
          [tail, join(tail, "index")].some((end) => path.replace(EXTENSION, "").endsWith(end))
        : isRelative(prefix) && path.startsWith(resolve(dirname(file.path), prefix));
    const path = [...this.#moves.keys()].find(mayMean);
    if (path && isReal(file, reference)) reporter.report("old-name-left", reference, { name: basename(path) });
  }
}
