// The whole tree must be the one that typescript-estree gives, field for field, since Prettier and the rules expect it.
import { parse } from "@typescript-eslint/typescript-estree";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import deference from "../../dist/eslint.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** The path of the first difference, which is far quicker to find and to read than a diff of two trees. */
function difference(ours, theirs, path = "") {
  if (Object.is(ours, theirs) || (ours instanceof RegExp && theirs instanceof RegExp)) return undefined;
  if (!(ours instanceof Object && theirs instanceof Object)) return `${path}: ${ours}, not ${theirs}`;
  for (const key of Object.keys({ ...ours, ...theirs })) {
    const found = difference(
      ours[key],
      theirs[key],
      theirs.type ? `${theirs.type} at ${theirs.range}, ${key}` : `${path}.${key}`,
    );
    if (found) return found;
  }
}

function differenceIn(source, jsx = false) {
  const theirs = parse(source, { range: true, loc: true, tokens: true, comment: true, jsx });
  // It calls every name in a member expression inside JSX a JSX name.
  const ours = deference.parser.parseForESLint(source).ast;
  for (const tree of jsx ? [ours, theirs] : [])
    for (const token of tree.tokens) token.type = token.type.replace("JSXId", "Id");
  return difference(ours, { ...theirs, sourceType: "module" });
}

test("every kind of node", () => expect(differenceIn(read("every-node.txt"))).toBeUndefined());

test("JSX", () => {
  const source = `<a:b c:d="&amp;" e={f} g=<h /> {...i} j>
    text &lt; {/* none */} {...k} <></> <L.M.N<T> o='p'></L.M.N>
  </a:b>`;
  expect(differenceIn(source, true)).toBeUndefined();
});

test.each(["zod/src/v4/classic", "rxjs/src/internal/observable", "@tanstack/query-core/src"])(
  "the sources in %s",
  (folder) => {
    const names = readdirSync(`node_modules/${folder}`).filter((name) => name.endsWith(".ts"));
    expect(names.length).toBeGreaterThan(5);
    for (const name of names) expect(differenceIn(read(`../../node_modules/${folder}/${name}`)), name).toBeUndefined();
  },
);
