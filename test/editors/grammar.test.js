import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { marked, tokenize } from "./textmate.js";

const DIALECT = [
  "«def» area(r) = r * r",
  "export default async «def» load(url) { return await fetch(url) }",
  "«def» first<T>(xs: T[]): T = xs[0] «extenuate» { _ => nil }",
  "«def» pair(): { a: number } { «defer» done() }",
  "«def» match(a) { return a }",
  "«def» def(def) = def",
  "class A {\n  «def» label(self) = self.a\n  static «def» of(x) = new A(x)\n  «def» #b() {}\n}",
  "const o = { a: 1, «def» twice(self) = self.a * 2, «deference» token: read(), b: 2 }",
  "const a = «deference» «to» render(rows), b = async «deference» «to» await c",
  "const t = «deference» { «defer» a(); return 1 }",
  "«deference» config = load()",
  "«deference» to = 1",
  "export async «deference» db = await connect()",
  "«deference» ports: Map<string, number> = load()",
  "«def» log(level, «deference» message, «deference» b: string = c) {}",
  "const f = («deference» x) => x; function g(«deference» y) {}",
  "class S {\n  «deference» area = 1\n  static «deference» #unit = 2\n  «deference» «to» this.#items { push(), length }\n}",
  'import { «deference» a, «deference» b as c, deference as d } from "./a.def"',
  "function f() {\n  open(); «defer» close()\n  «defer» { a() }\n  «defer» if (a) b()\n  «defer» await c()\n  «defer» ++n\n}",
  'const t = «match» (e) {\n  { type: "q" | "x", to } «if» to > 0 => to,\n  [1 «to» 9, ...is] => is,\n  «nil» => 0,\n  _ => throw e,\n}',
  "«match»(f(a, ')')) { n «if» ok => n, n «if» (a || b) => n, 0 «until» 5 => { «defer» a() } _ => 1 }",
  "const a = «match» (\n  subject\n) {\n  «nil» => 1,\n}",
  "class A {\n  match(a) {\n    «match» (a) {\n      1 => 2,\n    }\n  }\n  b() { «match» (c) { 1 => 2 } }\n}",
  "const o = {\n  match (a) {\n  },\n  b: [\n    «match» (c) {\n      1 => 2,\n    },\n  ],\n}",
  "if (port «is» 1 «to» 65535 && host «is» «not» «nil») run(not)",
  'const ok = f(x) «is» Error { code: "A" | «nil» } ? is : to',
  "const ok = a.default «is» «nil» || is «is» [_, _]",
  "const c = parse(t)\n  «extenuate» { SyntaxError => ({}) }\n  «extenuate» { _ => nil }",
  "«def» read() {\n  return 1\n} «extenuate» {\n  _ => { return 2 }\n}",
  "const a = [f(x) «for» x of g() «to» h() «by» i() «if» j(x)] + b, c = f() «extenuate» { _ => 1 }, d = e",
  "function f() { if (a) {} «defer» b() } «def» g() = 1",
  "type A = string\n«def» f() = a «is» 1\nexport type B<T = A> =\n  | T[]\n«deference» b = 1",
  "const names = [u.name «for» u of users «if» u.active]",
  "const pairs = [\n  [i, x]\n  «for» [x], i of row\n  «if» (x)\n  «for» «await» { y } of z\n]",
  "sum(n * n «for» n of 1 «to» Infinity «by» 2)",
  "for (const i of 0 «until» n) {}\nfor (let to of to «to» by «by» -by) {}",
  "const s = `to ${a «is» «nil»} is ${`def a() ${«deference» «to» b}`}`",
  "x = «match» (a) {\n  `GET ${«nil» | `${_} is ${b}`} to` «if» b => 1,\n  /^[{'(]\\/ is nil$/i { a: «nil» } => 2,\n  «nil» => 3,\n}",
  "if (a «is» `${b}=${c}` && c «is» /}/ { d: «nil» } && d «is» «not» /'/ | «nil») e «is» «nil»",
  "x = a «is» Uint8Array [1 «to» 9, ...] | «nil» ? b «is» { [c «is» 1 ? d : e]: «nil» } : f",
  "x = «match» (a) { «nil» => return b «is» 1, 1 => break, 2 => { «defer» c(); d «is» 2 } «nil» => continue }",
  "x = { [key]: value «is» 1 «for» [key, value] of pairs «if» key «is» `a${b}` }, y = a «is» «nil»",
  "f({\n  [n]: n * 2\n  «for» n of 1 «to» 3\n}, { [k]: v «for» k of ks })",
  "export «encumber» Chunk(big) «little» {\n  length: «u32»,\n  data: «bytes»[length],\n  crc: «u32be» = crc32(raw(data)),\n}",
  "«encumber» A { where: «u8» «where» where «is» 1 «to» 3, u8: «b4», c: «utf8»[«u16»][2], d: «ascii»[«until» 0], e: Other(bytes) }",
  "«encumber» A {\n  «deference» body: B «within» size «if» flag = 1 «where» ok,\n  c: «match» (kind) { 1 «to» 3 => «u8», _ => «bytes»[] },\n}",
  "«encumber» A(p) «little» «if» (p «is» 1) { a: «u48le», b: «f16», c: «svarint», d: «b64», e: «bytes»[«u48»], f = a «is» 1, g: «i48» }",
  "«encumber» A = «utf8»[«varint»] // text\nconst u8 = via\n«encumber» B(n) «big» =\n  «u8»[]\n  «via» hex «within» n\nu8(at)",
  "«encumber» A = «match» (a) {\n  1 => «u8» «via» b,\n} «via» c; const u8 = 1",
  "«encumber» A\n{ a: («u8» «via» named({ u8: 1 }))[2] «via» hex.of(u8) «via» (bytes), b: ((before) => «bytes»[before.at(-1)])[] }",
  "«encumber» A { a: B[«until» (b) => b «is» «nil»], b: B[«while» rest => rest[0]], c: «peek» (rest) => rest.at(0) «if» d }",
  "«encumber» A { a: «u8» «at» o, b: B «within» size «at» at + 1 «if» at, «pool»(4) c: «bytes»[] }\n«encumber» B { «pool» pool: «bytes»[] }",
  "«encumber» A { pool: «u8», at: at, via: via, peek: peek, while: «u8»[at], until = pool }",
];

