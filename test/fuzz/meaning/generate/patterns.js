import { KEYS, VALUES } from "../world.js";
import { array, literal, name as nameNode } from "./nodes.js";

const CLASSES = ["Oops", "Error", "TypeError", "RangeError", "Object", "Array", "String", "Number", "BigInt"];
const NOT_BINDINGS = /^([A-Z]|nil$|undefined$)/;

const anything = { type: "anything" };
const constant = (place) => ({ type: "constant", value: place.dice.pick(VALUES) });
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

function object(place, bound, rests = true) {
  const { dice } = place;
  const keys = [...new Set(dice.times(0, 2, () => dice.pick(KEYS)))];
  const entries = keys.map((key) => {
    if (!bound || bound.includes(key) || key.length > 1 || dice.chance(0.6)) return { key, value: inner(place, bound) };
    bound.push(key);
    return { key, value: { type: "binding", name: key } };
  });
  return { type: "keys", entries, rest: rests && dice.chance(0.2) ? bindName(place, bound) : undefined };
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
  const binding = { type: "binding", name };
  const options = place.dice.times(2, 3, () =>
    place.dice.pick([
      { type: "list", items: [binding, { type: "rest" }] },
      { type: "list", items: [inner(place), binding] },
      { type: "keys", entries: [{ key: place.dice.pick(KEYS), value: binding }] },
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
  [4, (place, bound) => bindName(place, bound) && { type: "binding", name: bound.at(-1) }],
];

const PATTERNS = [
  ...SIMPLE,
  [4, object],
  [4, list],
  [1, (place, bound) => ({ type: "both", named: named(place), keys: object(place, bound) })],
  [2, (place) => ({ type: "either", options: place.dice.times(2, 3, () => inner(place)) })],
  [1, eitherBinding],
  [2, (place, bound) => bindName(place, bound) && { type: "as", name: bound.at(-1), pattern: inner(place, bound) }],
];

export function pattern(place, bound) {
  return place.dice.choose(place.dice.chance(place.depth * 0.08) ? SIMPLE : PATTERNS, place, bound);
}

/** `body(place)` makes each arm's body. Some lists are all constants, which a compiler may treat apart. */
export function arms(place, body = (inside) => inside.expression(), keysOnly = false) {
  const { dice } = place;
  const constants = !keysOnly && dice.chance(0.15);
  const list = dice.times(1, constants || keysOnly ? 4 : 2, () => {
    const bound = [];
    const top = place.with({ depth: 1 });
    const test = keysOnly ? object(top, bound, false) : constants ? constant(place) : pattern(top, bound);
    const inside = place.bind(...bound.map((name) => ({ name, kind: "value" })));
    const guard = !constants && dice.chance(0.25) ? inside.expression() : undefined;
    return {
      pattern: test,
      guard,
      body: dice.chance(0.08) ? { type: "raise", operand: inside.expression() } : body(inside),
    };
  });
  return keysOnly || dice.chance(0.7) ? [...list, { pattern: anything, body: body(place) }] : list;
}

/** The body of an arm of a form that is a whole statement. */
export const blockOrValue = (place) => (place.dice.chance(0.6) ? place.block() : place.expression());

const LIKELY = {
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

/** Its subject is often made to fit an arm. `body` is as for `arms`. */
export function match(place, body) {
  const list = arms(place, body);
  if (place.dice.chance(0.5)) return { type: "match", subject: place.expression(), arms: list };
  return { type: "match", subject: likely(place, place.dice.pick(list).pattern), arms: list };
}
