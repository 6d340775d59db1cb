import { compile } from "../../dist/index.js";
import { load } from "../fuzz/load.js";

/** What a program passes to `log`, and then the name of its error if it throws one. */
export async function logOf(source) {
  const logged = [];
  const run = await load(compile(source).code);
  await run({ log: (value) => (logged.push(value), value) }).catch((error) => logged.push(error.name));
  return logged;
}

/** The first error in a program, if it has one. */
export function errorOf(source) {
  try {
    compile(source);
    return undefined;
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    return error.diagnostics[0];
  }
}
