import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { Wasm } = await loadFormat("wasm");
const installed = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));

const files = {
  "a module from Rust": installed("source-map/lib/mappings.wasm"),
  "one from Emscripten": installed("vscode-oniguruma/release/onig.wasm"),
};
// An empty function, in sections whose sizes are padded to five bytes, as Go and LLVM write them.
const padded = Buffer.from(
  "0061736d01000000 01 8480808000 01600000 03 8280808000 0100 0a 8880808000 01 8280808000 000b".replaceAll(" ", ""),
  "hex",
);
survives(Wasm, { ...files, "one with padded sizes": padded });

const named = (list) => list.map(({ name, kind }) => ({ name, kind }));

test.each(Object.entries(files))(
  "%s has the engine's imports and exports, and the engine takes a renamed one",
  (_, bytes) => {
    const wasm = Wasm.decode(bytes);
    const [imports, exports] = ["import", "export"].map((name) => wasm.sections.find(({ id }) => id === name).contents);
    const module = new WebAssembly.Module(bytes);
    expect([named(imports), named(exports)]).toEqual([
      named(WebAssembly.Module.imports(module)),
      named(WebAssembly.Module.exports(module)),
    ]);
    exports[0].name = "é".repeat(100);
    expect(WebAssembly.Module.exports(new WebAssembly.Module(Wasm.encode(wasm)))[0].name).toBe("é".repeat(100));
  },
);
