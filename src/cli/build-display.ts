import { setImmediate } from "node:timers/promises";
import type { Builder, Outcome } from "../project-build/builder.ts";
import { printable } from "../diagnostics/render.ts";
import { printReport, type Report } from "../modules/terminal/report.ts";
import { shownPath } from "../modules/files/shown-path.ts";
import { isTerminal, STDERR, STDOUT, writeAll } from "../modules/terminal/standard-streams.ts";
import { complain } from "./complain.ts";

/** How often a build stops to show progress and to notice a signal. A shorter one shows none. */
const PULSE_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** What the user sees of a build: progress on a terminal, diagnostics, and a one-line summary. */
export class BuildDisplay {
  readonly #outDir: string;
  readonly #watching: boolean;
  readonly #animated = isTerminal(STDERR) && process.env.TERM !== "dumb";
  #building = false;
  #progressShown = false;
  #lastPulse = 0;
  #lastProblems: string | undefined;

  constructor(outDir: string, watching: boolean) {
    this.#outDir = printable(outDir);
    this.#watching = watching;
    // Output is written in one synchronous step, so a handler runs before it or after it, never in the middle.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => this.#interrupt(signal));
  }

  async show(builder: Builder): Promise<Outcome> {
    const started = (this.#lastPulse = performance.now());
    this.#building = true;
    const outcome = await builder.build((done, total) => this.#pulse(done, total));
    this.#building = false;
    this.#clearProgress();
    this.#conclude(outcome, performance.now() - started);
    return outcome;
  }

  #pulse(done: number, total: number): Promise<void> | undefined {
    if (performance.now() - this.#lastPulse < PULSE_MS) return undefined;
    this.#lastPulse = performance.now();
    if (this.#animated) writeAll(STDERR, `${CLEAR_LINE}Compiling ${done}/${total}`);
    this.#progressShown = this.#animated;
    return setImmediate();
  }

  #clearProgress(): void {
    if (this.#progressShown) writeAll(STDERR, CLEAR_LINE);
    this.#progressShown = false;
  }

  #interrupt(signal: string): void {
    this.#clearProgress();
    complain(this.#building ? `Interrupted. Nothing was written to ${this.#outDir}.` : "Stopped. The output is whole.");
    // Dying of the signal, now unhandled, is how a shell knows to stop its script too.
    process.kill(process.pid, signal);
  }

  #conclude({ plan, written, removed, fault }: Outcome, milliseconds: number): void {
    const { errors, warnings, compiled, sources } = plan;
    const problems = JSON.stringify([fault?.message, [...errors, ...warnings].map((report) => report.diagnostics)]);
    const first = this.#lastProblems === undefined;
    if (problems === this.#lastProblems && compiled.length + written + removed === 0) return;
    this.#lastProblems = problems;

    for (const report of [...warnings, ...errors]) printReport(report);
    const watching = this.#watching ? " Watching for changes." : "";
    if (fault) return complain(fault.message + watching);
    if (errors.length > 0) {
      const found = `${count(total(errors), "error")} in ${count(filesOf(errors), "file")}`;
      return writeAll(STDERR, `Build failed with ${found}. Nothing was written.${watching}\n`);
    }

    const named = compiled.length === 1 ? ` (${printable(shownPath(compiled[0]))})` : "";
    const again = compiled.length > 0 ? `Rebuilt ${count(compiled.length, "file")}${named}` : "Rebuilt";
    const work = first ? `Built ${count(sources.size, "file")}` : again;
    const time = milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
    const notes = [
      removed > 0 ? `, removed ${count(removed, "old output")}` : "",
      warnings.length > 0 ? `, with ${count(total(warnings), "warning")}` : "",
    ];
    writeAll(STDOUT, `${work} into ${this.#outDir} in ${time}${notes.join("")}.${watching}\n`);
  }
}

function total(reports: Report[]): number {
  return reports.reduce((sum, { diagnostics }) => sum + diagnostics.length, 0);
}

function filesOf(reports: Report[]): number {
  return new Set(reports.map(({ diagnostics }) => diagnostics[0].file)).size;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
