import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  bytes,
  expectBothWays,
  expectFailure,
  hex,
  layout,
  load,
  moduleUrl,
  RUNTIME,
  split,
  through,
  urlOf,
} from "./harness.js";

describe("nested layouts", () => {
  test("keep their own order, take arguments, and may be declared later", async () => {
    const { L } = await load(`
      export encumber L(width) { a: u16, rows: Row(...[width])[2], list: List(Row, { of: 1 }) }
      encumber Row(n) little { cells: u16[n] }
      encumber List(Item, { of }) { items: Item(of)[u8] }`);
    const value = { a: 1, rows: [{ cells: [2] }, { cells: [3] }], list: { items: [{ cells: [4] }] } };
    expectBothWays(L, value, "0001 0200 0300 01 0400", {}, 1);
  });

  test("a variant's arm sees what its pattern binds", async () => {
    const L = await layout(
      "n: u8, x: match ({ n }) { { n: 0 } => bool, { n } if n < 3 => u8[n], _ => match (n) { 3 to 9 => i8 } }",
    );
    expectBothWays(L, { n: 2, x: [1, 2] }, "02 0102");
    expectBothWays(L, { n: 3, x: -1 }, "03 ff");
    expectFailure(() => L.encode({ n: 10, x: 1 }), "x", undefined);
    expectFailure(() => L.encode({ n: 1, x: [1, 2] }), "x", undefined);
  });

  test("may come from a module with another copy of the runtime", async () => {
    const copy = urlOf(readFileSync(new URL(RUNTIME), "utf8"));
    const library = moduleUrl("export encumber Name { n: u8, text: utf8[n] }", copy);
    const { L } = await load(`import * as far from "${library}"\nexport encumber L { names: far.Name[u8] }`);
    const value = {
      names: [
        { n: 255, text: "a".repeat(255) },
        { n: 1, text: "b" },
      ],
    };
    expect(await through(L.decoder(), split(L.encode(value), 1))).toEqual({ values: [value] });
    expectFailure(() => L.decode(bytes("01 01ff")), "names[0].text", 2);
  });

  test("stop at 256 deep, in both directions", async () => {
    const L = await layout("more: bool, next: L if more");
    const wire = (depth) => bytes(`${"01".repeat(depth - 1)}00`);
    const deepest = L.decode(wire(256));
    const path = Array(256).fill("next").join(".");
    expect(L.encode(deepest)).toEqual(wire(256));
    expectFailure(() => L.decode(wire(257)), path, 256);
    expectFailure(() => L.encode({ more: true, next: deepest }), path, undefined);
  });

  test("an element must take a byte", async () => {
    const L = await layout("items: Empty[u8], rest: bytes[0][]", "", "encumber Empty {}");
    expectFailure(() => L.decode(bytes("01 00")), "items[0]", 1);
    expectFailure(() => L.decode(bytes("00 00")), "rest[0]", 1);
    expectFailure(() => L.encode({ items: [{}], rest: [] }), "items[0]", undefined);
  });

  test("an expression may use the layout that it is in", async () => {
    const L = await layout("n: u8, inner: bytes[] = n > 0 ? L.encode({ n: n - 1 }) : []");
    expect(hex(L.encode({ n: 2 }))).toBe("020100");
  });
});

