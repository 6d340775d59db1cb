// Arms, the blocks that give their values, and conditions that bind.
import { binary, block, call, name as nameNode, OPERATORS, statement } from "./nodes.js";
import { anything, constant, likely, object, pattern } from "./patterns.js";

const withNames = (place, names) => place.bind(...names.map((name) => ({ name, kind: "value" })));
const isBareName = (node) => node.type === "binding" || (node.type === "as" && isBareName(node.pattern));

/** A test, and the place `inside` where it holds and its names are bound. */
export function condition(place) {
  const { dice } = place;
  if (place.spent || dice.chance(0.6)) return { test: place.expression(), inside: place };
  let inside = place;
  const parts = dice.times(1, 3, () => {
    if (dice.chance(0.3)) return inside.expression();
    const bound = [];
    const test = pattern(inside.with({ depth: 1 }), bound);
    if (isBareName(test)) return inside.expression();
    const operand = dice.chance(0.25) ? inside.expression() : likely(inside, test);
    inside = withNames(inside, bound);
    return { type: "is", operand, negated: false, pattern: test };
  });
  const and = (left, right) => binary("&&", left, right);
  return { test: dice.chance(0.8) ? parts.reduce(and) : parts.reduceRight((right, left) => and(left, right)), inside };
}

export function jump({ dice, jumps }) {
  const { label, loops } = dice.chance(0.5) ? (dice.pick(jumps.labels) ?? {}) : {};
  if (dice.chance(0.5)) return (label ? loops : jumps.continues) && { type: "jump", keyword: "continue", label };
  return (label ?? jumps.breaks) && { type: "jump", keyword: "break", label };
}

export const returning = (place) => place.jumps.returns && { type: "return", value: wholeValue(place) };

/** `break`, `continue` or `return` where one may stand, and otherwise `throw`. */
const wayOut = (place) => jump(place) || returning(place) || { type: "throw", value: place.expression() };

export const failure = (place) =>
  call(
    "raise",
    place.dice.chance(0.5) ? place.expression() : { type: "new", callee: nameNode("Oops"), args: [place.leaf()] },
  );

/** What `extenuate` covers: it often throws. */
function risk(place) {
  if (place.dice.chance(0.5)) return place.expression();
  return place.dice.chance(0.5)
    ? failure(place)
    : binary(place.dice.pick(OPERATORS), place.expression(), failure(place));
}

/** The last statement of a block whose value is used. */
function ending(place) {
  const { dice } = place;
  if (dice.chance(0.1)) return wayOut(place);
  if (place.spent || dice.chance(0.75)) return statement(wholeValue(place));
  const { test, inside } = condition(place);
  const branch = (at) => (dice.chance(0.5) ? valueBlock(at) : ending(at.with({ depth: at.depth + 2 })));
  return { type: "if", test, yes: branch(inside), no: branch(place) };
}

function valueBlock(place) {
  const { statements } = place.dice.chance(0.8) ? place.block({ ending }) : block([ending(place)]);
  // `{ a }` and `{ a, b }` would be objects.
  const [{ type, expression }] = statements;
  if (statements.length === 1 && type === "expression" && (expression.type === "name" || expression.operator === ","))
    statements[0] = statement({ type: "parenthesized", operand: expression });
  return { ...block(statements), valued: true };
}

/** The body of an arm whose value is used. */
function valueBody(place) {
  if (!place.spent && place.dice.chance(0.3)) return valueBlock(place);
  return place.dice.chance(0.15) ? wayOut(place) : wholeValue(place);
}

const operandBody = (place) => valueBody(place.with({ jumps: { labels: [] } }));

/** The body of an arm of a form that is a whole statement. */
export function blockOrValue(place) {
  if (place.dice.chance(0.6)) return place.block();
  return place.dice.chance(0.2) ? wayOut(place) : wholeValue(place);
}

/** A whole initialiser or the like, where an arm may leave with `return`, `break` or `continue`. */
export function wholeValue(place) {
  if (place.spent || place.dice.chance(0.75)) return place.expression();
  return place.grow([
    [2, (inner) => match(inner, valueBody)],
    [1, (inner) => extenuate(inner, valueBody)],
  ]);
}

/** `body(place)` makes each arm's body. Some lists are all constants, which a compiler may treat apart. */
export function arms(place, body = operandBody, watched = false) {
  const { dice } = place;
  const constants = !watched && dice.chance(0.15);
  const list = dice.times(1, constants || watched ? 4 : 2, () => {
    const bound = [];
    const top = place.with({ depth: 1 });
    const test = watched ? object(top, bound, true) : constants ? constant(place) : pattern(top, bound);
    const matched = withNames(place, bound);
    const { test: guard, inside } = !constants && dice.chance(0.25) ? condition(matched) : { inside: matched };
    return {
      pattern: test,
      guard,
      body: dice.chance(0.05) ? { type: "throw", value: inside.expression() } : body(inside),
    };
  });
  return watched || dice.chance(0.7) ? [...list, { pattern: anything, body: body(place) }] : list;
}

/** Its subject is often made to fit an arm. `body` is as for `arms`. */
export function match(place, body) {
  const list = arms(place, body);
  if (place.dice.chance(0.5)) return { type: "match", subject: place.expression(), arms: list };
  return { type: "match", subject: likely(place, place.dice.pick(list).pattern), arms: list };
}

export const extenuate = (place, body) => ({ type: "extenuate", operand: risk(place), arms: arms(place, body) });
