import { diagnoses, logs } from "./harness.js";

logs(
  "forwards methods, reads and writes",
  `class Stack { #items = []; deference to this.#items { push(), pop(), length, [Symbol.iterator]() } }
  const s = new Stack(); log(s.push(1, 2, 3), s.pop(), s.length); s.length = 1; log([...s], Object.keys(s))`,
  [3, 3, 2, [1], []],
);
logs(
  "the target is the receiver",
  `const t = { me() { return this === t } }; class A { deference to t { me() } } log(new A().me())`,
  [true],
);
logs(
  "the target is evaluated at each use",
  `let n = 0; class A { deference to ({ v: ++n, get() { return this.v } }) { v, get() } } const a = new A(); log(n, a.v, a.get(), a.v)`,
  [0, 1, 2, 3],
);
logs(
  "a computed key is evaluated once",
  `class A { deference to [7] { [log("length")], "at"(), 0, } } log(new A().length, new A().at(0), new A()[0])`,
  ["length", 1, 7, 7],
);
logs(
  "the target may be a deference",
  `deference list = [1]; class A { deference own = "ab"; deference to list { at() } deference to this.own { length } } log(new A().at(0), new A().length)`,
  [1, 2],
);
logs(
  "the target sees the user's names",
  `const value = { a: 1 }, args = [2]; class A { deference to value { a }; deference to args { at() } } const a = new A(); a.a = 3; log(value.a, a.at(0))`,
  [3, 2],
);
logs(
  "a subclass may override",
  `class A { deference to [1] { at() } } class B extends A { at(i) { return super.at(i) + 1 } } log(new B().at(0))`,
  [2],
);
logs(
  "a static member of that name is no clash",
  `class A { static at = 1; deference to [2] { at() } } log(A.at, new A().at(0))`,
  [1, 2],
);
logs("a field may be named to", `class A { deference to = 1 } log(new A().to)`, [1]);

logs("may be static", `class A { static deference to [7] { at() } } log(A.at(0), "at" in new A())`, [7, false]);

diagnoses([
  ["forwarded-twice", "class A { deference to b { ‸f() } f() {} }"],
  ["forwarded-twice", "class A { f = 1; deference to b { ‸f } }"],
  ["forwarded-twice", "class A { get 'f'() {} deference to b { ‸f } }"],
  ["forwarded-twice", "class A { deference f = 1; deference to b { ‸f } }"],
  ["forwarded-twice", "class A { [Symbol.iterator]() {} deference to b { ‸[Symbol.iterator]() } }"],
]);
