import { createRequire } from "node:module";
import { STDERR, STDOUT, writeAll } from "../modules/terminal/standard-streams.ts";
import { UsageError, type Command, type Outcome } from "./command.ts";
import { explainFailures } from "./failures.ts";

const COMMANDS = {
  run: () => import("./commands/run.ts"),
  compile: () => import("./commands/compile.ts"),
  build: () => import("./commands/build.ts"),
  check: () => import("./commands/check.ts"),
  migrate: () => import("./commands/migrate.ts"),
  repl: () => import("./commands/repl.ts"),
  trace: () => import("./commands/trace.ts"),
  inspect: () => import("./commands/inspect.ts"),
  lsp: () => import("./commands/lsp.ts"),
} satisfies Record<string, () => Promise<Command>>;

export type CommandName = keyof typeof COMMANDS;

/** Runs the command that the arguments name. */
export function dispatch(args: string[]): Promise<Outcome> {
  return explainFailures(isCommand(args[0]) ? args[0] : undefined, () => choose(args));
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
