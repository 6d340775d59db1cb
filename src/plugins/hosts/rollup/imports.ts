import { createHash } from "node:crypto";
import { relative } from "node:path";
import type { LoadResult, Plugin, PluginContext, ResolveIdHook, ResolveIdResult } from "rollup";
import { ConfigFiles } from "../../../modules/config/index.ts";
import { RUNTIME_SPECIFIER } from "../../../modules/resolve/runtime.ts";
import { relayCode, Relays, type Wanted } from "../../shared/commonjs.ts";
import { fileOf, RUNTIME_PATH, SOURCE_ID } from "../../shared/module-id.ts";
import { overrules, projectFileFor } from "../../shared/resolve.ts";

interface Settings {
  /** Whose imports to help with. A host that reads TypeScript resolves the imports of those files as it always has. */
  importers: "all" | "dialect";
  /** Whether the default import of CommonJS is to be given its meaning in Node. */
  relays: boolean;
}

/** The part of Vite's context that says how it serves modules. */
interface Environment {
  mode: string;
  config: { consumer: string };
  depsOptimizer?: { metadata: { depInfoList: { file: string; src?: string }[] } };
}

export type Context = PluginContext & { environment?: Environment };
type HookOptions = Parameters<ResolveIdHook>[2];

/** Resolves imports for a host of Rollup's kind, where that host would give another result than `deference run`. */
export class Imports {
  static readonly RELAY_ID = /^\0commonjs-relay-\w+\.mjs$/;

  readonly hook: Plugin["resolveId"];
  readonly #settings: Settings;
  readonly #madeRelays = new Map<string, { specifier: string; importer: string; wanted: Wanted }>();
  #configs = new ConfigFiles();
  #relays = new Relays();

  constructor(settings: Settings) {
    this.#settings = settings;
    const resolve = this.#resolve.bind(this);
    this.hook = function (specifier, importer, options) {
      return specifier === RUNTIME_SPECIFIER ? RUNTIME_PATH : resolve(this, specifier, importer, options);
    };
  }

  /** Call it when files may have changed. */
  forget(): void {
    this.#configs = new ConfigFiles();
    this.#relays = new Relays();
  }

  /** The relay that has this id. */
  relayAt(context: Context, id: string): LoadResult {
    const relay = this.#madeRelays.get(id);
    if (!relay) return undefined;
    if (context.environment?.mode === "dev" || "rolldownVersion" in context.meta)
      return relayCode(relay.specifier, relay.wanted);
    // Rollup's plugin for CommonJS treats every importer alike, but exports `module.exports` under this name.
    const code = `export { __moduleExports as default } from ${JSON.stringify(relay.specifier)};`;
    return { code, syntheticNamedExports: true };
  }

  async #resolve(context: Context, specifier: string, from = "", options: HookOptions): Promise<ResolveIdResult> {
    if (this.#madeRelays.has(specifier)) return specifier;
    const relay = this.#madeRelays.get(from);
    const importer = relay?.importer ?? from;
    const fromDialect = SOURCE_ID.test(importer);
    if (!fromDialect && this.#settings.importers === "dialect") return undefined;

    const ours = projectFileFor(specifier, fileOf(importer), this.#configs);
    const wanted = fromDialect && !relay ? this.#wantedThroughRelay(context, specifier, fileOf(importer)) : undefined;
    if (ours === undefined && wanted === undefined && !relay) return undefined;

    const asking = context.resolve(specifier, importer, { ...options, skipSelf: true });
    // Vite throws at a `#name` that it cannot find.
    const hosts = await (ours === undefined ? asking : asking.catch(() => null));
    if (hosts?.external) return hosts;
    const found =
      ours !== undefined && overrules(ours, hosts?.id, fileOf(importer)) ? { id: withSlashes(ours, context) } : hosts;
    if (!found || wanted === undefined) return found;

    const file = beforeOptimising(fileOf(found.id).replace(/^\0/, ""), context.environment);
    if (!this.#relays.isCommonJs(file)) return found;
    const digest = createHash("sha256")
      .update(JSON.stringify([relative(".", file), wanted]))
      .digest("hex");
    const id = `\0commonjs-relay-${digest.slice(0, 16)}.mjs`;
    this.#madeRelays.set(id, { specifier, importer, wanted });
    return id;
  }

  #wantedThroughRelay({ environment }: Context, specifier: string, importer: string): Wanted | undefined {
    if (!this.#settings.relays) return undefined;
    if (environment?.mode !== "dev") return this.#relays.wantedWithDefault(importer, specifier);
    // On a server Node loads CommonJS itself. For a page, Vite follows Node in any file of a package of modules.
    if (environment.config.consumer === "server" || this.#relays.isInModulePackage(importer)) return undefined;
    const wanted = this.#relays.wantedWithDefault(importer, specifier);
    // The dev server cannot do `export *` of CommonJS.
    return wanted === "all" ? undefined : wanted;
  }
}

/** Vite's ids have forward slashes on every system. */
function withSlashes(path: string, { environment }: Context): string {
  return environment && process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** The dev server hands out its own bundles of packages, in place of their files. */
function beforeOptimising(file: string, environment: Environment | undefined): string {
  return environment?.depsOptimizer?.metadata.depInfoList.find((info) => info.file === file)?.src ?? file;
}
