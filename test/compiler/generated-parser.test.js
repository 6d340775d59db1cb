// Ohm's interpreter is the meaning of grammar.ohm, and the shipped parser has to agree with it.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builders } from "../../src/compiler/1-parse/builders/index.ts";
import { catalogue } from "../../src/diagnostics/catalogue/index.ts";
import { generateParser } from "../../src/packaging/parser/generate.ts";
import { generatedTree, ohmTree } from "../support/ohm-reference.js";

const fixtures = new URL("../../fixtures/", import.meta.url);

test.each(readdirSync(fixtures, { recursive: true }).filter((name) => name.endsWith(".def")))("%s", (name) => {
  const source = readFileSync(new URL(name, fixtures), "utf8");
  const tree = generatedTree(source);
  expect(tree).not.toBeNull();
  expect(tree).toEqual(ohmTree(source));
});

test("the example of every diagnostic gets the same verdict and tree", () => {
  const examples = Object.values(catalogue).flatMap(({ example }) => example ?? []);
  const trees = examples.map(generatedTree);
  expect(trees).toEqual(examples.map(ohmTree));
  expect(trees.filter((tree) => tree === null).length).toBeGreaterThan(10);
});

test("the generator refuses a builder that does not fit its rule", () => {
  expect(() => generateParser({ ...builders, Blok: builders.Block }, "")).toThrow(/Blok, but no such rule/);
  expect(() => generateParser({ ...builders, Block: builders.Branch }, "")).toThrow(
    /Block takes 2 values, but its rule gives 1/,
  );
});
