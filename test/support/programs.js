// Runs many small programs in one process, under the register hook, and gives what each printed.
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { REGISTER } from "./command.js";

const DRIVER = `
  for (const url of process.argv.slice(1)) {
    await import(url).catch((error) => console.log("Uncaught", error));
    process.stdout.write("\\0");
  }`;

/** A program must have finished when its module has loaded. One that throws prints the error. */
export function outputsOf(paths) {
  const urls = paths.map((path) => pathToFileURL(path).href);
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["--import", REGISTER, "--input-type=module", "--eval", DRIVER, ...urls],
    { encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } },
  );
  if (status !== 0 || stderr) throw new Error(`The programs ended with status ${status}:\n${stderr}`);
  const outputs = stdout.split("\0");
  return new Map(paths.map((path, index) => [path, outputs[index]]));
}
