import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Reporter } from "../diagnostics/reporter.ts";
import { failToRead, readSource } from "../modules/read-source.ts";
import { shownPath } from "../modules/shown-path.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../modules/specifiers.ts";
import { addDeclarations } from "./declare.ts";
import type { Entries } from "./discover.ts";
import { Links } from "./links.ts";
import { Memory } from "./memory.ts";
import type { BuildOptions } from "./options.ts";
import { markPackageType } from "./package-type.ts";
import { Placement, type Placed } from "./placement.ts";
import type { Plan } from "./plan.ts";
import type { Planner, Progress } from "./planner.ts";
import { lowerJavaScript, translate, type Translation } from "./translate.ts";

interface Linked extends Translation {
  /** How each specifier was written. The translation holds for as long as they would be written the same. */
  spellings: Map<string, string>;
}

/** Plans one output module for each source, and for each file that the sources import. */
export class TreePlanner implements Planner {
  readonly #options: BuildOptions;
  readonly #memory = new Memory<Linked>();

  constructor(options: BuildOptions) {
    this.#options = options;
  }

  async fill(plan: Plan, entries: Entries, progress: Progress): Promise<void> {
    const { outDir } = this.#options;
    const placement = new Placement(entries, outDir);
    const modules = new Set(placement.entries);
    const specifiers = new Set<string>();

    let done = 0;
    for (const module of modules) {
      await progress(done++, modules.size);
      const links = new Links(module, placement);
      for (const specifier of plan.attempt(() => this.#add(module, links, plan)) ?? []) {
        const { target, missing } = links.follow(specifier);
        if (target) modules.add(target);
        if (missing !== undefined) plan.folders.add(dirname(missing));
        specifiers.add(specifier);
      }
    }

    this.#memory.prune(plan);
    if (specifiers.has(RUNTIME_SPECIFIER)) plan.attempt(() => this.#addRuntime(placement.runtime, plan));
    markPackageType("module", specifiers, outDir, plan);
    const built = [...modules].map(({ path, output }) => ({ source: path, output }));
    await addDeclarations(built, placement.runtime, plan, this.#options);
  }

  /** Adds the module's output to the plan, and gives the specifiers that it imports. */
  #add(module: Placed, links: Links, plan: Plan): string[] {
    const { path, output } = module;
    const origin = shownPath(path);
    plan.read(path);
    if (module.kind === "asset") {
      plan.write({ path: output, contents: readAsset(path), origin });
      return [];
    }

    const text = readSource(path, origin);
    const { files, requests, usesRuntime, warnings } = this.#memory.recall(
      { key: `${path}\0${output}`, path, text },
      plan,
      () => this.#translate(module, text, links),
      ({ spellings }) => [...spellings].every(([from, to]) => links.follow(from).rewritten === to),
    );
    const reporter = new Reporter(origin, text);
    for (const request of requests) links.check(request, reporter);
    plan.warn([...warnings, ...reporter.warnings], text);
    plan.attempt(() => reporter.throwIfErrors());
    plan.attempt(() => files.forEach((file) => plan.write(file)));
    return [...requests.map(({ specifier }) => specifier), ...(usesRuntime ? [RUNTIME_SPECIFIER] : [])];
  }

  #translate(module: Placed, text: string, links: Links): Linked {
    const spellings = new Map<string, string>();
    const rewrite = (specifier: string): string => {
      const { rewritten } = links.follow(specifier);
      spellings.set(specifier, rewritten);
      return rewritten;
    };
    return { ...translate(module, text, rewrite, this.#options), spellings };
  }

  #addRuntime(path: string, plan: Plan): void {
    const code = readFileSync(new URL(RUNTIME_URL), "utf8");
    const contents = lowerJavaScript(code, RUNTIME_SPECIFIER, this.#options.target);
    plan.write({ path, contents, origin: RUNTIME_SPECIFIER });
  }
}

function readAsset(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    return failToRead(error, path, shownPath(path));
  }
}
