// `for (const i of 0 until n)` → `for (let i = 0, end$ = $rangeEnd(0, n, 1); i < end$; i++)`
import { numberOf } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

export function lowerRangeLoop(lx: Lowering, node: Ast.ForEach, range: Ast.Range): ir.Statement {
  const { target } = node;
  const body = lx.text(node.body);
  if (target.type === "Variables" && (target.kind === "const" || target.kind === "let") && !node.await) {
    const [{ target: name, annotation }] = target.declarators;
    const counter = lx.keptAnnotation(annotation) ? undefined : ownCounter(lx, name, range);
    if (counter) return countedLoop(lx, range, counter, body);
  }
  const counter = lx.fresh("counter");
  const value = node.await ? ir.awaited(counter) : counter;
  const bind =
    target.type === "Variables" && !lx.hoistedVars.has(target)
      ? ir.declare(target.kind, [ir.declarator(lx.text(target.declarators[0]), value)])
      : ir.run(ir.assign(lx.text(target), value));
  return countedLoop(lx, range, counter, ir.block([bind, body]));
}

/** The user's variable can do the counting, unless the body assigns to it or the range reads an outer one of its name. */
export function ownCounter(lx: Lowering, target: Ast.BindingTarget, range: Ast.Range): ir.Expression | undefined {
  if (target.type !== "Identifier" || lx.analysis.bindingOf(target)?.assigned) return undefined;
  if (lx.analysis.referencesIn(range).some(({ name }) => name === target.name)) return undefined;
  return lx.text(target);
}

export function countedLoop(lx: Lowering, range: Ast.Range, counter: ir.Expression, body: ir.Statement): ir.Statement {
  const declarations: ir.Declarator[] = [];
  const keep = (hint: string, value: ir.Expression): ir.Identifier => {
    const name = lx.fresh(hint);
    declarations.push(ir.declarator(name, value));
    return name;
  };
  const part = (node: Ast.Expression): ir.Expression =>
    mayHoldBareIn(node) ? ir.parenthesized(lx.expression(node)) : lx.expression(node);
  const bound = (node: Ast.Expression, type: string): ir.Expression => lx.rangeBound(node, part(node), type);

  const from = numberOf(range.from);
  const to = numberOf(range.to);
  const step = range.step ? numberOf(range.step) || undefined : 1;
  // Adding up fractions drifts, so unless both are whole, each round's value is worked out afresh.
  const whole = isWhole(from) && isWhole(step);
  const mayLand = typeof from !== "bigint" && typeof step !== "bigint" && !(whole && isWhole(to));
  const stopsShort = mayLand && whole && !range.inclusive;

  // A start may be a string, as from a command line. The unary `+` makes sure that it is added to, not appended to.
  const start = whole
    ? part(range.from)
    : keep("start", from === undefined ? ir.unary("+", bound(range.from, "number")) : part(range.from));
  declarations.push(ir.declarator(counter, start));
  const written = to === undefined ? bound(range.to, "number | bigint") : part(range.to);
  const givenStep = range.step ? lx.expression(range.step) : ir.literal(1);
  const limit = stopsShort ? ir.call(ir.helper("rangeEnd"), start, written, givenStep) : written;
  const end = to === undefined || stopsShort ? keep("end", limit) : limit;
  const stride = step === undefined ? keep("step", ir.call(ir.helper("rangeStep"), givenStep)) : givenStep;

  const upward = ir.binary(counter, range.inclusive ? "<=" : "<", end);
  const downward = ir.binary(counter, range.inclusive ? ">=" : ">", end);
  const test =
    step === undefined
      ? ir.conditional(ir.binary(stride, ">", ir.literal(0)), upward, downward)
      : step > 0
        ? upward
        : downward;

  const steps = (count: ir.Expression): ir.Expression => (range.step ? ir.binary(count, "*", stride) : count);
  const landing = ir.call(ir.helper("landing"), start, end, stride);
  const exactEnd = typeof to === "number" ? end : ir.call(lx.global("Number"), end);
  let update: ir.Expression;
  if (!whole) {
    const round = keep("round", ir.literal(0));
    const next = ir.binary(start, "+", steps(round));
    const value = mayLand ? ir.conditional(ir.binary(round, "===", keep("last", landing)), exactEnd, next) : next;
    update = ir.sequence([ir.update(round), ir.assign(counter, value)]);
  } else if (mayLand && range.inclusive) {
    // `last` is the value that the exact end replaces. If the range does not land on its end, it equals the start,
    // which no later round gives.
    const last = keep("last", ir.binary(start, "+", steps(landing)));
    const next = ir.binary(counter, "+", stride);
    update = ir.assign(counter, ir.conditional(ir.binary(next, "===", last), exactEnd, next));
  } else update = range.step ? ir.assign(counter, stride, "+=") : ir.update(counter);
  return { type: "ForStatement", init: ir.declare("let", declarations), test, update, body };
}

const isWhole = (value: number | bigint | undefined): boolean =>
  typeof value === "bigint" || Number.isSafeInteger(value);

/** In the head of a loop, an `in` outside brackets would make it a for-in loop. A pattern's test may hold one. */
function mayHoldBareIn(node: Ast.Expression): boolean {
  while (node.type === "Binary" || node.type === "Typed") {
    if (node.type === "Binary" && (node.operator === "in" || mayHoldBareIn(node.right))) return true;
    node = node.type === "Binary" ? node.left : node.expression;
  }
  return ["Is", "Match", "Conditional", "Assignment", "Function", "Yield"].includes(node.type);
}
