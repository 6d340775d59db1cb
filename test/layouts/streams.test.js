import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { bytes, hex, layout, load, split, through } from "./harness.js";

test.each(["u16", "varint", "utf8[u8]", "utf16[until 0]", "varint[varint]", "u8[] within u8"])(
  "a %s comes out with its last byte",
  async (type) => {
    const L = await layout(`x: ${type}`);
    const x = type.startsWith("utf") ? "Āb" : type.includes("[") ? [1, 200] : 300;
    const { readable, writable } = L.decoder();
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    for (let round = 0; round < 2; round++) {
      for (const chunk of split(L.encode({ x }), 1)) writer.write(chunk);
      expect(await reader.read()).toEqual({ done: false, value: { x } });
    }
  },
);

test("no byte is decoded twice, however small the chunks", async () => {
  const { L, counter } = await load(`
    export const counter = { reads: 0 }
    encumber Item { text: utf8[until 0] where ++counter.reads }
    export encumber L { first: Item[u16], second: Item[u16] }`);
  const items = Array.from({ length: 300 }, () => ({ text: "abc" }));
  const wire = L.encode({ first: items, second: items });
  counter.reads = 0;
  expect(await through(L.decoder(), split(wire, 1))).toEqual({ values: [{ first: items, second: items }] });
  expect(counter.reads).toBe(600);
});

test.each([1, 3, 100])("good values come out ahead of an error, in chunks of %d", async (size) => {
  const L = await layout("id: u8 where id > 0, text: utf8[u8]");
  for (const [tail, path, offset] of [
    ["00", "id", 6],
    ["04 02 61", "text", 7],
  ]) {
    const { values, error } = await through(L.decoder(), split(bytes(`0100 0200 0300 ${tail}`), size));
    expect(values.map(({ id }) => id)).toEqual([1, 2, 3]);
    expect(error).toBeInstanceOf(EncumberError);
    expect([error.path, error.offset]).toEqual([path, offset]);
  }
});

test.each([
  ["bytes[u8]", "03616263", "0461626364"],
  ["ascii[until 0]", "61626300", "6162636400"],
  ["varint[u8]", "01808001", "0180808001"],
])("one %s may take maxSize bytes, and no more", async (type, fits, tooLarge) => {
  const L = await layout(`x: ${type}`);
  for (const size of [1, 100]) {
    const { values, error } = await through(L.decoder({ maxSize: 4 }), split(bytes(fits + fits + tooLarge), size));
    expect(values).toHaveLength(2);
    expect(error.message).toMatch(/^L\.x.* would pass maxSize \(4\)$/);
  }
});

test("a false length fails at once, on both sides", async () => {
  const { readable, writable } = (await layout("x: bytes[u32]")).decoder();
  const failures = [writable.getWriter().write(bytes("04000000")), readable.getReader().read()];
  await Promise.all(failures.map((failure) => expect(failure).rejects.toThrow("maxSize (67108864)")));
});

test("values outlive their chunks", async () => {
  const L = await layout("data: bytes[u16], deference text: utf8[u8]");
  const values = Array.from({ length: 40 }, (_, index) => ({
    data: new Uint8Array(500).fill(index),
    text: `#${index}`,
  }));
  const { readable, writable } = L.decoder();
  const output = through(new TransformStream(), readable);
  const writer = writable.getWriter();
  const reused = new Uint8Array(700);
  for (const chunk of split(Buffer.concat(values.map((value) => L.encode(value))), reused.length)) {
    reused.set(chunk);
    await writer.write(reused.subarray(0, chunk.length));
  }
  await writer.close();
  expect(await output).toEqual({ values });
});

test("cancelling the values cancels the source", async () => {
  const L = await layout("x: u8");
  const reason = await new Promise((cancel) => {
    new ReadableStream({ cancel }).pipeThrough(L.decoder()).cancel("enough");
  });
  expect(reason).toBe("enough");
});

test("both streams are TransformStreams that take the layout's arguments", async () => {
  const L = await layout("x: u8[n]", "(n)");
  for (const stream of [L.encoder(1), L.decoder(undefined, 1)]) expect(stream).toBeInstanceOf(TransformStream);
  const { values, error } = await through(L.encoder(2), [{ x: [1, 2] }, { x: [3] }]);
  expect([values.map(hex), error.path]).toEqual([["0102"], "x"]);
  expect(await through(L.decoder({}, 2), [new Uint8Array(), bytes("0102").buffer])).toEqual({
    values: [{ x: [1, 2] }],
  });
  expect((await through(L.decoder({}, 0), [bytes("01")])).error).toBeInstanceOf(EncumberError);
  expect(() => L.decoder({ maxSize: NaN }, 1)).toThrow(RangeError);
});

test("a layout that reads to the end cannot be streamed, unless that is the end of a window", async () => {
  const { Rest, Outer, Framed, Any } = await load(`
    export encumber Rest { data: bytes[] }
    export encumber Outer { kind: u8, body: match (kind) { 0 => Outer, _ => Rest } }
    export encumber Framed { more: bool, body: Rest within u8, next: Framed if more }
    export encumber Any(Item) { item: Item }`);
  for (const open of [Rest.decoder, Rest.encoder, Outer.decoder]) expect(() => open()).toThrow(/cannot be streamed/);
  expect((await through(Framed.decoder(), [bytes("0000")])).values).toHaveLength(1);
  expect((await through(Any.decoder({}, Rest), [bytes("00")])).error.message).toMatch(/Rest reads to the end/);
});
