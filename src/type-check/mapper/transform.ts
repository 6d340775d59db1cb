import { Lines } from "../../diagnostics/lines.ts";
import { UNUSED_EXPECTATION } from "../directives.ts";
import { typedModule, type TypedModule } from "../typed-module.ts";
import { directivesOf } from "./directives.ts";
import { mappingsOf } from "./mappings.ts";
import type { MapperOptions, Transformed } from "./protocol.ts";

export function transform(source: string, path: string, { esm }: MapperOptions): Transformed {
  const module = typedModule(source, path);
  const unused = { code: UNUSED_EXPECTATION.code, messageText: UNUSED_EXPECTATION.message };
  return {
    text: module.code,
    extension: module.jsx ? ".tsx" : esm ? ".mts" : ".ts",
    mappings: mappingsOf(module),
    diagnostics: errorsOf(module),
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [unused], directives: directivesOf(module) },
  };
}

/** A mapper has no warnings, and its codes are numbers. So all are 1, and the message ends with the compiler's code. */
function errorsOf({ source, diagnostics }: TypedModule): Transformed["diagnostics"] {
  const lines = new Lines(source);
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map((diagnostic) => {
      const { message, code, hint } = diagnostic;
      const { start, end } = lines.span(diagnostic);
      return { messageText: `${message} [${code}]${hint ? `\n  ${hint}` : ""}`, start, length: end - start, code: 1 };
    });
}
