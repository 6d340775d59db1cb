import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { compile, CompileError } from "../../dist/index.js";

test("plain JavaScript comes out as it went in, with a map and no warnings", () => {
  const source = '\ufeff#!/usr/bin/env node\r\nimport a from "./a.def"\r\n\t/* b */ export default `\r\n${a}`';
  expect(compile(source, { filename: "src/main.def" })).toEqual({
    code: source,
    hasJsx: false,
    warnings: [],
    map: {
      version: 3,
      file: "main.js",
      sources: ["src/main.def"],
      sourcesContent: [source],
      names: [],
      mappings: expect.any(String),
    },
  });
});

test("a token after generated code maps to itself", async () => {
  const { code, map } = compile("deference a = 1\nuse(a, other)");
  const column = code.split("\n")[2].indexOf("other");
  const found = await SourceMapConsumer.with(map, null, (consumer) =>
    consumer.originalPositionFor({ line: 3, column }),
  );
  expect(found).toMatchObject({ line: 2, column: 7 });
});

test("sourceMap: false gives no map", () => {
  expect(compile("1", { sourceMap: false }).map).toBeNull();
});

test("only what is used is imported, from the runtime that was asked for, after the directives", () => {
  const { code } = compile('#!/bin/x\n"use client"\nconst a = deference to 1', { runtime: "./rt.js" });
  expect(code.split("\n").slice(0, 3)).toEqual([
    "#!/bin/x",
    '"use client";',
    'import { deference as $deference } from "./rt.js";',
  ]);
});

test("every error that analysis finds is reported, in order", () => {
  let error;
  try {
    compile("let a\nlet a\ndeference b = 1\nb = 2\nbreak", { filename: "x.def" });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(CompileError);
  expect(error.diagnostics).toMatchObject([
    { code: "redeclared", severity: "error", file: "x.def", line: 2, column: 5, endLine: 2, endColumn: 6 },
    { code: "deference-assigned", line: 4, hint: expect.stringContaining("deference to") },
    { code: "misplaced-jump", line: 5 },
  ]);
});

test("a failed compile leaves nothing behind for the next", () => {
  const source = "const a = match (b) { [c] => c }";
  const before = compile(source);
  expect(() => compile("f(match (b) { [c] => ")).toThrow(CompileError);
  expect(compile(source)).toEqual(before);
});
