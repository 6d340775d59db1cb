import type { Diagnostic } from "./diagnostic.ts";
import { renderDiagnostics } from "./render.ts";

/** Thrown when a file has errors. The message shows each of them with its source line. */
export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly diagnostics: Diagnostic[];
  readonly #source: string | undefined;

  constructor(diagnostics: Diagnostic[], source?: string) {
    super(renderDiagnostics(diagnostics, source));
    this.diagnostics = diagnostics;
    this.#source = source;
  }

  /** The message again, for a terminal that may want colour. */
  render(options: { colour: boolean }): string {
    return renderDiagnostics(this.diagnostics, this.#source, options);
  }
}
