import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Message, Metafile } from "esbuild";
import type { Span } from "../../diagnostics/lines.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { reportUnlowerable, spanOf } from "../../modules/esbuild/messages.ts";
import { failFile } from "../../modules/files/file-error.ts";
import { checkImportedNames, type LookUp } from "../../modules/outline/imported-names.ts";
import { spanInSource } from "../../modules/code/positions.ts";
import { isInstalled } from "../../modules/files/paths.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { reportMissing } from "../../modules/resolve/bad-imports.ts";
import { RUNTIME_URL } from "../../modules/resolve/runtime.ts";
import { isFile } from "../../modules/resolve/specifiers.ts";
import type { Plan } from "../plan/index.ts";
import { RUNTIME_SOURCE } from "../output/source-maps.ts";
import type { BundleModules } from "./modules.ts";
import { ALREADY_REPORTED, type BundleRun } from "./plugin.ts";

/** What one run of esbuild said. */
export interface Said {
  run: BundleRun;
  errors: Message[];
  warnings: Message[];
  /** Absent if it failed. */
  metafile?: Metafile;
}

interface Context {
  plan: Plan;
  modules: BundleModules;
  /** The folder that esbuild's paths start from. */
  root: string;
  target: string;
}

/** Where in a user's file one of esbuild's messages belongs. */
interface Location {
  path: string;
  reporter: Reporter;
  at: Span;
}

/** Adds what esbuild and the compiler said to the plan, as diagnostics that point into the user's own files. */
export function reportMessages(said: Said[], { plan, modules, root, target }: Context): void {
  const reporters = new Map([...modules.prepared].map(([path, { reporter }]) => [path, reporter]));
  for (const { module, reporter } of modules.prepared.values()) {
    if (!isInstalled(module.path)) plan.warn(module.warnings, module.source);
    checkImportedNames(module, lookUpIn(said, modules), reporter);
  }

  /** Nothing for a place that has a diagnostic already: ours says it better, or another run said the same. */
  function locate({ location, text }: Message, run: BundleRun, severity: "errors" | "warnings"): Location | undefined {
    if (!location || text === ALREADY_REPORTED) return undefined;
    const path = run.realPath(resolve(root, location.file));
    const reporter = reporters.get(path) ?? reporterFor(location.file, path);
    reporters.set(path, reporter);
    const given = run.given.get(path) ?? { code: reporter.source, map: null };
    const at = spanInSource(spanOf(location, given.code), given, reporter.source);
    const { line, column } = reporter.lines.position(at);
    const known = reporter[severity].some((other) => other.line === line && other.column === column);
    return known ? undefined : { path, reporter, at };
  }

  for (const { run, errors, warnings } of said) {
    for (const error of errors) {
      const location = locate(error, run, "errors");
      if (location) reportError(error, location, plan, target);
    }
    for (const warning of warnings) {
      const location = locate(warning, run, "warnings");
      location?.reporter.report("bundle-warning", location.at, { text: warning.text, advice: adviceIn(warning) });
    }
  }
  for (const reporter of reporters.values()) plan.collect(reporter);
  // An error with no place tends to repeat one that has a place.
  for (const { text } of plan.errors.length > 0 ? [] : said.flatMap(({ errors }) => errors)) {
    plan.attempt(() => failFile(shownPath(root), "bundle-error", { text, advice: "" }));
  }
  // esbuild loads files in whatever order its threads reach them.
  for (const reports of [plan.errors, plan.warnings]) {
    reports.sort((a, b) => a.diagnostics[0].file.localeCompare(b.diagnostics[0].file, "en"));
  }
}

/** A bundle can read any property of plain CommonJS, so only ES modules and sources are judged. */
function lookUpIn(said: Said[], modules: BundleModules): LookUp {
  return (specifier, importer) => {
    const path = said.map(({ run }) => run.resolved(specifier, importer.path)).find((found) => found !== undefined);
    const module = path === undefined ? undefined : modules.prepared.get(path)?.module;
    return module?.kind === "source" || (module?.kind === "esm" && !isInstalled(module.path)) ? module : undefined;
  };
}

function reportError(error: Message, { path, reporter, at }: Location, plan: Plan, target: string): void {
  const { text } = error;
  const advice = adviceIn(error);
  if (text.includes("configured target environment")) return reportUnlowerable(reporter, at, text, target);
  if (advice.includes("built into node")) {
    return reporter.report("bundle-error", at, {
      text,
      advice: "It is Node's: use `--platform node` or `--external`.",
    });
  }
  const specifier = /^Could not resolve "(.*)"$/s.exec(text)?.[1];
  if (specifier === undefined) reporter.report("bundle-error", at, { text, advice });
  else reportMissing(reporter, { ...at, specifier }, path, plan.configs);
}

function adviceIn({ notes }: Message): string {
  return notes.find((note) => !note.location)?.text ?? "";
}

function reporterFor(name: string, path: string): Reporter {
  if (name === RUNTIME_SOURCE) return new Reporter(name, readFileSync(new URL(RUNTIME_URL), "utf8"));
  return new Reporter(shownPath(path), isFile(path) ? readFileSync(path, "utf8") : "");
}
