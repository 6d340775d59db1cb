import { dirname } from "node:path";
import { checkImportedNames, type LookUp } from "../../modules/outline/imported-names.ts";
import { warnOfLeftBehind } from "../links/left-behind.ts";
import { addDeclarations } from "../output/declarations.ts";
import type { Entries } from "../plan/discover.ts";
import { TranslationCache } from "../plan/translation-cache.ts";
import type { BuildOptions } from "../options.ts";
import { addOutputPackage } from "../output/package-json.ts";
import { OutputPaths, runtimeIn } from "../plan/output-paths.ts";
import type { Plan } from "../plan/index.ts";
import type { Planner, Progress } from "../plan/planner.ts";
import { featuresLackedBy, warnOfKept, type Feature } from "../plan/target-features.ts";
import { allLinks, traceGraph, type Graph } from "./graph.ts";
import { TreeWriter } from "./writer.ts";

/** Plans one output module for each source, and for each file that the sources lead to. */
export class TreePlanner implements Planner {
  readonly #options: BuildOptions;
  readonly #translations: TranslationCache;
  readonly #lacked: Feature[];

  constructor(options: BuildOptions) {
    const { target } = options;
    this.#options = options;
    this.#translations = new TranslationCache({ target, always: target !== undefined, forNode: true });
    this.#lacked = featuresLackedBy(target);
  }

  async fill(plan: Plan, entries: Entries, progress: Progress): Promise<void> {
    const { outDir, target = "" } = this.#options;
    const outputPaths = new OutputPaths(entries, outDir);
    const graph = await traceGraph(entries, { plan, outputPaths, translations: this.#translations, progress });
    outputPaths.separate([...graph.modules.values()].map(({ module }) => module));
    const writer = new TreeWriter(graph, outputPaths, plan, this.#options);
    // A file that the user named through two links has an output under each name.
    const names = new Map(entries.files.map(({ path, real }) => [path, real]));
    for (const real of graph.kinds.keys()) names.set(outputPaths.seenAs(real), real);
    const built = [...names].map(([seenAs, source]) => ({ source, output: writer.add(source, seenAs) }));

    for (const { module, reporter } of graph.modules.values()) {
      checkImportedNames(module, lookUpIn(graph), reporter);
      warnOfKept(module, this.#lacked, target, reporter);
      warnOfLeftBehind(
        { module, reporter, outputPaths, plan },
        outputPaths.folderFor(dirname(outputPaths.seenAs(module.path))),
      );
      plan.warn(module.warnings, module.source);
      plan.collect(reporter);
    }
    this.#translations.prune(plan);

    const links = [...graph.modules.values()].flatMap(allLinks);
    const viaProject = links.some(({ destination }) => destination.kind === "written" && destination.viaProject);
    addOutputPackage({ type: "module", outDir, built, viaProject }, plan);
    await addDeclarations(built, runtimeIn(outDir), plan, this.#options);
  }
}

function lookUpIn({ modules }: Graph): LookUp {
  return (specifier, importer) => {
    const { destination } =
      modules.get(importer.path)!.links.find(({ request }) => request.specifier === specifier) ?? {};
    return destination?.kind === "carried" ? modules.get(destination.path)?.module : undefined;
  };
}
