import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { namedGroups } from "../../src/compiler/2-analyse/dialect/regex-groups.ts";
import { diagnoses, logs, run } from "./harness.js";

/** In the rows, `«a»` stands for a hole. */
const template = (text) => `\`${text.replaceAll("«", "${").replaceAll("»", "}")}\``;

describe("a template pattern", () => {
  test.each([
    ["«a»", "", [""]],
    ["x«a»", "x", [""]],
    ["«a»x", "xx", ["x"]],
    ["«a»=«b»", "k=v=w", ["k", "v=w"]],
    ["ab«a»bc", "abc", null],
    ["ab«a»bc", "abbc", [""]],
    ["a«a»a«b»", "a", null],
    ["«a»ab«b»b", "ab", null],
    ["«a»ab«b»b", "abb", ["", ""]],
    ["«a»aa«b»aa«c»", "aaa", null],
    ["«a»aa«b»aa«c»", "aaaaa", ["", "", "a"]],
    ['«a»-«"z"»', "x-y-z", null],
    ["«`<${a}>`»,«/^(?<b>\\d)/ { b }»", "<x>,1y", ["x", "1"]],
    ['«"x" | "y" as a»!', "y!", ["y"]],
    ["«Number as a»", "1", null],
    ["\\`\\${\\u0041\\n«a»", "`${A\nz", ["z"]],
    ["x\r\n  «a»", "x\n  y", ["y"]],
    ["«a»", 1, null],
  ])("%j on %j gives %j", async (pattern, subject, expected) => {
    const names = ["a", "b", "c"].slice(0, expected?.length ?? 0);
    const source = `log(match (${JSON.stringify(subject)}) { ${template(pattern)} => [${names}], _ => null })`;
    expect(await run(source)).toEqual([expected]);
  });

  logs(
    "with no hole is its text",
    "{ def f(x) = match (x) { `a\n  b` => 1, _ => 0 }; log(f('a\\n  b'), f('a')) }",
    [1, 0],
  );
  logs("takes no String object, and follows `is not`", "log(new String('a') is `a${_}`, 'b' is not `a${_}`)", [
    false,
    true,
  ]);

  test("is startsWith, indexOf and slice", () => {
    const { code } = compile(`def f(s) = match (s) { ${template("GET «a» «b»")} => [a, b] }`);
    expect(code.match(/(?<=\.)\w+(?=\()/g)).toEqual(["startsWith", "indexOf", "slice", "slice"]);
  });

  diagnoses([
    ["piece-is-text", "match (s) { `${‸Number as n}px` => n }", "Number(digits)"],
    ["piece-is-text", "s is `v${'1' | ‸2}`"],
    ["piece-is-text", "s is /(?<month>\\d+)?/ { month: nil | ‸1 to 12 }"],
    ["touching-holes", "match (s) { `x${a‸}${b}` => a + b }"],
    ["bound-twice", "match (s) { `${a}=${‸a}` => a }"],
  ]);
});

describe("a regular expression pattern", () => {
  logs(
    "takes only strings",
    `log(["1", 1, ["1"], null, new String("1")].map((x) => x is /^1|null/), "b" is not /a/, "b" is /a/ | /b/)`,
    [[true, false, false, false, false], true, true],
  );
  logs(
    "gives its named groups to an object pattern",
    `def f(x) = match (x) { /(?<a>a)(?<b>b)?/ { a: "a", b: nil } => "a", /(?<a>a)?(?<b>b)(?<c>c)?/ { a, ...rest } => [a, rest], /z/ {} => "z" }
     log(f("a"), f("bc"), f("z"))`,
    ["a", [undefined, { b: "b", c: "c" }], "z"],
  );

  test.each([
    [/(?<a>.)(?:(?<b>.))+(?=(?<c>.))/, { a: true, b: true, c: true }],
    [/(?<a>.)?(?<b>.)*(?<c>.){0,2}(?<d>.){1,2}((?<e>.))?/, { a: false, b: false, c: false, d: true, e: false }],
    [/(?<a>x|y)((?<b>.)|z)(?!(?<c>.))(?<!(?<d>.))/, { a: true, b: false, c: false, d: false }],
    [/(?<a>.)|z/, { a: false }],
    [/[(?<x>|]\(?<y>\|(?<=w)(?<a>\))/, { a: true }],
  ])("in %s, the groups that always take part are %j", (regex, expected) => {
    expect(Object.fromEntries(namedGroups({ raw: String(regex) }))).toEqual(expected);
  });

  diagnoses([
    ["stateful-regex", "x is /g/i‸g"],
    ["stateful-regex", "match (x) { [/a/‸y] => 1 }", "^"],
    ["invalid-regex-flags", "x is /a/‸q"],
    ["unknown-group", "match (x) { /(?<year>.)/ { ‸yaer } => yaer }", "`year`"],
    ["brace-on-next-line", "match (x) { /(?<a>.)/\n‸{ a } => a }"],
  ]);
  logs("leaves a block on the next line alone", `const ok = "a" is /a/\n{ log(ok) }`, [true]);
});
