// Unless Node runs with --experimental-vm-modules, Jest loads only CommonJS. Sucrase writes the kind that Jest's users
// expect: `jest.mock` runs before the imports, and `jest.spyOn` can replace an export. esbuild's does neither.
import { transform } from "sucrase";
import { literalValue } from "../../compiler/1-parse/literals.ts";
import type { RawSourceMap } from "../../compiler/compile.ts";
import { loadPackage } from "../../modules/load-package.ts";
import { treeOf } from "../../modules/outline/walk.ts";
import type { Output } from "../shared/translate.ts";

export function asCommonJs({ code, map }: Output, file: string): { code: string; map: RawSourceMap } {
  const converted = transform(withoutJestImport(code), {
    transforms: ["imports", "jest"],
    disableESTransforms: true,
    keepUnusedImports: true,
    filePath: file,
    sourceMapOptions: { compiledFilename: file },
  });
  const chain = [converted.sourceMap, map].map((link) => JSON.stringify(link));
  const { names, mappings } = loadPackage("@jridgewell/remapping")(chain, () => null);
  return { code: converted.code, map: { ...map, names, mappings: mappings as string } };
}

/** Sucrase hoists only the `jest` that Jest gives every module, so an import of that same object is blanked out. */
function withoutJestImport(code: string): string {
  const statements = code.includes("@jest/globals") ? (treeOf(code)?.body ?? []) : [];
  for (const node of statements) {
    if (node.type !== "Import" || literalValue(node.from.path) !== "@jest/globals") continue;
    const index = node.specifiers.findIndex(
      ({ name, alias }) => !alias && name.type === "Identifier" && name.name === "jest",
    );
    if (index === -1) continue;
    const { start, end } = node.specifiers[index];
    // An unused name of the same length keeps the commas, and every position.
    return `${code.slice(0, start)}$jst${code.slice(end)}`;
  }
  return code;
}
