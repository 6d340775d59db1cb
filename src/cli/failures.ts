import { CompileError } from "../diagnostics/compile-error.ts";
import { nearestName } from "../modules/files/nearest-name.ts";
import { isSystemError, reasonFor } from "../modules/files/system-error.ts";
import { printReport } from "../modules/terminal/report.ts";
import { UsageError, type Outcome } from "./command.ts";
import { complain } from "./complain.ts";

/** Turns each failure of `work` that is not a bug into a message and an exit code. */
export async function explainFailures(
  command: string | undefined,
  work: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError) return explainUsage(error, command);
    if (error instanceof CompileError) printReport(error);
    else if (isSystemError(error)) complain(describe(error));
    else throw error;
    return 1;
  }
}

function explainUsage({ message, slip }: UsageError, command: string | undefined): number {
  const nearest = slip && nearestName(slip.word, slip.choices);
  const next = nearest ? `Did you mean ${nearest}?` : `See \`deference ${command ? `${command} ` : ""}--help\`.`;
  complain(`${message} ${next}`);
  return 2;
}

function describe(error: NodeJS.ErrnoException): string {
  const { code, syscall, path = "" } = error;
  if (code === "EPIPE") return "The output was closed before everything was written.";
  if (syscall === "uv_cwd") return "The working folder no longer exists.";
  if (syscall === "watch" && code === "ENOSPC") return `Cannot watch ${path}: the system allows no more watchers.`;
  return `Cannot ${syscall} ${path || "a standard stream"}: ${reasonFor(error, path)}.`;
}
