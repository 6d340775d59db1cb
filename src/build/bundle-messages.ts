import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Message } from "esbuild";
import { Reporter } from "../diagnostics/reporter.ts";
import { clauseOf, sourceSpan, spanOf } from "../files/esbuild-messages.ts";
import { failFile } from "../files/file-error.ts";
import { shownPath } from "../files/shown-path.ts";
import { importedFile, isFile, isRelative, reportBadImport, RUNTIME_URL } from "../files/specifiers.ts";
import { ALREADY_REPORTED, RUNTIME_SOURCE, type Loaded } from "./bundle-plugin.ts";
import type { Plan } from "./plan.ts";

interface Context {
  plan: Plan;
  loaded: Map<string, Loaded>;
  /** The folder that esbuild's paths start from. */
  root: string;
  target: string;
}

/** Adds what esbuild and the compiler said to the plan, as diagnostics that point into the user's own files. */
export function reportMessages(result: { errors: Message[]; warnings: Message[] }, context: Context): void {
  const { plan, loaded, root } = context;
  const reporters = new Map<string, Reporter>();

  function report(message: Message, severity: "error" | "warning"): void {
    const { location, text } = message;
    if (!location || text === ALREADY_REPORTED) return;
    const path = resolve(root, location.file);
    const module = loaded.get(path);
    if (!reporters.has(path))
      reporters.set(path, module ? new Reporter(shownPath(path), module.source) : open(location.file, path));

    const reporter = reporters.get(path)!;
    const span = spanOf(location, module?.code ?? reporter.source);
    const at = module ? sourceSpan(span, module.segments) : span;
    const advice = message.notes.find((note) => !note.location)?.text ?? "";
    const specifier = unresolved(text);
    if (severity === "warning") reporter.report("bundle-warning", at, { text, advice });
    else if (specifier !== undefined && !/built into node/.test(advice)) {
      if (isRelative(specifier)) plan.folders.add(dirname(importedFile(specifier, path).path));
      reportBadImport(reporter, { ...at, specifier }, path);
    } else if (text.includes("configured target environment")) {
      reporter.report("cannot-lower", at, { target: context.target, reason: clauseOf(text) });
    } else if (specifier === undefined) reporter.report("bundle-error", at, { text, advice });
    else
      reporter.report("bundle-error", at, {
        text,
        advice: "It is part of Node: use `--platform node` or `--external`.",
      });
  }

  for (const message of result.errors) report(message, "error");
  for (const message of result.warnings) report(message, "warning");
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

function open(name: string, path: string): Reporter {
  if (name === RUNTIME_SOURCE) return new Reporter(name, readFileSync(new URL(RUNTIME_URL), "utf8"));
  return new Reporter(shownPath(path), isFile(path) ? readFileSync(path, "utf8") : "");
}

function unresolved(text: string): string | undefined {
  return /^Could not resolve "(.*)"$/s.exec(text)?.[1];
}
