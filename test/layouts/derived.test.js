import { crc32 as zlibCrc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { crc32 } from "../../dist/runtime.js";
import { bytes, expectBothWays, expectFailure, hex, layout, load } from "./harness.js";

describe("a count", () => {
  test.each([
    ["n: u8, x: u16[n]", { x: [1, 2] }, "02 00010002", { n: 2 }],
    ["n: u8, x: utf8[n - 2]", { x: "é" }, "04 c3a9", { n: 4 }],
    ["n: u8, x: u8[(1 + n)]", { x: [7] }, "00 07", { n: 0 }],
    ["n: u64, x: u8[n - 1]", { x: [7] }, "0000000000000002 07", { n: 2n }],
    ["a: b4, n: b4, x: u8[n]", { a: 1, x: [7] }, "11 07", { n: 1 }],
    ["n: varint, a: u8, x: ascii[n]", { a: 1, x: "a".repeat(200) }, `c801 01 ${"61".repeat(200)}`, { n: 200 }],
    [
      "w: u8, h: u8, x: u8[w][h]",
      {
        x: [
          [1, 2, 3],
          [4, 5, 6],
        ],
      },
      "0302 010203040506",
      { w: 3, h: 2 },
    ],
    ["n: u8, x: u8[n], y: u8[n * 2]", { x: [1], y: [2, 3] }, "01 01 0203", { n: 1 }],
    ["n: u8, y: u8[n * 2], x: utf8[n]", { x: "é", y: [1, 2, 3, 4] }, "02 01020304 c3a9", { n: 2 }],
    ["n: u8, x: u8[n] if n > 0", { x: [1] }, "01 01", { n: 1 }],
    ["n: u8, x: u8[n] if n > 0", {}, "00", { n: 0, x: undefined }],
    ["n: u8, x: match (n) { 0 => bool, _ => ascii[n] }", { x: "ab" }, "02 6162", { n: 2 }],
    [
      "n: u8, f: u8 if n > 1, k: u8, x: match (k) { 1 => u8[n], _ => u8[2] }",
      { k: 0, x: [1, 2] },
      "00 00 0102",
      { n: 0, f: undefined },
    ],
    ["n: u8, not: u8 = n ^ 255, x: u8[n]", { x: [9] }, "01 fe 09", { n: 1, not: 254 }],
    [
      "n: u8, not: u8 = raw(n)[0] ^ 255, f: u8 if not < 255, x: u8[n]",
      { f: 3, x: [9] },
      "01 fe 03 09",
      { n: 1, not: 254 },
    ],
    ["has: bool, n: u8 if has, x: u8[n] if has", { has: true, x: [5] }, "01 01 05", { n: 1 }],
    ["has: bool, n: u8 if has, x: u8[n] if has", { has: false }, "00", { n: undefined, x: undefined }],
    ["n: u8, x: ascii[n] = `v${v}`, v: u8", { v: 10 }, "03 763130 0a", { n: 3, x: "v10" }],
    ["constructor: u8, x: u8[constructor] if false", {}, "00", { constructor: 0, x: undefined }],
  ])("%s", async (fields, value, wire, derived) => {
    expectBothWays(await layout(fields), value, wire, derived);
  });

  test("comes from the value only where no written field uses it", async () => {
    const L = await layout("n: u8, on: bool, x: u8[n] if on");
    expect(hex(L.encode({ n: "stale", on: true, x: [1] }))).toBe("010101");
    expect(hex(L.encode({ n: 9, on: false, x: [1] }))).toBe("0900");
    expect(hex(L.encode({ on: false }))).toBe("0000");
    expectFailure(() => L.encode({ n: 256, on: false }), "n", undefined);
  });

  test.each([
    ["n: u8, x: u8[n], y: utf8[n]", { x: [1], y: "é" }, "y"],
    ["n: u8, x: u8[n] if true, y: u8[n] if true", { x: [1], y: [] }, "y"],
    ["n: u8, x: u8[n][2]", { x: [[1], []] }, "x[1]"],
    ["n: u8, x: u8 within n, y: u16 within n", { x: 1, y: 1 }, "y"],
    ["n: u8, x: bytes[n]", { x: new Uint8Array(256) }, "n"],
    ["n: u8, x: u8[n + 1]", { x: [] }, "n"],
    ["n: u8 where n < 2, x: u8[n]", { x: [1, 2] }, "n"],
    ["n: u8 = 2, x: u8[n]", { x: [1] }, "x"],
    ["n: u8 if false, x: u8[n]", { x: [] }, "n"],
    ["n: u8, f: u8 if n > 0, x: u8[n]", {}, "x"],
    ["n: u8 = x.length + 2, x: bytes[n - 2]", {}, "x"],
    ["n: u8 = x?.length ?? 0, x: u8[n] if n > 1", { x: [1] }, "n"],
    ["n: u8 = x.a.length, x: Inner", { x: {} }, "x.a"],
  ])("refuses %s", async (fields, value, path) => {
    const L = await layout(fields, "", "encumber Inner { a: u8[u8] }");
    expectFailure(() => L.encode(value), path, undefined);
  });

  test("that is absent or too small cannot give a length", async () => {
    const L = await layout("on: bool, n: u8 if on, x: bytes[n - 2]");
    expectFailure(() => L.decode(bytes("00")), "x", 1);
    expectFailure(() => L.decode(bytes("0101")), "x", 2);
  });
});

describe("= value", () => {
  test.each([
    ["x: bytes[2] = [1, 2]", {}, "0102", { x: bytes("0102") }],
    ["x: ascii[4] = 'ab\\0'", {}, "61620000", { x: "ab" }],
    [
      "x: hex[1] = 'AB', y: f32 = 0.1, z: f64 = NaN",
      {},
      "ab 3dcccccd 7ff8000000000000",
      { x: "ab", y: Math.fround(0.1), z: NaN },
    ],
    ["x: u8[2] = [1, 2], p: Point = { x: 3 }", {}, "0102 03", { x: [1, 2], p: { x: 3 } }],
    ["n: u16 = x.length + 2, x: ascii[n - 2]", { x: "a" }, "0003 61", { n: 3 }],
    ["n: u8 = x?.length ?? 0, x: u8[n] if n > 0", { x: [4] }, "01 04", { n: 1 }],
    ["n: u8 = x ?? 7, on: bool, x: u8 if on", { on: false }, "07 00", { n: 7, x: undefined }],
    ["a: u8, b: utf8[u8], c: bytes[] = raw(a, b)", { a: 1, b: "a" }, "01 0161 010161", { c: bytes("010161") }],
    ["a: u8 if false, n: u8 = raw(a).length", {}, "00", { a: undefined, n: 0 }],
    ["a: b4, b: b4, c: u8 = raw(a, b)[0]", { a: 1, b: 2 }, "12 12", { c: 0x12 }],
    ["n: u8, sum: u8 = raw(n)[0] + 1, x: u16 within n", { x: 1 }, "02 03 0001", { n: 2, sum: 3 }],
    [
      "n: varint, k: u8 = raw(n).length, x: ascii[] within n, e: u8 = raw(k)[0]",
      { x: "a".repeat(128) },
      `8001 02 ${"61".repeat(128)} 02`,
      { n: 128, k: 2, e: 2 },
    ],
    ["_: u8 = 7, x: u8, _: bytes[2] = [8, 9], _: b3, y: b5, _: u16[1]", { x: 1, y: 1 }, "07 01 0809 01 0000", {}],
    ["x: bytes[1][2] = [[1], [2]]", {}, "0102", { x: [bytes("01"), bytes("02")] }],
    [
      "n: varint, a: u8, b: bytes[1] = raw(a), x: ascii[] within n, c: u8 = b[0]",
      { a: 7, x: "a".repeat(128) },
      `8001 07 07 ${"61".repeat(128)} 07`,
      { n: 128, b: bytes("07"), c: 7 },
    ],
    ["x: utf8[u8], _: bytes[3 - x.length]", { x: "a" }, "0161 0000", {}],
  ])("%s", async (fields, value, wire, derived) => {
    expectBothWays(await layout(fields, "", "encumber Point { x: u8 }"), value, wire, derived);
  });

  test("is checked as soon as what it names is read", async () => {
    const L = await layout("magic: u8 = 1, sum: u8 = a + 1, a: u8, rest: u32");
    expectFailure(() => L.decode(bytes("02")), "magic", 0);
    expectFailure(() => L.decode(bytes("01 05 01 00000000")), "sum", 1);
    expectFailure(() => L.decode(bytes("01 05 01")), "sum", 1);
  });

  test("must fit its field, and padding is never checked", async () => {
    const L = await layout("x: bytes[1] = [n], _: u8 = 1", "(n)");
    expectFailure(() => L.encode({}, 256), "x", undefined);
    expect(L.decode(bytes("05ff"), 5)).toEqual({ x: bytes("05") });
  });
});

test("expressions see what was written, not what the value held", async () => {
  const { L } = await load(`
    encumber Names { n: u8, list: u8[n] }
    encumber Header { groups: Names[1] }
    export encumber L { header: Header, flags: bool[header.groups[0].n], f: f32 where f !== 0.1, off: u8 if false, e: u8 = off ?? 9 }`);
  const value = { header: { groups: [{ n: 5, list: [7] }] }, flags: [true], f: 0.1, off: 1 };
  const before = structuredClone(value);
  expect(hex(L.encode(value))).toBe("0107013dcccccd09");
  expect(value).toEqual(before);
});

test("each expression is evaluated once, in order", async () => {
  const { L, log } = await load(`
    export const log = []
    const see = (name, value) => (log.push(name), value)
    encumber Inner(k) { v: u8 }
    export encumber L {
      n: u8,
      a: u8[see("length", 1)] if see("if", n > 0) where see("where", true),
      b: match (see("subject", 1)) { k if see("guard", true) => Inner(see("argument", k)) } within see("within", 1),
      c: u8[n] if see("last", true),
      d: u8 = see("value", 4),
    }`);
  const order = ["if", "length", "where", "within", "subject", "guard", "argument", "last", "value"];
  const wire = L.encode({ a: [1], b: { v: 2 }, c: [3] });
  // The first condition names `n`, which depends on whether `c` is written.
  expect(log.splice(0)).toEqual(["last", ...order.filter((name) => name !== "last")]);
  L.decode(wire);
  expect(log).toEqual(order);
});

test("crc32 agrees with zlib", () => {
  const data = Uint8Array.from({ length: 300 }, (_, index) => index * 37);
  for (let size = 0; size < 20; size++) expect(crc32(data.subarray(1, size))).toBe(zlibCrc32(data.subarray(1, size)));
  expect(crc32(data.subarray(7), crc32(data.subarray(0, 7)))).toBe(zlibCrc32(data));
});

test("a value that has changed since it was last encoded is tried afresh", async () => {
  const L = await layout("n: i8, d: match (n) { -1 => bytes[0], _ => bytes[n] }");
  const value = { n: -1, d: new Uint8Array() };
  expect([...L.encode(value)]).toEqual([255]);
  value.d = Uint8Array.of(7);
  expect([...L.encode(value)]).toEqual([1, 7]);
});
