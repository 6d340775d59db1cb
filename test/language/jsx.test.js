import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { diagnoses, diagnosticsOf, RUNTIME } from "./harness.js";

const PRELUDE = `
  const Fragment = ({ children }) => children.join("");
  const h = (tag, props, ...nested) => {
    const children = nested.flat(9);
    if (typeof tag === "function") return tag({ ...props, children });
    const attributes = Object.entries(props ?? {}).map(([key, value]) => " " + key + "=" + value);
    return "<" + tag + attributes.join("") + ">" + children.join("") + "</" + tag + ">";
  };
  const Bold = ({ children }) => "*" + children.join("") + "*";
`;

/** The default export of a program, which must be the same in both outputs. */
async function rendered(source) {
  const results = [];
  for (const output of ["js", "ts"]) {
    const compiled = compile(source, { runtime: RUNTIME, output });
    expect(compiled.hasJsx).toBe(true);
    const options = { loader: `${output}x`, jsxFactory: "h", jsxFragment: "Fragment" };
    const { code } = transformSync(compiled.code, options);
    results.push((await import(`data:text/javascript,${encodeURIComponent(PRELUDE + code)}`)).default);
  }
  expect(results[1]).toEqual(results[0]);
  return results[0];
}

test.each([
  "x = <a />",
  "x = <></>",
  "x = <a.b.c d e='f' g=\"\\\" h={i} {...j} k=<l/> m-n:o='p'></a.b.c>",
  "x = <svg:path xlink:href='a' /> || <my-element></my-element> || <var class='a' for='b' />",
  'x = <p>it\'s "nil" // match (a) /* def &amp; ` ( [ \\ é 😀</p>',
  "x = <p>{}{/* a */}{// b\n}{...c}{d, e}</p>",
  "x = < /* a */ p // b\n c = 'd' / >",
  "x = <p>a< / p >",
  "x = <b>(a)</b>",
  "x = <T>(a): b</T>",
  "x = <T extends>a</T>",
  "x = a ? <b>(c)</b> : d => <e/>",
  "x = a < <b/> > c",
  "x = <p a='one\n   two'>\r\n  three\r\n</p>",
  "class A { b() { return <this.c><this/></this.c> } }",
  "async function* f() { yield <A b={await c}>{yield}</A>; await <a/> }",
  "f = async () => <A b={await c} />",
  "export default <a/>",
  "<a/>;\n<b/>",
])("%j comes out unchanged", (source) => {
  expect(compile(source)).toMatchObject({ code: source, hasJsx: true, map: { file: "input.jsx" } });
});

test.each(["x = <T>(a: T) => a", "x = <T extends U>(a) => a", "x = a < b > c", "x = a <b>c</b>/g", "x = '<a/>'"])(
  "%j holds no JSX",
  (source) => expect(compile(source).hasJsx).toBe(false),
);

test("types are erased in and around elements", () => {
  expect(compile("x = <List<Map<K, V>>a={b as C}>{d!}</List> as E").code).toBe("x = <List a={b}>{d}</List>");
});

test.each([
  [
    "<p nil def>nil is nil, match (it) {nil} {1 is Number}</p>",
    "<p nil=true def=true>nil is nil, match (it)  true</p>",
  ],
  ["<ul>{[<li id={i}>{n}</li> for n, i of 1 to 2]}</ul>", "<ul><li id=0>1</li><li id=1>2</li></ul>"],
  ["match (2) { 1 => <i/>, n => <b a={match (n) { 2 => 'two' }}/> }", "<b a=two></b>"],
  ["match ({ View: Bold }) { { View } => <View>a</View> }", "*a*"],
  ["[match ({ View: Bold }) { { View } => <View>{await 1}</View> }][0]", "*1*"],
  ["[match ([{ View: Bold }]) { [ui] => <ui.View>{await 1}</ui.View> }][0]", "*1*"],
  ["((deference View) => <View>a</View>)(deference to Bold)", "*a*"],
  ["((deference ui) => <ui.View>a<ui.View/></ui.View>)({ View: Bold })", "*a***"],
  ["((deference View) => <p a=<View>b</View>/>)(Bold)", "<p a=*b*></p>"],
  ["await (async (deference View) => <View>{await 1}</View>)(Bold)", "*1*"],
  ["[...(function* (deference View) { yield <View>{yield 1}</View> })(Bold)]", [1, "**"]],
  ["({ View: Bold, def f(self, a = <self.View/>) = <self.View>{a}</self.View> }).f()", "****"],
  ["({ View: Bold, f() { return [...(<this.View>{n}</this.View> for n of [1])] } }).f()", ["*1*"]],
  ["(function () { return [...(<this>{n}</this> for n of [1])] }).call(Bold)", ["*1*"]],
  ["(<T>(a: T) => (async <const U>(b: U) => b, <b>{a}</b>))(1)", "<b>1</b>"],
  ["[match (1) {\n  _ => <a b='c\n  d'/>\n}][0]", "<a b=c\n  d></a>"],
])("%s renders", async (expression, expected) => {
  expect(await rendered(`export default ${expression}`)).toEqual(expected);
});

