import { createRequire } from "node:module";
import { CompileError } from "../diagnostics/compile-error.ts";
import { nearestName } from "../modules/files/nearest-name.ts";
import { printReport } from "../modules/terminal/report.ts";
import { STDERR, STDOUT, writeAll } from "../modules/terminal/standard-streams.ts";
import { isSystemError, reasonFor } from "../modules/files/system-error.ts";
import { UsageError, type Command, type Outcome } from "./command.ts";
import { complain } from "./complain.ts";

const COMMANDS = {
  run: () => import("./commands/run.ts"),
  compile: () => import("./commands/compile.ts"),
  build: () => import("./commands/build.ts"),
  check: () => import("./commands/check.ts"),
  migrate: () => import("./commands/migrate.ts"),
  repl: () => import("./commands/repl.ts"),
  trace: () => import("./commands/trace.ts"),
  lsp: () => import("./commands/lsp.ts"),
} satisfies Record<string, () => Promise<Command>>;

export type CommandName = keyof typeof COMMANDS;

/** Runs the command that the arguments name, and turns each failure that is not a bug into a message and a code. */
export async function dispatch(args: string[]): Promise<Outcome> {
  try {
    return await choose(args);
  } catch (error) {
    if (error instanceof UsageError) return explainUsage(error, args[0]);
    if (error instanceof CompileError) printReport(error);
    else if (isSystemError(error)) complain(describe(error));
    else throw error;
    return 1;
  }
}

async function choose([name, ...args]: string[]): Promise<Outcome> {
  if (name === undefined) return help(undefined, STDERR).then(() => 2);
  if (name === "--help" || name === "-h") return help(undefined);
  if (name === "help") return help(args.length > 0 ? commandNamed(args[0]) : undefined);
  if (name === "--version" || name === "-v") {
    const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
    writeAll(STDOUT, `${version}\n`);
    return 0;
  }

  const command = commandNamed(name);
  // What follows the file of `run` belongs to the program.
  const own =
    command === "run" ? args.slice(0, 1) : args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
  if (own.includes("--help") || own.includes("-h")) return help(command);
  return (await COMMANDS[command]()).main(args);
}

function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}

function commandNamed(word: string): CommandName {
  if (isCommand(word)) return word;
  if (word.endsWith(".def")) throw new UsageError(`A command comes first, as in \`deference run ${word}\`.`);
  const choices = [...Object.keys(COMMANDS), "--help", "--version"];
  throw new UsageError(`Unknown ${word.startsWith("-") ? "option" : "command"} ${word}.`, { word, choices });
}

async function help(command: CommandName | undefined, descriptor = STDOUT): Promise<number> {
  writeAll(descriptor, (await import("./help.ts")).helpFor(command));
  return 0;
}

function explainUsage({ message, slip }: UsageError, name: string): number {
  const nearest = slip && nearestName(slip.word, slip.choices);
  const next = nearest ? `Did you mean ${nearest}?` : `See \`deference ${isCommand(name) ? `${name} ` : ""}--help\`.`;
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
