import { dirname } from "node:path";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import { ConfigFiles } from "../../modules/config/index.ts";
import { failFile } from "../../modules/files/file-error.ts";
import { reportOf, type Report } from "../../modules/terminal/report.ts";
import { shownPath } from "../../modules/files/shown-path.ts";

export interface OutputFile {
  path: string;
  contents: string | Uint8Array;
  /** What it is made from, for messages. */
  origin: string;
}

/** Everything that one build read, found wrong and means to write. Nothing touches the disk until it is whole. */
export class Plan {
  readonly outputs = new Map<string, OutputFile>();
  /** Earlier output that would now do harm. */
  readonly obsolete: string[] = [];
  readonly errors: Report[] = [];
  readonly warnings: Report[] = [];
  /** The real paths of the files that were read. */
  readonly sources = new Set<string>();
  /** The package.json and tsconfig.json files that the build goes by. */
  readonly configs = new ConfigFiles();
  /** Where a change could alter the result. */
  readonly folders = new Set<string>();
  /** The sources that were compiled, and not remembered from the build before. */
  readonly compiled: string[] = [];

  read(path: string): void {
    this.sources.add(path);
    this.folders.add(dirname(path));
  }

  write(file: OutputFile): void {
    const other = this.outputs.get(file.path);
    if (other) failFile(file.origin, "output-clash", { output: shownPath(file.path), other: other.origin });
    this.outputs.set(file.path, file);
  }

  warn(diagnostics: Diagnostic[], source?: string): void {
    if (diagnostics.length > 0) this.warnings.push(reportOf(diagnostics, source));
  }

  /** Keeps all that a reporter was told. */
  collect(reporter: Reporter): void {
    this.warn(reporter.warnings, reporter.source);
    this.attempt(() => reporter.throwIfErrors());
  }

  /** Runs one step. Its errors are kept, so that the build goes on to find the rest. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  /** Keeps an error in the user's files. Any other is thrown on. */
  fail(error: unknown): void {
    if (!(error instanceof CompileError)) throw error;
    this.errors.push(error);
  }
}
