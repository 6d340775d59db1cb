// Each form, in each place where an expression can stand, around each thing whose meaning depends on its place.
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { run } from "./harness.js";

/** Each evaluates `inner` once. `read` is JavaScript that takes the form's value to a truthy one, or a promise of it. */
const FORMS = {
  "match subject": { form: (inner) => `match (${inner}) { nil => 0, v => v }` },
  "match guard": { form: (inner) => `match ([1]) { [v] if (${inner}) => v, _ => 0 }` },
  "match arm": { form: (inner) => `match ({ k: 1 }) { { k: 2 } => 0, { k } => (${inner}) }` },
  is: { form: (inner) => `(${inner}) is 1 | { k: [2] }` },
  "extenuate body": { form: (inner) => `(${inner}) extenuate { TypeError => 0 }` },
  "extenuate arm": { form: (inner) => `fail() extenuate { Error { message } => (${inner}) }` },
  "array item": { form: (inner) => `[(${inner}) for v of 1 to 1]`, read: "(r) => r[0]" },
  "array source": { form: (inner) => `[v for v, k of [${inner}] if v]`, read: "(r) => r[0]" },
  "async array": { form: (inner) => `[(${inner}) for await v of [0]]`, read: "(r) => r[0]", awaits: true },
  lazy: { form: (inner) => `((${inner}) for v of [0])`, read: "(r) => r.next().value", later: true },
  "async lazy": {
    form: (inner) => `((${inner}) for await v of [0])`,
    read: "async (r) => (await r.next()).value",
    later: true,
    async: true,
  },
  deference: { form: (inner) => `deference to (${inner})`, read: "(r) => r.value", later: true },
  "deference block": { form: (inner) => `deference { return ${inner} }`, read: "(r) => r.value", later: true },
  "async deference": {
    form: (inner) => `async deference to (${inner})`,
    read: "(r) => r.value",
    later: true,
    async: true,
  },
};

/** Statements in which `F` is the form. `keep` collects its values, and "in" is logged each time it is evaluated. */
const POSITIONS = {
  statement: ["F;", ["in"], 0],
  return: ["return F", ["in"], 1],
  initialiser: ["const a = log('a'), b = F, c = log('c'); keep(b)", ["a", "in", "c"], 1],
  assignment: ["let a; a = F; keep(a)", ["in"], 1],
  "member assignment": ["const o = {}; (log('o'), o)[log('k')] = F; keep(o.k)", ["o", "k", "in"], 1],
  operands: ["keep([log('a'), F, log('b')][1])", ["a", "in", "b"], 1],
  "a variable read before it": ["let a = 1; log([a, keep(F), a++][0])", ["in", 1], 1],
  "a method's argument": ["({ m(v) { keep(v); log(this.n) }, n: 2 }).m(F)", ["in", 2], 1],
  "short circuits": ["false && (F); 1 ?? (F); null?.[F]; let t = 1; t ||= F; keep(0 || (F))", ["in"], 1],
  branches: ["keep(log(0) ? F : F)", [0, "in"], 1],
  template: ["`${log('a')}${(keep(F), 0)}`", ["a", "in"], 1],
  "while test": ["let n = 0; while (keep(F) && ++n < 2) continue", ["in", "in"], 2],
  "do test": ["let n = 0; do log('b'); while (keep(F) && ++n < 2)", ["b", "in", "b", "in"], 2],
  "for head": ["for (let n = 0, a = F; n < 1; keep(F), n++) { keep(a); continue }", ["in", "in"], 2],
  "bare if body": ["let a; if (false) a = F; else a = F; keep(a)", ["in"], 1],
  "case test": ["switch (1) { case 1: break; case F: }; switch (1) { case keep(F): }", ["in"], 1],
  "destructuring default": ["const { a = F, b = F } = { a: 0 }; keep(b)", ["in"], 1],
  throw: ["try { throw F } catch (e) { keep(e) }", ["in"], 1],
  "computed key": ["class K { [(keep(F), 'k')]() {} }", ["in"], 1],
  defer: ["{ defer keep(F); log('a') }", ["a", "in"], 1, "yield"],
  "arrow body": ["const f = () => F; keep(f()); keep(f())", ["in", "in"], 2, "yield await"],
  "default parameter": ["const f = (a = F) => a; f(0); keep(f())", ["in"], 1, "yield await"],
  "class field": [
    "class K { a = F; static b = F }; keep(new K().a); keep(K.b)",
    ["in", "in"],
    2,
    "yield await this arguments super new.target",
  ],
};

