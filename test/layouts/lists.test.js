import { describe, expect, test } from "vitest";
import { bytes, expectBothWays, expectFailure, hex, layout, split, through } from "./harness.js";

const PARTS = `
  encumber Block { n: u8, data: bytes[n] }
  encumber Empty {}
  encumber Point { x: u8, _: u8, y: b4, z: b4, tag: latin1[2] }
  encumber Row { cells: u8[2] }
  encumber Digits { all: u8[while rest => rest[0] < 10] }`;
const listing = (fields) => layout(fields, "", PARTS);

describe("until", () => {
  test("takes the first element that passes, and tests it as it is written", async () => {
    const L = await listing("all: Block[until block => block.n === 0], after: u8");
    const [some, none] = [{ data: bytes("aa") }, { data: bytes("") }];
    expect(hex(L.encode({ all: [{ ...some, n: 0 }, none], after: 7 }))).toBe("01aa0007");
    expect(L.decode(bytes("01aa0007")).all).toHaveLength(2);
    expectFailure(() => L.encode({ all: [], after: 7 }), "all");
    expectFailure(() => L.encode({ all: [some], after: 7 }), "all[0]");
    expectFailure(() => L.encode({ all: [none, none], after: 7 }), "all[0]");
    expectFailure(() => L.decode(bytes("01aa")), "all[1].n", 2);
  });

  test("streams", async () => {
    const L = await listing("end: u8, all: u8[until n => n === end]");
    const { values } = await through(L.decoder(), split(bytes("07 0107 00 00"), 1));
    expect(values.map(({ all }) => all)).toEqual([[1, 7], [0]]);
  });
});

describe("while", () => {
  test("stops at the end of the input or the within, and sees no further", async () => {
    const L = await listing("a: u8[while rest => rest.length > 0] within 2, b: Digits, c: u8[while rest => true]");
    expectBothWays(L, { a: [1, 2], b: { all: [3] }, c: [10, 1] }, "0102 03 0a01");
    expectBothWays(L, { a: [1, 2], b: { all: [] }, c: [] }, "0102");
  });

  test("refuses what would end it sooner or later, in any layout around it", async () => {
    const L = await listing("a: Digits, after: u8");
    expectFailure(() => L.encode({ a: { all: [1, 10] }, after: 10 }), "a.all[1]");
    expectFailure(() => L.encode({ a: { all: [1] }, after: 2 }), "a.all");
    expectBothWays(await listing("a: Digits within varint, after: u8"), { a: { all: [1] }, after: 2 }, "01 01 02");
  });
});

describe("peek", () => {
  test("is checked against the finished bytes", async () => {
    const L = await listing("next: peek rest => rest[0], n: u8, data: bytes[n]");
    expectBothWays(L, { next: 1, data: bytes("aa") }, "01aa", { n: 1 });
    expectFailure(() => L.encode({ next: 1, n: 1, data: bytes("aabb") }), "next");
  });

  test("is derived where it is a count or a size", async () => {
    const L = await listing("n: peek rest => rest.at(-1), data: u8[] within n, last: u8 = data.length");
    expect(hex(L.encode({ n: 9, data: [7, 8] }))).toBe("070802");
    const Wrong = await listing("n: peek rest => rest.at(-1), data: bytes[n], last: u8");
    expectFailure(() => Wrong.encode({ data: bytes("07"), last: 2 }), "n");
  });

  test("keeps a field from staying at an offset where it would read otherwise", async () => {
    const L = await layout(
      "o: u8, a: A at o, pool heap: bytes[]",
      "",
      "encumber A { left: peek rest => rest.length, b: u8 }",
    );
    expect(hex(L.encode({ o: 1, a: { left: 1, b: 7 }, heap: bytes("0707") }))).toBe("03070707");
  });
});

test.each(["a: u8[while rest => true]", "a: peek rest => 1, b: u8", "o: u8, a: u8 at o", "a: Digits"])(
  "%s reads ahead, so it streams only inside a within",
  async (fields) => {
    const L = await listing(fields);
    expect(() => L.decoder()).toThrow(TypeError);
    expect(() => L.encoder()).toThrow(TypeError);
    const Framed = await layout("body: Body within u8", "", `${PARTS}\nencumber Body { ${fields} }`);
    const { values } = await through(Framed.decoder(), split(bytes("0101 0100"), 1));
    expect(values).toEqual([Framed.decode(bytes("0101")), Framed.decode(bytes("0100"))]);
  },
);

describe("elements that see those before them", () => {
  test.each([
    ["[3]", ""],
    ["[u8]", "03"],
    ["[]", ""],
    ["[until part => part.length === 2]", ""],
    ["[while rest => true]", ""],
  ])("with the length %s", async (length, prefix) => {
    const L = await listing(`a: (before => bytes[before.length < 2 ? 1 : before[0][0]])${length}`);
    expectBothWays(L, { a: [bytes("02"), bytes("aa"), bytes("bbcc")] }, `${prefix} 02 aa bbcc`);
    expectFailure(() => L.encode({ a: [bytes("01"), bytes("aa"), bytes("bbcc")] }), "a[2]");
  });

  test("see their derived fields while encoding", async () => {
    const L = await listing("a: (before => match (before.at(-1)?.n) { 2 => u8, _ => Block })[]");
    expect(hex(L.encode({ a: [{ n: 0, data: bytes("aabb") }, 7] }))).toBe("02aabb07");
  });
});

test.each(["Empty[until e => false]", "Empty[while rest => true]", "(before => bytes[0])[]"])(
  "%s cannot go on for ever",
  async (type) => {
    const L = await listing(`a: ${type}`);
    expectFailure(() => L.decode(bytes("00")), "a[0]", 0);
  },
);

describe("a list of records that cannot fail, whose bounds are checked once", () => {
  const point = (x) => ({ x, y: 1, z: 2, tag: "a" });

  test.each([
    ["n: u8 = 2, a: Point[n]", "02"],
    ["n: u8 = 2, a: Point[2]", "02"],
    ["n: u8 = 2, a: Point[]", "02"],
  ])("%s", async (fields, head) => {
    const L = await listing(fields);
    expectBothWays(L, { a: [point(7), point(8)] }, `${head} 0700126100 0800126100`, { n: 2 });
    expectFailure(() => L.decode(bytes(`${head} 0700126100 08001261`)), "a[1].tag", 9);
  });

  test("goes on after the last", async () => {
    const L = await listing("a: Point[u8], b: Row[u8], c: Point");
    expectBothWays(L, { a: [point(7)], b: [{ cells: [1, 2] }], c: point(8) }, "01 0700126100 01 0102 0800126100");
    expectFailure(() => L.decode(bytes("00 02 0102 03")), "b[1].cells", 4);
  });
});
