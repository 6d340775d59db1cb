// npm run fixture -- <file.def> [--code] [--typed] [--update]
// Compiles and runs one program straight from src/ and runtime/, and compares what it prints with its `.out` file.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { register } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { format, parseArgs } from "node:util";
import { compile } from "../../src/compiler/compile.ts";
import { CompileError } from "../../src/diagnostics/compile-error.ts";
import { compileForTarget } from "../../src/modules/translate/lower.ts";

const RUNTIME = new URL("../../runtime/index.ts", import.meta.url).href;
const flag = { type: "boolean" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { code: flag, typed: flag, update: flag },
});

function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Adds a module, and the `.def` files that it imports, to `modules`. */
function compileAll(url, modules = {}) {
  const { code, requests } = compileForTarget(readFileSync(url, "utf8"), { filename: url.pathname, sourceMap: false });
  modules[url.href] = code;
  for (const { specifier } of requests.filter((request) => request.specifier.endsWith(".def"))) {
    const imported = new URL(specifier, url);
    if (!(imported.href in modules)) compileAll(imported, modules);
  }
  return modules;
}

async function printedBy(url) {
  const hooks = `
    let modules;
    export const initialize = (given) => void (modules = given);
    export const resolve = (name, context, next) => next(name === "deference/runtime" ? ${JSON.stringify(RUNTIME)} : name, context);
    export const load = (url, context, next) =>
      url in modules ? { format: "module", source: modules[url], shortCircuit: true } : next(url, context);`;
  register(`data:text/javascript,${encodeURIComponent(hooks)}`, { data: compileAll(url) });
  let printed = "";
  console.log = (...items) => {
    const line = `${format(...items)}\n`;
    printed += line;
    process.stdout.write(line);
  };
  await import(url.href);
  return printed;
}

const [path] = positionals;
if (!path || !existsSync(path)) stop("Usage: npm run fixture -- <file.def> [--code] [--typed] [--update]");
try {
  if (values.code || values.typed) {
    console.log(compile(readFileSync(path, "utf8"), { filename: path, output: values.typed ? "ts" : "js" }).code);
  } else {
    const printed = await printedBy(pathToFileURL(resolve(path)));
    const expected = path.replace(/\.def$/, ".out");
    if (values.update) writeFileSync(expected, printed);
    else if (existsSync(expected) && readFileSync(expected, "utf8") !== printed)
      stop(`\nThat differs from ${expected}:\n${readFileSync(expected, "utf8")}`);
  }
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  stop(error.message);
}
