import { KEYS, VALUES } from "../world.js";
import { callable, lazy, target } from "./functions.js";
import { array, binary, call, invoke, literal, member, name, unary } from "./nodes.js";
import { arms, likely, pattern } from "./patterns.js";

const OPERATORS = ["&&", "||", "??", ",", "===", "-", "&", "**"];

/** A name or a member of the given kind, as `{ node, …binding }`. */
function reach(place, kind, accept = () => true) {
  const membersOf = (object, members = []) =>
    members.map((binding) => ({ ...binding, node: member(object, binding.name) }));
  const all = [
    ...[...place.names, ...place.frame.vars].map((binding) => ({ ...binding, node: name(binding.name) })),
    ...place.names.flatMap((binding) => membersOf(name(binding.name), binding.members)),
    ...membersOf({ type: "this" }, place.receiver.members),
  ];
  return place.dice.pick(all.filter((binding) => binding.kind === kind && accept(binding)));
}

/** Async code is awaited at once. With one thread of work, the order of the log cannot hang on a count of ticks. */
const settled = (place, async, node) => (async ? place.frame.async && place.awaited(node) : node);

const object = (place, value) => ({
  type: "object",
  members: KEYS.filter(() => place.dice.chance(0.4)).map((key) => ({ kind: "field", key, value: value() })),
});

function called(place, callee) {
  const args = place.dice.times(0, 2, () => (place.dice.chance(0.3) ? lazy(place) : place.expression()));
  if (callee.type === "member" || place.dice.chance(0.7)) return invoke(callee, ...args);
  return invoke(
    member(callee, "call"),
    object(place, () => place.leaf()),
    ...args,
  );
}

/** Takes a few values from a generator, then closes it or throws into it. */
const taken = (place, async, generator) =>
  settled(
    place,
    async,
    call(async ? "takeAsync" : "take", generator, literal(place.dice.between(0, 3)), literal(place.dice.chance(0.2))),
  );

function result(place, { node, async, generator }) {
  return generator ? taken(place, async, called(place, node)) : settled(place, async, called(place, node));
}

function useFunction(place) {
  const found = reach(place, "function", ({ async }) => !async || place.frame.async);
  return found && result(place, found);
}

function useDeference(place) {
  const found = reach(place, "deference", ({ async }) => !async || place.frame.async);
  return found && deferenceMember(place, found);
}

/** An expression that puts a new binding to work, if one can stand here. */
export function use(place, binding, node = name(binding.name)) {
  const { kind, async, members } = binding;
  if (kind === "pending" || ((async || kind === "promise") && !place.frame.async)) return undefined;
  if (kind === "function") return result(place, { ...binding, node });
  if (kind === "deference") return deferenceMember(place, { node, async });
  if (kind !== "object") return kind === "promise" ? place.awaited(node) : node;
  const last = members.at(-1);
  return last && use(place, last, member(node, last.name));
}

function deferenceMember(place, { node, async }) {
  if (place.dice.chance(0.2)) return member(node, "forced");
  return settled(place, async, place.dice.chance(0.25) ? invoke(member(node, "close")) : member(node, "value"));
}

function assignment(place) {
  const { dice } = place;
  const key = () => (dice.chance(0.5) ? "a" : call("pick", place.expression(), literal("b")));
  const box = () => (dice.chance(0.5) ? call("box", place.expression()) : (reach(place, "value")?.node ?? call("box")));
  const left = dice.chance(0.25) ? member(box(), key()) : reach(place, "value", ({ mutable }) => mutable)?.node;
  const operator = dice.pick(["=", "=", "=", "-=", "||=", "??="]);
  return left && { type: "assign", operator, left, right: place.expression() };
}

function range(place) {
  const { dice } = place;
  const part = (values) => {
    const value = literal(dice.pick(values));
    if (dice.chance(0.3)) return call("pick", place.expression(), value);
    return (dice.chance(0.5) && reach(place, "counter")?.node) || value;
  };
  const step = () => (dice.chance(0.5) ? part([1, 2, -1, -2, 0.7, 1, -1, 0, NaN]) : undefined);
  return { type: "range", from: part([0, 1, 2, -0.5]), to: part([-1, 0, 2, 3]), by: step(), open: dice.chance(0.5) };
}

export const iterable = (place, async) => (!async && place.dice.chance(0.3) ? range(place) : place.source(async));

function comprehension(outside, isLazy, async) {
  const { dice } = outside;
  let place = isLazy ? outside.enter({ async }) : outside;
  const clauses = dice.times(1, outside.spent ? 1 : 3, (position) => {
    if (position > 0 && dice.chance(0.6)) return { test: place.expression() };
    const awaits = place.frame.async === true && dice.chance(0.2);
    place.frame.awaits ||= awaits;
    const source = iterable(place, awaits);
    const names = place.freshNames(dice.chance(0.3) ? 2 : 1);
    const clause = { awaits, source, target: target(place.hide(names), names[0]), index: names[1] };
    place = place.bind(...names.map((text) => ({ name: text, kind: "value" })));
    return clause;
  });
  let element = place.expression();
  if (isLazy && async && !place.frame.awaits) element = place.awaited(element);
  return { type: "comprehension", isLazy, clauses, element };
}

function generatorCall(place, async) {
  const found = reach(place, "function", (binding) => binding.generator && (async || !binding.async));
  return found && called(place, found.node);
}

export const SOURCES = [
  [4, (place) => array(place.dice.times(1, 2, () => place.expression()))],
  [3, (place) => call("items", place.id(), ...place.dice.times(0, 3, () => place.expression()))],
  [1, (place) => comprehension(place, false)],
  [2, (place, async) => comprehension(place, true, async && place.dice.chance(0.5))],
  [4, generatorCall],
  [1, (place) => reach(place, "value")?.node],
  [1, (place) => match(place, (inside) => inside.source())],
  [1, (place) => ({ type: "extenuate", operand: place.source(), arms: arms(place, (inside) => inside.source()) })],
];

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

export const failure = (place) =>
  call(
    "raise",
    place.dice.chance(0.5) ? place.expression() : { type: "new", callee: name("Oops"), args: [place.leaf()] },
  );

/** What `extenuate` covers: it often throws. */
export function risk(place) {
  if (place.dice.chance(0.5)) return place.expression();
  return place.dice.chance(0.5)
    ? failure(place)
    : binary(place.dice.pick(OPERATORS), place.expression(), failure(place));
}

/** Its subject is often made to fit an arm. `body` is as for `arms`. */
export function match(place, body) {
  const list = arms(place, body);
  if (place.dice.chance(0.5)) return { type: "match", subject: place.expression(), arms: list };
  return { type: "match", subject: likely(place, place.dice.pick(list).pattern), arms: list };
}

function is(place) {
  const test = pattern(place);
  const operand = place.dice.chance(0.6) ? place.expression() : likely(place, test);
  return { type: "is", operand, negated: place.dice.chance(0.3), pattern: test };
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
  place.frame.yields = true;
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
  [2, (place) => ({ type: "conditional", test: place.expression(), yes: place.expression(), no: place.expression() })],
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
  [7, (place) => ({ type: "extenuate", operand: risk(place), arms: arms(place) })],
  [5, (place) => comprehension(place, false)],
  [2, (place) => taken(place, false, comprehension(place, true, false))],
  [1, (place) => call("all", comprehension(place, true, false))],
  [1, (place) => place.frame.async && taken(place, true, comprehension(place, true, true))],
];
