// What every example format is held to, on files that other programs wrote.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EncumberError } from "../../dist/runtime.js";
import { moduleUrl } from "../language/harness.js";

export function loadFormat(name) {
  return import(moduleUrl(readFileSync(new URL(`../../examples/formats/${name}.def`, import.meta.url), "utf8")));
}

export const same = (a, b) => Buffer.compare(a, b) === 0;

/** `files` maps a description to bytes. */
export function survives(layout, files) {
  test.each(Object.entries(files))("%s comes back byte for byte", (_, bytes) => {
    const value = layout.decode(bytes);
    expect(same(layout.encode(value), bytes)).toBe(true);
    expect(same(layout.encode(structuredClone(value)), bytes)).toBe(true);
  });

  const [smallest] = Object.values(files).toSorted((a, b) => a.length - b.length);
  const step = Math.ceil(smallest.length / 3000);
  const offsets = Array.from({ length: Math.floor(smallest.length / step) }, (_, index) => index * step);
  const failures = (inputs) => inputs.flatMap((bytes) => failureOf(() => layout.decode(bytes)) ?? []);
  const strangers = (errors) =>
    errors.filter((error) => !(error instanceof EncumberError) || error.message.includes("\n"));

  test("a file that is cut short gives a value or a one-line EncumberError", () => {
    const errors = failures(offsets.map((offset) => smallest.subarray(0, offset)));
    expect(strangers(errors)).toEqual([]);
    expect(errors.length).toBeGreaterThan(0);
  });

  test("so does a file with a changed byte", () => {
    const changed = (offset, byte) => Uint8Array.from(smallest).fill(byte, offset, offset + 1);
    const errors = failures(offsets.flatMap((offset) => [0, 0x80, 0xff].map((byte) => changed(offset, byte))));
    expect(strangers(errors)).toEqual([]);
    expect(errors.length).toBeGreaterThan(0);
  });
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
