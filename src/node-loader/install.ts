import Module from "node:module";
import { isMainThread } from "node:worker_threads";
import { STDERR, writeAll } from "../modules/terminal/standard-streams.ts";
import { SOURCE_EXTENSIONS } from "../modules/translate/extensions.ts";
import { loadHooks, type Hooks } from "./load-hooks.ts";
import { isLoadFailure, type HookSettings } from "./protocol.ts";
import type { CommonJsModule } from "./hooks/require-source.ts";

/** The parts of node:module that its types leave out. */
interface Internals {
  registerHooks(hooks: Pick<Hooks, "resolve" | "load">): void;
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

const HOOKS = new URL("./hooks.js", import.meta.url);

const internals = Module as unknown as Internals;

/** Makes this thread able to load sources, with stack traces that show their lines. `program` is the URL to be run. */
export function install(program?: string, more?: Pick<HookSettings, "traceLayouts">): void {
  process.setSourceMapsEnabled(true);
  const settings: HookSettings = { program, ...more };
  if (hasHooksInThread()) {
    const { initialize, resolve, load } = loadHooks();
    initialize(settings);
    internals.registerHooks({ resolve, load });
  } else {
    Module.register(HOOKS, { data: settings });
    extendRequire();
  }
  if (!isMainThread) return;
  process.on("uncaughtExceptionMonitor", exitWithDiagnostics);
  const { NODE_TEST_CONTEXT, NODE_V8_COVERAGE } = process.env;
  if (NODE_TEST_CONTEXT && NODE_V8_COVERAGE) process.on("exit", () => loadHooks().writeCoverage(NODE_V8_COVERAGE));
}

function hasHooksInThread(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map((part) => Number.parseInt(part));
  const from = IN_THREAD_FROM[major];
  return from ? (minor - from[0] || patch - from[1]) >= 0 : major >= 26;
}

function extendRequire(): void {
  for (const extension of SOURCE_EXTENSIONS) {
    // `require` tries each enumerable extension on a path that has none, which would put these before Node's `index.js`.
    Object.defineProperty(internals._extensions, extension, {
      value: (module: CommonJsModule, path: string) => loadHooks().requireSource(module, path),
      configurable: true,
      writable: true,
    });
  }
  const byNode = internals._resolveFilename;
  internals._resolveFilename = function (specifier, parent, ...rest) {
    try {
      return byNode.call(this, specifier, parent, ...rest);
    } catch (error) {
      const found = parent?.filename ? loadHooks().resolveRequired(specifier, parent.filename) : undefined;
      if (found === undefined) throw error;
      return found;
    }
  };
}

/** Node would print a compile error that nobody catches below a line of its own source. */
function exitWithDiagnostics(error: unknown): void {
  if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback()) return;
  const isUnlinked = error instanceof SyntaxError && MISSING_EXPORT.test(error.message);
  const failure = isUnlinked ? loadHooks().explainMissingExport(error) : error;
  if (!isLoadFailure(failure)) return;
  writeAll(STDERR, `${failure.deferenceReport}\n`);
  process.exit(1);
}
