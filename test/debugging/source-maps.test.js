import { readdirSync, readFileSync } from "node:fs";
import { SourceMapConsumer, SourceMapGenerator } from "source-map";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { verifyMap } from "./verify-map.js";

const ROOT = new URL("../../", import.meta.url);

const programsIn = (folder) =>
  readdirSync(new URL(folder, ROOT), { recursive: true })
    .filter((name) => name.endsWith(".def") && !name.includes("node_modules"))
    .map((name) => folder + name);

const VARIANTS = {
  "as written": (source) => source,
  CRLF: (source) => source.replace(/\r?\n/g, "\r\n"),
  CR: (source) => source.replace(/\r?\n/g, "\r"),
  tabs: (source) => source.replace(/^(?: {2})+/gm, (indent) => "\t".repeat(indent.length / 2)),
  // Each takes two code units, ahead of the other tokens on its line.
  "astral characters": (source) => source.replace(/^ *(?:export|const|return|defer|def|if) (?=[\w(])/gm, "$&/*𝒳🦀*/ "),
};

test.for(["test/debugging/", "fixtures/", "examples/"].flatMap(programsIn))("%s maps to the token", async (path) => {
  const written = readFileSync(new URL(path, ROOT), "utf8");
  for (const [variant, vary] of Object.entries(VARIANTS)) {
    const source = vary(written);
    expect(await verifyMap(source, compile(source)), variant).toEqual([]);
  }
});

// The verifier asks only that generated code maps to some form. Here there are two of each, and it must be the right one.
test.for([
  ["def f() {}", "function"],
  ["use(deference to 1)", "$deference("],
  ["use(() => match (x) { 1 => 2 })", "new $MatchError"],
  ["use(x is Array)", "isArray"],
  ["use(() => x extenuate { 1 => 2 })", "catch"],
  ["use(() => { defer x(); y() })", "finally"],
  ["use(() => [x for x of y])", "push"],
  ["use(class { deference to x { y() } })", "return"],
])("in two of `%s`, each one's `%s` maps to its own line", async ([form, generated]) => {
  const { code, map } = compile(`{ ${form} }\nplain();\n{ ${form} }`);
  const lines = await SourceMapConsumer.with(map, null, (consumer) =>
    code.split("\n").flatMap((text, index) => {
      const column = text.indexOf(generated);
      return column === -1 ? [] : [consumer.originalPositionFor({ line: index + 1, column }).line];
    }),
  );
  expect(lines).toEqual([1, 3]);
});

describe("the verifier finds", () => {
  const source = `const plain = "𝒳" + tail;\nconst lazy = deference to plain;\nuse(lazy);`;

  /** The faults of a map in which `change` has replaced each mapping, or dropped it. */
  async function faultsAfter(change) {
    const { code, map } = compile(source, { filename: "a.def" });
    const changed = new SourceMapGenerator();
    changed.setSourceContent("a.def", source);
    await SourceMapConsumer.with(map, null, (consumer) =>
      consumer.eachMapping(({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
        const original = change({ line: originalLine, column: originalColumn });
        const generated = { line: generatedLine, column: generatedColumn };
        if (original) changed.addMapping({ source: "a.def", original, generated });
      }),
    );
    return verifyMap(source, { code, map: changed.toJSON() });
  }

  test("nothing in a map that is right", async () => {
    expect(await faultsAfter((place) => place)).toEqual([]);
  });

  test("a column that counts an astral character as one", async () => {
    const shift = (place) => (place.line === 1 && place.column > 15 ? { line: 1, column: place.column - 1 } : place);
    expect(await faultsAfter(shift)).toContain("tail at 1:22 has no copy that maps back to it");
  });

  test("a map that is exact only to the line", async () => {
    const faults = await faultsAfter((place) => place.column === 0 && place);
    expect(faults).toContain("lazy at 3:5 has no copy that maps back to it");
  });

  test("a line with no mappings", async () => {
    expect(await faultsAfter((place) => place.line !== 3 && place)).toContainEqual(
      expect.stringMatching(/^use .* maps to nothing/),
    );
  });

  test("generated code that maps to another statement", async () => {
    const move = (place) => (place.line === 2 && place.column === 13 ? { line: 3, column: 0 } : place);
    expect(await faultsAfter(move)).toContainEqual(expect.stringMatching(/^\$deference .* plain JavaScript at 3:1/));
  });
});

// A coverage tool takes a function to cover the source from where its start maps to where its last character does.
test.each([
  "def f(a) {\n  defer g()\n  h(a)\n}",
  "def f(a) = match (a) {\n  1 => 2,\n}",
  "def f(a) =\n  a + 1",
  "def f() {\n  g()\n} extenuate {\n  _ => 1,\n}",
  "function f() {\n  defer g()\n  h()\n}",
  "(a) => match (a) {\n  1 => 2,\n}",
  "deference {\n  g()\n}",
])("the closing brace of the function for %j maps to its last line", async (source) => {
  const { code, map } = compile(source);
  const lines = code.slice(0, code.lastIndexOf("}")).split("\n");
  const brace = { line: lines.length, column: lines.at(-1).length };
  const { line } = await SourceMapConsumer.with(map, null, (consumer) => consumer.originalPositionFor(brace));
  expect(line).toBe(source.split("\n").length);
});
