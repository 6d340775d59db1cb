import { readFileSync } from "node:fs";
import { Reporter } from "../../diagnostics/reporter.ts";
import { identityMap } from "../../modules/code/positions.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/resolve/runtime.ts";
import { relativeUrl } from "../../modules/resolve/specifiers.ts";
import { borrowedNames, declareBorrowed, jsonModule } from "../../modules/translate/stand-ins.ts";
import { lowerJavaScript } from "../../modules/translate/lower.ts";
import { withHashbangForNode } from "../output/hashbang.ts";
import { Rewriter, spell } from "../links/rewrite.ts";
import type { BuildOptions } from "../options.ts";
import { runtimeIn, type OutputPaths } from "../plan/output-paths.ts";
import type { OutputFile, Plan } from "../plan/index.ts";
import { readAsset } from "../output/assets.ts";
import { RUNTIME_SOURCE, withMap } from "../output/source-maps.ts";
import type { Graph, Link, LinkedModule } from "./graph.ts";

/** Adds the files of a graph to the plan, with every request spelt for its place in the output. */
export class TreeWriter {
  readonly #graph: Graph;
  readonly #outputPaths: OutputPaths;
  readonly #plan: Plan;
  readonly #options: BuildOptions;
  /** The outputs that no source stands behind, which are written once, when they are first needed. */
  readonly #extras = new Set<string>();

  constructor(graph: Graph, outputPaths: OutputPaths, plan: Plan, options: BuildOptions) {
    this.#graph = graph;
    this.#outputPaths = outputPaths;
    this.#plan = plan;
    this.#options = options;
  }

  /** Adds the file whose real path is `real`, and gives the path of its output. */
  add(real: string, seenAs: string): string {
    const linked = this.#graph.modules.get(real);
    const path = this.#outputPaths.outputFor(seenAs, linked?.module);
    if (linked) this.#write(() => this.#moduleFiles(linked, path));
    else if (this.#graph.kinds.get(real) === "asset") {
      this.#write(() => [{ path, contents: readAsset(real), origin: shownPath(real) }]);
    }
    return path;
  }

  #write(make: () => OutputFile[]): void {
    this.#plan.attempt(() => make().forEach((file) => this.#plan.write(file)));
  }

  #moduleFiles({ module, links, choices }: LinkedModule, output: string): OutputFile[] {
    // Plain JavaScript gets no map, so that it stays byte for byte and keeps any map of its own.
    const keepsMap = module.kind === "source" && this.#options.sourceMap !== "none";
    const rewriter = new Rewriter({ code: module.code, map: keepsMap ? module.map : null });
    for (const link of links) rewriter.respell(link.request, this.#spell(link, output));
    for (const choice of choices) {
      rewriter.respellComputed(
        choice.computed,
        choice.links.map((link) => [link.request.specifier, this.#spell(link, output)]),
      );
    }
    const { code, map } = withHashbangForNode(declareBorrowed(rewriter.finish(), borrowedNames(module.path, module)));
    const placed = map && { ...map, sources: [relativeUrl(output, module.path)] };
    return withMap({ path: output, contents: code, origin: shownPath(module.path) }, placed, this.#options.sourceMap);
  }

  #spell({ request: { kind }, destination }: Link, from: string): string {
    if (destination.kind === "in-place") return spell(kind, from, destination);
    if (destination.kind === "written") {
      const { specifier } = destination;
      return specifier === RUNTIME_SPECIFIER ? spell(kind, from, { path: this.#runtime(), suffix: "" }) : specifier;
    }
    const { path, suffix, asModule } = destination;
    const output = this.#outputPaths.outputFor(this.#outputPaths.seenAs(path), this.#graph.modules.get(path)?.module);
    return spell(kind, from, { path: asModule ? this.#jsonModule(path, output) : output, suffix });
  }

  #extra(path: string, make: () => OutputFile[]): string {
    if (!this.#extras.has(path)) this.#write(make);
    this.#extras.add(path);
    return path;
  }

  #jsonModule(source: string, copy: string): string {
    const path = `${copy}.js`;
    return this.#extra(path, () => {
      const contents = jsonModule(spell("static", path, { path: copy, suffix: "" }), readAsset(source).toString());
      return [{ path, contents, origin: shownPath(source) }];
    });
  }

  /** Its map is there for the sake of its `ignoreList`. */
  #runtime(): string {
    const { outDir, target, sourceMap } = this.#options;
    const path = runtimeIn(outDir);
    return this.#extra(path, () => {
      const source = readFileSync(new URL(RUNTIME_URL), "utf8");
      const plain = { code: source, map: sourceMap === "none" ? null : identityMap(source, RUNTIME_SOURCE) };
      const { code, map } =
        target === undefined ? plain : lowerJavaScript(plain, target, new Reporter(RUNTIME_SOURCE, source), true);
      return withMap({ path, contents: code, origin: RUNTIME_SPECIFIER }, map, sourceMap);
    });
  }
}
