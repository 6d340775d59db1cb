import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { bytes, expectBothWays, expectFailure, failureOf, hex, layout } from "./harness.js";

describe("a value and its bytes", () => {
  test.each([
    ["u8", 255, "ff", "ff"],
    ["i8", -128, "80", "80"],
    ["u16", 0x0102, "0102", "0201"],
    ["i16", -2, "fffe", "feff"],
    ["u24", 0xff0102, "ff0102", "0201ff"],
    ["i24", -0x800000, "800000", "000080"],
    ["u32", 0xfffffffe, "fffffffe", "feffffff"],
    ["i32", -(2 ** 31), "80000000", "00000080"],
    ["u64", 2n ** 64n - 2n, "fffffffffffffffe", "feffffffffffffff"],
    ["i64", -(2n ** 63n), "8000000000000000", "0000000000000080"],
    ["f32", -0, "80000000", "00000080"],
    ["f64", Infinity, "7ff0000000000000", "000000000000f07f"],
    ["u16le", 1, "0100", "0100"],
    ["f32be", 1.5, "3fc00000", "3fc00000"],
    ["b32", 0xfffffffe, "fffffffe", "feffffff"],
    ["b4[4]", [1, 2, 3, 4], "1234", "2143"],
    ["varint", 2 ** 53 - 1, "ffffffffffffff0f", "ffffffffffffff0f"],
    ["varint", 128, "8001", "8001"],
    ["bool", true, "01", "01"],
    ["bytes[2]", bytes("0100"), "0100", "0100"],
    ["utf8[6]", "\ufeffé", "efbbbfc3a900", "efbbbfc3a900"],
    ["utf8[u16]", "a\0", "00026100", "02006100"],
    ["utf16[6]", "Ā", "010000000000", "000100000000"],
    ["utf16[]", "\ufeff😀", "feffd83dde00", "fffe3dd800de"],
    ["utf16[until 0]", "Ā\u0001", "010000010000", "000101000000"],
    ["ascii[until 10]", "a\0", "61000a", "61000a"],
    ["ascii[4]", "\0a", "00610000", "00610000"],
    ["latin1[varint]", "\x80ÿ", "0280ff", "0280ff"],
    ["bytes[until 0xff]", bytes("00"), "00ff", "00ff"],
    ["hex[2]", "0a00", "0a00", "0a00"],
    ["base64[u64]", "/w==", "0000000000000001ff", "0100000000000000ff"],
    ["utf8[u8][3]", ["a", "", "b"], "0161000162", "0161000162"],
    [
      "u8[2][]",
      [
        [1, 2],
        [3, 4],
      ],
      "01020304",
      "01020304",
    ],
    ["i16[i8]", [-1, 2], "02ffff0002", "02ffff0200"],
    ["bool[varint]", [true, false], "020100", "020100"],
    ["u16[] within u8", [1], "020001", "020100"],
    ["utf8[] within varint", "a".repeat(128), `8001${"61".repeat(128)}`, `8001${"61".repeat(128)}`],
  ])("%s", async (type, x, big, little) => {
    expectBothWays(await layout(`x: ${type}`), { x }, big);
    expectBothWays(await layout(`x: ${type}`, " little"), { x }, little);
  });

  test("bit fields may cross any number of bytes", async () => {
    const value = { a: 5, b: 0x89abcdef, c: 0x12345, d: 0xabc };
    const fields = "a: b3, b: b32, c: b17, d: b12";
    const big = (5n << 61n) | (0x89abcdefn << 29n) | (0x12345n << 12n) | 0xabcn;
    const little = 5n | (0x89abcdefn << 3n) | (0x12345n << 35n) | (0xabcn << 52n);
    expectBothWays(await layout(fields), value, big.toString(16));
    expectBothWays(await layout(fields, " little"), value, hex(bytes(little.toString(16)).reverse()));
  });

  test.each(["utf8", "latin1", "utf16"])("long %s text", async (encoding) => {
    const L = await layout(`x: ${encoding}[]`, " little");
    const x = "aé".repeat(200_000);
    const wire = Buffer.from(x, encoding === "utf16" ? "utf16le" : encoding);
    expect(wire.equals(L.encode({ x }))).toBe(true);
    expect(L.decode(wire).x === x).toBe(true);
  });

  test("a long array gets a buffer of its own, of just its size", async () => {
    const L = await layout("points: Point[]", "", "encumber Point { x: u16 }");
    const points = Array.from({ length: 50_000 }, (_, x) => ({ x }));
    const [first, second] = [L.encode({ points }), L.encode({ points: points.toReversed() })];
    expect([first.buffer.byteLength, hex(first.subarray(-2)), hex(second.subarray(-2))]).toEqual([
      100_000,
      "c34f",
      "0000",
    ]);
    expectFailure(() => L.encode({ points: Array(2 ** 32 - 1) }), "points", undefined);
  });

  test("f32 rounds, a varint may be padded, and a typed array is an array", async () => {
    const L = await layout("a: f32, b: varint, c: i16[]");
    expect(L.decode(L.encode({ a: 0.1, b: 0, c: Int16Array.of(-1) }))).toEqual({ a: Math.fround(0.1), b: 0, c: [-1] });
    expect(L.decode(bytes("00000000 8180808000")).b).toBe(1);
  });
});

