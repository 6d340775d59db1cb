// Expressions that use what is in scope.
import { KEYS } from "../world.js";
import { lazy } from "./functions.js";
import { call, invoke, literal, member, name } from "./nodes.js";
import { reach } from "./reach.js";

/** Async code is awaited at once. With one thread of work, the order of the log cannot hang on a count of ticks. */
const settled = (place, async, node) => (async ? place.frame.async && place.awaited(node) : node);

export const object = (place, value) => ({
  type: "object",
  members: KEYS.filter(() => place.dice.chance(0.4)).map((key) => ({ kind: "field", key, value: value() })),
});

export function called(place, callee) {
  const args = place.dice.times(0, 2, () => (place.dice.chance(0.3) ? lazy(place) : place.expression()));
  if (callee.type === "member" || place.dice.chance(0.7)) return invoke(callee, ...args);
  return invoke(
    member(callee, "call"),
    object(place, () => place.leaf()),
    ...args,
  );
}

/** Takes a few values from a generator, then closes it or throws into it. */
export const taken = (place, async, generator) =>
  settled(
    place,
    async,
    call(async ? "takeAsync" : "take", generator, literal(place.dice.between(0, 3)), literal(place.dice.chance(0.2))),
  );

export function result(place, { node, async, generator }) {
  return generator ? taken(place, async, called(place, node)) : settled(place, async, called(place, node));
}

export function useFunction(place) {
  const found = reach(place, "function", ({ async }) => !async || place.frame.async);
  return found && result(place, found);
}

export function useDeference(place) {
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