const JSX = [
  "x = <p def a is='nil'>def f() = it is nil, it's {a «is» «nil»} defer b</p>, y = a «is» «nil»",
  "«def» List({ items }) = <ul>\n  match (a) {[<li id={i}>{n «is» 1} is not</li> «for» n, i of items]}\n</ul>",
  "x = «match» (a) {\n  «nil» => <>def a(b)</>,\n  _ => <ui.Page<T> a=<b/> {...c} />,\n}",
  "«def» f() {\n  return (\n    <A\n      b={() => <i>{c ? <u>{d «is» 1} is 2</u> : e}</i>}\n    />\n  )\n}",
];

const JAVASCRIPT = [
  "const f = <T>(a: T) => a, g = <T,>(a) => a, h = <T extends U>(a) => a < b, i = f<T>(1)",
  "const def = 1, defer = 2, deference = 3, encumber = 4, extenuate = 5, match = 6, is = 7, to = 8, nil = 9",
  "def(x); defer(x); defer (x); defer [0]; deference(x); encumber(x); extenuate(x); match(a); is(a, b)",
  "a.def; a.match(b); a?.is; a.deference; a.nil; ({ def: 1, to: 2, nil: 3, for: 4, is, match })",
  "class A extends match(B) {}",
  "class A extends match(B) {\n}",
  "class deference {}\nclass extenuate {}\nclass B extends deference {}\nclass is {}",
  "function match(a) {\n}\nfunction* match(b) {\n}\nfunction is (a) {}",
  "class A {\n  match(a) {\n  }\n  static match (b) {\n  }\n  async match(c) {\n  }\n  def(d) {}\n  get to () {}\n}",
  "class A { match(a) { return a } }",
  "const o = { match(a) { return a }, defer() {} }",
  "const o = {\n  a: 1,\n  match(a) { return () => a },\n}",
  "deference\nto\ndef\narea(r)\ndefer\nclose()\nencumber\nA\nmatch(a)\n{}\na\nis\nb",
  'import { deference as d, def, is as to } from "a"\nimport deference from "b"\nimport is from "c"',
  'import defer * as ns from "a"\nimport defer from "b"',
  "for (const def of (xs)) {}\nfor (const deference of xs) {}\nfor (const to in by) {}\nfor await (const is of xs) {}",
  "def in (a); defer instanceof A; deference in a; encumber as A",
  "function f(nil) { return to - nil }\nfunction g() { return is (a) }",
  "if (a) match(b); else to (c)",
  "function isText(x): x is string { return true }\ntype F = (x: unknown) => x is Date",
  "interface deference { match(a): void }\nfunction f(): deference {}",
  '"def a() = x is nil"; `deference to x`; /a is b/ // defer a()\n/* match (a) { _ => 1 } */',
  "type A<T = 1> =\n  | { a: T }\n  | ((b: T) => void);\nconst c = 1",
  "a = is / 2, b = is `c`, d = { [e]: f, for: g }",
  "const u8 = bytes[within], big = where",
];

