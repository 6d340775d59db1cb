import { statSync } from "node:fs";
import { failToRead } from "../../modules/files/read-source.ts";
import { STDOUT, writeAll } from "../../modules/terminal/standard-streams.ts";
import { parse } from "../command.ts";
import { complain } from "../complain.ts";
import { readStandardInput } from "../standard-input.ts";
import { Maps } from "../trace/maps.ts";
import { retrace } from "../trace/retrace.ts";

export async function main(args: string[]): Promise<number> {
  const { positionals: folders } = parse(args, {});
  for (const folder of folders) {
    try {
      statSync(folder);
    } catch (error) {
      failToRead(error, folder);
    }
  }
  if (process.stdin.isTTY) complain("Paste a stack trace, then press Ctrl-D.");

  const bytes = await readStandardInput();
  // A log that PowerShell redirected is UTF-16. Bad bytes in a log are no reason to refuse it.
  const trace = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  const maps = new Maps(folders.length > 0 ? folders : ["."]);
  const mapped = await retrace(trace, maps);
  writeAll(STDOUT, mapped);
  for (const problem of maps.problems) complain(problem);
  if (mapped === trace && maps.problems.length === 0 && /:\d+:\d+/.test(trace)) {
    complain("Found no source map for the files in this trace. Name their folder, as in `deference trace dist`.");
  }
  return 0;
}
