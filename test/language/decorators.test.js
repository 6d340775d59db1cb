// Decorators and `accessor`, as `run` and `build` lower them.
import { expect, test } from "vitest";
import { diagnoses, logs, moduleUrl } from "./harness.js";

const NOTHING = "const none = () => {};";

logs(
  "every kind of member is described to its decorator",
  `const see = (value, { kind, name, static: s, private: p, access }) =>
     void log([s ? "static" : "", p ? "private" : "", kind, name, Object.keys(access).join("/"), value?.name ?? value?.get.name].filter(Boolean).join(" "))
   class A {
     @see f; @see static #sf; @see m() {} @see static #sm() {}
     @see get #g() {} @see set ["s"](v) {} @see accessor 1; @see static accessor #a
   }
   log(Reflect.ownKeys(A.prototype).join(), Object.getOwnPropertySymbols(A).length)`,
  [
    "static private method #sm has/get #sm",
    "static private accessor #a has/get/set get #a",
    "method m has/get m",
    "private getter #g has/get get #g",
    "setter s has/set set s",
    "accessor 1 has/get/set get 1",
    "static private field #sf has/get/set",
    "field f has/get/set",
    "1,constructor,m,s",
    1,
  ],
);

logs(
  "decorators and keys are evaluated in the order written, and applied from the last",
  `const d = (n) => (log(n), () => void log("apply " + n))
   @d(1) @d(2) class A extends (log(3), Object) { @d(4) @d(5) [log(6)]() {} [log(7)] = 0; @d(8) #x }`,
  [1, 2, 3, 4, 5, 6, 7, 8, "apply 5", "apply 4", "apply 8", "apply 2", "apply 1"],
);

logs(
  "what a decorator returns takes the member's place",
  `const twice = (f) => function (...args) { return f.apply(this, args) * 2 }
   const plus = (n) => () => (value) => value + n
   const held = ({ get, set }) => ({ get() { return get.call(this) + "g" }, set(v) { set.call(this, v + "s") }, init: (v) => v + "i" })
   class Base { base() { return 2 } }
   class A extends Base {
     @plus("a") @plus("b") f = ""; @plus(1) #f = 1
     @twice #m() { return super.base() } @twice get g() { return this.#f } set g(v) { this.#f = v }
     @held accessor #a = ""
     all() { const first = this.#a; this.#a = ""; return [this.f, this.#m(), this.g, (this.g = 5, this.g), first, this.#a, thrown(() => { this.#m = 0 })] }
   }
   log(...new A().all())`,
  ["ab", 4, 4, 10, "ig", "sg", "TypeError"],
);

logs(
  "added initializers run at their member's turn",
  `const add = (_, { name, addInitializer }) => void addInitializer(function () { log(name + ":" + Object.keys(this)) })
   @add class A { a = 1; @add b = 2; c = 3; @add m() {} static x = 1; @add static y = 2; @add static n() {} static z = 3 }
   new A()`,
  ["n:", "y:x,y", "A:x,y,z", "m:", "b:a,b"],
);

logs(
  "a class that is replaced has its name, its statics and its private names on the replacement",
  `const replace = (old) => class New extends old {}
   class Base { static inherited = "base" }
   @replace class A extends Base {
     #own = "own"
     static a = log(this.name, A.name)
     static #count = super.inherited
     static accessor b = this.#count
     static #peek(object) { return object.#own }
     static { log(this.#peek(new A()), Object.hasOwn(this, "a")) }
     static f = () => {}
     static count() { return A.#count }
   }
   log(A.count(), A.b, A.f.name, Object.getPrototypeOf(A).name)`,
  ["New", "New", "own", true, "base", "base", "f", "A"],
);

