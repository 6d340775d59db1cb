import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { ModuleRequest } from "../compiler/compile.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import { suggestPath } from "../modules/nearest-name.ts";
import {
  importedFile,
  isFile,
  isRelative,
  relativeUrl,
  reportBadImport,
  RUNTIME_SPECIFIER,
} from "../modules/specifiers.ts";
import { realPath } from "./paths.ts";
import type { Placed, Placement } from "./placement.ts";

interface Link {
  /** The specifier to write in the output. */
  rewritten: string;
  /** The file that comes along, if there is one. */
  target?: Placed;
  /** Where a file that is not there would be. */
  missing?: string;
}

/** Follows the specifiers of one module, and says how its output must spell them. */
export class Links {
  readonly #from: Placed;
  readonly #placement: Placement;
  readonly #known = new Map<string, Link>();

  constructor(from: Placed, placement: Placement) {
    this.#from = from;
    this.#placement = placement;
  }

  follow(specifier: string): Link {
    if (!this.#known.has(specifier)) this.#known.set(specifier, this.#find(specifier));
    return this.#known.get(specifier)!;
  }

  /** Reports an import that leads nowhere. The program may never reach an `import()`, so that is only a warning. */
  check(request: ModuleRequest, reporter: Reporter): void {
    const { specifier } = request;
    const { path, kind } = this.#from;
    if (this.follow(specifier).missing === undefined || kind === "commonjs") return;
    if (!request.dynamic) return reportBadImport(reporter, request, path);
    reporter.report("import-may-fail", request, { specifier, suggestion: suggestPath(specifier, dirname(path)) });
  }

  #find(specifier: string): Link {
    if (specifier === RUNTIME_SPECIFIER) return { rewritten: this.#spell(this.#placement.runtime) };
    if (!isRelative(specifier)) return { rewritten: specifier };

    const { path, suffix } = importedFile(this.#completed(specifier), this.#from.path);
    if (!isFile(path)) return { rewritten: specifier.replace(/\.def(?=$|[?#])/, ".js"), missing: path };
    const target = this.#placement.of(realPath(path));
    return { rewritten: this.#spell(target.output) + suffix, target };
  }

  /** `require` tries extensions and index files. */
  #completed(specifier: string): string {
    if (this.#from.kind !== "commonjs") return specifier;
    try {
      return createRequire(this.#from.path).resolve(specifier);
    } catch {
      return specifier;
    }
  }

  #spell(output: string): string {
    const url = relativeUrl(this.#from.output, output);
    const route = this.#from.kind === "commonjs" ? decodeURIComponent(url) : url;
    return route.startsWith("../") ? route : `./${route}`;
  }
}
