// The files of an unbundled build: its entries, and all that they lead to.
import { Reporter } from "../../diagnostics/reporter.ts";
import { kindOf, type ModuleKind } from "../../modules/resolve/module-kind.ts";
import type { OpenModule } from "../../modules/outline/open-module.ts";
import type { ComputedRequest, Request } from "../../modules/outline/index.ts";
import { contains } from "../../modules/files/paths.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { entryKind, type Entries } from "../plan/discover.ts";
import { expand } from "../links/computed.ts";
import type { Destination, Origin } from "../links/destination.ts";
import { followImport } from "../links/imports.ts";
import { followUrl } from "../links/urls.ts";
import type { TranslationCache } from "../plan/translation-cache.ts";
import type { OutputPaths } from "../plan/output-paths.ts";
import type { Plan } from "../plan/index.ts";
import type { Progress } from "../plan/planner.ts";

export interface Link {
  request: Request;
  destination: Destination;
}

export interface LinkedModule {
  module: OpenModule;
  reporter: Reporter;
  links: Link[];
  /** The paths that it works out as it runs, each with a link for every file that it may name. */
  choices: { computed: ComputedRequest; links: Link[] }[];
}

export interface Graph {
  /** By real path. */
  kinds: Map<string, ModuleKind>;
  /** Every file but the assets, and those that failed to compile. */
  modules: Map<string, LinkedModule>;
}

interface Tools {
  plan: Plan;
  outputPaths: OutputPaths;
  translations: TranslationCache;
  progress: Progress;
}

export async function traceGraph(
  entries: Entries,
  { plan, outputPaths, translations, progress }: Tools,
): Promise<Graph> {
  const kinds = new Map(entries.files.map((entry) => [entry.real, entryKind(entry, plan)]));
  const modules = new Map<string, LinkedModule>();
  const carry = (path: string): void => void (kinds.has(path) || kinds.set(path, kindOf(path, plan.configs)));
  let toWorkspace: Link[] = [];

  // A map's iterator reaches the files that are added on the way.
  let done = 0;
  for (const [path, kind] of kinds) {
    await progress(done++, kinds.size);
    plan.read(path);
    const module = kind === "asset" ? undefined : plan.attempt(() => translations.open(path, kind, plan));
    if (module) {
      const linked = link({ module, reporter: new Reporter(shownPath(path), module.source), outputPaths, plan });
      modules.set(path, linked);
      for (const each of allLinks(linked)) {
        const { destination } = each;
        if (destination.kind === "carried") carry(destination.path);
        for (const file of destination.contents ?? []) carry(file.path);
        if (destination.linked) toWorkspace.push(each);
      }
    }
    if (done < kinds.size) continue;

    toWorkspace = toWorkspace.filter((each) => {
      const { folder, entry } = each.destination.linked!;
      if (![...kinds.keys()].some((file) => contains(folder, file))) return true;
      each.destination = entry;
      carry(entry.path);
      return false;
    });
  }
  return { kinds, modules };
}

export function allLinks({ links, choices }: LinkedModule): Link[] {
  return [...links, ...choices.flatMap((choice) => choice.links)];
}

function link(origin: Origin): LinkedModule {
  const { module, reporter } = origin;
  const follow = (request: Request): Link => {
    return { request, destination: (request.kind === "url" ? followUrl : followImport)(request, origin) };
  };
  const { requests, computed } = module.outline;
  const choices = computed.map((each) => ({ computed: each, links: expand(each, origin).map(follow) }));
  return { module, reporter, links: requests.map(follow), choices };
}