test("a tag forces a deference name, once, and a string tag of the same name does not", async () => {
  const source = `
    const seen = []
    const early = () => <View><p/></View>
    deference View = (seen.push("View"), Bold)
    deference ui = (seen.push("ui"), { View })
    deference p = seen.push("p")
    export default [early(), <ui.View p>a</ui.View>, seen]`;
  expect(await rendered(source)).toEqual(["*<p></p>*", "*a*", ["View", "ui"]]);
});

test.each(["js", "ts"])("in %s output, the import of the runtime comes after a JSX pragma", (output) => {
  const { code } = compile("// Title\n/** @jsxImportSource preact */\ndeference a = <b/>", { output });
  expect(code).toMatch(/^\/\/ Title\n\/\*\* @jsxImportSource preact \*\/\s*import /);
});

describe("errors", () => {
  diagnoses([
    ["mismatched-tag", "x = <a>b‸</c>", "`</a>`, but found `</c>`"],
    ["mismatched-tag", "x = <>b‸</c>", "`</>`"],
    ["mismatched-tag", "x = <a.b>c‸</a>", "`</a.b>`"],
    ["mismatched-tag", "function f() {\n  return <ul><li>a‸</ul>\n}", "`</li>`"],
    ["unclosed-tag", "x = <a>b c‸\n", "`</a>`"],
    ["unclosed-tag", "x = <a>b‸", "`</a>`"],
    ["unclosed-tag", "x = <A>\n  <b>c</b>‸\n", "`</A>`"],
    ["unclosed-tag", "function f() {\n  return <a b='c'>d‸\n}\nx = <a></a>", "`</a>`"],
    ["unclosed-tag", "x = <>a‸", "`</>`"],
    ["character-in-text", "x = <a>1 ‸> 0</a>", "&gt;"],
    ["character-in-text", "x = <a>1 ‸< 2</a>", "&lt;"],
    ["character-in-text", "x = <a>{b}‸}</a>", '{"}"}'],
    ["adjacent-elements", "x = (\n  <a>b</a>\n  ‸<c d='e'>f</c>\n)", "fragment"],
    ["adjacent-elements", "x = <a/>‸<b/>", "fragment"],
    ["element-continues-line", "x = 1\n‸<a>{x}</a>", "`;`"],
    ["unexpected-token", "x = <a b={‸}/>", "an expression"],
    ["unexpected-token", "x = <a>(b {c +‸}</a>", "an expression"],
    ["unexpected-token", "x = <a b=‸1/>"],
    ["unexpected-token", "f = <T>(a: T,‸,) => a"],
    ["unexpected-token", "f = <T>(a: { b: T }) => { a ‸b }"],
    ["unmatched-bracket", "x = <a>(</a>\n‸)"],
    ["unclosed-string", "x = <a b=‸'c/>"],
    ["invalid-name", "x = <‸if.a/>"],
    ["angle-cast", "x = ‸<number>y"],
  ]);

  test.each(["x = 1,\n  y = <p id='a'>\n  <b/></i>", "x = 1,\n  y = <p id='a'>\n  <b/> c"])(
    "%j shows the opening tag",
    (source) => {
      expect(diagnosticsOf(source)).toMatchObject([{ line: 3, note: { line: 2, column: 7, endColumn: 17 } }]);
    },
  );
});
