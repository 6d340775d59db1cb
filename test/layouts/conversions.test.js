import { describe, expect, test } from "vitest";
import { named } from "../../dist/runtime.js";
import { bytes, expectBothWays, expectFailure, failureOf, hex, layout, split, through } from "./harness.js";

const CODECS = `
  import { named } from "deference/runtime"
  const octal = { decode: (text) => parseInt(text, 8), encode: (n) => n.toString(8).padStart(2, "0") }
  const json = { decode: JSON.parse, encode: JSON.stringify }
  const flip = { decode: (view) => view.map((b) => b ^ 255), encode: (view) => view.map((b) => b ^ 255) }
  def times(k) = { k, decode(n) { return n * this.k }, encode(n) { return Math.floor(n / this.k) } }
  const codecs = { octal }
  encumber Far { offset: u8, a: u8 at offset, pool heap: bytes[] }
  encumber Back { a: u8, offset: u8, again: u8 at offset }`;
const converting = (fields) => layout(fields, "", CODECS);

test.each([
  ["a: ascii[2] via codecs.octal", { a: 8 }, "3130"],
  ["a: u8 via times(2) via (times(3))", { a: 12 }, "02"],
  ["a: (u8 via named({ x: 1 }))[2]", { a: ["x", 2] }, "0102"],
  ["a: (b2 via named({ x: 1 }))[4]", { a: ["x", 2, 0, "x"] }, "61"],
  ["a: u8[2] via ({ decode: (l) => new Set(l), encode: (s) => [...s] })", { a: new Set([1, 2]) }, "0102"],
  ["a: utf8[] via json within u8, b: u8", { a: null, b: 1 }, "046e756c6c 01"],
  ["k: u8, a: u8 via times(k)", { k: 3, a: 6 }, "0302"],
  ['a: u8 via named({ x: 1 }), b: match (a) { "x" => bool, _ => u16 }', { a: "x", b: true }, "0101"],
  ["deference a: utf8[u8] via json", { a: [1] }, "035b315d"],
])("%s", async (fields, value, wire) => expectBothWays(await converting(fields), value, wire));

test("a converted count or offset is derived, if its codec can store it", async () => {
  const L = await converting(
    "n: u8 via times(2), offset: ascii[2] via octal, data: bytes[n] at offset, pool(8) heap: bytes[]",
  );
  expect(hex(L.encode({ data: bytes("aabb") }))).toBe("0131300000000000aabb");
  expectFailure(() => L.encode({ data: bytes("aa") }), "n");
});

test("a value is checked in its converted form", async () => {
  const L = await converting('kind: u8 via named({ x: 1 }) = "x", n: ascii[2] via octal where n > 7');
  expectBothWays(L, { n: 8 }, "01 3130", { kind: "x" });
  expectFailure(() => L.decode(bytes("02 3130")), "kind", 0);
  expectFailure(() => L.encode({ n: 7 }), "n");
});

test("a layout as a codec starts a new outermost value", async () => {
  const L = await converting("pad: u16, far: bytes[u8] via flip via Far, back: bytes[] via Back");
  const wire = "0000 02fef8 0900";
  expect(hex(L.encode({ pad: 0, far: { a: 7 }, back: { a: 9, again: 9 } }))).toBe(hex(bytes(wire)));
  expect(L.decode(bytes(wire))).toMatchObject({ far: { offset: 1, a: 7 }, back: { offset: 0, again: 9 } });
});

test("a codec's error is the cause of an error at its field, on one line", async () => {
  const L = await converting(
    'id: u8, list: (utf8[u8] via json)[2], far: bytes[] via Far via ({ decode: (x) => x, encode() { throw new Error("a\\nb".repeat(500)) } })',
  );
  const bad = failureOf(() => L.decode(bytes("00 0131 017b")));
  expect([bad.path, bad.offset, bad.cause.name]).toEqual(["list[1]", 3, "SyntaxError"]);
  const inner = failureOf(() => L.decode(bytes("00 0131 0131 09")));
  expect([inner.path, inner.offset, inner.cause.path]).toEqual(["far", 5, "a"]);
  const long = failureOf(() => L.encode({ id: 0, list: [1, 2], far: {} }));
  expect([long.path, long.message]).toEqual(["far", expect.stringMatching(/^.{20,300}$/)]);
  expectFailure(() => L.encode({ id: 0, list: [1n, 2], far: {} }), "list[0]");
});

test("conversions stream", async () => {
  const L = await converting("n: ascii[2] via octal, body: utf8[n] via json");
  const { values } = await through(L.decoder(), split(bytes("3031 37 3032 5b5d"), 1));
  expect(values.map(({ body }) => body)).toEqual([7, []]);
});

describe("named", () => {
  test("leaves a number with no name, however often it is used", () => {
    const codec = named({ file: 0, link: 2, alias: 2 });
    for (let round = 0; round < 3; round++) {
      expect([0, 2, 7].map((n) => codec.decode(n))).toEqual(["file", "link", 7]);
      expect(["file", "link", 7].map((value) => codec.encode(value))).toEqual([0, 2, 7]);
    }
  });

  test.each(["other", "toString", "alias", 2, undefined])("refuses %s, which would not come back", async (a) => {
    const L = await converting("a: u8 via named({ file: 0, link: 2, alias: 2 })");
    expectFailure(() => L.encode({ a }), "a");
  });

  test("takes bigints", async () => {
    expectBothWays(await converting("a: u64 via named({ one: 1n })"), { a: "one" }, "0000000000000001");
  });

  test("takes an enum", async () => {
    const L = await layout("a: (u8 via named(Kind))[2]", "", `${CODECS}\nenum Kind { x, y }`);
    expectBothWays(L, { a: ["y", 7] }, "0107");
  });
});
