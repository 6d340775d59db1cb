import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { layout, RUNTIME } from "./harness.js";

async function bundled(source) {
  const { code } = compile(source, { sourceMap: false });
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles } = await build({
    ...options,
    stdin: { contents: code, resolveDir: "." },
    alias: { "deference/runtime": fileURLToPath(RUNTIME) },
  });
  return outputFiles[0].text;
}

test("a run of fixed-size fields has one bounds check", () => {
  const { code } = compile("encumber L { a: u8, b: f64, c: b4, d: b4, _: u16, e: bool }");
  expect(code.match(/\.end\b/g)).toHaveLength(1);
  expect(code.match(/reserve\w*\(/g)).toHaveLength(1);
});

test("the layouts of PNG bundle to under 4 KB, gzipped", async () => {
  const text = await bundled(`
    import { crc32 } from "deference/runtime"
    export encumber Chunk { length: u32, type: ascii[4], data: bytes[length], crc: u32 = crc32(raw(type, data)) }
    export encumber Png { signature: bytes[8] = [137, 80, 78, 71, 13, 10, 26, 10], chunks: Chunk[] }`);
  expect(gzipSync(text).length).toBeLessThan(4096);
});

test("a layout that nothing uses leaves nothing in a bundle", async () => {
  const source = "export const answer = deference to 1\n";
  const [alone, beside] = await Promise.all([bundled(source), bundled(`${source}encumber L { a: utf8[u8] }`)]);
  expect(beside).toHaveLength(alone.length);
  expect(alone).not.toMatch(/Encumber|TextDecoder|Int32Array|ud800|isInteger/);
});

test("a layout may have thousands of fields", async () => {
  const names = Array.from({ length: 1500 }, (_, index) => `f${index}`);
  const L = await layout(names.map((name) => `${name}Size: u8, ${name}: ascii[${name}Size]`).join(",\n"));
  const value = Object.fromEntries(names.map((name) => [name, name]));
  expect(L.decode(L.encode(value))).toMatchObject(value);
});
