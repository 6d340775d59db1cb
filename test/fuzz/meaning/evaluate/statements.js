import { atOnce, iterate, Jump, namedError } from "./control.js";
import { closure, deferred } from "./functions.js";
import { tryCondition } from "./patterns.js";

/** Runs `steps`, and gives what it threw inside an array. */
function* outcome(steps) {
  try {
    yield* steps;
  } catch (thrown) {
    return [thrown];
  }
}

/** A block that is `valued` gives the value of its last statement. */
function* block({ statements, valued }, outside) {
  const scope = outside.child({ cleanups: [] });
  for (const node of statements) {
    if (node.type === "hoisted") scope.define(node.name, closure(node.value, scope));
    if (node.type === "lazyName") scope.declare(node.name);
    if (node.type === "variable" && node.keyword !== "var") scope.declare(node.target.name);
  }
  let value;
  function* sequence() {
    for (const statement of statements) value = yield* scope.evaluate(statement);
  }
  let leaving = yield* outcome(sequence());
  for (const cleanup of scope.cleanups.toReversed()) {
    const failed = yield* outcome(cleanup());
    const both = failed && leaving && !(leaving[0] instanceof Jump);
    leaving = both
      ? [namedError("SuppressedError", { error: failed[0], suppressed: leaving[0] })]
      : (failed ?? leaving);
  }
  if (leaving) throw leaving[0];
  return valued ? value : undefined;
}

/** Runs `steps`, and stops there a jump to one of `labels`. */
function* landing(steps, keyword, labels) {
  const [thrown] = (yield* outcome(steps)) ?? [new Jump(keyword, labels[0])];
  if (!(thrown instanceof Jump && thrown.keyword === keyword && labels.includes(thrown.label))) throw thrown;
}

const breakable = (rule) => (node, scope, labels) => landing(rule(node, scope, labels), "break", [undefined]);
const round = (body, scope, labels) => landing(scope.evaluate(body), "continue", [undefined, ...labels]);

function* caught({ body, caught: name, handler }, scope) {
  const failed = yield* outcome(scope.evaluate(body));
  if (!failed) return;
  if (!handler || failed[0] instanceof Jump) throw failed[0];
  const inside = scope.child();
  inside.define(name, failed[0]);
  yield* inside.evaluate(handler);
}

export const STATEMENTS = {
  block,
  hoisted: atOnce(() => {}),
  lazyName: atOnce(({ name, value, async }, scope) => scope.define(name, deferred(value, scope, async), true)),
  super: atOnce((_, { receiver }) => receiver.create()),
  labelled: ({ label, body }, scope, labels) => landing(scope.evaluate(body, [...labels, label]), "break", [label]),

  jump: atOnce(({ keyword, label }) => {
    throw new Jump(keyword, label);
  }),
  defer: atOnce(({ body }, scope) => {
    scope.cleanups.push(() => scope.evaluate(body));
    scope.watched = true;
  }),
  expression: ({ expression }, scope) => scope.evaluate(expression),
  *variable({ keyword, target, value }, scope) {
    const result = yield* scope.evaluate(value);
    if (keyword === "var") return scope.write(target.name, result);
    if (keyword === "using") scope.cleanups.push(atOnce(() => result[Symbol.dispose]()));
    yield* scope.bind(target, result);
  },
  *if({ test, yes, no }, scope) {
    const inside = yield* tryCondition(test, scope);
    return inside ? yield* inside.evaluate(yes) : no && (yield* scope.evaluate(no));
  },
  *throw({ value }, scope) {
    throw yield* scope.evaluate(value);
  },
  *return({ value }, scope) {
    const result = yield* scope.evaluate(value);
    const waits = scope.frame.async && (scope.watched || scope.frame.generator);
    throw new Jump("return", undefined, waits ? yield { awaits: result } : result);
  },
  *try(node, scope) {
    const failed = yield* outcome(caught(node, scope));
    if (node.finaliser) yield* scope.evaluate(node.finaliser);
    if (failed) throw failed[0];
  },
  switch: breakable(function* ({ subject, cases }, scope) {
    const value = yield* scope.evaluate(subject);
    let entered = false;
    for (const { test, body } of cases) {
      entered ||= !test || value === (yield* scope.evaluate(test));
      if (entered) yield* scope.evaluate(body);
    }
  }),
  while: breakable(function* ({ atEnd, test, body }, scope, labels) {
    if (atEnd) yield* round(body, scope, labels);
    for (let inside; (inside = yield* tryCondition(test, scope));) yield* round(body, inside, labels);
  }),
  for: breakable(function* ({ name, first, test, update, body }, outside, labels) {
    let scope = outside.child();
    const renew = () => {
      const value = scope.read(name);
      scope = outside.child();
      scope.define(name, value);
    };
    scope.declare(name);
    scope.define(name, yield* scope.evaluate(first));
    for (renew(); yield* scope.evaluate(test); yield* scope.evaluate(update)) {
      yield* round(body, scope, labels);
      renew();
    }
  }),
  forOf: breakable(function* ({ keyword, target, source, awaits, body }, outside, labels) {
    yield* iterate(yield* outside.evaluate(source), awaits, function* (value) {
      const scope = outside.child();
      if (keyword === "var") scope.write(target.name, value);
      else yield* scope.bind(target, value);
      yield* round(body, scope, labels);
    });
  }),
};
