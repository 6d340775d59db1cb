import { Jump } from "./control.js";

const PRIMITIVES = new Map([
  [String, "string"],
  [Number, "number"],
  [Boolean, "boolean"],
  [BigInt, "bigint"],
  [Symbol, "symbol"],
]);

function bind(found, name, value) {
  if (name) found.set(name, value);
  return true;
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

  list({ items }, value, scope, found) {
    if (!Array.isArray(value)) return false;
    const rest = items.findIndex(({ type }) => type === "rest");
    const spare = value.length - items.length;
    if (rest < 0 ? spare !== 0 : spare < -1) return false;
    return items.every((item, index) =>
      index === rest
        ? bind(found, item.name, value.slice(index, index + spare + 1))
        : matches(item, value[rest >= 0 && index > rest ? index + spare : index], scope, found),
    );
  },

  keys({ entries, rest }, value, scope, found) {
    if (Object(value) !== value) return false;
    const fits = ({ key, value: inner }) =>
      (key in value || !["anything", "binding"].includes(inner.type)) && matches(inner, value[key], scope, found);
    const others = () => Object.entries(value).filter(([name]) => !entries.some(({ key }) => key === name));
    return entries.every(fits) && bind(found, rest, rest && Object.fromEntries(others()));
  },
};

export const matches = (pattern, value, scope, found = new Map()) => TESTS[pattern.type](pattern, value, scope, found);

/** The value of the first arm that takes `value`. Throws `unmatched()` if none does. */
export function* chooseArm(arms, value, outside, unmatched) {
  for (const { pattern, guard, body } of arms) {
    const found = new Map();
    if (!matches(pattern, value, outside, found)) continue;
    const scope = outside.child();
    for (const [name, part] of found) scope.define(name, part);
    if (!guard || (yield* scope.evaluate(guard))) return yield* scope.evaluate(body);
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
