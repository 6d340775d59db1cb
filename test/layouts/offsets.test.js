import { describe, expect, test } from "vitest";
import { bytes, expectFailure, failureOf, hex, layout, load } from "./harness.js";

const PARTS = `
  encumber Table { offset: u8, length: u8, data: bytes[length] at offset }
  encumber Archive { count: u8, tables: Table[count], pool(4) heap: bytes[] }
  encumber Name { offset: u8, text: utf8[u8] at offset }
  encumber Node { value: u8, link: u8, next: Node at link if link !== 0 }`;
const pointing = (fields, head = "") => layout(fields, head, PARTS);
const spaced = (text) => text.replaceAll(" ", "");

/** Decodes `wire`, which must encode to the same bytes, and gives the bytes after an edit. */
function edited(L, wire, edit) {
  const value = L.decode(bytes(wire));
  expect(hex(L.encode(value))).toBe(spaced(wire));
  edit(value);
  return hex(L.encode(value));
}

describe("an offset counts from", () => {
  test("the start of the outermost value", async () => {
    const L = await pointing("pad: u8, name: Name, rest: bytes[]");
    expect(L.decode(bytes("ee 02 0161")).name.text).toBe("a");
    expect(L.read(bytes("ffff ee 02 0161"), 2).value.name.text).toBe("a");
  });

  test("the nearest layout with a pool, and reaches to the end of the within around that", async () => {
    const L = await pointing("pad: u8, inner: Archive within u8, name: Name, pool heap: bytes[]");
    const { inner, name } = L.decode(bytes("ee 04 010301aa 07 0161"));
    expect([hex(inner.tables[0].data), name.text]).toEqual(["aa", "a"]);
    expectFailure(() => L.decode(bytes("ee 04 010302aa 07 0161")), "inner.tables[0].data", 5);
  });

  test("and a within that has no pool does not hold it back", async () => {
    const L = await pointing("name: Name within 1, pool heap: bytes[]");
    expect(edited(L, "01 0161", (value) => (value.name.text = "b"))).toBe(spaced("03 0161 0162"));
  });
});

describe("encoding", () => {
  test("keeps shared, overlapping and stray bytes, and moves only what changed", async () => {
    const L = await pointing("a: Archive");
    const wire = "03 0802 0802 0901 ee aabb ff";
    expect(edited(L, wire, ({ a }) => (a.tables[1].data = bytes("aabc")))).toBe(
      spaced("03 0802 0c02 0901 ee aabb ff 00 aabc"),
    );
    expect(edited(L, wire, ({ a }) => delete a.heap)).toBe(spaced("03 0802 0c02 1001 00 aabb0000 aabb0000 bb"));
  });

  test("judges on the finished output, where a new entry has pushed the pool along", async () => {
    const L = await pointing("a: Archive");
    const wire = edited(L, "01 0302 aabb", ({ a }) => a.tables.push({ data: bytes("cc") }));
    expect(wire).toBe(spaced("02 0802 0c01 aabb 00 aabb0000 cc"));
  });

  test("places a field after those inside it", async () => {
    const L = await pointing("offset: u8, name: Name at offset, pool heap: bytes[]");
    expect(hex(L.encode({ name: { text: "a" } }))).toBe(spaced("03 0161 01"));
    expect(edited(L, "01 02 0161", ({ name }) => (name.text = "b"))).toBe(spaced("06 02 0161 0162 04"));
  });

  test("aligns as offsets are counted", async () => {
    const L = await pointing("pad: u8, a: Archive");
    expect(hex(L.encode({ pad: 1, a: { tables: [{ data: bytes("aa") }] } }))).toBe(spaced("01 01 0401 00 aa"));
  });

  test("with no pool uses the first earlier copy", async () => {
    const L = await pointing("a: utf8[u8][3], name: Name, z: utf8[u8]");
    expect(hex(L.encode({ a: ["x", "y", "y"], name: { text: "y" }, z: "z" }))).toBe(spaced("017801790179 02 017a"));
    expect(hex(L.encode({ a: ["x", "y", "y"], name: { offset: 7, text: "z" }, z: "z" }))).toMatch(/07017a$/);
    expectFailure(() => L.encode({ a: ["x", "y", "y"], name: { text: "z" }, z: "z" }), "name.text");
  });

  test.each([
    ["base: u8, o: u8, a: u8 at base + o", "01 01 07"],
    ["base: u8, o: u8, a: u8 at o - base", "01 03 07"],
    ["base: u8, o: u8, a: u8 at o + 1", "01 01 07"],
    ["base: u8, o: u64, a: u8 at o", "01 0000000000000009 07"],
    ["base: u8, o: u64, a: u8 at BigInt(base) + o", "01 0000000000000008 07"],
    ["base: b4, o: b4, a: u8 at o", "11 07"],
  ])("derives the offset in %s", async (fields, wire) => {
    const L = await pointing(`${fields}, pool heap: bytes[]`);
    expect(hex(L.encode({ base: 1, a: 7 }))).toBe(spaced(wire));
    expect(L.decode(bytes(wire)).a).toBe(7);
  });

  test.each(["o: u8, a: u8 at o * 1", "o: varint, a: u8 at o", "o: u8, a: u8 at 1", "o: u8 = 1, a: u8 at o"])(
    "cannot move the field in %s",
    async (fields) => {
      const L = await pointing(`${fields}, pool heap: bytes[]`);
      expectFailure(() => edited(L, "01 07", (value) => (value.a = 8)), "a");
    },
  );

  test("refuses an offset that its field cannot hold", async () => {
    const L = await pointing("name: Name, pool heap: bytes[]");
    expectFailure(() => L.encode({ name: { text: "a" }, heap: new Uint8Array(300) }), "name.offset");
  });

  test("never changes the value", async () => {
    const L = await pointing("a: Archive");
    const table = Object.freeze({ offset: 3, length: 1, data: bytes("bb") });
    const heap = bytes("aa");
    L.encode(Object.freeze({ a: Object.freeze({ tables: Object.freeze([table]), heap }) }));
    expect(hex(heap)).toBe("aa");
  });
});