describe("names", () => {
  test.each([
    "__proto__",
    "constructor",
    "toString",
    "class",
    "eval",
    "arguments",
    "input",
    "output",
    "value",
    "at",
    "take",
    "layout",
    "undefined",
    "Number",
    "L",
    "Point",
    "a b",
    "</script>`${\u2028",
    "0",
    "",
  ])("a field may be named %j", async (name) => {
    const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
    for (const mark of ["", "deference"]) {
      const L = await layout(`${mark} ${key}: ascii[1], n: u64, p: Point[n]`, "", "encumber Point { x: u8 }");
      const decoded = L.decode(bytes("61 0000000000000001 02"));
      expect(Object.entries(decoded)).toEqual([
        [name, "a"],
        ["n", 1n],
        ["p", [{ x: 2 }]],
      ]);
      expect(hex(L.encode(decoded))).toBe("61000000000000000102");
    }
  });

  test("an expression sees earlier fields, then parameters, then what is outside", async () => {
    const L = await layout(
      "a: u8[size * 1], size: u8, b: u8 = size + k, k: u8 = k + 1, c: u8 = (({ k }) => k)({ k })",
      "(k)",
      "const size = 1",
    );
    expectBothWays(L, { a: [9], size: 3 }, "09 03 08 06 06", { b: 8, k: 6, c: 6 }, 5);
  });

  test("the file may shadow any global or helper", async () => {
    const shadows =
      "Number, BigInt, Object, Array, Uint8Array, undefined, take, reserve, layout, input, output, at, raw";
    const L = await layout(
      "n: u64, x: utf8[n], y: u8 if input !== output || at, z: u8 = raw(x)[0]",
      "",
      `let ${shadows}`,
    );
    expectBothWays(L, { x: "a" }, "0000000000000001 61 61", { n: 1n, y: undefined, z: 97 });
  });

  test("this, arguments, super and new.target are those of the code around it", async () => {
    const { Maker } = await load(`
      class Base { get two() { return 2 } }
      export class Maker extends Base {
        one = 1
        constructor() {
          super()
          encumber L { text: utf8[u8], a: u8 = this.one, b: u8 = super.two, c: u8 = arguments[0], d: u8 = new.target.name.length }
          this.L = L
        }
      }`);
    const { L } = new Maker(3);
    expectBothWays(L, { text: "" }, "00 01020305", { a: 1, b: 2, c: 3, d: 5 });
    expect((await through(L.decoder(), [bytes("0001020305")])).values).toEqual([{ text: "", a: 1, b: 2, c: 3, d: 5 }]);
  });

  test("the dialect's forms work in expressions", async () => {
    const fields =
      "x: u8[u8] where x[0] is 1 to 9, y: u8[two] = [v * k for v of x], z: u8 = match (x) { [a, _] => a } where { z }.z !== nil";
    const L = await layout(fields, "(deference k)", "deference two = 2");
    expectBothWays(L, { x: [1, 2] }, "020102 0306 01", { y: [3, 6], z: 1 }, 3);
  });
});

describe("a deference field", () => {
  test("is decoded once, on its first read", async () => {
    const { L, log } = await load(`
      export const log = []
      export encumber L { n: u8, deference x: u16[] within n where log.push(x.length), deference y: ascii[until 0] if n > 0, end: u8 }`);
    const value = L.decode(bytes("02 0007 6100 09"));
    expect([value.end, log, Object.keys(value)]).toEqual([9, [], ["n", "x", "y", "end"]]);
    expect(value.x).toBe(value.x);
    expect([value.x, value.y, log]).toEqual([[7], "a", [1]]);
    expect(L.decode(bytes("00 09")).y).toBe(undefined);
  });

  test("fails at each read, with its whole path", async () => {
    const L = await layout(
      "notes: Note[u8]",
      "",
      "encumber Note { deference body: Text within u8 }\nencumber Text { deference text: utf8[] }",
    );
    const { notes } = L.decode(bytes("02 0161 01ff"));
    expect(notes[0].body.text).toBe("a");
    for (let round = 0; round < 2; round++) expectFailure(() => notes[1].body.text, "notes[1].body.text", 4);
    expectFailure(() => L.decode(bytes("01 05")), "notes[0].body", 1);
  });

  test("can be assigned to, and named by other fields", async () => {
    const L = await layout("deference x: utf8[u8], deference copy: ascii[4] = x, n: u8 = { x }.x.length");
    const value = L.decode(bytes("0161 62000000 01"));
    expectFailure(() => value.copy, "copy", 2);
    value.x = "bc";
    expect(hex(L.encode(value))).toBe("0262636263000002");
  });
});

test.each([8191, 8192, 8193, 20_000])("a list of %i lists keeps its order and its shape", async (length) => {
  const L = await layout("rows: varint[u8][]");
  const rows = Array.from({ length }, (_, index) => (index % 3 === 0 ? [] : [index, 1]));
  expect(L.decode(L.encode({ rows }))).toEqual({ rows });
});
