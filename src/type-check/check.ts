import type * as ts from "typescript";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../diagnostics/render.ts";
import { checkingOptions } from "./config.ts";
import { diagnose, translate } from "./diagnose.ts";
import { loadTypeScript, type TypeScript } from "./load.ts";
import { normalise } from "./paths.ts";
import { openProject } from "./project.ts";
import { targetsOf, type Target } from "./targets.ts";

/** Diagnostics of one file. */
interface Findings {
  diagnostics: Diagnostic[];
  source: string | undefined;
}

/** Checks files and folders, with all that they import, and prints what it finds. Returns the exit code. */
export async function check(paths: string[], options: { colour: boolean }): Promise<number> {
  const named = paths.length > 0 ? paths : ["."];
  const ts = loadTypeScript(normalise(named[0]));
  const checked = new Set<string>();
  const counts = { error: 0, warning: 0 };

  for (const target of targetsOf(ts, named)) {
    for (const { diagnostics, source } of findings(ts, target, checked)) {
      if (diagnostics.length > 0) process.stderr.write(`${renderDiagnostics(diagnostics, source, options)}\n\n`);
      for (const { severity } of diagnostics) counts[severity]++;
    }
  }

  const warnings = counts.warning > 0 ? `, ${count(counts.warning, "warning")}` : "";
  process.stderr.write(`Checked ${count(checked.size, "file")}: ${count(counts.error, "error")}${warnings}.\n`);
  return counts.error > 0 ? 1 : 0;
}

function* findings(ts: TypeScript, { config, roots }: Target, checked: Set<string>): Generator<Findings> {
  const project = openProject(ts, checkingOptions(config.options), roots, config.files);
  const { program } = project;
  const ofSettings = (diagnostic: ts.Diagnostic): Findings => ({
    diagnostics: [translate(project, diagnostic, config.path ?? ".")],
    source: diagnostic.file?.text,
  });
  yield* [...config.errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].map(ofSettings);

  for (const file of project.reached) {
    if (checked.has(file.fileName)) continue;
    checked.add(file.fileName);
    yield { diagnostics: diagnose(project, file), source: project.moduleOf(file.fileName)?.source ?? file.text };
  }
}

const count = (number: number, noun: string): string => `${number || "no"} ${noun}${number === 1 ? "" : "s"}`;
