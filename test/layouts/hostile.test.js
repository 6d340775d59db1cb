// Offsets that fan out. Each input is small, and asks for far more work than its size allows.
import { expect, test } from "vitest";
import { failureOf, layout, load } from "./harness.js";

const TOO_MUCH = /at most 16 times the input and 1 MiB/;

/** `count` offsets that all point at `size` bytes of 1, which a zero ends. */
function fan(count, size) {
  const wire = Buffer.alloc(4 + 4 * count + size + 1, 1);
  wire.writeUInt32BE(count);
  for (let index = 1; index <= count; index++) wire.writeUInt32BE(4 + 4 * count, 4 * index);
  return wire.fill(0, wire.length - 1);
}

const SAME = "const same = { decode: (x) => x, encode: (x) => x }";
const fanning = (fields) => layout("all: E[u32], pool heap: bytes[]", "", `${SAME}\nencumber E { o: u32, ${fields} }`);

test.each([
  "a: u8[] at o",
  "a: latin1[until 0] at o",
  "a: bytes[until 0] at o",
  "a: bytes[] via same at o",
  "a: bytes[] at o, first = raw(a)[0]",
])("%s may read 16 times the input and 1 MiB, and no more", async (fields) => {
  const L = await fanning(fields);
  expect(L.decode(fan(26, 100_000)).all).toHaveLength(26);
  expect(failureOf(() => L.decode(fan(27, 100_000))).message).toMatch(TOO_MUCH);
});

test("a view counts as one byte", async () => {
  expect((await fanning("a: bytes[] at o")).decode(fan(1000, 100_000)).all).toHaveLength(1000);
});

test("deference fields share the allowance", async () => {
  const { all } = (await fanning("deference a: u8[] at o")).decode(fan(27, 100_000));
  expect(failureOf(() => all.map(({ a }) => a.length)).path).toBe("all[26].a");
});

test("a tree whose branches meet again is refused", async () => {
  const L = await layout("l: u8, r: u8, left: L at l if l, right: L at r if r");
  const wire = Uint8Array.from({ length: 200 }, (_, at) => (at < 198 ? (at | 1) + 1 : 0));
  expect(failureOf(() => L.read(wire)).message).toMatch(TOO_MUCH);
});

test("a chain of nodes that overlap is stopped on the way down", async () => {
  const { L, seen } = await load(`
    export const seen = []
    export encumber L { link: u8, data: u8[] where seen.push(link), next: L at link if link }`);
  const wire = Uint8Array.from({ length: 100_000 }, (_, at) => (at < 250 ? at + 1 : 0));
  expect(failureOf(() => L.decode(wire)).message).toMatch(TOO_MUCH);
  expect(seen.length).toBeLessThan(30);
});

test.each(["bytes", "bytes.slice()"])("a layout that is its own codec gets no more by reading %s", async (given) => {
  const { L, calls } = await load(`
    export const calls = []
    const again = { decode: (bytes) => (calls.push(0) < 1e5 ? L.read(${given}) : null), encode: () => null }
    export encumber L { more: u8, a: bytes[] via again at 1 if more, b: bytes[] via again at 1 if more }`);
  let error = failureOf(() => L.read(new Uint8Array(1000).fill(1, 0, 60)));
  while (error.cause) error = error.cause;
  expect(error.message).toMatch(TOO_MUCH);
  expect(calls.length).toBeLessThan(2000);
});
