// Compiles a program and runs it against the built runtime. The compiler is read from src/, so it needs no build.
// Programs report what they see through `log`.
import { expect, test } from "vitest";
import { compile, CompileError } from "../../src/index.ts";
import { compileForTarget } from "../../src/modules/translate/lower.ts";

export const RUNTIME = new URL("../../dist/runtime.js", import.meta.url).href;

const PRELUDE = `
  export const logged = [];
  const log = (...values) => (logged.push(...values), values[0]);
  const fail = (message) => { throw new Error(message) };
  const caught = (action) => { try { action() } catch (error) { return error } };
  const thrown = (action) => caught(action)?.name;
`;

/** Each call gives a new URL, so that the same program can run twice. */
export function moduleUrl(source, { runtime = RUNTIME, prelude = "" } = {}) {
  const text = source.replace('"deference/runtime"', JSON.stringify(runtime));
  const { code } = compileForTarget(text, { runtime, sourceMap: false });
  return `data:text/javascript;base64,${Buffer.from(prelude + code).toString("base64")}#${crypto.randomUUID()}`;
}

export async function run(source) {
  return (await import(moduleUrl(source, { prelude: PRELUDE }))).logged;
}

/** Declares a test: the program logs exactly these values. */
export function logs(title, source, expected) {
  test(`${title}`, async () => {
    expect(await run(source)).toEqual(expected);
  });
}

/** The errors if there are any, or else the warnings. */
export function diagnosticsOf(source) {
  try {
    return compile(source).warnings;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
}

export const codesOf = (source) => diagnosticsOf(source).map(({ code }) => code);

/** Declares a test for each row. In its source, `‸` stands before the place that the one diagnostic must point at. */
export function diagnoses(rows) {
  test.each(rows.map(([code, marked, said]) => ({ code, marked, said })))(
    "$code: $marked",
    ({ code, marked, said }) => {
      const lines = marked.slice(0, marked.indexOf("‸")).split("\n");
      const found = diagnosticsOf(marked.replace("‸", ""));
      expect(found).toMatchObject([{ code, line: lines.length, column: lines.at(-1).length + 1 }]);
      expect(`${found[0].message}\n${found[0].hint}`).toContain(said ?? "");
    },
  );
}
