// Node 20 runs module hooks in a thread, which takes longer to start than Node itself. A script that loads no other
// file has no use for them. It is compiled here, and put where Node's own loader will find it.
import { readFileSync } from "node:fs";
import Module from "node:module";
import { fileURLToPath } from "node:url";
import { RUNTIME_URL } from "../modules/resolve/runtime.ts";
import { loadTranslator, saveTranslator } from "./load-translator.ts";
import type { CommonJsModule } from "./translator/require-source.ts";

/** Node's own modules, apart from those that can load files as code. */
const INERT_IMPORT = /\bfrom\s*["']node:(?!module|vm|repl|test|inspector)|\bimport\.meta\.(?:url|dirname|filename)\b/g;

/** Whatever else might load a module. A match in a comment or a string only costs time. */
const MAY_LOAD = /\bimport\s*[.("'/]|\bfrom\s*["'/]|\b(?:eval|Function|getBuiltinModule)\b|[.'"`]constructor\b/;

/** Only on the usual path does Node explain that a module lacks these. */
const COMMONJS_NAME = /\b(?:require|exports|__dirname|__filename)\b/;

/** Whether `program` is now ready for `Module.runMain`, with no hooks. If not, nothing has changed. */
export function linkAlone(program: string): boolean {
  if (!process.version.startsWith("v20.") || !program.endsWith(".def") || isWatched()) return false;
  const path = fileURLToPath(program);
  // The source is asked first, so that any other program is still compiled while the thread starts.
  if (needsHooks(readFileSync(path, "utf8"))) return false;
  const code = loadTranslator().translateAlone(path);
  if (code === undefined || needsHooks(code.replace(`from "${RUNTIME_URL}"`, ""))) return false;
  saveTranslator();
  // Node also keeps a module that fails to link, so the first try is under a name that no file has.
  if (!link(code, `${path}/trial`)) return false;
  process.setSourceMapsEnabled(true);
  link(code, path);

  // Told that its main file is an ES module, the CommonJS loader hands it to the other one, which has it already.
  const handOver = (module: CommonJsModule): void => module._compile("", path, "module");
  Reflect.set(Reflect.get(Module, "_extensions") as object, ".def", handOver);
  return true;
}

function needsHooks(text: string): boolean {
  return MAY_LOAD.test(text.replace(INERT_IMPORT, "")) || COMMONJS_NAME.test(text);
}

/** `require` links a module that awaits, and keeps it, before it refuses to run it. */
function link(awaitingCode: string, path: string): boolean {
  try {
    (new Module(path) as Module & CommonJsModule)._compile(awaitingCode, path, "module");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ERR_REQUIRE_ASYNC_MODULE";
  }
  throw new Error(`${path} ran too early`);
}

/** Other loaders expect to see the program pass, a debugger stops at its start, and coverage is mapped by the hooks. */
function isWatched(): boolean {
  const { NODE_OPTIONS = "", NODE_V8_COVERAGE } = process.env;
  const options = [...process.execArgv, NODE_OPTIONS].join(" ");
  return Boolean(NODE_V8_COVERAGE) || /(?:^|\s)"?-r\b|import|require|loader|inspect|experimental/.test(options);
}
