import type { Reporter } from "../../diagnostics/reporter.ts";
import { loadEsbuild } from "../../modules/translate/lower.ts";
import { placeIn, type OpenModule } from "../../modules/outline/open-module.ts";
import type { Outline } from "../../modules/outline/index.ts";

export type Feature = Outline["features"] extends Map<infer Name, unknown> ? Name : never;

/** A use of each feature, and the text that esbuild leaves only if the target has it. */
const PROBES: [Feature, string, string][] = [
  ["import.meta", "f(import.meta)", "import.meta"],
  ["import()", "import(path)", "import("],
  ["import attributes", 'import "a" with { type: "json" }', "with"],
];

/** What esbuild would drop or break for `target`. It is told to keep these, and the user is warned. */
export function featuresLackedBy(target: string | undefined): Feature[] {
  if (target === undefined) return [];
  const sample = PROBES.map(([, use]) => use).join(";");
  const { code } = loadEsbuild().transformSync(sample, { target: target.split(","), logLevel: "silent" });
  return PROBES.filter(([, , trace]) => !code.includes(trace)).map(([feature]) => feature);
}

export function warnOfKept(module: OpenModule, lacked: Feature[], target: string, reporter: Reporter): void {
  for (const [feature, at] of module.outline.features) {
    if (lacked.includes(feature)) reporter.report("kept-for-target", placeIn(module, at), { target, feature });
  }
}