describe("nothing is truncated, wrapped or coerced", () => {
  test.each([
    ["u8", [256, -1, 1.5, NaN, "1", 1n, true, null, undefined, Symbol("s"), { valueOf: () => 1 }, Object.create(null)]],
    ["i24", [2 ** 23, -(2 ** 23) - 1]],
    ["u32", [2 ** 32]],
    ["u64", [1, -1n, 2n ** 64n]],
    ["i64", [2n ** 63n]],
    ["f64", ["1", 1n, undefined]],
    ["b8", [256]],
    ["varint", [2 ** 53, -1, 0.5, 1n]],
    ["bool", [1, "true"]],
    ["bytes[1]", [[1], "a", new Int8Array(1), new ArrayBuffer(1), new Uint8Array(2), new Uint8Array(0)]],
    ["bytes[u8]", [new Uint8Array(256)]],
    ["utf8[2]", ["abc", "aé", 1]],
    ["utf8[1 + 1]", ["a"]],
    ["utf8[]", ["\ud800", `${"a".repeat(100)}\udc00`]],
    ["utf8[until 0]", ["a\0"]],
    ["utf16[]", ["\ud800a"]],
    ["ascii[]", ["é", "Ā"]],
    ["latin1[]", ["Ā"]],
    ["hex[2]", ["ab", "abc", "abcg"]],
    ["base64[]", ["/w", "/x==", "/ w=", "====", "_w=="]],
    ["u8[2]", [[1], [1, 2, 3], "ab", { length: 2 }, new DataView(new ArrayBuffer(2))]],
    ["u8[] within 2", [[1]]],
  ])("encoding %s", async (type, values) => {
    const L = await layout(`x: ${type}`);
    for (const x of values) expectFailure(() => L.encode({ x }), "x", undefined);
  });

  test.each([
    ["u32", ["", "000000"]],
    ["bool", ["02"]],
    ["varint", ["80", "8080808080808010", `${"80".repeat(10)}00`]],
    ["utf8[u8]", ["01ff", "02c080", "03eda080", "05"]],
    ["utf16[]", ["00", "d800", "dc000041"]],
    ["utf16[3]", ["410000"]],
    ["utf16[until 0]", ["410000"]],
    ["ascii[1]", ["80"]],
    ["bytes[until 0]", ["0102"]],
    ["bytes[i8]", ["ff"]],
    ["bytes[u64]", ["ffffffffffffffff"]],
    ["f64[u32]", ["ffffffff00"]],
    ["utf8[u8][u32]", ["ffffffff00"]],
    ["bytes[1 / 2]", ["00"]],
    ["u8 within 2", ["0000", "00"]],
    ["u16 within 1", ["0000"]],
    ["match (1) { 2 => u8 }", ["00"]],
  ])("decoding %s", async (type, wires) => {
    const L = await layout(`first: u8, x: ${type}`);
    for (const wire of wires) expectFailure(() => L.decode(bytes(`00${wire}`)), "x", 1);
  });
});

