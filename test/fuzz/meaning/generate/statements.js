import { risk } from "./expressions.js";
import { target } from "./functions.js";
import { binary, call, statement } from "./nodes.js";
import { arms, blockOrValue, match } from "./patterns.js";
import { iterable } from "./sources.js";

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

const forVar = (place) => ({
  type: "forOf",
  keyword: "var",
  target: declareVar(place),
  source: iterable(place),
  body: loopBody(place),
});

function forSteps(outside) {
  const [name] = outside.freshNames(1);
  const first = outside.hide([name]).expression();
  const place = outside.bind({ name, kind: "value", mutable: true });
  return { type: "for", name, first, test: loopTest(place), update: place.expression(), body: loopBody(place) };
}

const LOOPS = [
  [5, forOf],
  [1, forSteps],
  [1, forVar],
  [1, (place) => ({ type: "while", atEnd: place.dice.chance(0.5), test: loopTest(place), body: loopBody(place) })],
];

function labelled(outside) {
  const [label] = outside.freshNames(1, outside.takenLabels);
  const loops = outside.dice.chance(0.6);
  const place = jumping(outside, { labels: [...outside.jumps.labels, { label, loops }] });
  place.takenLabels = [...outside.takenLabels, label];
  return { type: "labelled", label, body: loops ? place.dice.choose(LOOPS, place) : body(place) };
}

function jump({ dice, jumps }) {
  const { label, loops } = dice.chance(0.5) ? (dice.pick(jumps.labels) ?? {}) : {};
  if (dice.chance(0.5)) return (label ? loops : jumps.continues) && { type: "jump", keyword: "continue", label };
  return (label ?? jumps.breaks) && { type: "jump", keyword: "break", label };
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
  [
    3,
    (place) => ({
      type: "if",
      test: place.expression(),
      yes: body(place),
      no: place.dice.chance(0.5) ? body(place) : undefined,
    }),
  ],
  [2, (place) => place.block()],
  [5, (place) => place.dice.choose(LOOPS, place)],
  [2, labelled],
  [8, jump],
  [2, attempt],
  [1, cases],
  [2, (place) => ({ type: "variable", keyword: "var", target: declareVar(place), value: place.expression() })],
  [1, (place) => ({ type: "throw", value: place.expression() })],
  [5, (place) => place.jumps.returns && { type: "return", value: place.expression() }],
  [4, (place) => statement(match(place, blockOrValue))],
  [3, (place) => statement({ type: "extenuate", operand: risk(place), arms: arms(place, blockOrValue) })],
];
