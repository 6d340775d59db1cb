import process from "node:process";
import { install } from "../../node-loader/install.ts";
import { parse, UsageError } from "../command.ts";
import { Prompt } from "../repl/prompt.ts";

export async function main(args: string[]): Promise<number> {
  if (parse(args, {}).positionals.length > 0) throw new UsageError("repl takes no files; import them there.");
  install();
  await new Prompt().converse();
  // A timer or a server that an entry started must not keep the process alive.
  await new Promise((flushed) => process.stdout.write("", flushed));
  return process.exit(0);
}
