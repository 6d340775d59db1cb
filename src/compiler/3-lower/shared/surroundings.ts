// There are no generator arrows, so a generated generator is handed the `this`, `arguments`, `super` and `new.target`
// of its surroundings. `(this.f(x) for x of xs)` → `(function* (this$) { … this$.f(x) … })(this)`
import type { Receiver } from "../../2-analyse/frame.ts";
import type { SurroundingSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import type { Captures, Lowering } from "./lowering.ts";

export function callGenerator(
  lx: Lowering,
  receiver: Receiver,
  async: boolean,
  params: ir.Identifier[],
  args: ir.Expression[],
  lowerBody: () => ir.Statement[],
): ir.Expression {
  const outer = lx.captures;
  const own: Captures = { receiver, taken: new Map() };
  // A generator inside another sees what that one was given.
  if (outer?.receiver !== receiver) lx.captures = own;
  const body = ir.block(lowerBody());
  lx.captures = outer;
  const taken = [...own.taken.values()];
  const generator: ir.Expression = {
    type: "FunctionExpression",
    async,
    generator: true,
    params: [...params, ...taken.map(({ name }) => name)],
    body,
  };
  return ir.call(generator, ...args, ...taken.map(({ value }) => value));
}

/** What a generator is handed in place of `super`. Uses that give the same `hint` share one. */
export interface StandIn {
  hint: string;
  make: () => ir.Expression;
}

export function lowerSurrounding(
  lx: Lowering,
  site: SurroundingSite,
  standInForSuper: (original: ir.Expression) => StandIn,
): ir.Expression {
  const { word, role, receiver } = site;
  const { captures } = lx;
  const original = lx.text(site);
  if (captures?.receiver !== receiver) return original;

  const capture = (hint: string, value: () => ir.Expression): ir.Expression => {
    if (!captures.taken.has(hint)) captures.taken.set(hint, { name: lx.fresh(hint), value: value() });
    return captures.taken.get(hint)!.name;
  };
  /** For what may throw if it is read too soon. */
  const captureLazily = (hint: string): ir.Expression => {
    const read = ir.call(capture(hint, () => ir.arrow([], original)));
    return role === "constructed" ? ir.parenthesized(read) : read;
  };

  switch (word) {
    case "this":
      return receiver.kind === "derivedConstructor" ? captureLazily(word) : capture(word, () => original);
    case "new.target":
      return capture("newTarget", () => original);
    case "arguments": {
      const value = receiver.kind === "module" ? captureLazily(word) : capture(word, () => original);
      return role === "shorthand" ? ir.text([ir.property(word, value)]) : value;
    }
    case "super()": {
      const args = lx.fresh("args");
      return capture("superCall", () => ir.arrow([ir.rest(args)], ir.call(original, ir.spread(args))));
    }
    case "super": {
      const { hint, make } = standInForSuper(original);
      return capture(hint, make);
    }
  }
}
