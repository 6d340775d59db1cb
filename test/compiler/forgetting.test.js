// Plain top-level statements are let go before the rest of the file is read. What comes later must still reach them.
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";

const runtime = new URL("../../dist/runtime.js", import.meta.url).href;
const toUrl = (source) => `data:text/javascript,${encodeURIComponent(compile(source, { runtime }).code)}`;
const result = async (source) => (await import(toUrl(`const first = 0\n${source}`))).default;

test("a deference name that is declared later is read in them, unless it is shadowed", async () => {
  const source = `
    function outer() { return { late } }
    function inner(late) { return late }
    deference late = 1
    export default [outer(), inner(2)]`;
  expect(await result(source)).toEqual([{ late: 1 }, 2]);
});

test("their variables do not capture a helper", async () => {
  const source = `
    function read($force) { return late + $force }
    import { deference late } from ${JSON.stringify(toUrl("export deference late = 1"))}
    export default read(2)`;
  expect(await result(source)).toBe(3);
});

test("their assignments count", async () => {
  const source = `
    function change() { Kind = 1 }
    class Kind {}
    change()
    export default 1 is Kind`;
  expect(await result(source)).toBe(true);
  expect(() => compile("0\nfunction f() { late = 2 }\ndeference late = 1")).toThrow(/2:16.*deference-assigned/);
});

test("a string after them is not a directive", () => {
  expect(compile('a()\nb()\n"late"\nx = deference to 1').code).toMatch(/^import /);
});

test("a syntax error hides what analysis had found before it", () => {
  expect(() => compile("let a, a\nb c")).toThrow(/^input\.def:2:3: [^]*\^$/);
});
