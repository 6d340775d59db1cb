import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";

const built = (flags) => async (folder) => {
  const result = await folder.deference(["build", "main.def", "-o", "out", ...flags]);
  return result.code === 0 ? folder.node(["out/main.js"]) : result;
};

describe.each([
  ["run", (folder) => folder.deference(["run", "main.def"])],
  ["build", built([])],
  ["build --bundle", built(["--bundle"])],
])("%s", (_, start) => {
  test("lowers using, decorators and accessor", async () => {
    const source = `
      def resource(name) = ({ [Symbol.dispose]() { console.log(name) } })
      def doubled(method) = (n) => method(n) * 2
      class Box { accessor size = 2; @doubled static same(n) { return n } }
      try {
        using first = resource("first")
        defer console.log("second")
        await using third = deference to resource("third")
        using failing = { [Symbol.dispose]() { throw "later" } }
        third.value
        throw "earlier"
      } catch (error) { console.log(error.name, error.error, error.suppressed, Box.same(new Box().size)) }`;
    const stdout = "third\nsecond\nfirst\nSuppressedError later earlier 4\n";
    expect(await start(scratch({ "main.def": source }))).toMatchObject({ code: 0, stdout, stderr: "" });
  });

  test("lowers a module that hides the built-ins that lowering needs", async () => {
    const source = `
      const Symbol = 1, Object = 2, WeakMap = 3, Promise = 4
      class Box { @((value) => value) accessor size = Symbol + Object + WeakMap + Promise }
      { await using a = { [globalThis.Symbol.dispose]() { console.log(new Box().size) } } }
      console.log(this)`;
    expect((await start(scratch({ "main.def": source }))).all).toBe("10\nundefined\n");
  });

  test("keeps a function in its block when it lowers a module that has no import or export", async () => {
    const source = "{ function inner() {} using a = null }\nconsole.log(typeof inner)";
    expect((await start(scratch({ "main.def": source }))).all).toBe("undefined\n");
  });

  test("says what to write for import defer", async () => {
    const { code, stderr } = await start(scratch({ "main.def": '\nimport defer * as a from "./a.def"', "a.def": "" }));
    expect(code).toBe(1);
    expect(stderr).toMatch(/^main\.def:2:8: error\[cannot-lower\][^]*async deference name = await import/);
  });
});

test.each([
  ["run", (folder) => folder.deference(["run", "main.def"])],
  ["build", built([])],
  ["build --target", built(["--target", "es2020"])],
])("%s keeps the names of functions and classes in a module that it lowers", async (_, start) => {
  const source = `
    class Box { @((method) => method) static make() { return new Box() } }
    def inner() { class Box {}; const inner = () => {}; return [Box.name, inner.name] }
    console.log(Box.name, ...inner())`;
  expect((await start(scratch({ "main.def": source }))).all).toBe("Box Box inner\n");
});

test.each([[[]], [["--bundle"]]])("what a target cannot have is shown in the source, with %j", async (flags) => {
  const folder = scratch({ "main.def": 'def f() = 1\ndeference é = "😀"; await f()' });
  const { code, stderr } = await built([...flags, "--target", "es2020"])(folder);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^main\.def:2:21: error\[cannot-lower\]: Cannot write this for es2020: top-level await/);
});

test.each([[[]], [["--bundle"]]])("a plain module stays strict under a target, with %j", async (flags) => {
  const folder = scratch({
    "main.def": 'import "./plain.mjs"',
    "plain.mjs": "{ function inner() {} }\nconsole.log(typeof inner)",
  });
  expect((await built([...flags, "--target", "es2020"])(folder)).all).toBe("undefined\n");
});

test("a lowered function can be called early, from an import cycle", async () => {
  const folder = scratch({
    "main.def":
      'import "./other.def"\nconst Object = 1\nexport def early() { const inner = () => 1; return inner.name }',
    "other.def": 'import { early } from "./main.def"\nconsole.log(early())',
  });
  expect((await built(["--target", "es2020"])(folder)).all).toBe("inner\n");
});

const CYCLE = {
  "main.def": 'const { late } = await import("./a.def")\nconsole.log(late())',
  "a.def": `
    import "./b.def"
    import { fromTypeScript } from "./c.ts"
    export function early() {
      using resource = { [Symbol.dispose]() { console.log("disposed") } }
      @((value) => value) class Box { @(() => (n) => n + 1) size = 1; accessor other = 3 }
      return [Box.name, new Box().size, new Box().other, fromTypeScript()].join()
    }
    export function unrelated() { const inner = () => {}; class Box {}; return inner.name + Box.name }
    export def late() = early() + " " + new Function("return " + unrelated)()()`,
  "b.def": 'import { early } from "./a.def"\nconsole.log(early())',
  "c.ts": `
    export function fromTypeScript(): string {
      using resource = null;
      class Shape { @((method: () => void) => method) area() {} }
      { function fromTypeScript() {} return Shape.name + fromTypeScript.name }
    }`,
};

test.each([
  ["run", (folder) => folder.deference(["run", "main.def"])],
  ["build", built([])],
  ["build --bundle", built(["--bundle"])],
])("%s lowers what a cycle calls early, and leaves other functions able to run elsewhere", async (_, start) => {
  const once = "disposed\nBox,2,3,ShapefromTypeScript";
  expect((await start(scratch(CYCLE))).all).toBe(`${once}\n${once} innerBox\n`);
});

test("esbuild's own helpers can be called early too", async () => {
  const folder = scratch({
    "main.def":
      'import "./other.def"\nexport async def early(a) { class Box { size = 2 }; return { ...a, size: new Box().size ** 2 } }',
    "other.def": 'import { early } from "./main.def"\nearly({ a: 1 }).then(console.log)',
  });
  expect((await built(["--target", "es2015"])(folder)).all).toBe("{ a: 1, size: 4 }\n");
});

const NAMESAKES = `
  export default function () {}
  export class Point { static make() { return new Point() } }
  export class Plain {}
  export def area() { const area = () => {}; { function area() {} class Point {} return [area.name, Point.name].join() } }
  export const arrow = () => {}, Own = class _Own {}, recursive = function area() { return area }
  export function outer() { function arrow() {} return arrow.name + other.name }
  import { Plain as other } from "./first.def"`;

test.each([[[]], [["--sourcemap", "none", "--format", "cjs"]]])("a bundle keeps every name, with %j", async (flags) => {
  const folder = scratch({
    "main.def": `
      import * as first from "./first.def"
      import * as second from "./second.def"
      import anonymous from "./class.def"
      import("./lazy.def").then((lazy) => {
        for (const module of [first, second, lazy]) {
          const named = Object.keys(module).sort().map((key) => module[key].name)
          console.log(anonymous.name, ...named, module.Point.make(), new Function("return " + module.area)()(), module.outer())
        }
      })`,
    "class.def": "export default class {}",
    ...Object.fromEntries(["first.def", "second.def", "lazy.def"].map((name) => [name, NAMESAKES])),
  });
  const line = "default _Own Plain Point area arrow default outer area Point {} area,Point arrowPlain\n";
  expect((await built(["--bundle", ...flags])(folder)).all).toBe(line.repeat(3));
});
