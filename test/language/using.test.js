// `using` and `await using`, as `run` and `build` lower them.
import { expect, test } from "vitest";
import { compileForTarget } from "../../src/modules/translate/lower.ts";
import { logs, moduleUrl } from "./harness.js";

const OPEN = `
  function open(name, fails) { return { name, [Symbol.dispose]() { log(name); if (fails) throw name } } }
  function later(name, fails) { return { async [Symbol.asyncDispose]() { await 0; log(name); if (fails) throw name } } }
`;
const disposes = (title, source, expected) => logs(title, OPEN + source, expected);

disposes("resources go last first", `{ using a = open("a"), b = open("b"); using c = null; log(1) } log(2)`, [
  1,
  "b",
  "a",
  2,
]);
disposes("a resource is a constant", `{ using a = open("a"); log(thrown(() => { a = 1 })) }`, ["TypeError", "a"]);
disposes("one that was never reached is left alone", `(() => { using a = open("a"); return; using b = open("b") })()`, [
  "a",
]);
disposes(
  "a value with no method is refused where it is declared",
  `log(thrown(() => { using a = open("a"), b = {}; log(1) }), thrown(() => { using a = 1 }))`,
  ["a", "TypeError", "TypeError"],
);
disposes("the method is read once, at the declaration", `{ using a = open("a"); a[Symbol.dispose] = null }`, ["a"]);
disposes(
  "no error is lost",
  `const error = caught(() => { using a = open("a", true), b = open("b", true); throw undefined })
   log(error.name, error.error, error.suppressed.error, error.suppressed.suppressed)`,
  ["b", "a", "SuppressedError", "a", "b", undefined],
);
disposes(
  "a generator disposes when it is closed",
  `function* g() { using a = open("a"); yield 1; log("never") } for (const x of g()) break`,
  ["a"],
);
disposes("a static block has resources", `class A { static { using a = open("a"); log(1) } }`, [1, "a"]);
disposes(
  "a function that is declared twice stays hoisted",
  `(function () { log(f()); using a = null; var f; function f() { return 1 } })()`,
  [1],
);
disposes(
  "a function keeps its name",
  `Function.prototype[Symbol.dispose] = () => {}; { using f = () => {}; log(f.name) } delete Function.prototype[Symbol.dispose]`,
  ["f"],
);
disposes(
  "for-of disposes in each round",
  `out: for (using a of [open("a"), open("b"), open("c")]) if (a.name === "a") continue out; else break\nlog(1)`,
  ["a", "b", 1],
);
disposes("for disposes once", `let n = 0; a: b: for (using r = open("r"); n < 2; n++) { log(n); continue a }`, [
  0,
  1,
  "r",
]);
disposes("for await", `for await (await using a of [later("a"), open("b")]) log(1)`, [1, "a", 1, "b"]);
disposes(
  "sync and async resources keep their order, and their errors",
  `try { await using a = later("a", true); using b = open("b"); await using c = open("c", true) } catch (e) { log(e.error, e.suppressed) }`,
  ["c", "b", "a", "a", "c"],
);
disposes(
  "a block waits once for any number of nulls, and not at all for what it never reached",
  `const unreached = async () => { { using a = null; if (!a) return log("unreached"); await using b = null } }
   const nulls = async () => { { await using a = null, b = null } log("nulls") }
   Promise.resolve().then(() => log(1)).then(() => log(2))
   await Promise.all([nulls(), unreached()])`,
  ["unreached", 1, "nulls", 2],
);

disposes("a module disposes at its end", `log(1); using a = open("a")\nawait using b = later("b")\nlog(2) // end`, [
  1,
  2,
  "b",
  "a",
]);

test.each([
  "boom()",
  "const x = boom()",
  "export let x = 1, y = boom()",
  "export const { x = boom() } = {}",
  "export let [x = boom()] = []",
  "export var { x } = boom()",
  "var x = boom()",
  "class A { static x = boom() }",
  "export @boom class A {}",
  "export default class extends boom() {}",
  "export default await boom()",
  "using b = boom()",
])("a module disposes when `%s` throws", async (statement) => {
  const source = `
    function boom() { throw "boom" }
    using a = { [Symbol.dispose]() { throw "disposed" } }
    ${statement}`;
  await expect(import(moduleUrl(source))).rejects.toMatchObject({ error: "disposed", suppressed: "boom" });
});

test("after a top-level using, declarations and exports mean what they did", async () => {
  const module = await import(
    moduleUrl(`
      export const early = (() => { try { return late } catch (error) { return error.name } })()
      using a = null
      export const late = hoisted(), { b, c: [d] } = { b: 2, c: [3] }, arrow = () => {}, Named = class {}
      export let { count, read = () => count } = { count: 0 }
      export function hoisted() { return 1 }
      export function change() { count++; late = 0 }
      export class Box { static self = Box }
      export default () => {}`)
  );
  expect(module).toMatchObject({ early: "ReferenceError", late: 1, b: 2, d: 3, count: 0 });
  expect(module.change).toThrow(TypeError);
  expect([module.count, module.read(), module.Box.self]).toEqual([1, 1, module.Box]);
  expect([module.arrow, module.Named, module.Box, module.default].map(({ name }) => name)).toEqual([
    "arrow",
    "Named",
    "Box",
    "default",
  ]);
});

logs(
  "after a top-level using, a default sees the names before it, and constants stay constant",
  `using z = null
   const { a, b = read() } = { a: 1 }, [c] = [2]
   function read() { return a }
   log(b, thrown(() => { c = 3 }), c)`,
  [1, "TypeError", 2],
);

test("what does not hold a using is left as it is, comments and all", () => {
  const other = "export function other() {\n  function other() {} // inner\n  return   other.name\n}";
  const { code } = compileForTarget(`${other}\nfunction f() { "use server"; /* a */ using /* b */ a = g() // c\n}`);
  expect(code).toContain(other);
  expect(code).toMatch(/\{\s*"use server";[^]*\/\* a \*\/ const +\/\* b \*\/ ?a = [^]*\/\/ c/);
});
