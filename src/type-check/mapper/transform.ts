import { Lines } from "../../diagnostics/lines.ts";
import { UNUSED_EXPECTATION } from "../directives.ts";
import { PLACEHOLDER } from "../repair/trials.ts";
import { typedModule, type TypedModule } from "../typed-module.ts";
import { directivesOf } from "./directives.ts";
import { mappingsOf } from "./mappings.ts";
import { withOverrideChecks } from "./overrides.ts";
import type { MapperOptions, Transformed } from "./protocol.ts";

export function transform(source: string, path: string, { esm }: MapperOptions): Transformed {
  const module = withOverrideChecks(typedModule(source, path));
  const extension = module.jsx ? ".tsx" : esm ? ".mts" : ".ts";
  const diagnostics = errorsOf(module);
  // TypeScript would report a syntax error at each form of the dialect in a file that could not be mended.
  if (!module.parsed && !module.repair) return { text: "export {};\n", extension, mappings: [], diagnostics };

  const unused = { code: UNUSED_EXPECTATION.code, messageText: UNUSED_EXPECTATION.message };
  return {
    text: withHolesFilled(module),
    extension,
    mappings: mappingsOf(module),
    diagnostics,
    diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [unused], directives: directivesOf(module, path) },
  };
}

/** Nothing can hide TypeScript's syntax errors, so what is yet to be typed gets a name. */
function withHolesFilled({ code, holes }: TypedModule): string {
  return holes.reduce((text, at) => text.slice(0, at) + PLACEHOLDER + text.slice(at + PLACEHOLDER.length), code);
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
