// A `.ts`, `.mts`, `.cts`, `.tsx` or `.jsx` file, which esbuild translates under its tsconfig.json.
import { extname } from "node:path";
import type { TransformOptions } from "esbuild";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Code } from "../code/index.ts";
import type { CompilerOptions } from "../config/tsconfig.ts";
import { markedAsModule, transform } from "../esbuild/transform.ts";
import { lowerJavaScript } from "./lower.ts";
import { outcomeOf } from "../outcome.ts";
import { freeUsesOf, needsCommonJs } from "../outline/free-names.ts";
import { firstDecoratorIn } from "../outline/walk.ts";
import { isDeclarationFile } from "../resolve/completions.ts";
import { isWrittenForRequire } from "../resolve/module-kind.ts";
import { importAsRequired } from "./commonjs-imports.ts";
import { translateDialect } from "./dialect.ts";
import type { Job, Translation } from "./index.ts";
import { compilerOptionsOf, jsxSettings, typescriptSettings } from "./settings.ts";

/** In esbuild's output, the sign that it read the file as a module. It spares most files a second pass. */
const IS_MARKED = /^(?:import|export) /m;

export function translateNeighbour(job: Job): Translation {
  const ordinary = outcomeOf(() => translateOrdinary(job));
  const failed = ordinary instanceof CompileError;
  // `nil` is the only part of the dialect that TypeScript's syntax allows.
  const mayBeDialect = /\.m?ts$/.test(job.path) && (failed || freeUsesOf(["nil"], job.source).length > 0);
  const dialect = mayBeDialect ? outcomeOf(() => translateDialect(job)) : undefined;
  if (dialect && !(dialect instanceof CompileError)) return withAdviceToRename(dialect, job, ordinary);
  if (!failed) return ordinary;
  // The reader that got further is the one that knows the file's language.
  throw dialect && isFurther(dialect, ordinary) ? dialect : ordinary;
}

function translateOrdinary(job: Job): Translation {
  const { path, filename, target, sourceMap } = job;
  const reporter = new Reporter(filename, job.source);
  const input = { code: isDeclarationFile(path) ? "" : job.source, map: null };
  const options = compilerOptionsOf(job, reporter);
  const settings = { ...settingsFor(job, options), sourcefile: filename, sourcemap: sourceMap };
  const hasJsx = settings.jsx === "preserve";
  warnOfMetadata(options, reporter);
  const rest = { warnings: reporter.warnings, hasJsx, requests: [] };

  if (!path.endsWith(".cts")) {
    const strip = (code: string): Code => transform({ code, map: null }, { ...settings, target: "esnext" }, reporter);
    const stripped = strip(input.code);
    if (hasJsx || path.endsWith(".mts") || !needsCommonJs(stripped.code)) {
      // The mark would change what `export =` means and what an error says, so it is added only now.
      const module = IS_MARKED.test(stripped.code) ? stripped : strip(markedAsModule(input.code));
      const asRequired = job.forNode && isWrittenForRequire(path, job.configs);
      const linked = asRequired ? importAsRequired(module, path, job.configs) : module;
      return { ...lowerJavaScript(linked, target, reporter, job.always), ...rest, format: "module" };
    }
  }
  // For Node, esbuild also lists the names of the exports where `import` can find them.
  const commonJs = { format: "cjs", platform: "node", target: target.split(","), banner: '"use strict";' } as const;
  return { ...transform(input, { ...settings, ...commonJs }, reporter), ...rest, format: "commonjs" };
}

function settingsFor({ path, source, jsx }: Job, options: CompilerOptions): TransformOptions {
  const extension = extname(path);
  if (!extension.endsWith("x")) return { ...typescriptSettings(options), loader: "ts" };
  const forJsx: TransformOptions = jsx === "preserve" ? { jsx } : jsxSettings(options, source);
  return { ...typescriptSettings(options), ...forJsx, loader: extension === ".jsx" ? "jsx" : "tsx" };
}

/** The metadata comes from types, which esbuild does not know. Frameworks that need it fail far from the cause. */
function warnOfMetadata({ experimentalDecorators, emitDecoratorMetadata }: CompilerOptions, reporter: Reporter): void {
  if (!experimentalDecorators || !emitDecoratorMetadata) return;
  const decorator = firstDecoratorIn(reporter.source);
  if (decorator) reporter.report("no-decorator-metadata", decorator);
}

function withAdviceToRename(dialect: Translation, job: Job, ordinary: Translation | CompileError): Translation {
  const reporter = new Reporter(job.filename, job.source);
  const [refused] = ordinary instanceof CompileError ? ordinary.diagnostics : [];
  const start = refused ? reporter.lines.startOf(refused.line) + refused.column - 1 : 0;
  const [at = { start, end: start }] = refused ? [] : freeUsesOf(["nil"], job.source);
  reporter.report("dialect-in-typescript", at, { extension: extname(job.path) });
  return { ...dialect, warnings: [...reporter.warnings, ...dialect.warnings] };
}

function isFurther({ diagnostics: [a] }: CompileError, { diagnostics: [b] }: CompileError): boolean {
  return (a.line - b.line || a.column - b.column) > 0;
}
