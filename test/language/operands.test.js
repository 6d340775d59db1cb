// A form that is an operand runs ahead of its statement where nothing can tell, and otherwise in a function.
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { logs } from "./harness.js";

const FORM = "(log('form') extenuate { _ => 0 })";

test.each([
  "return [x for x of xs].join()",
  "let sum = 0; sum += 1 + (g() extenuate { _ => 0 })",
  "xs.total = xs.count * [x for x of xs].length",
  "const o = { xs, list: [x for x of xs], more: f([...[x for x of xs]]) }",
  "if (![x for x of xs].length) throw `${match (xs) { _ => { g(); 1 } }}!`",
])("no function is made for %s", (body) => {
  expect(compile(`def f(xs) { ${body} }`).code).not.toContain("=>");
});

describe("what is written before a form is evaluated before it", () => {
  logs("a call", `log("left") + ${FORM}; [log("item"), ${FORM}]`, ["left", "form", "item", "form"]);
  logs(
    "a variable that the form assigns, or has a function assign",
    `let a = 1, b = 1, c = 1
     const bump = () => b++
     a += [a = 10 for _ of [0]][0]
     b += [bump() for _ of [0]][0]
     const list = [c, (c++ extenuate { _ => 0 }), c, [c++ for _ of [0]]]
     log(a, b, list)`,
    [11, 2, [1, 1, 2, [2]]],
  );
  logs(
    "the lookup of a method",
    `const o = { f: () => "old" }
     const result = o.f([o.f = () => "new" for _ of [0]])
     log(result)`,
    ["old"],
  );
  logs(
    "the target of an assignment, and its old value",
    `const first = { n: 1 }, holder = { o: first }
     holder.o[log("key")] = [holder.o = {} for _ of [log("form")]].length
     first.n += [first.n = 50 for _ of [0]].length
     log(first)`,
    ["key", "form", { n: 2, key: 1 }],
  );
  logs(
    "a spread, a computed key and an earlier part of a template",
    `const noisy = { toString: () => log("text"), *[Symbol.iterator]() { log("spread") } }
     let r = [...noisy, ${FORM}]; r = { [noisy]: ${FORM} }; r = \`\${noisy}\${${FORM}}\``,
    ["spread", "form", "text", "form", "text", "form"],
  );
  logs(
    "a read that comes too early",
    `def f() = late + ${FORM}
     log(thrown(f), thrown(() => { const early = own + ${FORM}; const own = 1 }))
     const late = 1`,
    ["ReferenceError", "ReferenceError"],
  );
});

logs(
  "a form that is skipped does not run",
  `let a = 1, none
   a || ${FORM}; a ||= ${FORM}; a ? 0 : ${FORM}; none?.[${FORM}]; none?.(${FORM}); none?.b(${FORM})
   if (a) log("first"); else if (${FORM}) log("second")`,
  ["first"],
);

logs("a form in the test of a loop runs each round", `let n = 0; while ([log(n++) for _ of [0]][0] < 1);`, [0, 1]);

logs(
  "a form that is called has no receiver, and one that is deleted removes nothing",
  `const o = { f() { return this } }
   const receiver = (o.f extenuate { _ => 0 })()
   delete (o.f extenuate { _ => 0 })
   log(receiver, "f" in o)`,
  [undefined, true],
);

logs(
  "a layout's expression, which both its decoder and its encoder hold, has its own variables in each",
  `encumber A { a: u8 where [1].every((k) => { const o = {}; o[String(k)] = match (k) { _ => a }; return o[1] + [k for _ of [0]].length === 8 }) }
   log([...A.encode(A.decode(Uint8Array.of(7)))])`,
  [[7]],
);
