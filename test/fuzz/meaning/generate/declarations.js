// Each row declares `name`, and gives the statement with the binding that later code may use.
import { wholeValue } from "./arms.js";
import { callable, lazy, target } from "./functions.js";
import { call, literal } from "./nodes.js";
import { classWithMembers, objectWithMembers } from "./objects.js";

function variable(place, keyword, binding, value) {
  const { name } = binding;
  return { node: { type: "variable", keyword, target: { name }, annotation: place.type(), value }, binding };
}

function plainValue(place, name) {
  const mutable = place.dice.chance(0.6);
  const binding = { name, kind: "value", mutable };
  const value = wholeValue(place.dice.chance(0.1) ? place.bind(binding) : place);
  const keyword = mutable ? "let" : "const";
  return { node: { type: "variable", keyword, target: target(place, name), annotation: place.type(), value }, binding };
}

function lazyName(place, name) {
  const async = place.dice.chance(0.2);
  const binding = { name, kind: async ? "promise" : "value" };
  const value = (!async && place.dice.chance(0.2) ? place.bind(binding) : place).enter({ async }).expression();
  return { node: { type: "lazyName", name, async, annotation: place.type(), value }, binding };
}

function lazyValue(place, name) {
  const async = place.dice.chance(0.3);
  return variable(place, "const", { name, kind: "deference", async }, lazy(place, async));
}

function namedFunction(place, name) {
  const value = callable(place, place.dice.pick(["def", "def", "def", "function", "arrow"]));
  const binding = { name, kind: "function", async: value.async, generator: value.generator };
  return value.form === "arrow"
    ? variable(place, "const", binding, value)
    : { node: { type: "hoisted", name, value }, binding };
}

const owner = (make) => (place, name) => {
  const { value, members } = make(place);
  return variable(place, "const", { name, kind: "object", members }, value);
};

function resource(place, name, topLevel) {
  if (topLevel || place.dice.chance(0.6)) return undefined;
  const value = call("resource", place.id(), place.expression());
  const held = place.dice.chance(0.3) ? { type: "lazy", async: false, body: call("resource", place.id()) } : value;
  return variable(place, "using", { name, kind: held === value ? "pending" : "deference" }, held);
}

// `deference to 3` could not be the start of a range.
const counter = (place, name) => name !== "deference" && variable(place, "let", { name, kind: "counter" }, literal(2));

const key = (place, name) => variable(place, "const", { name, kind: "key" }, literal("a"));

export const DECLARATIONS = [
  [8, plainValue],
  [4, lazyName],
  [3, lazyValue],
  [8, namedFunction],
  [2, owner(objectWithMembers)],
  [3, owner(classWithMembers)],
  [1, resource],
  [1, counter],
  [1, key],
];
