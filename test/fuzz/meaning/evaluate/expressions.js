import { holds } from "../tree.js";
import { atOnce, generatorOf, iterate, namedError, returned } from "./control.js";
import { closure, deferred, enter } from "./functions.js";
import { classValue, object } from "./objects.js";
import { chooseArm, extenuated, tryCondition, tryPattern } from "./patterns.js";

const UNARY = { "!": (a) => !a, "-": (a) => -a, typeof: (a) => typeof a, void: () => undefined };
const BINARY = {
  "===": (a, b) => a === b,
  "-": (a, b) => a - b,
  "&": (a, b) => a & b,
  "**": (a, b) => a ** b,
  in: (a, b) => a in b,
};
const STOPS_AT = { "&&": (a) => !a, "||": (a) => a, "??": (a) => a != null };
const combine = (operator, a, b) => (BINARY[operator] ? BINARY[operator](a, b) : b);

const unwrapped = (node) => (node.type === "typed" || node.type === "parenthesized" ? unwrapped(node.operand) : node);

function thisValue({ receiver }) {
  if (receiver.unborn) throw new ReferenceError("this");
  return receiver.value;
}

function* list(nodes, scope) {
  const values = [];
  for (const node of nodes) {
    if (node.type === "spread") values.push(...(yield* scope.evaluate(node.operand)));
    else values.push(yield* scope.evaluate(node));
  }
  return values;
}

function* keyOf({ key }, scope) {
  return typeof key === "string" ? key : yield* scope.evaluate(key);
}

function* reference(node, scope) {
  if (node.type === "name") return { get: () => scope.read(node.name), set: (value) => scope.write(node.name, value) };
  const owner = yield* scope.evaluate(node.object);
  const key = yield* keyOf(node, scope);
  return { owner, get: () => owner[key], set: (value) => (owner[key] = value) };
}

function* count(from, to, step, open) {
  const steps = (to - from) / step;
  const lands = ![from, to, step].every(Number.isInteger) && steps > 0.5 && Math.abs(steps - Math.round(steps)) <= 1e-9;
  for (let round = 0; ; round++) {
    const value = lands && round === Math.round(steps) ? to : from + round * step;
    if ((step > 0 ? value > to : value < to) || (open && value === to)) return;
    yield value;
  }
}

function* rounds([clause, ...others], scope, innermost) {
  if (!clause) return yield* innermost(scope);
  if (clause.test) {
    const inside = yield* tryCondition(clause.test, scope);
    return inside && (yield* rounds(others, inside, innermost));
  }
  let index = 0;
  yield* iterate(yield* scope.evaluate(clause.source), clause.awaits, function* (value) {
    const round = scope.child();
    yield* round.bind(clause.target, value);
    if (clause.index) round.define(clause.index, index++);
    yield* rounds(others, round, innermost);
  });
}

function lazyComprehension({ clauses, element }, outside) {
  const async = holds([clauses, element], ({ type, awaits }) => type === "await" || awaits);
  const scope = enter(outside, { async, generator: true }, [clauses, element]);
  const steps = rounds(clauses, scope, (round) => round.evaluate({ type: "yield", operand: element }));
  return generatorOf(returned(steps), async);
}

export const EXPRESSIONS = {
  object,
  class: classValue,
  function: atOnce(closure),
  literal: atOnce(({ value }) => value),
  name: atOnce(({ name }, scope) => scope.read(name)),
  this: atOnce((_, scope) => thisValue(scope)),
  arguments: atOnce((_, scope) => scope.receiver.args),
  newTarget: atOnce((_, scope) => scope.receiver.newTarget),
  inherited: atOnce((_, scope) => thisValue(scope).inherited()),
  lazy: atOnce(({ body, async }, scope) => deferred(body, scope, async)),
  array: ({ items }, scope) => list(items, scope),
  typed: ({ operand }, scope) => scope.evaluate(operand),
  parenthesized: ({ operand }, scope) => scope.evaluate(operand),
  template: ({ operand }, scope) => scope.evaluate(operand),
  extenuate: ({ operand, arms }, scope) => extenuated(scope.evaluate(operand), arms, scope),

  *member(node, scope) {
    const owner = yield* scope.evaluate(node.object);
    return node.optional && owner == null ? undefined : owner[yield* keyOf(node, scope)];
  },
  *call({ callee, args }, scope) {
    const found = callee.type === "member" ? yield* reference(callee, scope) : undefined;
    const run = found ? found.get() : yield* scope.evaluate(callee);
    return Reflect.apply(run, found?.owner, yield* list(args, scope));
  },
  *new({ callee, args }, scope) {
    return Reflect.construct(yield* scope.evaluate(callee), yield* list(args, scope));
  },
  *unary({ operator, operand }, scope) {
    // `typeof nil` stays as typed.
    const bare = operator === "typeof" && unwrapped(operand).name === "nil" && !scope.has("nil");
    return bare ? "undefined" : UNARY[operator](yield* scope.evaluate(operand));
  },
  *binary({ operator, left, right }, scope) {
    const first = yield* scope.evaluate(left);
    return STOPS_AT[operator]?.(first) ? first : combine(operator, first, yield* scope.evaluate(right));
  },
  *conditional({ test, yes, no }, scope) {
    const inside = yield* tryCondition(test, scope);
    return yield* inside ? inside.evaluate(yes) : scope.evaluate(no);
  },
  *assign({ operator, left, right }, scope) {
    const { get, set } = yield* reference(left, scope);
    const operation = operator.slice(0, -1);
    const old = operation ? get() : undefined;
    if (STOPS_AT[operation]?.(old)) return old;
    const value = combine(operation, old, yield* scope.evaluate(right));
    set(value);
    return value;
  },
  *await({ operand }, scope) {
    return yield { awaits: yield* scope.evaluate(operand) };
  },
  *yield({ operand }, scope) {
    const value = yield* scope.evaluate(operand);
    return yield { yields: scope.frame.async ? yield { awaits: value } : value };
  },
  *match({ subject, arms }, scope) {
    const value = yield* scope.evaluate(subject);
    return yield* chooseArm(arms, value, scope, () => namedError("MatchError", { value }));
  },
  *is({ operand, pattern, negated }, scope) {
    return !!(yield* tryPattern(pattern, yield* scope.evaluate(operand), scope)) !== negated;
  },
  *range({ from, to, by = { type: "literal", value: 1 }, open }, scope) {
    const [first, last, step] = yield* list([from, to, by], scope);
    if (!step) throw new RangeError("step");
    return count(first, last, step, open);
  },
  *comprehension(node, scope) {
    if (node.isLazy) return lazyComprehension(node, scope);
    const values = [];
    yield* rounds(node.clauses, scope, function* (round) {
      values.push(node.lookup ? yield* list([node.lookup, node.element], round) : yield* round.evaluate(node.element));
    });
    return node.lookup ? Object.fromEntries(values) : values;
  },
};
