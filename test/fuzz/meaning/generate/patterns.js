import { KEYS, VALUES } from "../world.js";
import { array, call, literal, name as nameNode } from "./nodes.js";
import { reach } from "./reach.js";

const CLASSES = ["Oops", "Error", "TypeError", "RangeError", "Object", "Array", "String", "Number", "BigInt"];
/** These overlap one another in many ways. */
const TEXTS = ["a", "b", "ab", "aa", "="];
const REGEXES = [
  ["^a", ""],
  ["B$", "i"],
  ["^(?<a>a*)=(?<b>.*)$", ""],
  ["(?<a>a)|(?<b>b)", "u"],
  ["(?<b>b)?$", ""],
];
const NOT_BINDINGS = /^([A-Z]|nil$|undefined$)/;

export const anything = { type: "anything" };
export const constant = (place) => ({ type: "constant", value: place.dice.pick(VALUES) });
const inner = (place, bound) => pattern(place.with({ depth: place.depth + 1 }), bound);

/** Adds a new name to `bound`, which is absent where the pattern may bind nothing. */
function bindName(place, bound) {
  const [name] = bound ? place.freshNames(1, bound) : [];
  if (!name || NOT_BINDINGS.test(name)) return undefined;
  bound.push(name);
  return name;
}

function named(place) {
  const name = place.dice.pick(CLASSES);
  const { kind = "value" } = place.names.find((binding) => binding.name === name) ?? {};
  return kind === "value" ? { type: "named", path: [name] } : { type: "named", path: ["known", "Oops"] };
}

/** A `watched` object must have no key read twice, as a rest or a computed key may do. */
export function object(place, bound, watched = false) {
  const { dice } = place;
  const keys = [...new Set(dice.times(0, 2, () => dice.pick(KEYS)))];
  const entries = keys.map((key) => {
    if (!watched && dice.chance(0.15)) return { key, lookup: computedKey(place, key), value: inner(place, bound) };
    if (!bound || bound.includes(key) || key.length > 1 || dice.chance(0.6)) return { key, value: inner(place, bound) };
    bound.push(key);
    return { key, value: { type: "binding", name: key } };
  });
  return { type: "keys", entries, rest: !watched && dice.chance(0.2) ? bindName(place, bound) : undefined };
}

export function computedKey(place, key) {
  if (place.dice.chance(0.6)) return call("pick", place.expression(), literal(key));
  return (place.dice.chance(0.7) && reach(place, "key")?.node) || literal(key);
}

function template(place, bound) {
  const { dice } = place;
  const hole = () => (dice.chance(0.6) ? dice.choose(TEXT_PATTERNS, place, bound) : inner(place, bound));
  const holes = dice.times(0, 3, hole);
  const end = () => dice.pick(["", ...TEXTS]);
  return {
    type: "text",
    holes,
    texts: [end(), ...holes.map((_, index) => (index < holes.length - 1 ? dice.pick(TEXTS) : end()))],
  };
}

function regex(place, bound) {
  const [source, flags] = place.dice.pick(REGEXES);
  return { type: "regex", source, flags, groups: place.dice.chance(0.6) ? object(place, bound) : undefined };
}

const binding = (place, bound) => bindName(place, bound) && { type: "binding", name: bound.at(-1) };

const TEXT_PATTERNS = [
  [1, () => anything],
  [3, binding],
  [1, ({ dice }) => ({ type: "constant", value: dice.pick(["", ...TEXTS]) })],
];

function items(place, bound) {
  const path = place.dice.pick([["Uint8Array"], ["known", "Bytes"], ["known", "none"], named(place).path]);
  return { type: "items", named: { type: "named", path }, list: list(place, bound) };
}

function list(place, bound) {
  const items = place.dice.times(0, 2, () => inner(place, bound));
  if (place.dice.chance(0.4))
    items.splice(place.dice.between(0, items.length), 0, { type: "rest", name: bindName(place, bound) });
  return { type: "list", items };
}

/** Alternatives that find the same name in different places. */
function eitherBinding(place, bound) {
  const name = bindName(place, bound);
  if (!name) return undefined;
  const whole = { type: "binding", name };
  const options = place.dice.times(2, 3, () =>
    place.dice.pick([
      { type: "list", items: [whole, { type: "rest" }] },
      { type: "list", items: [inner(place), whole] },
      { type: "keys", entries: [{ key: place.dice.pick(KEYS), value: whole }] },
      { type: "text", texts: ["a", ""], holes: [whole] },
      { type: "as", pattern: inner(place), name },
    ]),
  );
  return { type: "either", options };
}

const SIMPLE = [
  [2, () => anything],
  [4, constant],
  [1, () => ({ type: "nil" })],
  [2, ({ dice }) => ({ type: "within", from: dice.between(-1, 1), to: dice.between(2, 3), open: dice.chance(0.5) })],
  [3, named],
  [1, () => ({ type: "named", path: ["known", "one"] })],
  [4, binding],
];

const PATTERNS = [
  ...SIMPLE,
  [4, object],
  [4, list],
  [4, template],
  [2, regex],
  [2, items],
  [1, (place, bound) => ({ type: "both", named: named(place), keys: object(place, bound) })],
  [2, (place) => ({ type: "either", options: place.dice.times(2, 3, () => inner(place)) })],
  [1, eitherBinding],
  [2, (place, bound) => bindName(place, bound) && { type: "as", name: bound.at(-1), pattern: inner(place, bound) }],
];

export function pattern(place, bound) {
  return place.dice.choose(place.dice.chance(place.depth * 0.08) ? SIMPLE : PATTERNS, place, bound);
}

const someText = (dice) => dice.times(0, 2, () => dice.pick(TEXTS)).join("");

const LIKELY = {
  text: ({ dice }, { texts }) =>
    literal(texts.reduce((all, text) => all + someText(dice) + text).slice(dice.chance(0.2) ? 1 : 0)),
  regex: ({ dice }) => literal(someText(dice) + someText(dice)),
  items({ dice }, { named: { path } }) {
    const values = dice.times(0, 3, () => literal(dice.between(0, 2)));
    return path[0] === "String"
      ? literal(someText(dice))
      : path[0] === "Array"
        ? array(values)
        : call("bytes", ...values);
  },
  constant: (_, { value }) => literal(value),
  within: ({ dice }, { from, to }) => literal(dice.pick([from, to])),
  as: (place, node) => likely(place, node.pattern),
  either: (place, { options }) => likely(place, place.dice.pick(options)),
  both: (place) => ({ type: "new", callee: nameNode("Oops"), args: [place.leaf()] }),
  list: (place, { items }) => array(items.map((item) => likely(place, item))),
  keys: (place, { entries }) => ({
    type: "object",
    members: entries.map(({ key, value }) => ({ kind: "field", key, value: likely(place, value) })),
  }),
};

/** An expression that stands a good chance of matching a pattern. */
export const likely = (place, node) => (place.dice.chance(0.9) && LIKELY[node.type]?.(place, node)) || place.leaf();