logs(
  "a class has the name that it would have had",
  `${NOTHING} const a = @none class {}, { b = class { @none m() {} } } = {}, c = { d: (@none class {}), ["e" + 1]: @none class {} }; let f; f ??= @none class {}
   log(a.name, b.name, c.d.name, c.e1.name, f.name, [@none class {}][0].name, (@none class G { static g = G }).g.name)
   class H { @none h = () => {}; @none ["i"] = class {}; accessor j = function () {}; ["k" + 1] = @none class {} }
   const h = new H(); log(h.h.name, h.i.name, h.j.name, h.k1.name)`,
  ["a", "b", "d", "e1", "f", "", "G", "h", "i", "j", "k1"],
);

logs(
  "each evaluation of a class has its own decorators",
  `const classes = [1, 2].map((n) => class { @(() => () => n) x })
   for (const each of classes) log(new each().x)`,
  [1, 2],
);

logs(
  "await and yield may stand in decorators and keys",
  `${NOTHING} log(new (class { @(await none) [await "a"] = 1; static then() { log("never") } })().a)
   function* g() { return @(yield) class { @none [(yield) + arguments[0] + this]() {} } }
   const steps = g.call("c", "b"); steps.next(); steps.next(none); log("abc" in steps.next("a").value.prototype)`,
  [1, true],
);

logs("a decorator that is a member keeps its this", `const o = { d() { log(this === o) } }; @o.d class A {}`, [true]);

logs(
  "so does one in brackets, after `?.` or after `super`",
  `const o = { d() { log(this === o) } }, owner$ = "d"
   class A { @(o[owner$]) a; @(o?.d) b; @(0, o.d) c }
   class Base { static d() { log(this.name) } }
   class B extends Base { static { class C { @(super.d) m() {} } } }`,
  [true, true, false, "B"],
);

logs(
  "a class's decorator can reach its static private methods, and so can the replacement",
  `const use = (old) => (log(old.call()), class extends old {})
   @use class A { static #m() { return this.#g } static get #g() { return 1 } static #f = this.#m() + 1; static call() { return this.#m() } static f() { return this.#f } }
   @(() => {}) class B { static #m() { return 3 } static f = B.#m() }
   log(A.call(), A.f(), B.f)`,
  [1, 1, 2, 3],
);

logs(
  "a class that is a prototype has no name",
  `log(Object.getPrototypeOf({ __proto__: @(() => {}) class {} }).name)`,
  [""],
);

diagnoses([["invalid-member", "class A { ‸@d constructor() {} }", "before the class"]]);

logs(
  "metadata is shared within a class, and inherited",
  `const note = (_, { name, metadata }) => void (metadata[name] = true)
   @note class A { @note a } class B extends A { @note b }
   const metadata = B[Symbol.metadata ?? Symbol.for("Symbol.metadata")]
   log(metadata.A, metadata.a, Object.keys(metadata).join())`,
  [true, true, "b"],
);

logs(
  "a wrong result, or a late initializer, is a TypeError",
  `let add; class A { @((_, context) => void (add = context.addInitializer)) m() {} }
   log(thrown(() => add(() => {})), thrown(() => @(() => 1) class {}), thrown(() => class { @(() => ({ get: 1 })) accessor a }))`,
  ["TypeError", "TypeError", "TypeError"],
);

logs(
  "accessor needs no decorator",
  `class A { accessor a = 1\n static accessor #b = 2\n accessor [log("c")]\n static b() { return ++A.#b } }
   const a = new A(); a.c = a.a + 1; log(a.c, A.b(), Object.keys(a).length)`,
  ["c", 2, 3, 0],
);

test.each([
  ["@tag export class A {}", "A", "A"],
  ["export @tag class A {}", "A", "A"],
  ["@tag export default class A {}", "default", "A"],
  ["export default @tag class {}", "default", "default"],
  ["export default class { @tag static m() {} }", "default", "m"],
])("%s", async (source, exported, tag) => {
  const prelude = "const tag = (_, context) => void context.addInitializer(function () { this.tag = context.name });";
  expect((await import(moduleUrl(source, { prelude })))[exported].tag).toBe(tag);
});
