// The modules that the build hands to esbuild itself, with what esbuild would not follow spelt out for it.
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Code } from "../../modules/code/index.ts";
import { prependLine, quote } from "../../modules/code/edits.ts";
import { kindOf, type ModuleKind } from "../../modules/resolve/module-kind.ts";
import { placeIn, type OpenModule } from "../../modules/outline/open-module.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { withFieldNamesFixed } from "../../modules/esbuild/field-names.ts";
import type { ComputedRequest, Request } from "../../modules/outline/index.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { identityMap } from "../../modules/code/positions.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { isRelative } from "../../modules/resolve/specifiers.ts";
import { borrowedNames } from "../../modules/translate/stand-ins.ts";
import { entryKind, type Entries } from "../plan/discover.ts";
import { expand } from "../links/computed.ts";
import type { Destination, Origin } from "../links/destination.ts";
import { Rewriter, spell } from "../links/rewrite.ts";
import { followUrl } from "../links/urls.ts";
import type { TranslationCache } from "../plan/translation-cache.ts";
import type { OutputPaths } from "../plan/output-paths.ts";
import type { Plan } from "../plan/index.ts";
import type { BuildOptions } from "../options.ts";
import { BESIDE_BUNDLE } from "./preamble.ts";
import { isCreated, redirectRequires } from "./requires.ts";

