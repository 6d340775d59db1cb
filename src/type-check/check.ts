import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../diagnostics/render.ts";
import { diagnose, translate } from "./diagnose.ts";
import type { Engine, Target } from "./engine.ts";
import { loadEngine } from "./load.ts";
import { normalise } from "./paths.ts";
import { targetsOf } from "./targets.ts";

/** Diagnostics of one file. */
interface Report {
  diagnostics: Diagnostic[];
  source: string | undefined;
}

/** Checks files and folders, with all that they import, and prints what it finds. Returns the exit code. */
export async function check(paths: string[], options: { colour: boolean; denyWarnings?: boolean }): Promise<number> {
  const named = paths.length > 0 ? paths : ["."];
  const engine = await loadEngine(normalise(named[0]));
  const checked = new Set<string>();
  const counts = { error: 0, warning: 0 };

  try {
    for (const target of targetsOf(engine, named)) {
      for (const { diagnostics, source } of reports(engine, target, checked)) {
        if (diagnostics.length > 0) process.stderr.write(`${renderDiagnostics(diagnostics, source, options)}\n\n`);
        for (const { severity } of diagnostics) counts[severity]++;
      }
    }
  } finally {
    engine.close();
  }

  const warnings = counts.warning > 0 ? `, ${count(counts.warning, "warning")}` : "";
  process.stderr.write(`Checked ${count(checked.size, "file")}: ${count(counts.error, "error")}${warnings}.\n`);
  return counts.error > 0 || (options.denyWarnings && counts.warning > 0) ? 1 : 0;
}

function* reports(engine: Engine, target: Target, checked: Set<string>): Generator<Report> {
  const project = engine.open(target);
  const sourceOf = (path: string): string | undefined => project.moduleOf(path)?.source ?? project.textOf(path);
  for (const finding of project.settingsFindings()) {
    const diagnostics = [translate(project, finding, target.config.path ?? ".")];
    yield { diagnostics, source: finding.at && sourceOf(finding.at.path) };
  }

  for (const path of project.reached) {
    if (checked.has(path)) continue;
    checked.add(path);
    const diagnostics = diagnose(project, path);
    yield { diagnostics, source: diagnostics.length > 0 ? sourceOf(path) : undefined };
  }
}

const count = (number: number, noun: string): string => `${number || "no"} ${noun}${number === 1 ? "" : "s"}`;
