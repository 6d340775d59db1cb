import Module from "node:module";
import { fileURLToPath } from "node:url";
import { STDERR, writeAll } from "../modules/terminal/standard-streams.ts";
import { SOURCE_EXTENSIONS } from "../modules/translate/extensions.ts";
import { initialize, load, resolve } from "./hooks.ts";
import { loadTranslator, saveTranslator } from "./load-translator.ts";
import { isLoadFailure, type HookSettings } from "./protocol.ts";
import type { CommonJsModule } from "./translator/require-source.ts";

/** The parts of node:module that its types leave out. */
interface Internals {
  registerHooks(hooks: { resolve: typeof resolve; load: typeof load }): void;
  _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  _resolveFilename(
    specifier: string,
    parent: { filename?: string | null } | null | undefined,
    ...rest: unknown[]
  ): string;
}

/** For each major version, the first release whose in-thread hooks work with CommonJS and beside other loaders. */
const IN_THREAD_FROM: Record<number, [number, number] | undefined> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

const MISSING_EXPORT = /does not provide an export named|contains conflicting star exports|^Named export .* not found/;

const internals = Module as unknown as Internals;

/** Makes this thread able to load sources, with stack traces that show their lines. `program` is the URL to be run. */
export function install(program?: string, more?: Pick<HookSettings, "traceLayouts">): void {
  process.setSourceMapsEnabled(true);
  const settings: HookSettings = { program, ...more };
  if (hasHooksInThread()) {
    initialize(settings);
    internals.registerHooks({ resolve, load });
  } else {
    startHookThread(settings);
    extendRequire();
  }
  if (!process.getBuiltinModule("node:worker_threads").isMainThread) return;
  process.on("uncaughtExceptionMonitor", exitWithDiagnostics);
  const { NODE_TEST_CONTEXT, NODE_V8_COVERAGE } = process.env;
  if (NODE_TEST_CONTEXT && NODE_V8_COVERAGE) process.on("exit", () => loadTranslator().writeCoverage(NODE_V8_COVERAGE));
}

function hasHooksInThread(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map((part) => Number.parseInt(part));
  const from = IN_THREAD_FROM[major];
  return from ? (minor - from[0] || patch - from[1]) >= 0 : major >= 26;
}

/**
 * `register` starts a thread and blocks until it is up. Between the two it asks for the hooks' URL as text, which is
 * this thread's one chance to do something useful meanwhile. If Node asked sooner, the start would only be slower.
 */
function startHookThread(settings: HookSettings): void {
  const hooks = new URL("./hooks.js", import.meta.url);
  hooks.toString = () => {
    if (settings.program?.endsWith(".def")) {
      settings.ready ??= loadTranslator().translateAhead(fileURLToPath(settings.program), settings.traceLayouts);
      if (settings.ready.size > 0) saveTranslator();
    }
    return hooks.href;
  };
  Module.register(hooks, { data: settings });
}

function extendRequire(): void {
  for (const extension of SOURCE_EXTENSIONS) {
    // `require` tries each enumerable extension on a path that has none, which would put these before Node's `index.js`.
    Object.defineProperty(internals._extensions, extension, {
      value: (module: CommonJsModule, path: string) => loadTranslator().requireSource(module, path),
      configurable: true,
      writable: true,
    });
  }
  const byNode = internals._resolveFilename;
  internals._resolveFilename = function (specifier, parent, ...rest) {
    try {
      return byNode.call(this, specifier, parent, ...rest);
    } catch (error) {
      const found = parent?.filename ? loadTranslator().resolveRequired(specifier, parent.filename) : undefined;
      if (found === undefined) throw error;
      return found;
    }
  };
}

/** Node would print a compile error that nobody catches below a line of its own source. */
function exitWithDiagnostics(error: unknown): void {
  if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback()) return;
  const isUnlinked = error instanceof SyntaxError && MISSING_EXPORT.test(error.message);
  const failure = isUnlinked ? loadTranslator().explainMissingExport(error) : error;
  if (!isLoadFailure(failure)) return;
  writeAll(STDERR, `${failure.deferenceReport}\n`);
  process.exit(1);
}
