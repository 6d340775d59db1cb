// What loops and comprehensions run over.
import { arms, condition, match } from "./arms.js";
import { target } from "./functions.js";
import { array, call, literal } from "./nodes.js";
import { reach } from "./reach.js";
import { called } from "./uses.js";

function range(place) {
  const { dice } = place;
  const part = (values) => {
    const value = literal(dice.pick(values));
    if (dice.chance(0.3)) return call("pick", place.expression(), value);
    return (dice.chance(0.5) && reach(place, "counter")?.node) || value;
  };
  const step = () => (dice.chance(0.5) ? part([1, 2, -1, -2, 0.7, 0.3, 1, -1, 0, NaN]) : undefined);
  return {
    type: "range",
    from: part([0, 1, 2, -0.5]),
    to: part([-1, 0, 2, 3, 2.1, 0.9, 3 - 1e-12, 2 + 1e-12]),
    by: step(),
    open: dice.chance(0.5),
  };
}

export const iterable = (place, async) => (!async && place.dice.chance(0.3) ? range(place) : place.source(async));

/** With `key(place)`, which makes its key, it gives an object. */
export function comprehension(outside, isLazy, async, key) {
  const { dice } = outside;
  let place = isLazy ? outside.enter({ async }) : outside;
  const clauses = dice.times(1, outside.spent ? 1 : 3, (position) => {
    if (position > 0 && dice.chance(0.6)) {
      const { test, inside } = condition(place);
      place = inside;
      return { test };
    }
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
  return { type: "comprehension", isLazy, clauses, lookup: key?.(place), element };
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
