// Compiles a script that is to run with no hooks. See ../alone.ts.
import { CompileError } from "../../diagnostics/compile-error.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { RUNTIME_URL } from "../../modules/resolve/runtime.ts";
import { translateForNode } from "./compile-for-node.ts";

/** The script, made to count as one that awaits. A script with anything to report is left to the hooks. */
export function translateAlone(path: string): string | undefined {
  const translation = outcomeOf(() => translateForNode(path, { runtime: RUNTIME_URL }));
  if (translation instanceof CompileError || translation.warnings.length > 0) return undefined;
  return inlineMap(`${translation.code}\n;if (false) await 0;`, translation.map!);
}
