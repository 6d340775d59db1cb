// Work for the main thread while the hooks' thread starts, which takes longer than compiling a small program.
import { CompileError } from "../../diagnostics/compile-error.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { importedFile, isRelative } from "../../modules/resolve/specifiers.ts";
import { translateForNode } from "./compile-for-node.ts";

/** About as much source as a cold compiler gets through in that time. */
const ENOUGH = 32_000;

/** The code of `entry` and of the `.def` files that it imports, by path. A file with anything to report is left to the hooks. */
export function translateAhead(entry: string, traceLayouts = false): Map<string, string> {
  const ready = new Map<string, string>();
  const paths = new Set([entry]);
  let read = 0;
  for (const path of paths) {
    const translation = outcomeOf(() => translateForNode(path, { traceLayouts }));
    if (translation instanceof CompileError) break;
    const { code, map, source, requests, warnings } = translation;
    if (warnings.length === 0) ready.set(path, inlineMap(code, map!));
    if ((read += source.length) > ENOUGH) break;
    for (const { specifier, dynamic } of requests) {
      if (!dynamic && isRelative(specifier) && specifier.endsWith(".def"))
        paths.add(importedFile(specifier, path).path);
    }
  }
  return ready;
}
