import process from "node:process";
import { createInterface, type Interface } from "node:readline";
import { inspect } from "node:util";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { printReport } from "../../modules/terminal/report.ts";
import { STDERR, STDOUT, wantsColour } from "../../modules/terminal/standard-streams.ts";
import { CODE_PARAMETER, isLoadFailure } from "../../node-loader/protocol.ts";
import { needsMore } from "./entry.ts";
import { Globals } from "./globals.ts";
import { Session } from "./session.ts";

const HELP = `.break   drop the lines typed so far (also Ctrl-C)
.exit    leave (also Ctrl-D)
.help    show this
_        the last value
`;

/** Reads entries from standard input, a terminal or a pipe, and prints what each gives. */
export class Prompt {
  readonly #globals = new Globals();
  readonly #session = new Session(this.#globals);
  readonly #interactive = process.stdin.isTTY && process.stdout.isTTY;
  readonly #colour = wantsColour(STDOUT);
  readonly #input: Interface;
  #lines: string[] = [];

  constructor() {
    this.#input = createInterface({
      input: process.stdin,
      output: this.#interactive ? process.stdout : undefined,
      completer: (line: string) => this.#globals.withBuiltIns(() => this.#complete(line)),
      historySize: 1000,
      crlfDelay: Infinity,
    });
    this.#input.on("SIGINT", () => this.#interrupt());
    process.on("uncaughtException", (error) => this.#globals.withBuiltIns(() => printError(error)));
    process.stdout.on("error", () => process.exit(1));
  }

  async converse(): Promise<void> {
    if (this.#interactive) process.stdout.write("Deference. Type .help for help.\n");
    this.#ask();
    for await (const line of this.#input) {
      const command = line.trim();
      if (command === ".exit") return;
      if (command === ".help") process.stdout.write(HELP);
      else if (command === ".break") this.#lines = [];
      else {
        this.#lines.push(line);
        if (!this.#globals.withBuiltIns(() => needsMore(this.#lines.join("\n")))) await this.#enter();
      }
      this.#ask();
    }
    // Input that ends in the middle of an entry gets its syntax error.
    if (this.#lines.length > 0) await this.#enter();
  }

  #ask(): void {
    if (!this.#interactive || process.stdin.isPaused()) return;
    this.#input.setPrompt(this.#lines.length > 0 ? "... " : "> ");
    this.#input.prompt();
  }

  async #enter(): Promise<void> {
    const text = this.#lines.splice(0).join("\n");
    // Out of raw mode, Ctrl-C is a signal again, and can end an entry that never returns.
    const raw = process.stdin.isRaw;
    if (raw) process.stdin.setRawMode(false);
    try {
      const value = await this.#session.evaluate(text);
      if (value) process.stdout.write(`${inspect(value[0], { colors: this.#colour })}\n`);
    } catch (error) {
      this.#globals.withBuiltIns(() => printError(error));
    }
    if (raw) process.stdin.setRawMode(true);
  }

  #interrupt(): void {
    if (this.#lines.length === 0 && this.#input.line === "") return this.#input.close();
    this.#lines = [];
    this.#input.write(null, { ctrl: true, name: "e" });
    this.#input.write(null, { ctrl: true, name: "u" });
    this.#ask();
  }

  /** Only names: reading a property to complete it could force a deference. */
  #complete(line: string): [string[], string] {
    const word = /(?<![.\p{ID_Continue}$])[\p{ID_Continue}$]+$/u.exec(line)?.[0] ?? "";
    const names = word ? Object.getOwnPropertyNames(globalThis) : [];
    return [names.filter((name) => name.startsWith(word)).sort(), word];
  }
}

function printError(error: unknown): void {
  if (error instanceof CompileError) return printReport(error);
  if (isLoadFailure(error)) return void process.stderr.write(`${error.deferenceReport}\n`);
  process.stderr.write(`Uncaught ${withoutOwnFrames(inspect(error, { colors: wantsColour(STDERR) }))}\n`);
}

/** Keeps the frames in files that the user can open. */
function withoutOwnFrames(text: string): string {
  const marks = [CODE_PARAMETER, "node:", new URL(".", import.meta.url).href];
  return text.replace(/\n\S* +at .*?( \{)?$/gm, (frame, brace = "") =>
    marks.some((mark) => frame.includes(mark)) ? brace : frame,
  );
}
