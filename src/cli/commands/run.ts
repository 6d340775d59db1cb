import { readSource } from "../../modules/files/read-source.ts";
import { runProgram } from "../../node-loader/run-program.ts";
import { UsageError, type Outcome } from "../command.ts";

export function main(args: string[]): Outcome {
  const [file, ...rest] = args[0] === "--" ? args.slice(1) : args;
  if (file === undefined) throw new UsageError("run needs a file.");
  if (args[0] === file && file.startsWith("-")) {
    throw new UsageError(`Unknown option ${file}. The program's arguments come after its file.`);
  }
  // Node's own message for an entry that cannot be read would name this command's files.
  readSource(file);
  return () => runProgram(file, rest);
}
