// The forms that came later, around and inside layouts that the first release compiled.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bytes, hex, load, RUNTIME, split, through, urlOf } from "./harness.js";

const released = (name) => readFileSync(new URL(`../compatibility/released/${name}`, import.meta.url), "utf8");

describe.each([
  ["its own runtime", urlOf(released("runtime.js"))],
  ["this runtime", RUNTIME],
])("a layout of the first release, on %s", async (_, runtime) => {
  const library = urlOf(released("library.js").replaceAll('"deference/runtime"', JSON.stringify(runtime)));
  const { Around } = await import(library);
  const layouts = await load(`
    import { Around, Counted, Point } from "${library}"
    export encumber Text = utf8[varint]
    export encumber Digits { all: u8[while rest => rest[0] < 9], next: peek rest => rest[0], end: u8 }
    export encumber Pooled { offset: u8, text: Text at offset, pool heap: bytes[u8] }
    export encumber Far { offset: u8, point: Point at offset }
    export encumber Framed { body: Pooled within u8 }
    export encumber Sandwich { inner: Around(Far), pool heap: bytes[] }
    export encumber Converted { inner: bytes[u8] via Counted, tail: bytes[inner.count] }
    export encumber Ended { inner: Point[until point => point.x === 0] }`);

  test.each([
    ["Text", "a", "0161"],
    ["Digits", { all: [1], next: 9, end: 9 }, "0109"],
    ["Pooled", { text: "a" }, "02 02 0161"],
    ["Sandwich", { inner: { before: 1, inner: { point: { x: 3, y: 4 } }, after: 2 } }, "010302 0304"],
  ])("holds %s, or is held by it", (name, value, wire) => {
    const outer = { before: 7, inner: value, after: 8 };
    const [L, given, expected, ...rest] =
      name === "Sandwich" ? [layouts[name], value, wire] : [Around, outer, `07 ${wire} 08`, layouts[name]];
    expect(hex(L.encode(given, ...rest))).toBe(hex(bytes(expected)));
    const decoded = L.decode(bytes(expected), ...rest);
    expect(decoded).toMatchObject(given);
    expect(hex(L.encode(decoded, ...rest))).toBe(hex(bytes(expected)));
  });

  test("is a codec, and an element that ends a list", () => {
    expect(hex(layouts.Converted.encode({ inner: { items: [5], grid: [] }, tail: bytes("09") }))).toBe("040100050009");
    expect(layouts.Ended.decode(bytes("0102 0003")).inner).toEqual([
      { x: 1, y: 2 },
      { x: 0, y: 3 },
    ]);
  });

  test("streams one with offsets inside a within", async () => {
    const { values } = await through(
      Around.decoder({}, layouts.Framed),
      split(bytes("07 04 02020161 08".repeat(2)), 1),
    );
    expect(values.map(({ inner }) => inner.body.text)).toEqual(["a", "a"]);
  });
});
