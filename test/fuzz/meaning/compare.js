import { load } from "../load.js";
import { evaluate } from "./evaluate/index.js";
import { sourceOf } from "./print/index.js";
import { observe } from "./world.js";

/** What is wrong with the way `compile` treats a program, as `{ kind, detail }`, if anything is. */
export async function meaningFault(program, compile) {
  let code, run;
  try {
    ({ code } = compile(sourceOf(program), { sourceMap: false }));
    run = await load(code);
  } catch (error) {
    const kind = error.diagnostics?.[0].code ?? (code === undefined ? "crash" : "invalid output");
    return { kind, detail: `${error.diagnostics ? error.message : error.stack}\n${code ?? ""}` };
  }
  const expected = await observe((world) => evaluate(program.tree, world));
  const actual = await observe(run);
  if (actual.join("\n") === expected.join("\n")) return undefined;
  return { kind: "wrong log", detail: `${code}\nexpected: ${expected.join(" | ")}\nactual:   ${actual.join(" | ")}` };
}
