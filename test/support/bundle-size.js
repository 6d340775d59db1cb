import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { compile } from "../../dist/index.js";

export const PROGRAMS = {
  "plain JavaScript": "export const double = (n) => n * 2",
  "`deference` and `defer`": `
    export deference config = load()
    export def use(file) { const input = open(file); defer input.close(); return input.read(config) }`,
  "a layout as well": `
    export deference config = load()
    export def use(file) { const input = open(file); defer input.close(); return input.read(config) }
    export encumber Message { id: u32, kind: u8, name: utf8[u8], data: bytes[u16] }`,
};

/** A program and the runtime that it needs, minified; and how many bytes that is gzipped. */
export function bundleOf(source) {
  const { code } = compile(source, { runtime: "./runtime.js" });
  const resolveDir = fileURLToPath(new URL("../../dist", import.meta.url));
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const [{ text }] = buildSync({ ...options, stdin: { contents: code, resolveDir } }).outputFiles;
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}