describe("errors", () => {
  test("say where, what was expected and what was found", async () => {
    const L = await layout("tag: ascii[1] = 'L', items: Item[u8]", "", "encumber Item { n: u16 where n < 10 }");
    const messages = [
      () => L.decode(bytes("4d00")),
      () => L.decode(bytes("4c 02 0001 000b")),
      () => L.decode(bytes("4c 02 0001 00")),
      () => L.decode(bytes("4c 00 0000")),
      () => L.encode({ items: [{ n: 1 }, {}] }),
      () => L.encode(null),
    ].map((action) => failureOf(action).message);
    expect(messages).toEqual([
      'L.tag at offset 0: expected "L", found "M"',
      "L.items[1].n at offset 4: expected a value where n < 10, found 11",
      "L.items[1].n at offset 4: expected 2 bytes, found only 1",
      "L at offset 2: expected no more bytes, found 2 bytes left over",
      "L.items[1].n: expected an integer from 0 to 65535, found undefined",
      "L: expected an object, found null",
    ]);
  });

  test("name the field of a run that is cut short", async () => {
    const L = await layout("a: u16, b: b4, c: b12, _: u8, d: ascii[2]");
    const places = [
      ["a", 0],
      ["a", 0],
      ["b", 2],
      ["c", 2],
      ["_", 4],
      ["d", 5],
      ["d", 5],
    ];
    for (const [size, place] of places.entries()) expectFailure(() => L.decode(new Uint8Array(size)), ...place);
  });

  test("name an element", async () => {
    const L = await layout("rows: bool[2][2], rest: u16[]");
    expectFailure(() => L.decode(bytes("00000200")), "rows[1][0]", 2);
    expectFailure(() => L.decode(bytes("00000000 0001 00")), "rest[1]", 6);
    expectFailure(() => L.encode({ rows: [[true, true], [true]], rest: [] }), "rows[1]", undefined);
    expectFailure(
      () =>
        L.encode({
          rows: [
            [true, true],
            [true, true],
          ],
          rest: [1, -1],
        }),
      "rest[1]",
      undefined,
    );
  });

  test("leave nothing behind for the next value", async () => {
    const L = await layout("text: utf8[8], n: u8");
    expectFailure(() => L.encode({ text: "abcdefgh", n: -1 }), "n", undefined);
    const first = L.encode({ text: "éé", n: 1 });
    expect([hex(L.encode({ text: "a", n: 0 })), hex(first)]).toEqual(["610000000000000000", "c3a9c3a90000000001"]);
  });
});

describe("input", () => {
  test("may be a buffer or any view of one, and bytes are a view of it", async () => {
    const L = await layout("n: u8, data: bytes[]");
    const { buffer } = bytes("ffff0102ffff");
    const shared = new SharedArrayBuffer(2);
    new Uint8Array(shared).set([1, 2]);
    const foreign = runInNewContext("Uint8Array.of(1, 2)");
    const views = [Buffer.from(buffer, 2, 2), new DataView(buffer, 2, 2), new Uint16Array(buffer, 2, 1)];
    for (const input of [...views, buffer.slice(2, 4), shared, foreign, foreign.buffer]) {
      expect(L.decode(input)).toStrictEqual({ n: 1, data: bytes("02") });
    }
    for (const view of views) expect(L.decode(view).data.buffer).toBe(buffer);
    expect(hex(L.encode({ n: 0, data: foreign }))).toBe("000102");
    for (const input of [2, "ab", [1, 2], null]) expect(() => L.decode(input)).toThrow(/Expected an ArrayBuffer/);
  });

  test("read starts at an offset, and errors count from the start of the input", async () => {
    const L = await layout("n: u8 where n < limit", "(limit = 5)");
    expect(L.read(bytes("0102"))).toEqual({ value: { n: 1 }, end: 1 });
    expect(L.read(bytes("ff07ff"), 1, 8)).toEqual({ value: { n: 7 }, end: 2 });
    expectFailure(() => L.read(bytes("ff07ff"), 1), "n", 1);
    for (const offset of [-1, 0.5, 3]) expectFailure(() => L.read(bytes("0102"), offset), "", offset);
  });
});