const unmark = (sample) => sample.replace(/[«»]/g, "");
const scopeOf = (source, word) =>
  tokenize(source)
    .tokens.findLast(({ text }) => text === word)
    .scopes.at(-1);
/** The innermost scope of each character that shows. */
const colours = (source, scope) =>
  tokenize(source, scope).tokens.flatMap(({ text, scopes }) =>
    Array.from(text.replace(/\s/g, ""), (character) => `${character} ${scopes.at(-1)}`),
  );

describe("the dialect's words are keywords in", () => {
  test.each([...DIALECT, ...JSX])("%s", (sample) => {
    expect(marked(unmark(sample))).toBe(sample);
    expect(tokenize(`${unmark(sample)};\n`).open, "rules left open").toBe(0);
  });
});

describe("the colours are exactly TypeScript's in", () => {
  test.each(JAVASCRIPT)("%s", (source) => {
    expect(colours(source, "source.def")).toEqual(colours(source, "source.ts"));
  });

  test.each(readdirSync("src/diagnostics").filter((name) => name.endsWith(".ts")))("src/diagnostics/%s", (name) => {
    const source = readFileSync(`src/diagnostics/${name}`, "utf8");
    expect(colours(source, "source.def")).toEqual(colours(source, "source.ts"));
  });
});

describe("inside a dialect form", () => {
  test.each([
    ["x = <div a='b'>c</div>", "div", "entity.name.tag.tsx"],
    ["x = <div a='b'>c</div>", "a", "entity.other.attribute-name.tsx"],
    ["x = <div a='b'>return</div>", "return", "meta.jsx.children.tsx"],
    ["x = <ui.Page />", "ui.Page", "support.class.component.tsx"],
    ["def area(radius) = 1", "area", "entity.name.function.ts"],
    ["def area(radius) = 1", "radius", "variable.parameter.ts"],
    ["def area(): Size = 1", "Size", "entity.name.type.ts"],
    ["def area(): Size = value", "value", "variable.other.readwrite.ts"],
    ["deference port: number = 1", "number", "support.type.primitive.ts"],
    ["a = deference { return 1 }", "return", "keyword.control.flow.ts"],
    ["a = deference to /b/", "b", "string.regexp.ts"],
    ["match (a) { n if ok => n }", "ok", "variable.other.readwrite.ts"],
    ["match (a) { Point { x } => 1 }", "Point", "entity.name.type.ts"],
    ["match (a) { `GET ${path}` => 1 }", "GET ", "string.template.ts"],
    ["match (a) { `GET ${path}` => 1 }", "path", "variable.other.readwrite.ts"],
    ["match (a) { `GET ${_}` => 1 }", "_", "variable.language.wildcard.ts"],
    ["match (a) { /b/ => 1 }", "b", "string.regexp.ts"],
    ["a is /b/", "b", "string.regexp.ts"],
    ["if (a is /b/ as c) d", "as", "keyword.control.as.ts"],
    ["if (a is String as name) d", "name", "variable.other.readwrite.ts"],
    ["a is Uint8Array [_]", "_", "variable.language.wildcard.ts"],
    ["match (a) { { [keyOf(b)]: c } => 1 }", "keyOf", "entity.name.function.ts"],
    ["match (a) { nil => return 0 }", "return", "keyword.control.flow.ts"],
    ["match (a) { nil => continue }", "continue", "keyword.control.loop.ts"],
    ["encumber A { b: Other }", "Other", "entity.name.type.ts"],
  ])("%s has %s as %s", (source, word, scope) => {
    expect(scopeOf(source, word)).toBe(scope);
  });
});
