import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import plugin from "../../dist/prettier.js";
import { format, formattingFault } from "./verdict.js";

/** The text of a template, without the indentation of its last line. */
const lines = ([text]) => text.slice(1).replaceAll(new RegExp(`^${/ *$/.exec(text)[0]}`, "gm"), "");

/** `wanted` is what `source` becomes, and stays. */
async function expectFormat(source, wanted, options) {
  expect(await format(source, options)).toBe(wanted);
  expect(await format(wanted, options)).toBe(wanted);
}

const expectKept = (text, options) => expectFormat(text, text, options);

test.each([
  ["async  def f( a,deference b=1 )=a+b", "async def f(a, deference b = 1) = a + b;"],
  ["export  async deference a:T=b", "export async deference a: T = b;"],
  ["import {deference a,deference b as c} from 'm'", 'import { deference a, deference b as c } from "m";'],
  ["x=deference  to (a)", "x = deference to a;"],
  ["x={deference 'a':1,def b(self)=2}", "x = { deference a: 1, def b(self) = 2 };"],
  ["x=match(a){(1|2) as n if(n)=>n,[a,...]=>'a',}", 'x = match (a) { 1 | 2 as n if n => n, [a, ...] => "a" };'],
  ["match(a){_=>{},};", "match (a) { _ => {} }"],
  ["x=f()extenuate{Error{code:0XFF}=>nil}", "x = f() extenuate { Error { code: 0xff } => nil };"],
  ["x=a  is  not  - 1  to 9", "x = a is not -1 to 9;"],
  ["x=a is `a${ _ }`|/a/ {b:1}|U8 [1]", "x = a is `a${_}` | /a/ { b: 1 } | U8 [1];"],
  ["x=[a for await a,i of(b)if(c)]", "x = [a for await a, i of b if c];"],
  ["f((a for a of 1  to 9  by 2))", "f(a for a of 1 to 9 by 2);"],
  ["x={[k]:v for[k,v]of all}", "x = { [k]: v for [k, v] of all };"],
  ["encumber A (n) little{a:u8 [ n ],b=a*2,}", "encumber A(n) little { a: u8[n], b = a * 2 }"],
  ["encumber A=(u8 via c)[until x=>x]", "encumber A = (u8 via c)[until (x) => x];"],
])("%s", (source, wanted) => expectFormat(source, `${wanted}\n`));

describe("what does not fit", () => {
  const expectBroken = (text) => expectFormat(text.replace(/\n\s*/g, " "), text, { printWidth: 40 });

  test("arms take a line each, and a long one breaks after its arrow", () =>
    expectBroken(lines`
      def area(shape) = match (shape) {
        { side } => side ** 2,
        { width, height } if width > 0 =>
          width * height,
        _ => throw new Error("no shape"),
      };
      `));

  test("clauses take a line each, with no comma after the last", () =>
    expectBroken(lines`
      const names = [
        user.name
        for user of users
        if user.isActive
      ];
      const sum = total(
        item.price
        for item of basket.items
      );
      const ages = {
        [user.name]: user.age
        for user of users
      };
      `));

  test("fields take a line each, and so do a long field's clauses", () =>
    expectBroken(lines`
      encumber Message {
        kind: u8,
        body: match (kind) {
          1 => Point[],
          _ => bytes[],
        } within size,
        priority: u8
          if version >= 2
          where priority < 8,
      }
      `));

  test("codecs take a line each, and a value or a list's end breaks inside its brackets", () =>
    expectBroken(lines`
      encumber Entry {
        data: bytes[size]
          via deflated
          via Contents,
        magic: bytes[6] = [
          0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a,
        ],
        blocks: Block[
          until (block) => block.isLast
        ],
      }
      `));

  test("alternatives line up, numbers fill their lines, and a broken guard parts from its value", () =>
    expectBroken(lines`
      x = match (value) {
        "application/json" |
        "application/xml" |
        "text/plain" => 1,
        Uint8Array [
          0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a,
          _, -1, ...rest,
        ] => 2,
        \`GET \${path}\`
          if path.startsWith("/") && ready =>
          serve(path),
      };
      `));

  test("a match hugs a call and an arrow, as an object does", () =>
    expectBroken(lines`
      items.map((item) => match (item) {
        Number => "a number",
        _ => "something else",
      });
      `));
});

test("a list that starts on a new line stays open, as an object does", async () => {
  const open = "x = match (a) {\n  _ => 1,\n};\n";
  await expectKept(open);
  await expectFormat(open, "x = match (a) { _ => 1 };\n", { objectWrap: "collapse" });
  await expectFormat(open, "x = match (a) {\n\t_ => 1\n}\n", { trailingComma: "none", semi: false, useTabs: true });
});

test("comments and single blank lines stay where they are", () =>
  expectKept(lines`
    def f(a) =
      // why
      a + 1;
    const x = match (a /* subject */) {
      // first
      1 => 2, // trailing

      2 => /* inline */ 3,
      3 =>
        // before the value
        4,
      // last
    }
      // before the handler
      extenuate {
        // no arms
      };
    const y = [
      a // item
      // clause
      for a of b
    ];
    encumber A {
      /** One. */
      a: u8,

      b: u8, // two
    }
    `));

