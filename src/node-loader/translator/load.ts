// What the `load` hook answers with.
import { readFileSync } from "node:fs";
import type { LoadFnOutput } from "node:module";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { jsonModule } from "../../modules/translate/stand-ins.ts";
import { asModule } from "../protocol.ts";
import { compileForNode, lowerForNode } from "./compile-for-node.ts";

export function loadSource(path: string, traceLayouts?: boolean): LoadFnOutput {
  const { code, map, format } = compileForNode(path, traceLayouts);
  const source = inlineMap(code, map!);
  if (format === "module") return asModule(source);
  // CommonJS whose source comes from a hook gets a `require` that lacks much, so it is compiled again by the usual loader.
  // Node still finds the names of its exports in the copy that never runs.
  const handOver = `module._compile(${JSON.stringify(source)}, __filename, "commonjs");`;
  return {
    format,
    source: `${handOver}\nfunction neverCalled() {\n${code.replace(/^#!/, "//")}\n}`,
    shortCircuit: true,
  };
}

/** Nothing if the plain module runs as it is. */
export function loadLowered(path: string, source: string): LoadFnOutput | undefined {
  const lowered = lowerForNode(path, source);
  return lowered && asModule(inlineMap(lowered.code, lowered.map!));
}

export function loadJson(url: string, path: string): LoadFnOutput {
  return asModule(jsonModule(url, readFileSync(path, "utf8")));
}