/** Each is 1 in the method that `program` writes. */
const INNERS = {
  plain: "1",
  await: "await one",
  yield: "yield 1",
  this: "this.one",
  arguments: "arguments[0]",
  super: "super.base()",
  "new.target": "new.target === undefined ? 1 : 0",
};

function program(statements, read = "(r) => r") {
  return `const kept = [], keep = (value) => (kept.push(value), true), one = Promise.resolve(1)
    class Base { base() { return this.one } }
    class Test extends Base { one = 1; async *run() { ${statements} } }
    const running = new Test().run(1)
    let step; do step = await running.next(step?.value); while (!step.done)
    if (step.value !== undefined) keep(step.value)
    const values = []
    for (const value of kept) values.push(+await (${read})(value))
    log(values)`;
}

describe.each(Object.entries(FORMS))("%s", (_, { form, read, later, async, awaits }) => {
  test.each(Object.entries(POSITIONS))("as %s", async (_, [statements, order, count, barred = ""]) => {
    for (const [word, inner] of Object.entries(INNERS)) {
      if (barred.includes(word) || (awaits && barred.includes("await"))) continue;
      if (later && (word === "yield" || (word === "await" && !async))) continue;
      const source = program(statements.replaceAll(/\bF\b/g, form(`(log("in"), ${inner})`)), read);
      const steps = later ? [...order.filter((step) => step !== "in"), ...Array(count).fill("in")] : order;
      expect(await run(source), word).toEqual([...steps, Array(count).fill(1)]);
    }
  });
});

test.each(Object.entries(FORMS).filter(([, { awaits }]) => !awaits))(
  "%s sees new.target before super has been called",
  async (_, { form, read = "(r) => r" }) => {
    const source = `class A { constructor(v) { this.v = v } }
    class B extends A { constructor() { super(${form("new.target === B ? 1 : 0")}) } }
    log(+await (${read})(new B().v))`;
    expect(await run(source)).toEqual([1]);
  },
);

test("a form keeps its state apart from that of a recursive call", async () => {
  const source = `const size = (t, n = 0 + (match (t) { [a, b] if size(a) > 9 => 0, [a, b] => size(a) + size(b), _ => 1 })) => n
    def depth(t) = 1 + Math.max(0, ...[depth(c) for c of t])
    def deep(t) = t is { get: 1, tail: 2 }
    const inner = { get: 0, tail: 0 }
    log(size([[1, 1], [1, [1, 1]]]), depth([[[]], []]), deep({ get get() { deep(inner); return 1 }, tail: 2 }))`;
  expect(await run(source)).toEqual([5, 3, true]);
});

test("a form keeps its state apart from that of a concurrent call", async () => {
  const source = `const f = async (v) => "" + (match (v) { [a] if await false => 0, [a] => await a + a })
    log(await Promise.all([f([1]), f([2])]))`;
  expect(await run(source)).toEqual([["2", "4"]]);
});

test("closures keep the bindings of their own round", async () => {
  const source = `const fs = []; let n = 0
    while (fs.push(match ([n]) { [v] => () => v }) < 2) n++
    for (const k of [2, 3]) fs.push(fail(k) extenuate { { message } if fs.push(() => +message) => () => k })
    log(fs.map((f) => f()))`;
  expect(await run(source)).toEqual([[0, 1, 2, 2, 3, 3]]);
});

describe.each(Object.entries(FORMS).filter(([, { later }]) => !later))("%s allocates no closure", (_, { form }) => {
  test.each(["F", "return F", "const a = F", "a = F"])("in %s", (statement) => {
    const { code } = compile(`async function f() { ${statement.replace("F", form("g()"))} }`);
    expect(code.match(/=>|(?<!")function/g)).toEqual(["function"]);
  });
});

test("the path that matches calls nothing in the runtime", () => {
  const arms = `1 | "a" | nil | NaN => 0, 1 to 9 => 0, String | Array => 0, [a, ...b] => 0, { k: [c], ...d } => 0, Local { e } => 0, TypeError => 0, _ => 0`;
  expect(compile(`class Local {}\ndef f(v) = match (v) { ${arms} }`).code).not.toContain("import");
});
