import { describe, expect, test } from "vitest";
import { bytes, expectBothWays, expectFailure, hex, layout, load, split, through } from "./harness.js";

const SUM = "const sum = (view) => view.reduce((a, b) => a + b, 0) % 256";

describe("an alias", () => {
  test("has its type's value, and adds nothing to a path", async () => {
    const { Text, Lines, Page } = await load(`
      export encumber Text = utf8[varint]
      export encumber Lines(n) little = Text[n]
      export encumber Page { id: u8, lines: Lines(2) }`);
    expect([Text.decode(bytes("0161")), hex(Lines.encode(["a", ""], 2))]).toEqual(["a", "016100"]);
    expectFailure(() => Text.decode(bytes("05")), "", 0);
    expectFailure(() => Page.decode(bytes("07 0161 01ff")), "lines[1]", 3);
    expectFailure(() => Page.encode({ id: 1, lines: ["a", 2] }), "lines[1]");
  });

  test("may be recursive, and streamed", async () => {
    const { Nest, Count } = await load("export encumber Nest = Nest[u8]\nexport encumber Count little = u16");
    expect(Nest.decode(bytes("02 00 0100"))).toEqual([[], [[]]]);
    expectFailure(() => Nest.decode(bytes("01".repeat(300) + "00")), "[0]".repeat(256), 256);
    expect(await through(Count.decoder(), split(bytes("0000 0201"), 1))).toEqual({ values: [0, 258] });
    expect((await through(Count.encoder(), [0, 258])).values.map(hex)).toEqual(["0000", "0201"]);
  });
});

describe("a computed field", () => {
  test("is worked out again by encoding, and later fields see that", async () => {
    const L = await layout("w: b4, half = w >> 1, h: b4, area = w * h, cells: u8[area]");
    expectBothWays(L, { w: 2, h: 1, cells: [7, 8] }, "21 0708", { half: 1, area: 2 });
    expect(hex(L.encode({ w: 1, h: 1, area: 9, cells: [7] }))).toBe("1107");
  });

  test("sees derived fields as they are written", async () => {
    const L = await layout("n: u8, data: bytes[n] within u8, isOdd = n % 2 === 1, pad: u8 if isOdd");
    expect(hex(L.encode({ n: 2, isOdd: false, data: bytes("aa"), pad: 7 }))).toBe("0101aa07");
  });
});

test("a condition chooses the order of numbers, prefixes, bit fields and utf16", async () => {
  const fields = "a: u16, b: u24, fixed: u16be, x: b4, y: b12, text: utf16[u16], half: f16";
  const value = { a: 1, b: 2, fixed: 3, x: 4, y: 0x567, text: "a", half: 1 };
  const [little, big] = ["0100 020000 0003 7456 0200 6100 003c", "0001 000002 0003 4567 0002 0061 3c00"];
  const [L, B] = [await layout(fields, "(p) little if (p)"), await layout(fields, "(p) big if (p)")];
  expectBothWays(L, value, little, {}, "yes");
  expectBothWays(L, value, big, {}, 0);
  expectBothWays(B, value, big, {}, true);
  expectBothWays(B, value, little, {}, undefined);
});

describe("numbers", () => {
  test.each([
    ["u48", 2 ** 48 - 1, "ffffffffffff"],
    ["u48le", 2 ** 40 + 2, "020000000001"],
    ["i48", -(2 ** 47), "800000000000"],
    ["i48le", -2, "feffffffffff"],
    ["f16", -0, "8000"],
    ["f16", 65504, "7bff"],
    ["f16le", 2 ** -24, "0100"],
    ["f16", -Infinity, "fc00"],
    ["f16", NaN, "7e00"],
    ["svarint", 63, "3f"],
    ["svarint", 64, "c000"],
    ["svarint", -64, "40"],
    ["svarint", -123456, "c0bb78"],
    ["svarint", Number.MAX_SAFE_INTEGER, "ffffffffffffff0f"],
    ["svarint", Number.MIN_SAFE_INTEGER, "8180808080808070"],
    ["b40", 2 ** 40 - 2, "fffffffffe"],
    ["b56", 2n ** 56n - 2n, "fffffffffffffe"],
    ["b64", 2n ** 63n, "8000000000000000"],
    ["b36[2]", [1, 2 ** 35], "000000001800000000"],
    ["utf8[u48]", "a", "00000000000161"],
  ])("%s holds %s", async (type, a, wire) => expectBothWays(await layout(`a: ${type}`), { a }, wire));

  test.each([
    ["u48", 2 ** 48],
    ["u48", 1n],
    ["i48", 2 ** 47],
    ["f16", "1"],
    ["svarint", 2 ** 53],
    ["svarint", 0.5],
    ["b40", 2 ** 40],
    ["b40", 1n],
    ["b64", 1],
    ["b64", -1n],
  ])("%s refuses %s", async (type, a) => {
    const L = await layout(`a: ${type}`);
    expectFailure(() => L.encode({ a }), "a");
  });

  test("53 bits are a number and 54 a bigint, in both orders", async () => {
    const [fields, value] = ["a: b3, b: b53, c: b54, d: b2", { a: 5, b: 2 ** 53 - 2, c: 2n ** 53n + 1n, d: 2 }];
    expectBothWays(await layout(fields), value, "bffffffffffffe 80000000000006");
    expectBothWays(await layout(fields, " little"), value, "f5ffffffffffff 010000000000a0");
  });

  test("every f16 survives, and a tie rounds to the even one", async () => {
    const L = await layout("all: f16[]");
    const wire = Buffer.from(Uint16Array.from({ length: 0x7c01 }, (_, bits) => bits).buffer).swap16();
    expect(hex(L.encode(L.decode(wire)))).toBe(hex(wire));
    expect(hex(L.encode({ all: [2049, 2051, 2049.0000001, 2 ** -25] }))).toBe("6800680268010000");
  });

  test("an svarint that no number holds is an error", async () => {
    const L = await layout("a: svarint");
    expect(L.decode(bytes("ffffffff7f"))).toEqual({ a: -1 });
    for (const wire of ["8080808080808010", "808080808080808040", "80".repeat(11) + "00", "80"]) {
      expectFailure(() => L.decode(bytes(wire)), "a", 0);
    }
  });

  test("a name in scope wins over a new built-in one", async () => {
    const before = "encumber f16 { x: u8 }\nconst u48 = 2, raw = (n) => n\nencumber peek { y: u8 }";
    const L = await layout("a: f16, b: u8[u48], c: u8, d: u8[raw(c)], e: peek", "", before);
    expectBothWays(L, { a: { x: 1 }, b: [2, 3], c: 1, d: [4], e: { y: 5 } }, "01 0203 01 04 05");
  });
});

