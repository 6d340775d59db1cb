// Compiles layouts and runs them against the built runtime.
import { expect } from "vitest";
import { compile } from "../../dist/index.js";
import { EncumberError } from "../../dist/runtime.js";

export const RUNTIME = new URL("../../dist/runtime.js", import.meta.url).href;

export const bytes = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const hex = (data) => Buffer.from(data).toString("hex");
export const urlOf = (code) => `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;

export function moduleUrl(source, runtime = RUNTIME) {
  return urlOf(
    compile(source.replace('"deference/runtime"', JSON.stringify(runtime)), { runtime, sourceMap: false }).code,
  );
}

export const load = (source) => import(moduleUrl(source));

/** The layout `L` with these fields. `head` is what stands between its name and its brace. */
export async function layout(fields, head = "", before = "") {
  return (await load(`${before}\nexport encumber L${head} { ${fields} }`)).L;
}

export function failureOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(EncumberError);
    return error;
  }
  throw new Error("Nothing failed");
}

export function expectFailure(action, path, offset) {
  const { path: foundPath, offset: foundOffset } = failureOf(action);
  expect([foundPath, foundOffset]).toEqual([path, offset]);
}

/** `value` encodes to `wire`, which decodes to `value` and `derived`, and that encodes to `wire` again. */
export function expectBothWays(L, value, wire, derived = {}, ...parameters) {
  expect(hex(L.encode(value, ...parameters))).toBe(hex(bytes(wire)));
  const decoded = L.decode(bytes(wire), ...parameters);
  expect({ ...decoded }).toStrictEqual({ ...value, ...derived });
  expect(hex(L.encode(decoded, ...parameters))).toBe(hex(bytes(wire)));
}

/** What comes out of `transform`, and the error that ends it, if any. */
export async function through(transform, chunks) {
  const values = [];
  try {
    for await (const value of ReadableStream.from(chunks).pipeThrough(transform)) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

export function split(data, size) {
  return Array.from({ length: Math.ceil(data.length / size) }, (_, index) =>
    data.subarray(index * size, (index + 1) * size),
  );
}
