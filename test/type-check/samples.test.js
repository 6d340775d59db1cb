import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { outputsOf } from "../support/programs.js";
import { asMarked, check, filesOf, markedErrors, project, root, versions } from "./project.js";

const samples = filesOf("test/type-check/samples");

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
    const marked = markedErrors(samples).sort();
    expect(asMarked(withoutColumns(found), marked)).toEqual(marked);
    expect(output).not.toMatch(/\w\$/);
  });
});

test("the fixtures and the examples check clean", async () => {
  const under = (folder) =>
    Object.entries(filesOf(folder, /\.def$/)).map(([name, text]) => [`${folder}/${name}`, text]);
  // The React example needs React's types, so it is checked where it is run, in test/installed.
  const examples = under("examples").filter(([name]) => !name.startsWith("examples/react/"));
  const files = Object.fromEntries([...under("fixtures"), ...examples]);
  const { output } = await check(project(files, { "@types/node": "@types/node" }));
  expect(output).toBe(`Checked ${Object.keys(files).length} files: no errors.\n`);
});

/** What each program prints when it is run from one of the compiler's outputs. */
function printed(files, names, output) {
  const runtime = pathToFileURL(join(root, "dist/runtime.js")).href;
  const modules = Object.entries(files).map(([name, source]) => {
    const { code } = transformSync(compile(source, { output }).code, { loader: output, target: "node20" });
    return [`${name}.mjs`, code.replaceAll("deference/runtime", runtime).replaceAll('.def"', '.def.mjs"')];
  });
  const folder = project(Object.fromEntries(modules));
  const outputs = outputsOf(names.map((name) => join(folder, `${name}.mjs`)));
  return Object.fromEntries(names.map((name) => [name, outputs.get(join(folder, `${name}.mjs`))]));
}

test("the samples run the same from the TypeScript output as from the JavaScript", () => {
  const names = Object.keys(samples).filter((name) => name !== "exactly.def");
  const expected = printed(samples, names, "js");
  for (const name of names) expect(expected[name], name).toMatch(/^(?![^]*Uncaught)./);
  expect(printed(samples, names, "ts")).toEqual(expected);
});

test("the fixtures print what is expected from the TypeScript output", () => {
  const outputs = Object.entries(filesOf("fixtures", /\.out$/)).map(([name, text]) => [
    name.replace(/out$/, "def"),
    text,
  ]);
  const names = outputs.map(([name]) => name);
  expect(printed(filesOf("fixtures", /\.def$/), names, "ts")).toEqual(Object.fromEntries(outputs));
});

test.each(Object.entries(samples))(
  "the TypeScript for %s turns the checker off only where the user does",
  (_, source) => {
    const escapes = (code) => code.match(/\bany\b|@ts-/g);
    expect(escapes(compile(source, { output: "ts" }).code)).toEqual(escapes(source));
  },
);

test("the comments that TypeScript heeds only at the top stay there", () => {
  const top = '#!/usr/bin/env deference\n// Licence\n/// <reference lib="dom" />\n// @ts-nocheck\n';
  const { code } = compile(`${top}/** One. */\ndeference one = 1\n`, { output: "ts" });
  expect(code.slice(0, top.length)).toBe(top);
  expect(code.slice(top.length)).toMatch(/^import .*\n\/\*\* One\. \*\/\nconst one/);
});
