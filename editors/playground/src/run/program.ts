import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import jsxCode from "bundle:jsx";
import runtimeCode from "bundle:runtime";
import { compileModule } from "../../../../src/compiler/compile.ts";
import { FILENAME } from "../compilation.ts";
import type { Place } from "../page/elements.ts";

const RUNTIME = "deference/runtime";

export interface Program {
  address: string;
  /** Where a place in the running code came from. */
  origin: (place: Place) => Place | undefined;
}

/** A module that needs no server. Stack traces call it `playground:<name>`. */
export function moduleAddress(code: string, name: "program" | "runtime" | "jsx" | "worker"): string {
  const bytes = new TextEncoder().encode(`${code}\n//# sourceURL=playground:${name}`);
  return `data:text/javascript;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

/** Compiles for this browser. Throws an error whose message is for the user. */
export async function prepare(source: string): Promise<Program> {
  const runtime = moduleAddress(runtimeCode, "runtime");
  const rewriteSpecifier = (specifier: string): string => (specifier === RUNTIME ? runtime : specifier);
  const compiled = compileModule(source, { filename: FILENAME, runtime, rewriteSpecifier });

  const missing = compiled.requests.find(
    ({ specifier, dynamic }) => !dynamic && specifier !== RUNTIME && !specifier.startsWith("https://"),
  );
  if (missing) {
    throw new Error(
      `Cannot import "${missing.specifier}": the playground has only "${RUNTIME}" and https:// addresses.`,
    );
  }

  const lowered = compiled.needsLowering || compiled.hasJsx ? await lower(compiled.code) : undefined;
  const maps = [...(lowered ? [lowered.map] : []), compiled.map!].map((map) => new TraceMap(map));
  return {
    address: moduleAddress(lowered?.code ?? compiled.code, "program"),
    origin: (place) => maps.reduce<Place | undefined>(trace, place),
  };
}

/** No browser has JSX or decorators, and not all have `using`. */
async function lower(code: string): Promise<{ code: string; map: string }> {
  const { default: ts } = await import("typescript");
  const { outputText, sourceMapText } = ts.transpileModule(code, {
    fileName: "program.jsx",
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      verbatimModuleSyntax: true,
      jsx: ts.JsxEmit.ReactJSX,
      // TypeScript adds `/jsx-runtime`, which after a `#` is no part of the code.
      jsxImportSource: `${moduleAddress(jsxCode, "jsx")}#`,
      sourceMap: true,
    },
  });
  return { code: outputText, map: sourceMapText! };
}

function trace(place: Place | undefined, map: TraceMap): Place | undefined {
  if (!place) return undefined;
  const { line, column } = originalPositionFor(map, { line: place.line, column: place.column - 1 });
  return line === null ? undefined : { line, column: column + 1 };
}
