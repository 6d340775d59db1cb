import type { PluginContext, RollupLog } from "rollup";
import type { CompileError } from "../../../diagnostics/compile-error.ts";
import type { Diagnostic } from "../../../diagnostics/diagnostic.ts";
import { renderDiagnostics } from "../../../diagnostics/render.ts";
import type { Outcome, Output } from "../../shared/translate.ts";

/** Vite's plugins get a context that is Rollup's and a little more. */
type Context = PluginContext & { environment?: { mode: string } };

/** Gives the output, or ends the build. */
export function reportOutcome(context: Context, { file, source, warnings, output, error }: Outcome): Output {
  // Of a warning, `vite build` and Rolldown print the message and nothing else.
  const messageOnly = context.environment ? context.environment.mode === "build" : "rolldownVersion" in context.meta;
  for (const warning of warnings) {
    const rendered = renderDiagnostics([warning], source);
    context.warn({ ...logOf(file, warning, rendered), ...(messageOnly && { message: rendered, frame: "" }) });
  }
  return output ?? reportError(context, file, error!);
}

export function reportError(context: Context, file: string, error: CompileError): never {
  return context.error(logOf(file, error.diagnostics[0], error.message));
}

/** Rollup stops at one error, so the frame carries the rest of `rendered`: the hint and any further errors. */
function logOf(file: string, first: Diagnostic, rendered: string): RollupLog {
  return {
    message: `${first.message} [${first.code}]`,
    pluginCode: first.code,
    id: file,
    loc: { file, line: first.line, column: first.column - 1 },
    frame: rendered.split("\n").slice(first.message.split("\n").length).join("\n"),
    // The compiler's own stack says nothing about the user's program.
    stack: "",
  };
}
