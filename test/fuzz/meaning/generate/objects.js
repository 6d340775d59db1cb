// Classes and object literals. A member uses only those before it, so that none calls itself.
import { callable } from "./functions.js";
import { call, literal } from "./nodes.js";

function method(place, { members, inherits }) {
  const value = callable(place, place.dice.chance(0.75) ? "def" : "function", { members, inherits });
  return [
    { kind: "method", value },
    { kind: "function", async: value.async, generator: value.generator },
  ];
}

function lazyMember(place, { initialiser }) {
  const async = place.dice.chance(0.2);
  return [
    { kind: "lazy", async, value: initialiser.enter({ async }).expression() },
    { kind: async ? "promise" : "value" },
  ];
}

function forwarding(place, { initialiser }) {
  const isMethod = place.dice.chance(0.5);
  const node = { kind: "forward", isMethod, value: call("delegate", initialiser.expression()) };
  return [node, isMethod ? { kind: "function" } : { kind: "value", mutable: true }];
}

const field = (_, { initialiser }) => [
  { kind: "field", value: initialiser.expression() },
  { kind: "value", mutable: true },
];

const MEMBERS = [
  [3, method],
  [3, lazyMember],
  [1, field],
  [1, (place, owner) => owner.inherits && !owner.isStatic && forwarding(place, owner)],
];

function membersOf(place, { inherits, isStatic }) {
  const { dice } = place;
  let members = [];
  const nodes = dice.times(1, 3, (index) => {
    const initialiser = inherits ? place.enter({ bodiless: true }, { bound: true, members, inherits }) : place;
    const [node, binding] = dice.choose(MEMBERS, place, { members, inherits, isStatic, initialiser });
    const hidden = inherits && node.kind !== "forward" && dice.chance(0.25);
    // A computed key sees its class's private names, so an inner class must not repeat an outer one's.
    const key = hidden ? `#m${place.id().value}` : `m${index}`;
    members = [...members, { ...binding, name: key }];
    const computed = !hidden && dice.chance(0.2) ? call("pick", place.expression(), literal(key)) : undefined;
    return { ...node, key, computed, isStatic };
  });
  return { nodes, members };
}

export function objectWithMembers(place) {
  const { nodes, members } = membersOf(place, {});
  return { value: { type: "object", members: nodes }, members };
}

/** A class of static members, or an instance of a class. */
export function classWithMembers(place) {
  const isStatic = place.dice.chance(0.3);
  const { nodes, members } = membersOf(place, { inherits: true, isStatic });
  const node = { type: "class", members: nodes };
  if (!isStatic && place.dice.chance(0.3)) {
    node.construct = callable(place, "constructor", { members, inherits: true });
    node.construct.body.statements.splice(place.dice.between(0, 1), 0, { type: "super" });
  }
  const value = isStatic ? node : { type: "new", callee: node, args: [place.leaf()] };
  return { value, members: members.filter(({ name }) => !name.startsWith("#")) };
}
