import { KEYS, VALUES } from "../world.js";
import { arms, condition, extenuate, failure, match } from "./arms.js";
import { callable, lazy } from "./functions.js";
import { array, binary, call, literal, member, name, OPERATORS, unary } from "./nodes.js";
import { computedKey, likely, pattern } from "./patterns.js";
import { comprehension } from "./sources.js";
import { reach } from "./reach.js";
import { object, result, taken, useDeference, useFunction } from "./uses.js";

function assignment(place) {
  const { dice } = place;
  const key = () => (dice.chance(0.5) ? "a" : call("pick", place.expression(), literal("b")));
  const box = () => (dice.chance(0.5) ? call("box", place.expression()) : (reach(place, "value")?.node ?? call("box")));
  const left = dice.chance(0.25) ? member(box(), key()) : reach(place, "value", ({ mutable }) => mutable)?.node;
  const operator = dice.pick(["=", "=", "=", "-=", "||=", "??="]);
  return left && { type: "assign", operator, left, right: place.expression() };
}

export const LEAVES = [
  [6, (place) => literal(place.dice.pick(VALUES))],
  [12, (place) => reach(place, "value")?.node],
  [1, (place) => !place.names.some((binding) => binding.name === "nil") && name("nil")],
  [1, (place) => array(place.dice.times(0, 3, () => literal(place.dice.pick(VALUES))))],
  [1, (place) => object(place, () => literal(place.dice.pick(VALUES)))],
  [2, ({ receiver }) => receiver.bound && member({ type: "this" }, "a", true)],
  [2, ({ receiver }) => receiver.called && member({ type: "arguments" }, literal(0))],
  [1, ({ receiver }) => receiver.bound && unary("typeof", { type: "newTarget" })],
  [2, ({ receiver }) => receiver.inherits && { type: "inherited" }],
  [3, useDeference],
  [3, (place) => place.frame.async && reach(place, "promise") && place.awaited(reach(place, "promise").node)],
];

function is(place) {
  const test = pattern(place);
  const operand = place.dice.chance(0.6) ? place.expression() : likely(place, test);
  return { type: "is", operand, negated: place.dice.chance(0.3), pattern: test };
}

function conditional(place) {
  const { test, inside } = condition(place);
  return { type: "conditional", test, yes: inside.expression(), no: place.expression() };
}

/** Arms over one object that complains if a key is read twice. Nothing else may see it, so they bind only its parts. */
function watchedMatch(place) {
  const list = arms(place, undefined, true);
  return {
    type: "match",
    subject: call(
      "watched",
      object(place, () => place.leaf()),
    ),
    arms: list,
  };
}

function immediate(place) {
  const node = callable(place, place.dice.pick(["arrow", "function"]));
  return result(place, { ...node, node });
}

function pause(place) {
  if (!place.frame.generator) return undefined;
  return { type: "yield", operand: place.expression() };
}

function recount(place) {
  const left = reach(place, "counter")?.node;
  return left && { type: "assign", operator: "=", left, right: literal(place.dice.between(-1, 3)) };
}

const later = (place) => call("later", place.id(), place.expression(), literal(place.dice.chance(0.25)));

export const EXPRESSIONS = [
  [6, (place) => place.log(place.expression())],
  [1, failure],
  [6, (place) => binary(place.dice.pick(OPERATORS), place.expression(), place.expression())],
  [
    1,
    (place) =>
      binary(
        "in",
        literal("a"),
        object(place, () => place.expression()),
      ),
  ],
  [2, (place) => unary(place.dice.pick(["!", "-", "typeof", "void"]), place.expression())],
  [4, conditional],
  [2, (place) => array(place.dice.times(1, 3, () => place.expression()))],
  [1, (place) => array([place.leaf(), { type: "spread", operand: place.source() }])],
  [2, (place) => object(place, () => place.expression())],
  [
    1,
    (place) =>
      member(place.expression(), place.dice.chance(0.5) ? "a" : call("pick", place.expression(), literal(0)), true),
  ],
  [1, (place) => ({ type: "template", operand: unary("typeof", place.expression()) })],
  [1, (place) => ({ type: "parenthesized", operand: place.expression() })],
  [2, (place) => ({ type: "typed", operand: place.expression(), word: place.dice.pick(["as", "satisfies", "!"]) })],
  [6, assignment],
  [3, recount],
  [14, useFunction],
  [2, immediate],
  [2, later],
  [5, (place) => place.frame.async && place.awaited(place.dice.chance(0.6) ? later(place) : place.expression())],
  [10, pause],
  [2, (place) => call("keep", place.dice.chance(0.5) ? lazy(place) : callable(place, "arrow", { plain: true }))],
  [1, (place) => lazy(place)],
  [2, (place) => member(lazy(place), "value")],
  [1, (place) => place.frame.async && place.awaited(member(lazy(place, true), "value"))],
  [10, (place) => match(place)],
  [2, watchedMatch],
  [4, is],
  [7, (place) => extenuate(place)],
  [5, (place) => comprehension(place, false)],
  [2, (place) => comprehension(place, false, false, (inside) => computedKey(inside, place.dice.pick(KEYS)))],
  [2, (place) => taken(place, false, comprehension(place, true, false))],
  [1, (place) => call("all", comprehension(place, true, false))],
  [1, (place) => place.frame.async && taken(place, true, comprehension(place, true, true))],
];
