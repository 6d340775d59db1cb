// Runs every benchmark, or those named (`npm run bench -- compile output`), each in a process of its own.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";

const ALL = ["compile", "scaling", "startup", "build", "check", "format-and-lint", "output", "layouts", "size"];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. There are: ${ALL.join(", ")}.`);
  process.exit(2);
}

// Reading extra certificates can double the time that Node takes to start, which would flatter every ratio to it.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : ALL) {
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.js`)], { stdio: "inherit", env });
  if (status !== 0) process.exitCode = 1;
}
