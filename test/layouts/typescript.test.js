import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { RandomLayouts } from "./random-layouts.js";

const compilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitReturns: true,
  module: "nodenext",
  target: "es2022",
};

const layouts = `
import type { Layout } from "deference/runtime"
export encumber Tree { value: u8, children: Tree[u8], twig: Twig if value > 1 }
encumber Twig { more: bool, back: Tree if more where back.value > 0 }
export encumber Mixed(version: number, wide = false) {
  a: u8 if version > 1 where a > 2,
  b: u8[a] if a !== undefined,
  c: match (wide) { true => u64, false => u8, _ => utf8[2][] } within u8,
  flags: b1[4], _: b4,
  "a b": bytes[2] = [1, 2],
  list: u8[2] = [1, 2] as const,
}
export encumber Early(options?: { n: number }) {
  n: u64, flag: bool if n > 0n, rows: utf8[n][2], k: u8, body: match (k) { 1 => u8[n], _ => Mixed(1) },
  size: u8 = data?.length ?? 0, data: bytes[size] if size > 0,
  some: u8[options.n] if options,
  deference note: utf8[u8] if k > 0 where note.length > 1, echo: u8 = note?.length ?? 0,
}
export encumber List(Item: Layout<{ x: number }>) { items: Item[u8] where items.every((item) => item.x > 0) }
export function make(this: { n: number }) { encumber Inner { a: utf8[u8], b: u8 = this.n }; return Inner }
`;

const uses = `
import * as far from "./layouts.def"
import { Mixed, Tree } from "./layouts.def"
type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B] extends [A] ? true : false) : false
encumber Outer { n: u8, trees: far.Tree[n], tree: Tree }
export const mixed: Same<Mixed, {
  a?: number | undefined, b?: number[] | undefined, c: bigint | number | string[], flags: number[], "a b"?: Uint8Array, list?: number[],
}> = true
export const outer: Same<Outer, { n?: number, trees: Tree[], tree: Tree }> = true
Tree.encode({ value: 0, children: [] })
Mixed.decode(new ArrayBuffer(0), 1, true)
Tree.encode({ value: 0n, children: [] }) // wrong
Mixed.decode(new Uint8Array()) // wrong
encumber Expression { a: u8, b: u8 if a.length > 0 } // wrong
encumber Value { a: u8 = "one" } // wrong
encumber Argument { a: Mixed("one") } // wrong
`;

test("a layout has a precise type, and only the user's mistakes are errors", async () => {
  const files = { "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify({ compilerOptions }) };
  for (let seed = 0; seed < 30; seed++) {
    const random = new RandomLayouts(seed * 7919);
    random.layout(2);
    files[`random${seed}.def`] = `import { crc32 } from "deference/runtime"\n${random.declarations.join("")}`;
  }
  const { all } = await scratch({ ...files, "layouts.def": layouts, "uses.def": uses }).deference(["check"]);
  const wrong = uses.split("\n").flatMap((line, index) => (line.endsWith("// wrong") ? [`uses.def:${index + 1}`] : []));
  expect(all.match(/^\S+\.def:\d+(?=:\d+: error)/gm), all).toEqual(wrong);
});
