import { holds } from "../tree.js";
import { arms, blockOrValue, wholeValue } from "./arms.js";
import { binary, literal, statement } from "./nodes.js";

/** A name, or `{ a: name = fallback }`. */
export function target(place, name) {
  if (place.dice.chance(0.85)) return { name };
  return { name, key: "a", fallback: place.hide([name]).expression() };
}

function parameters(outside, receiver) {
  const { dice } = outside;
  const names = outside.freshNames(dice.between(0, 2));
  let place = outside.enter({ bodiless: true }, receiver).hide(names);
  const params = names.map((name) => {
    const lazy = dice.chance(0.35);
    const param = { name, lazy, annotation: place.type(), fallback: dice.chance(0.4) ? place.expression() : undefined };
    place = place.bind({ name, kind: "value", mutable: !lazy });
    return param;
  });
  return { params, place, names };
}

/** `form` is "arrow", "function", "def" or "constructor". `members` are those of a method's object. */
export function callable(outside, form, { members, inherits, plain = form === "constructor" } = {}) {
  const { dice } = outside;
  const async = !plain && outside.frame.async === true && dice.chance(0.35);
  const generator = !plain && form !== "arrow" && dice.chance(0.25);
  const self = form === "def" && members !== undefined && dice.chance(0.4);
  const receiver = form === "arrow" ? outside.receiver : { bound: true, called: true, members, inherits };
  const signature = parameters(self ? outside.bind({ name: "self", kind: "object", members }) : outside, receiver);
  const place = signature.place.enter({ async, generator });
  if (form === "constructor") place.jumps.returns = false;

  const short = (form === "arrow" || form === "def") && dice.chance(0.4);
  let body = short ? (generator ? place.expression() : wholeValue(place)) : place.block({ taken: signature.names });
  if (!short && place.jumps.returns && dice.chance(0.6))
    body.statements.push({
      type: "return",
      value: dice.chance(0.7) ? place.hide(declared(body)).expression() : literal(1),
    });
  if (generator && !holds(body, ({ type }) => type === "yield")) {
    const pause = { type: "yield", operand: literal(0) };
    if (short) body = binary(",", pause, body);
    else body.statements.splice(dice.between(0, body.statements.length), 0, statement(pause));
  }
  const handled = form === "def" && !short && dice.chance(0.35);
  const handlers = handled
    ? dice.times(1, dice.pick([1, 1, 2]), () => arms(place.enter({ async, generator }), blockOrValue))
    : [];
  const { params } = signature;
  return { type: "function", form, async, generator, self, params, body, handlers, annotation: place.type() };
}

const declared = (body) => body.statements.map((node) => node.name ?? node.target?.name).filter(Boolean);

/** `deference to …` or `deference { … }`. */
export function lazy(outside, async = false) {
  const place = outside.enter({ async });
  if (outside.dice.chance(0.7)) return { type: "lazy", async, body: place.expression() };
  const body = place.block();
  body.statements.push({ type: "return", value: place.hide(declared(body)).expression() });
  return { type: "lazy", async, body };
}
