import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Message } from "esbuild";
import type { Span } from "../diagnostics/lines.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { reportUnlowerable, sourceSpan, spanOf } from "../modules/esbuild-messages.ts";
import { failFile } from "../modules/file-error.ts";
import { shownPath } from "../modules/shown-path.ts";
import { importedFile, isFile, isRelative, reportBadImport, RUNTIME_URL } from "../modules/specifiers.ts";
import { ALREADY_REPORTED, RUNTIME_SOURCE, type Loaded } from "./bundle-plugin.ts";
import type { Plan } from "./plan.ts";

interface Context {
  plan: Plan;
  loaded: Map<string, Loaded>;
  /** The folder that esbuild's paths start from. */
  root: string;
  target: string;
}

/** Where in a user's file one of esbuild's messages belongs. */
interface Place {
  path: string;
  reporter: Reporter;
  at: Span;
}

/** Adds what esbuild and the compiler said to the plan, as diagnostics that point into the user's own files. */
export function reportMessages(result: { errors: Message[]; warnings: Message[] }, context: Context): void {
  const { plan, loaded, root } = context;
  const reporters = new Map<string, Reporter>();

  function placeOf({ location, text }: Message): Place | undefined {
    if (!location || text === ALREADY_REPORTED) return undefined;
    const path = resolve(root, location.file);
    const module = loaded.get(path);
    const reporter = reporters.get(path) ?? reporterFor(location.file, path, module);
    reporters.set(path, reporter);
    const span = spanOf(location, module?.code ?? reporter.source);
    return { path, reporter, at: module ? sourceSpan(span, module.segments) : span };
  }

  for (const error of result.errors) {
    const place = placeOf(error);
    if (place) reportError(error, place, context);
  }
  for (const warning of result.warnings) {
    const place = placeOf(warning);
    place?.reporter.report("bundle-warning", place.at, { text: warning.text, advice: adviceIn(warning) });
  }

  for (const { warnings, source } of loaded.values()) plan.warn(warnings, source);
  for (const reporter of reporters.values()) {
    plan.warn(reporter.warnings, reporter.source);
    plan.attempt(() => reporter.throwIfErrors());
  }
  // An error with no place tends to repeat one that has a place.
  for (const { text } of plan.errors.length > 0 ? [] : result.errors) {
    plan.attempt(() => failFile(shownPath(root), "bundle-error", { text, advice: "" }));
  }
  // esbuild loads files in whatever order its threads reach them.
  for (const reports of [plan.errors, plan.warnings]) {
    reports.sort((a, b) => a.diagnostics[0].file.localeCompare(b.diagnostics[0].file, "en"));
  }
}

function reportError(error: Message, { path, reporter, at }: Place, { plan, target }: Context): void {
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
  if (specifier === undefined) return reporter.report("bundle-error", at, { text, advice });

  if (isRelative(specifier)) plan.folders.add(dirname(importedFile(specifier, path).path));
  reportBadImport(reporter, { ...at, specifier }, path);
}

function adviceIn({ notes }: Message): string {
  return notes.find((note) => !note.location)?.text ?? "";
}

function reporterFor(name: string, path: string, module: Loaded | undefined): Reporter {
  if (name === RUNTIME_SOURCE) return new Reporter(name, readFileSync(new URL(RUNTIME_URL), "utf8"));
  return new Reporter(shownPath(path), module?.source ?? (isFile(path) ? readFileSync(path, "utf8") : ""));
}
