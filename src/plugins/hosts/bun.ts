// Bun drops the source map that a plugin gives it, so its runtime and its bundler each get ours in another way.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { RawSourceMap } from "../../compiler/compile.ts";
import { loadPackage } from "../../modules/load-package.ts";
import { loadEsbuild, markedAsModule } from "../../modules/translate/lower.ts";
import { inlineMap } from "../../modules/code/source-map-url.ts";
import { RUNTIME_PATH, RUNTIME_REQUEST } from "../shared/module-id.ts";
import { mayHoldMap, withMapEdited, withRuntimeIgnored, type BundleMap } from "../shared/output-maps.ts";
import { translateOrThrow, type Output } from "../shared/translate.ts";

interface Loaded {
  contents: string;
  loader: "js" | "jsx";
}

/** As much of Bun's types as is used here, so that this package needs none of them. Only the bundler has `onEnd`. */
interface Builder {
  onResolve(options: { filter: RegExp }, resolve: () => { path: string }): unknown;
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Loaded): unknown;
  onEnd?(finish: (result: { outputs: { path: string }[] }) => void): unknown;
}

export interface BunPlugin {
  name: string;
  setup(build: Builder): void;
}

const NOT_ASCII = /\P{ASCII}/u;

export function setUpBun(build: Builder): void {
  build.onResolve({ filter: RUNTIME_REQUEST }, () => ({ path: RUNTIME_PATH }));
  if (!build.onEnd) {
    build.onLoad({ filter: /\.def$/ }, ({ path }) => forRuntime(translateOrThrow(path, readFileSync(path, "utf8"))));
    return;
  }
  const maps = new Map<string, RawSourceMap>();
  build.onLoad({ filter: /\.def$/ }, ({ path }) => {
    const { code, map, hasJsx } = translateOrThrow(path, readFileSync(path, "utf8"), { jsx: "preserve" });
    maps.set(path, { ...map, sources: [basename(path)] });
    return { contents: markedAsModule(code), loader: hasJsx ? "jsx" : "js" };
  });
  build.onEnd(({ outputs }) => {
    for (const { path } of outputs) if (mayHoldMap(path) && existsSync(path)) mendMap(path, maps);
  });
}

/** Bun reads the map of a file that is marked as its own output. It reads the text of such a file as Latin-1. */
function forRuntime(output: Output): Loaded {
  const plain = markedAsModule(output.code).replace(/^#!/, "//");
  const { code, map } = NOT_ASCII.test(plain) ? escaped(plain, output.map) : { code: plain, map: output.map };
  // A regular expression or a tagged template cannot be escaped without a change of meaning.
  if (NOT_ASCII.test(code)) return { contents: plain, loader: "js" };
  return { contents: inlineMap(`// @bun\n${code}`, { ...map, mappings: `;${map.mappings}` }), loader: "js" };
}

function escaped(code: string, map: RawSourceMap): { code: string; map: RawSourceMap } {
  const settings = { charset: "ascii", legalComments: "none", sourcemap: "external" } as const;
  const output = loadEsbuild().transformSync(inlineMap(code, map), settings);
  const { names, mappings } = JSON.parse(output.map) as RawSourceMap;
  return { code: output.code, map: { ...map, names, mappings } };
}

/** The map of a bundle leads to compiled code. This takes it on to the `.def` files. */
function mendMap(path: string, maps: Map<string, RawSourceMap>): void {
  const fileOf = (source: string): string => resolve(dirname(path), source);
  const compose = (outer: BundleMap): BundleMap => {
    const composed = loadPackage("@jridgewell/remapping")(JSON.stringify(outer), (source, { depth }) =>
      depth === 1 && maps.has(fileOf(source)) ? JSON.stringify(maps.get(fileOf(source))) : null,
    );
    return { ...outer, ...composed, ignoreList: undefined };
  };
  const mended = withMapEdited(path, readFileSync(path, "utf8"), compose);
  if (mended)
    writeFileSync(path, withRuntimeIgnored(path, mended, (source) => fileOf(source) === RUNTIME_PATH) ?? mended);
}
