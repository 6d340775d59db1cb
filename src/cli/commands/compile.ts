import { compile, inspect } from "../../compiler/compile.ts";
import { LARGEST_SOURCE } from "../../modules/files/decode.ts";
import { decodeSource, readSource } from "../../modules/files/read-source.ts";
import { printReport, reportOf } from "../../modules/terminal/report.ts";
import { STDOUT, writeAll } from "../../modules/terminal/standard-streams.ts";
import { oneOf, parse, UsageError } from "../command.ts";
import { readStandardInput } from "../standard-input.ts";

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, { emit: { type: "string" } });
  const emit = oneOf("--emit", values.emit, ["js", "ts", "ir", "ast"]);
  if (positionals.length === 0) throw new UsageError("compile needs a file, or - for standard input.");
  if (positionals.length > 1) throw new UsageError("compile takes one file; build takes many.");

  const [file] = positionals;
  const filename = file === "-" ? "<stdin>" : file;
  const source = file === "-" ? decodeSource(await readStandardInput(LARGEST_SOURCE), filename) : readSource(file);
  if (emit === "ir" || emit === "ast") {
    writeAll(STDOUT, `${inspect(source, emit, { filename }).trimEnd()}\n`);
    return 0;
  }
  const { code, warnings } = compile(source, { filename, sourceMap: false, output: emit });
  printReport(reportOf(warnings, source));
  writeAll(STDOUT, code);
  return 0;
}