test("a comment that would part two tokens moves to the line before", () =>
  expectFormat("if ((a /*\n*/) is B) f();", "/*\n */ if (a is B) f();\n"));

test("prettier-ignore keeps a statement, an arm, a field and a member as written", () =>
  expectKept(
    lines`
    // prettier-ignore
    def f( a )  =  a;
    x = match (a) {
      // prettier-ignore
      [ 1,2 ]   =>   3,
      _ => 4,
    };
    encumber A {
      // prettier-ignore
      a:   u8,
    }
    class B {
      // prettier-ignore
      static  def g( a )  =  a;
      // prettier-ignore
      deference   c =   1;
    }
    const z = 1 + /* prettier-ignore */ (match (a) {_=>1});
    `.replace("/* prettier-ignore */ (", "(/* prettier-ignore */ "),
  ));

test.each([
  "u8 via (codecs[2])",
  "u8 via (codecs[u8])",
  "u8 via codecs[n]",
  "u8 via ({ decode, encode })",
  "bytes[n + (1)]",
  "bytes[] within (1) + n",
])("a layout keeps the parentheses that mean something to it: %s", (type) =>
  expectKept(`encumber A { n: u8, a: ${type} }\n`),
);

test("without semicolons, a comment between a form and a guarded line stays with that line", () =>
  expectKept("def f() = a\n\n// why\n;[a].forEach(f)\n", { semi: false }));

test.each([
  "{ a; }",
  "{ a }",
  "{ a, b; }",
  "{ a: 1; }",
  "{ (a) }",
  "{ ;a }",
  "{ a, b }",
  "{ (a), b }",
  "{ a: (1) }",
  "{ a: 1 }",
  "{ a: b = 1 }",
])("the arm %s keeps what tells it from an object", async (block) => {
  for (const semi of [true, false])
    expect(await formattingFault(`x = match (y) { _ => ${block} }`, { semi })).toBeUndefined();
});

test("a string that is the value of an arm's block gets no parentheses", () =>
  expectKept(
    lines`
    x = match (a) {
      1 => {
        f()
        "one" // why
      }
      _ => {
        if (b) {
          "some"
        } else {
          throw c
        }
      }
    }
    `,
    { semi: false },
  ));

test("the dialect works inside JSX", () =>
  expectKept(lines`
    def List({ items }) = (
      <ul>
        {[<li key={item}>{item}</li> for item of items]}
        {match (items) {
          [] => <Empty />,
          _ => nil,
        }}
      </ul>
    );
    `));

test("a lone type parameter has a comma only in a file that looks like TSX", async () => {
  await expectKept("const f = <T>(a: T) => a;\n");
  await expectKept("const f = <T,>(a: T) => a;\n");
  await expectFormat("const f = <T>(a: T) => <b />;", "const f = <T,>(a: T) => <b />;\n");
});

test("a range is formatted alone", async () => {
  const source = "a  =  1;\ndef f(x)=match(x){_=>throw  x};\nb  =  2;\n";
  const at = source.indexOf("throw");
  const wanted = "a  =  1;\ndef f(x) = match (x) { _ => throw x };\nb  =  2;\n";
  expect(await format(source, { rangeStart: at, rangeEnd: at + 8 })).toBe(wanted);
});

test("the cursor stays on its token", async () => {
  const options = { filepath: "a.def", plugins: [plugin], cursorOffset: 16 };
  const { formatted, cursorOffset } = await prettier.formatWithCursor("x=match(a){_=>value}", options);
  expect(formatted.slice(cursorOffset)).toBe("lue };\n");
});

test("`def` blocks in Markdown are formatted, and one with an error is left", async () => {
  const page = (code) =>
    `# Title\n\n\`\`\`def\n${code}\n\`\`\`\n\n\`\`\`def\ndef  (\n\`\`\`\n\n\`\`\`ts\nlet a;\n\`\`\`\n`;
  expect(await format(page("def f(a)=a"), { filepath: "a.md" })).toBe(page("def f(a) = a;"));
});

test("templates in other languages are formatted inside forms", () =>
  expectFormat("def f() = css`a{b:c}`", "def f() = css`\n  a {\n    b: c;\n  }\n`;\n"));

test.each([
  ["const a = 1;\nconst b = (2 * );", "Expected an expression, but found `)`", 2, 16],
  ["x = match (a) {\n  1 -> 2\n}", "`pattern => value,`", 2, 5],
  ["let a;\n  1 = 2", "This cannot be assigned to", 2, 3],
  ["x = <a></b>", "`</a>`", 1, 8],
  [`x = ${"[".repeat(5000)}`, "deep", 1, expect.any(Number)],
])("a syntax error is reported at its place: %#", async (source, message, line, column) => {
  await expect(format(source)).rejects.toMatchObject({
    name: "SyntaxError",
    message: expect.stringContaining(message),
    loc: { start: { line, column } },
  });
});