/** A package's JavaScript without one of these has nothing for the build to do. */
const ASKS_FOR_ITS_PLACE = /\b(?:__dirname|__filename|import\.meta|require\.resolve)\b|\brequire\(\s*[^\s"']/;

interface Prepared extends Origin {
  /** The requests that name a file beside the bundle, which esbuild leaves alone. */
  outside: Map<Request, Destination>;
  /** The calls of a `require` from `createRequire` whose files the bundle holds. */
  required: Map<Request, string>;
  choices: { computed: ComputedRequest; requests: Request[] }[];
}

export class BundleModules {
  /** By real path. */
  readonly prepared = new Map<string, Prepared>();
  /** The real paths of the workers and data files that must stand beside the bundles. */
  readonly sideFiles = new Set<string>();
  readonly #failed = new Set<string>();
  readonly #kinds: Map<string, ModuleKind>;
  readonly #plan: Plan;
  readonly #outputPaths: OutputPaths;
  readonly #translations: TranslationCache;
  readonly #forNode: boolean;
  readonly #target: string | undefined;

  constructor(
    { files }: Entries,
    plan: Plan,
    outputPaths: OutputPaths,
    translations: TranslationCache,
    { target, bundle }: BuildOptions,
  ) {
    this.#kinds = new Map(files.map((entry) => [entry.real, entryKind(entry, plan)]));
    this.#plan = plan;
    this.#outputPaths = outputPaths;
    this.#translations = translations;
    this.#forNode = bundle?.platform === "node";
    this.#target = target;
  }

  kindOf(path: string): ModuleKind {
    if (!this.#kinds.has(path)) this.#kinds.set(path, kindOf(path, this.#plan.configs));
    return this.#kinds.get(path)!;
  }

  /** Where the bundle of a worker goes, or the copy of a data file. */
  outputFor(path: string): string {
    const output = this.#outputPaths.outputFor(this.#outputPaths.seenAs(path));
    return this.kindOf(path) === "asset" ? output : output.replace(/(?:\.[^.\\/]+)?$/, ".js");
  }

  /** A file's code for the bundles in `folder`, "failed" if it has errors, or nothing if esbuild can read it as it is. */
  load(path: string, folder: string, always: boolean): Code | "failed" | undefined {
    const prepared = this.prepare(path);
    if (!prepared) return this.#failed.has(path) ? "failed" : undefined;
    const { module } = prepared;
    const unmapped = this.#rewrite(prepared, module, folder);
    if (module.map) return unmapped;
    if (!always && unmapped.code === module.source) return undefined;
    return this.#rewrite(prepared, { code: module.code, map: identityMap(module.source, path) }, folder);
  }

  /** Translates a module and follows its URLs, once for the whole build. */
  prepare(path: string): Prepared | undefined {
    const [plan, outputPaths] = [this.#plan, this.#outputPaths];
    if (this.prepared.has(path) || this.#failed.has(path)) return this.prepared.get(path);
    const isPackaged = isInstalled(path) && /\.[cm]?js$/.test(path);
    if (isPackaged && !ASKS_FOR_ITS_PLACE.test(readFileSync(path, "utf8"))) return undefined;
    const kind = this.kindOf(path);
    if (kind === "asset") return undefined;
    const module = outcomeOf(() => this.#translations.open(path, kind, plan));
    if (module instanceof CompileError) {
      // esbuild says what is wrong with plain JavaScript, or may be able to read it.
      if (kind !== "source") return undefined;
      plan.fail(module);
      return void this.#failed.add(path);
    }

    const origin = { module, reporter: new Reporter(shownPath(path), module.source), outputPaths, plan };
    const { requests, computed } = module.outline;
    // esbuild follows a `require` of a pattern by itself.
    const patterns = computed.filter((each) => each.kind !== "require");
    const choices = patterns.map((each) => ({ computed: each, requests: expand(each, origin) }));
    const prepared: Prepared = { ...origin, choices, outside: new Map(), required: new Map() };
    for (const request of [...requests, ...choices.flatMap((choice) => choice.requests)])
      this.#follow(request, prepared);
    for (const { computed: each, requests: found } of choices) {
      const isPackage = each.kind === "dynamic" && /^[\w@][^:]*\//.test(each.prefix);
      if (isPackage && found.length === 0 && !isInstalled(path))
        origin.reporter.report("import-not-followed", placeIn(module, each));
    }
    this.prepared.set(path, prepared);
    return prepared;
  }

  #follow(request: Request, prepared: Prepared): void {
    const { kind, specifier } = request;
    const { module, plan } = prepared;
    let destination: Destination | undefined;
    if (kind === "url" || (kind === "resolve" && isRelative(specifier))) destination = followUrl(request, prepared);
    else if (kind === "resolve" || (kind === "require" && isCreated(request, module))) {
      // These are answered when the bundle runs. A package is found from there, and a file of the project is not.
      const found = resolveImport(specifier, module.path, {
        by: kind === "resolve" ? "import" : kind,
        configs: plan.configs,
      });
      if (found.kind !== "file" || found.installed) return;
      const { path, suffix } = found;
      const isLoaded = request.loader?.onlyResolves === false;
      if (isLoaded && (path.endsWith(".json") || this.kindOf(path) !== "asset"))
        return void prepared.required.set(request, path);
      destination = { kind: isLoaded ? "in-place" : "carried", path, suffix };
    }
    if (!destination) return;
    prepared.outside.set(request, destination);
    for (const file of [destination, ...(destination.contents ?? [])])
      if (file.kind === "carried") this.sideFiles.add(file.path);
  }

  #rewrite({ module, outside, required, choices }: Prepared, code: Code, folder: string): Code {
    const rewriter = new Rewriter(code);
    const respelt = (request: Request): string => {
      const destination = outside.get(request);
      if (!destination || destination.kind === "written") return request.specifier;
      const { kind, path, suffix } = destination;
      const target = kind === "carried" ? this.outputFor(path) : path;
      return spell(request.kind, join(folder, "bundle.js"), { path: target, suffix });
    };
    for (const request of module.outline.requests) rewriter.respell(request, respelt(request));
    const { requests: fixed, computed: worked, redeclared } = module.outline;
    for (const { wrapper, ...inner } of [...fixed, ...worked]) {
      // The branches of a choice share one wrapper, which then stays.
      if (wrapper && fixed.filter((other) => other.wrapper === wrapper).length <= 1) rewriter.unwrap(wrapper, inner);
    }
    if (this.#forNode) redirectRequires(rewriter, { module, required, root: this.#outputPaths.root, folder });
    // esbuild leaves out an exported `var` that is declared twice, as a merged enum is.
    for (const { names, ...keyword } of redeclared) {
      rewriter.replace(keyword, "");
      rewriter.append(`export { ${names.join(", ")} };`);
    }
    for (const { computed, requests } of choices) {
      if (computed.kind === "url")
        rewriter.respellComputed(
          computed,
          requests.map((each) => [each.specifier, respelt(each)]),
        );
      else if (requests.length > 0)
        rewriter.spellOutImports(
          computed,
          requests.map(({ specifier }) => specifier),
        );
    }
    const rewritten = this.#withOwnPlace(rewriter.finish(), module, folder);
    return this.#target === undefined ? rewritten : withFieldNamesFixed(rewritten, this.#target);
  }

  /** `__dirname` and `__filename` say where the file really is, seen from the bundle, so that it finds what lies beside it. */
  #withOwnPlace(code: Code, module: OpenModule, folder: string): Code {
    if (!this.#forNode) return code;
    const borrowed = borrowedNames(module.path, module);
    const places = Object.entries({ __dirname: dirname(module.path), __filename: module.path })
      .filter(([name]) => (module.format === "commonjs" ? module.code.includes(name) : borrowed.has(name)))
      .map(([name, path]) => `${name} = ${BESIDE_BUNDLE}(${quote(relative(folder, path).replaceAll(sep, "/"))})`);
    return places.length > 0 ? prependLine(code, `var ${places.join(", ")};`) : code;
  }
}
