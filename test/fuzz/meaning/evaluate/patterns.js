import { branches } from "../tree.js";
import { Jump } from "./control.js";

const PRIMITIVES = new Map([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [BigInt, "bigint"],
  [Symbol, "symbol"],
]);

function bind(found, name, value) {
  if (name) found.names.set(name, value);
  return true;
}

function itemsFit({ items }, value, scope, found) {
  const rest = items.findIndex(({ type }) => type === "rest");
  const spare = value.length - items.length;
  if (rest < 0 ? spare !== 0 : spare < -1) return false;
  const slice = (...bounds) =>
    value instanceof Uint8Array ? value.subarray(...bounds) : Array.from(value).slice(...bounds);
  return items.every((item, index) =>
    index === rest
      ? bind(found, item.name, slice(index, index + spare + 1))
      : matches(item, value[rest >= 0 && index > rest ? index + spare : index], scope, found),
  );
}

const TESTS = {
  anything: () => true,
  constant: (pattern, value) => value === pattern.value || Object.is(value, pattern.value),
  nil: (_, value) => value == null,
  within: ({ from, to, open }, value) =>
    typeof value === "number" && value >= from && (open ? value < to : value <= to),
  binding: ({ name }, value, _, found) => bind(found, name, value),
  as: ({ pattern, name }, value, scope, found) => matches(pattern, value, scope, found) && bind(found, name, value),
  either: ({ options }, ...rest) => options.some((option) => matches(option, ...rest)),
  both: ({ named, keys }, ...rest) => matches(named, ...rest) && matches(keys, ...rest),

  named({ path: [root, ...keys] }, value, scope) {
    const expected = keys.reduce((object, key) => object[key], scope.read(root));
    if (typeof expected !== "function") return value === expected;
    if (PRIMITIVES.has(expected)) return typeof value === PRIMITIVES.get(expected);
    return expected === Array ? Array.isArray(value) : value instanceof expected;
  },

  list: (pattern, value, ...rest) => Array.isArray(value) && itemsFit(pattern, value, ...rest),
  items: ({ named, list }, value, ...rest) =>
    matches(named, value, ...rest) && typeof value?.length === "number" && itemsFit(list, value, ...rest),

  /** Both ends are cut off, and then each text between in turn. */
  text({ texts, holes }, value, scope, found) {
    if (typeof value !== "string" || !value.startsWith(texts[0])) return false;
    let left = value.slice(texts[0].length);
    if (holes.length === 0) return left === "";
    if (!left.endsWith(texts.at(-1))) return false;
    left = left.slice(0, left.length - texts.at(-1).length);
    const pieces = [];
    for (const text of texts.slice(1, -1)) {
      const [piece, ...others] = left.split(text);
      if (others.length === 0) return false;
      pieces.push(piece);
      left = others.join(text);
    }
    return [...pieces, left].every((piece, index) => matches(holes[index], piece, scope, found));
  },

  regex({ source, flags, groups }, value, scope, found) {
    const result = typeof value === "string" && value.match(new RegExp(source, flags));
    return !!result && (!groups || matches(groups, { ...result.groups }, scope, found));
  },

  keys({ entries: written, rest }, value, scope, found) {
    const entries = written.map((entry) => (entry.lookup ? { ...entry, key: String(found.keys.get(entry)) } : entry));
    if (Object(value) !== value) return false;
    const fits = ({ key, value: inner }) =>
      (key in value || !["anything", "binding"].includes(inner.type)) && matches(inner, value[key], scope, found);
    const others = () => Object.entries(value).filter(([name]) => !entries.some(({ key }) => key === name));
    return entries.every(fits) && bind(found, rest, rest && Object.fromEntries(others()));
  },
};

const matches = (pattern, value, scope, found) => TESTS[pattern.type](pattern, value, scope, found);

/** Evaluates the computed keys in a pattern, in the order written. */
function* findKeys(part, scope, keys) {
  if (part.lookup) keys.set(part, yield* scope.evaluate(part.lookup));
  for (const [key, branch] of branches(part)) if (key !== "lookup") yield* findKeys(branch, scope, keys);
}

/** If the pattern takes the value, a scope with the names that it binds. */
export function* tryPattern(pattern, value, outside) {
  const found = { names: new Map(), keys: new Map() };
  yield* findKeys(pattern, outside, found.keys);
  if (!matches(pattern, value, outside, found)) return undefined;
  const scope = outside.child();
  for (const [name, part] of found.names) scope.define(name, part);
  return scope;
}

/** If the condition holds, a scope with the names that it binds. */
export function* tryCondition(test, scope) {
  if (test.type === "is" && !test.negated)
    return yield* tryPattern(test.pattern, yield* scope.evaluate(test.operand), scope);
  if (test.operator !== "&&") return (yield* scope.evaluate(test)) ? scope : undefined;
  const inside = yield* tryCondition(test.left, scope);
  return inside && (yield* tryCondition(test.right, inside));
}

/** The value of the first arm that takes `value`. Throws `unmatched()` if none does. */
export function* chooseArm(arms, value, outside, unmatched) {
  for (const { pattern, guard, body } of arms) {
    let scope = yield* tryPattern(pattern, value, outside);
    if (scope && guard) scope = yield* tryCondition(guard, scope);
    if (scope) return yield* scope.evaluate(body);
  }
  throw unmatched();
}

export function* extenuated(steps, arms, scope) {
  try {
    return yield* steps;
  } catch (thrown) {
    if (thrown instanceof Jump) throw thrown;
    return yield* chooseArm(arms, thrown, scope, () => thrown);
  }
}
