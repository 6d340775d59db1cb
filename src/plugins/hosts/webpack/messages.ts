import type { LoaderContext, WebpackError } from "webpack";
import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../../diagnostics/render.ts";
import type { Outcome, Output } from "../../shared/translate.ts";

/** Gives the output, or throws. */
export function reportOutcome(loader: LoaderContext<unknown>, { source, warnings, output, error }: Outcome): Output {
  for (const warning of warnings) warn(loader, renderDiagnostics([warning], source), warning);
  // Throwing, unlike emitting, spares the user an error for each import of the module's missing exports.
  if (!output) throw Object.assign(error!, { stack: "", hideStack: true });
  return output;
}

function warn(loader: LoaderContext<unknown>, text: string, warning: Diagnostic): void {
  const { _module: module, _compiler: compiler } = loader;
  // Only webpack itself takes a warning with a position.
  if (module?.addWarning && compiler) {
    module.addWarning(Object.assign(new compiler.webpack.WebpackError(text), { loc: locationOf(warning) }));
  } else loader.emitWarning(Object.assign(new Error(text), { stack: "" }));
}

export function locationOf({ line, column, endLine, endColumn }: Diagnostic): WebpackError["loc"] {
  return { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
}
