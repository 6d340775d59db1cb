import { Reporter } from "../../diagnostics/reporter.ts";
import { markedAsModule, transform } from "../esbuild/transform.ts";
import { compileForTarget } from "./lower.ts";
import type { Job, Translation } from "./index.ts";
import { compilerOptionsOf, jsxSettings } from "./settings.ts";

/** Compiles a file in the dialect. Only one that holds JSX has any use for its tsconfig.json. */
export function translateDialect(job: Job): Translation {
  const { source, filename, target, always, sourceMap, traceLayouts, runtime } = job;
  const compiled = compileForTarget(source, { filename, target, always, sourceMap, traceLayouts, runtime });
  const { code, map, warnings, requests, hasJsx } = compiled;
  if (!hasJsx || job.jsx === "preserve") return { code, map, format: "module", warnings, hasJsx, requests };

  const reporter = new Reporter(filename, source);
  const settings = { ...jsxSettings(compilerOptionsOf(job, reporter), source), loader: "jsx" } as const;
  const lowered = transform({ code: markedAsModule(code), map }, { ...settings, target: target.split(",") }, reporter);
  return { ...lowered, format: "module", warnings: [...reporter.warnings, ...warnings], hasJsx: false, requests };
}
