import { blockOrValue, condition, extenuate, jump, match, returning, wholeValue } from "./arms.js";
import { target } from "./functions.js";
import { binary, call, statement } from "./nodes.js";
import { iterable } from "./sources.js";
import { reach } from "./reach.js";

const body = (place) => (place.dice.chance(0.7) ? place.block() : place.statement());
const jumping = (place, jumps) => place.with({ jumps: { ...place.jumps, ...jumps } });
const loopBody = (place) => body(jumping(place, { breaks: true, continues: true }));

const pinned = (node) => ({ ...node, pinned: true });

/** `more` is false every third time, so the loop ends. It is pinned, so that shrinking leaves it in. */
const loopTest = (place) =>
  pinned(binary(place.dice.pick([",", "&&"]), place.expression(), pinned(call("more", place.id()))));

function forOf(place) {
  const { dice } = place;
  const [name] = place.freshNames(1);
  const awaits = place.frame.async === true && dice.chance(0.2);
  const mutable = dice.chance(0.4);
  const head = { awaits, target: target(place, name), source: iterable(place.hide([name]), awaits) };
  const keyword = mutable ? "let" : "const";
  return { type: "forOf", keyword, ...head, body: loopBody(place.bind({ name, kind: "value", mutable })) };
}

function declareVar(place) {
  const name = `v${place.id().value}`;
  place.frame.vars.push({ name, kind: "value", mutable: true });
  return { name };
}

const forVar = (place) =>
  !place.frame.bodiless && {
    type: "forOf",
    keyword: "var",
    target: declareVar(place),
    source: iterable(place),
    body: loopBody(place),
  };

function forSteps(outside) {
  const [name] = outside.freshNames(1);
  // A loop that has not started cannot be continued, and the last label may be its own.
  const labels = outside.jumps.labels.slice(0, -1);
  const first = wholeValue(jumping(outside.hide([name]), { labels }));
  const place = outside.bind({ name, kind: "value", mutable: true });
  return { type: "for", name, first, test: loopTest(place), update: place.expression(), body: loopBody(place) };
}

function whileBinding(place) {
  const { test, inside } = condition(place);
  return { type: "while", test: pinned(binary("&&", test, pinned(call("more", place.id())))), body: loopBody(inside) };
}

const LOOPS = [
  [5, forOf],
  [1, forSteps],
  [1, forVar],
  [2, whileBinding],
  [1, (place) => ({ type: "while", atEnd: place.dice.chance(0.5), test: loopTest(place), body: loopBody(place) })],
];

function labelled(outside) {
  const [label] = outside.freshNames(1, outside.takenLabels);
  const loops = outside.dice.chance(0.6);
  const place = jumping(outside, { labels: [...outside.jumps.labels, { label, loops }] });
  place.takenLabels = [...outside.takenLabels, label];
  return { type: "labelled", label, body: loops ? place.dice.choose(LOOPS, place) : body(place) };
}

function branching(place) {
  const { test, inside } = condition(place);
  const otherwise = () => (place.spent || place.dice.chance(0.7) ? body(place) : place.grow([[1, branching]]));
  return { type: "if", test, yes: body(inside), no: place.dice.chance(0.5) ? otherwise() : undefined };
}

function assignName(place) {
  const left = reach(place, "value", ({ mutable, node }) => mutable && node.type === "name")?.node;
  return left && statement({ type: "assign", operator: "=", left, right: wholeValue(place) });
}

function attempt(place) {
  const [caught] = place.freshNames(1);
  const catches = place.dice.chance(0.7);
  return {
    type: "try",
    body: place.block(),
    caught,
    handler: catches ? place.bind({ name: caught, kind: "value" }).block({ taken: [caught] }) : undefined,
    finaliser: !catches || place.dice.chance(0.2) ? place.block() : undefined,
  };
}

function cases(place) {
  const inside = jumping(place, { breaks: true });
  const list = place.dice.times(1, 2, () => ({ test: place.expression(), body: inside.statement() }));
  return { type: "switch", subject: place.expression(), cases: [...list, { body: inside.statement() }] };
}

export const STATEMENTS = [
  [10, (place) => statement(place.log(place.expression()))],
  [8, (place) => statement(place.expression())],
  [6, branching],
  [3, assignName],
  [2, (place) => place.block()],
  [5, (place) => place.dice.choose(LOOPS, place)],
  [2, labelled],
  [8, jump],
  [2, attempt],
  [1, cases],
  [
    3,
    (place) =>
      !place.frame.bodiless && {
        type: "variable",
        keyword: "var",
        target: declareVar(place),
        value: wholeValue(place),
      },
  ],
  [1, (place) => ({ type: "throw", value: place.expression() })],
  [5, returning],
  [4, (place) => statement(match(place, blockOrValue))],
  [3, (place) => statement(extenuate(place, blockOrValue))],
];