describe("text in a buffer", () => {
  test("ends at its terminator or at the buffer's end", async () => {
    const L = await layout("a: ascii[until 0] within 3, b: utf16[until 0] within 4, c: bytes[until 255] within 3");
    expect(L.decode(bytes("6100ff 00610062 01ff02"))).toEqual({ a: "a", b: "ab", c: bytes("01") });
    expectBothWays(L, { a: "abc", b: "a", c: bytes("01") }, "616263 00610000 01ff00");
    expectFailure(() => L.encode({ a: "abcd", b: "", c: bytes("") }), "a");
    expectFailure(() => L.encode({ a: "a\0", b: "", c: bytes("") }), "a");
  });

  test("keeps its terminator where the size is derived", async () => {
    const L = await layout(
      "n: u8, a: ascii[until 0] within n, b: ascii[until 0] within u8, c: ascii[until 0] within n * 1",
    );
    expectBothWays(L, { a: "a", b: "b", c: "cd" }, "02 6100 026200 6364", { n: 2 });
  });
});

describe("a [] leaves room", () => {
  test.each([
    ["data: bytes[], sum: u16", { data: bytes("0102"), sum: 3 }, "0102 0003"],
    ["data: u16[], a: b4, b: b4, _: u8, tag: ascii[2]", { data: [1], a: 2, b: 3, tag: "a" }, "0001 23 00 6100"],
    ["data: utf8[u8][], end: u8[2]", { data: ["a", ""], end: [1, 2] }, "0161 00 0102"],
    ["data: Pair[], end: u8", { data: [{ a: 1, b: 2 }], end: 3 }, "0102 03"],
    ["data: utf8[], last: peek rest => rest[0], end: u8", { data: "", last: 3, end: 3 }, "03"],
  ])("in %s", async (fields, value, wire) => {
    expectBothWays(await layout(fields, "", "encumber Pair { a: u8, b: u8 }"), value, wire);
  });

  test("up to the end of the nearest within, and a short input fails at the later field", async () => {
    const L = await layout("body: Body within u8, after: u8", "", "encumber Body { data: bytes[], sum: u16 }");
    expectBothWays(L, { body: { data: bytes("01"), sum: 2 }, after: 3 }, "03 01 0002 03");
    expectFailure(() => L.decode(bytes("01 01 03")), "body.sum", 1);
  });

  test("but not for the fields of another layout, so encoding refuses those", async () => {
    const L = await layout("body: Body, after: u8", "", "encumber Body { data: bytes[] }");
    expectFailure(() => L.encode({ body: { data: bytes("01") }, after: 3 }), "");
  });
});

describe("raw", () => {
  test("works in a length, a condition, a variant, an argument and a test", async () => {
    const L = await layout(
      `name: utf8[u8], _: bytes[raw(name).length % 2], flag: u8 if raw(name)[1] === 97,
       body: match (raw(name, flag).length) { 5 => Echo(sum(raw(name))), _ => u8 }, last: u8 where last === raw(last)[0]`,
      "",
      `${SUM}\nencumber Echo(n) { m: u8 = 255 - n }`,
    );
    expect(hex(L.encode({ name: "ab", flag: 7, body: {}, last: 9 }))).toBe("02616200073a09");
    expect(L.decode(bytes("02616200073a09")).body).toEqual({ m: 0x3a });
  });

  test("in a value covers later fields, with their derived parts, and its own bytes as zeros", async () => {
    const L = await layout(
      "size: u8 = raw(size, data).length, check: u8 = sum(raw(size, data)), n: varint, data: bytes[n]",
      "",
      SUM,
    );
    expectBothWays(L, { data: bytes("0a") }, "04 0f 01 0a", { size: 4, check: 15, n: 1 });
    expectFailure(() => L.decode(bytes("04 0f 01 0b")), "check", 1);
  });

  test("blanks only its own bits", async () => {
    const L = await layout("a: b4, check: b4 = sum(raw(a, b)) % 15, b: u8", "", SUM);
    expectBothWays(L, { a: 1, b: 2 }, "13 02", { check: 3 });
  });
});
