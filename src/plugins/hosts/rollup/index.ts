// What Rollup, Rolldown and Vite have in common, which is the form of a plugin.
import type { Plugin, PluginContext, SourceDescription, TransformHook } from "rollup";
import { CompileError } from "../../../diagnostics/compile-error.ts";
import { outcomeOf } from "../../../modules/outcome.ts";
import { readSource } from "../../../modules/files/read-source.ts";
import { shownPath } from "../../../modules/files/shown-path.ts";
import { isFile } from "../../../modules/resolve/specifiers.ts";
import { fileOf, SOURCE_ID } from "../../shared/module-id.ts";
import type { Options } from "../../shared/options.ts";
import { translateForHost, type Output } from "../../shared/translate.ts";
import { Imports } from "./imports.ts";
import { withJsxPragmas } from "./jsx-pragmas.ts";
import { reportError, reportOutcome } from "./messages.ts";
import { ignoreRuntime, standardiseIgnoreLists } from "./source-maps.ts";

const NEIGHBOUR_ID = /^[^?\0]*\.(?:[cm]?ts|[jt]sx)$/;

export function rollupPlugin({ jsx }: Options): Plugin {
  const settings = { importers: "all" as const, relays: false };
  const imports = new Imports(settings);
  let hostTakesJsx = false;
  const transformIf = (wanted: (id: string, text: string) => boolean): TransformHook =>
    function (text, id) {
      if (!wanted(id, text)) return undefined;
      const { code, map } = translateIn(this, text, id, { jsx: jsx ?? (hostTakesJsx ? "preserve" : "lower") });
      return { code, map };
    };
  const neighbours: Plugin = {
    name: "deference:neighbours",
    transform: { order: "post", handler: transformIf(isUntouchedNeighbour) },
  };
  return {
    name: "deference",
    // One plugin has one `transform`, and this one must come after those of all others.
    options: (options) => ({ ...options, plugins: [options.plugins, neighbours] }),
    buildStart(options) {
      imports.forget();
      settings.relays = options.plugins.some(({ name }) => name === "commonjs");
      hostTakesJsx = Boolean(options.jsx);
    },
    resolveId: imports.hook,
    load(id) {
      return imports.relayAt(this, id) ?? loadSource.call(this, id);
    },
    transform: transformIf((id) => SOURCE_ID.test(id)),
    outputOptions: ignoreRuntime,
    generateBundle: (_options, bundle) => standardiseIgnoreLists(bundle),
  };
}

/** Rolldown has TypeScript and JSX of its own. Its filters keep other files from crossing into JavaScript. */
export function rolldownPlugin({ relays = true } = {}): Plugin {
  const imports = new Imports({ importers: "dialect", relays });
  let jsxOptions: unknown;
  return {
    name: "deference",
    options(options) {
      jsxOptions = (options as { transform?: { jsx?: unknown } }).transform?.jsx;
    },
    buildStart: () => imports.forget(),
    resolveId: imports.hook,
    load: {
      filter: { id: [SOURCE_ID, Imports.RELAY_ID] },
      handler(id) {
        return imports.relayAt(this, id) ?? loadSource.call(this, id);
      },
    },
    transform: {
      filter: { id: SOURCE_ID },
      order: "pre",
      handler(text, id) {
        const result = translateKeepingJsx(this, text, id, jsxOptions);
        return { ...result, moduleType: result.meta?.deference.hasJsx ? "jsx" : "js" };
      },
    },
    outputOptions: ignoreRuntime,
  };
}

/** Rollup puts the text that it loaded in the source map, so that text must be decoded already. */
export function loadSource(this: PluginContext, id: string): string | undefined {
  const file = fileOf(id);
  if (!SOURCE_ID.test(id) || !isFile(file)) return undefined;
  this.addWatchFile(file);
  const source = outcomeOf(() => readSource(file, shownPath(file)));
  return source instanceof CompileError ? reportError(this, file, source) : source;
}

function translateIn(context: PluginContext, text: string, id: string, options: Options): Output {
  const outcome = translateForHost(fileOf(id), text, options);
  for (const file of outcome.configFiles) context.addWatchFile(file);
  return reportOutcome(context, outcome);
}

/** For a host that compiles JSX itself. `configured` holds the JSX options that it was given directly. */
export function translateKeepingJsx(
  context: PluginContext,
  text: string,
  id: string,
  configured: unknown,
): SourceDescription {
  const output = translateIn(context, text, id, { jsx: "preserve" });
  const { code, map, hasJsx } = output.hasJsx ? withJsxPragmas(output, fileOf(id), configured) : output;
  return { code, map, meta: { deference: { hasJsx } } };
}

/** Rollup cannot read TypeScript, so a neighbour that no other plugin has translated is ours to do. */
function isUntouchedNeighbour(id: string, text: string): boolean {
  return NEIGHBOUR_ID.test(id) && isFile(id) && outcomeOf(() => readSource(id)) === text;
}