describe("an offset in its own field's condition", () => {
  test("is derived if the value holds the field, and is otherwise as given, or 0", async () => {
    const L = await pointing("head: Node, pool heap: bytes[]");
    const wire = L.encode({ head: { value: 1, next: { value: 2, next: { value: 3 } } } });
    expect(hex(wire)).toBe(spaced("0104 0300 0202"));
    expectFailure(() => L.encode({ head: { value: 1, link: 4 } }), "head.next");
  });
});

describe("a deference field with an offset", () => {
  const counting = async (type) => {
    const { L, reads } = await load(`
      export const reads = []
      const noted = { decode: (text) => (reads.push(text), text), encode: (text) => text }
      export encumber L { tag: u8, offset: u8, deference a: ${type} via noted at offset, pool heap: bytes[] }`);
    return { L, reads };
  };

  test.each(["utf8[u8]", "utf8[until 0]", "utf8[2]"])("of %s is read once, and not by encoding", async (type) => {
    const { L, reads } = await counting(type);
    const value = L.decode(bytes("07 02 016100"));
    value.tag = 8;
    expect([hex(L.encode(value)), reads]).toEqual(["0802016100", []]);
    expect([value.a === value.a, reads.length]).toEqual([true, 1]);
  });

  test("is read and moved when its bytes are gone", async () => {
    const { L } = await counting("utf8[u8]");
    const value = L.decode(bytes("07 03 ee0161"));
    value.heap = undefined;
    expect(hex(L.encode(value))).toBe("07020161");
  });

  test("fails only when it is read, and bad bytes that stay are written back", async () => {
    const { L } = await counting("utf8[u8]");
    for (const wire of ["070201ff", "0709"]) {
      const value = L.decode(bytes(wire));
      expect(failureOf(() => value.a).path).toBe("a");
      expect(hex(L.encode(value))).toBe(wire);
    }
  });
});

test("raw of one field is the bytes at its offset, and a range leaves those out", async () => {
  const L = await pointing(
    "o: u8, a: utf8[u8] at o, b: u8, last: u8 = raw(a).at(-1), span: u8 = raw(o, b).length, pool heap: bytes[]",
  );
  expect(hex(L.encode({ a: "x", b: 1 }))).toBe(spaced("04 01 78 02 0178"));
  expectFailure(() => L.decode(bytes("04 01 79 02 0178")), "last", 2);
});

test("an offset outside the input and a cycle are errors at the field", async () => {
  const L = await pointing("head: Node, o: i8, a: bytes[0] at o, pool heap: bytes[]");
  expect(L.decode(bytes("0000 03")).a).toHaveLength(0);
  expect(failureOf(() => L.decode(bytes("0000 04"))).path).toBe("a");
  expect(failureOf(() => L.decode(bytes("0000 ff"))).path).toBe("a");
  expect(failureOf(() => L.decode(bytes("0003 00 0003"))).message).toMatch(/^L\.head\.next\.next\.next .*cycle/);
});

test.each([
  ["o: u8, n: u8 at o, a: bytes[n]", { a: bytes("0909") }, "03 0909 02"],
  ["o: u8, deference n: u8 at o, a: bytes[n]", { a: bytes("0909") }, "03 0909 02"],
  ["o: u8, p: u8 at o, a: u8 at p", { a: 7 }, "02 07 01"],
])("a field at an offset is derived in %s", async (fields, value, wire) => {
  const L = await pointing(`${fields}, pool heap: bytes[]`);
  expect(hex(L.encode(value))).toBe(spaced(wire));
  expect(edited(L, wire, () => {})).toBe(spaced(wire));
  expect(L.decode(bytes(wire)).a).toEqual(value.a);
});

test.each([-1, 1.5, 256, NaN, "x"])("a field moves from the offset %s, which cannot be stored", async (o) => {
  const L = await pointing("o: u8, a: u8 at o, pool heap: bytes[]");
  expect(hex(L.encode({ o, a: 3 }))).toBe("0103");
});

test("a field follows another that shares its offset", async () => {
  const L = await pointing("o: u8, a: u8 at o, b: i8 at o, pool heap: bytes[]");
  expect(edited(L, "01 07", (value) => (value.a = value.b = 8))).toBe("020708");
  expectFailure(() => edited(L, "01 07", (value) => (value.a = 8)), "b");
});

test.each(["a: u8 at base + o", "deference a: u8 at o + 2 - base"])(
  "a bigint offset takes a number as its base in %s",
  async (field) => {
    const L = await pointing(`base: u8, o: u64, ${field}, pool heap: bytes[]`);
    expect(L.decode(L.encode({ base: 1, a: 7 }))).toMatchObject({ o: 8n, a: 7 });
  },
);

test("a field whose count is wanted early may look ahead with a raw", async () => {
  const L = await pointing(
    "n: u8, b: u8 if n, o: u8, a: utf8[n][while rest => rest.length >= raw(b, o).length] at o, pool heap: bytes[]",
  );
  expect(hex(L.encode({ b: 7, a: ["xy"] }))).toBe("0207037879");
});
