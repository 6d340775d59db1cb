import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { check, filesOf, markedErrors, node, project, root, versions } from "./project.js";

const samples = filesOf("test/typescript/samples");

const STRICTEST = {
  strict: true,
  target: "esnext",
  module: "nodenext",
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noFallthroughCasesInSwitch: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
};

const withoutColumns = (found) => [...new Set(found.map((place) => place.replace(/:\d+ /, " ")))].sort();

describe.each(versions)("with TypeScript %s", (_, typescript) => {
  test.each([
    ["no tsconfig.json", {}],
    ["the strictest options", { "tsconfig.json": { compilerOptions: STRICTEST } }],
  ])("under %s, the samples have the marked errors and no others", async (_, settings) => {
    const { found, output } = await check(project({ ...samples, ...settings }, { typescript }));
    expect(withoutColumns(found)).toEqual(markedErrors(samples).sort());
    expect(output).not.toMatch(/\w\$/);
  });
});

/** Runs a sample from one of the compiler's outputs. */
function run(name, output) {
  const runtime = pathToFileURL(join(root, "dist/runtime.js")).href;
  const folder = project({ "package.json": { type: "module" } });
  for (const each of [name, "exactly.def"]) {
    const { code } = compile(samples[each], { output });
    const lowered = transformSync(code, { loader: output, target: "node20" }).code;
    const linked = lowered.replaceAll("deference/runtime", runtime).replaceAll('.def"', '.js"');
    writeFileSync(join(folder, each.replace(".def", ".js")), linked);
  }
  return node(folder, name.replace(".def", ".js"));
}

test.each(Object.keys(samples).filter((name) => name !== "exactly.def"))(
  "%s runs the same as TypeScript",
  async (name) => {
    const [js, ts] = await Promise.all([run(name, "js"), run(name, "ts")]);
    expect(js).toMatchObject({ code: 0, stderr: "", stdout: expect.stringMatching(/\S/) });
    expect(ts).toEqual(js);
    const escapes = (code) => code.match(/\bany\b|@ts-/g);
    expect(escapes(compile(samples[name], { output: "ts" }).code)).toEqual(escapes(samples[name]));
  },
);
