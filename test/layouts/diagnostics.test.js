import { expect, test } from "vitest";
import { compile, compileModule } from "../../src/compiler/compile.ts";

/** Each diagnostic's code, and the text that it points at. */
function diagnose(source) {
  let diagnostics;
  try {
    diagnostics = compile(source).warnings;
  } catch (error) {
    if (!error.diagnostics) throw error;
    ({ diagnostics } = error);
  }
  return diagnostics.map(({ code, column, endColumn }) => [code, source.slice(column - 1, endColumn - 1)]);
}

const FAULTS = [
  ["a: u17", "unknown-field-type", "u17"],
  ["a: b65", "unknown-field-type", "b65"],
  ["a: far.Point[2]", "unknown-field-type", "far"],
  ["Point: u8, b: Point", "unknown-field-type", "Point"],
  ["a: Shape", "not-a-layout", "Shape"],
  ["a: u8(1)", "built-in-arguments", "u8(1)"],
  ["a: bytes within 4", "missing-length", "bytes"],
  ["a: u8[-1]", "invalid-length", "-1"],
  ["a: u8[1.5]", "invalid-length", "1.5"],
  ["a: u8[b4]", "invalid-length", "b4"],
  ["a: u8[until 0]", "invalid-terminator", "until 0"],
  ["a: utf8[until 256]", "invalid-terminator", "until 256"],
  ["a: b8, b: b3, c: b4, d: u8", "partial-byte", "b: b3, c: b4"],
  ["a: b9", "partial-byte", "a: b9"],
  ["a: b4[u8]", "partial-byte", "a: b4[u8]"],
  ["a: b4 if true", "partial-byte", "a: b4 if true"],
  ["a: u8, 'a': u8", "duplicate-field", "'a'"],
  ["_: varint", "invalid-padding", "_: varint"],
  ["_: bytes[u8]", "invalid-padding", "_: bytes[u8]"],
  ["_: u8 at 0", "invalid-padding", "_: u8 at 0"],
  ["deference a: u8", "invalid-deference-field", "deference a: u8"],
  ["a: u8 if b, b: bool", "field-not-yet-read", "b"],
  ["a: u8 = b, b: u8 = 1", "field-not-yet-read", "b"],
  ["a: u8 = n, n: u8, b: u8[n]", "field-not-yet-read", "n"],
  ["a: u8 = a", "field-not-yet-read", "a"],
  ["n: u8, a: u8 if n, b: u8 within n", "size-named-early", "n"],
  ["n: u8 where n > 0, b: u8 within n", "size-named-early", "n"],
  ["n: u8, b: bytes[n] within n", "size-named-early", "n"],
  ["a: u8, b: u8 = raw()", "invalid-raw", "raw()"],
  ["a: u8, b: u8 = raw(a + 1)", "invalid-raw", "raw(a + 1)"],
  ["a: u8, b: u8, c: u8 = raw(b, a)", "invalid-raw", "raw(b, a)"],
  ["a: b4, b: b4, c: u8 = raw(a)", "invalid-raw", "raw(a)"],
  ["a: u8 where raw(b), b: u8", "invalid-raw", "raw(b)"],
  ["a: varint = raw(a).length", "invalid-raw", "raw(a)"],
  ["a: utf8[until x => x]", "invalid-list-end", "until x => x"],
  ["a: (before => u8)", "misplaced-before", "(before => u8)"],
  ["a: u8 via Math[3]", "ambiguous-codec", "[3]"],
  ["deference a: peek rest => 1", "invalid-peek", "deference a: peek rest => 1"],
  ["pool a: u8[]", "invalid-pool", "pool a: u8[]"],
  ["pool(0) a: bytes[]", "invalid-pool", "pool(0) a: bytes[]"],
  ["pool a: bytes[u8], pool b: bytes[]", "invalid-pool", "pool b: bytes[]"],
  ["a = b, b: u8", "field-not-yet-read", "b"],
  ["a: u64, b: match (a) { 1 => u8, _ => u16 }", "number-for-bigint", "1"],
  ["a: b64, b: u8 if a is 1 to 3", "number-for-bigint", "1"],
  ["a: ascii[SIZE]", "unpadded-text", "SIZE"],
  ["n: u8, c: u8 = raw(n)[0], b: u8[c * 1] within n", "circular-field", "b: u8[c * 1] within n"],
  ["a: u8[], b: varint", "field-after-end", "b"],
];

test.each(FAULTS)("%s", (fields, code, text) => {
  expect(diagnose(`class Shape {}; const SIZE = 8; encumber L { ${fields} }`)).toEqual([[code, text]]);
});

test.each([
  "n: u8, b: u8 within n, c: u8 if n > 1",
  "n: u8 = 1, b: bytes[n] within n",
  "a: u8, b: u8 = ((raw) => raw(1))(Math.abs), Math: u8",
  "a: u8[], b: u8 if false",
  "a: u8[], b: u8",
  "n: u8, _: bytes[n]",
  "a: u8 where raw(a)[0] > 0",
  "a: u64, b: match (a) { 1n => u8, _ => u16 }",
])("%s is fine", (fields) => {
  expect(diagnose(`encumber L { ${fields} }`)).toEqual([]);
});

test("an editor still gets code from a layout with errors", () => {
  for (const [fields] of FAULTS) {
    const { code } = compileModule(`class Shape {}; const SIZE = 8; encumber L { ${fields} }`, {
      tolerant: true,
      output: "ts",
    });
    expect(code).toContain("type L = {");
  }
});

test("a type from another language gets its name in this one", () => {
  const hints = ["uint16le", "Int32", "double", "string"].map((name) => {
    try {
      return compile(`encumber L { a: ${name} }`);
    } catch (error) {
      return error.diagnostics[0].hint;
    }
  });
  expect(hints).toEqual(["Write `u16le`.", "Write `i32`.", "Write `f64`.", "Write `utf8[n]`."]);
});

test("await and yield cannot reach into a layout", () => {
  expect(diagnose("async function* f() { encumber L { a: u8 = await 1, b: u8 = yield } }")).toHaveLength(2);
});
