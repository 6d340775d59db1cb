// An object literal with `deference` properties.
import { keyName } from "../../1-parse/literals.ts";
import type { LazyObjectSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { thunk } from "../shared/deference.ts";
import type { Lowering } from "../shared/lowering.ts";

/** Each is an argument of one call, and engines limit those. */
const MOST_GETTERS = 255;

const isLazy = (node: Ast.ObjectLiteral["properties"][number]): node is Ast.LazyProperty =>
  node.type === "LazyProperty";

export function lowerLazyObject(lx: Lowering, { node, role, suspends }: LazyObjectSite): ir.Expression {
  const lazy = node.properties.filter(isLazy);
  const fitsAnArrow = !suspends && lazy.length <= MOST_GETTERS;
  const object = fitsAnArrow && takesGetters(node) ? withGetters(lx, node, lazy) : withPlaceholders(lx, node, lazy);
  return role === "constructed" ? ir.parenthesized(object) : object;
}

/** Whether a getter in the place of each `deference` property would make the same object. */
function takesGetters({ properties }: Ast.ObjectLiteral): boolean {
  // A getter pairs with a setter of the same key, where a property replaces it or is replaced.
  if (properties.some((each) => each.type === "Method" && each.kind === "set")) return false;
  // After a leading spread, V8 defines the getters last, wherever they stand.
  const fromFirst = properties.slice(properties.findIndex(isLazy));
  return properties[0].type !== "Spread" || fromFirst.every(isLazy);
}

/**
 * `{ deference a: f() }` → `((a$) => ({ get a() { return a$.value; } }))($deference(() => f(), "a"))`
 * The arrow gives each object its own variables, and leaves the computations where `this` is the one outside.
 */
function withGetters(lx: Lowering, node: Ast.ObjectLiteral, lazy: Ast.LazyProperty[]): ir.Expression {
  const thunks: ir.Expression[] = [];
  const variables = lazy.map((property) => {
    const { start, mark, key, value } = property;
    const name = keyName(key) ?? null;
    const variable = lx.fresh(name?.replace("#", "") ?? "value");
    thunks.push(ir.at(start, thunk(lx, mark.async, value, name)));
    const read = ir.returns({ type: "Force", certain: true, argument: variable });
    lx.replace(property, ir.at(start, ir.text([ir.method("get", lx.text(key), [], [read])])));
    return variable;
  });
  return ir.call(ir.arrow(variables, ir.parenthesized(lx.text(node))), ...thunks);
}

/** `{ deference a: f() }` → `$lazyObject({ a: $lazyProperty(…) }, ["a"])`, which takes nearly twice as long. */
function withPlaceholders(lx: Lowering, node: Ast.ObjectLiteral, lazy: Ast.LazyProperty[]): ir.Expression {
  const keys = new Set(lazy.map(({ key }) => keyName(key)));
  const mayHoldGetter = node.properties.some(
    (each) =>
      each.type === "Method" && each.kind === "get" && (each.key.type === "ComputedKey" || keys.has(keyName(each.key))),
  );
  const known = mayHoldGetter || keys.has(undefined) ? [] : [ir.array(...[...keys].map((key) => ir.literal(key!)))];
  return ir.call(ir.helper("lazyObject"), lx.text(node), ...known);
}
