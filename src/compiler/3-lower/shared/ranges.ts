// `for (const i of 0 until 9)` → `for (let i = 0; i < 9; i++)`
// A range calls the runtime only to check a step that is not written out, so that a function's text can run elsewhere.
import { numberOf } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

/** A range lands on its end if that is this close to a whole number of steps away. */
const TOLERANCE = 1e-9;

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

/** The parts of a range, each as a literal or a variable of the loop's head. */
interface Head {
  counter: ir.Expression;
  start: ir.Expression;
  end: ir.Expression;
  stride: ir.Expression;
  /** The values of the parts that are written out. */
  from: number | bigint | undefined;
  to: number | bigint | undefined;
  step: number | bigint | undefined;
  /** Declares another variable there. */
  keep: (hint: string, value: ir.Expression) => ir.Identifier;
}

export function countedLoop(lx: Lowering, range: Ast.Range, counter: ir.Expression, body: ir.Statement): ir.Statement {
  const declarations: ir.Declarator[] = [];
  const head = headOf(lx, range, counter, declarations);
  const { from, to, step, stride } = head;
  const whole = isWhole(from) && isWhole(step);
  const mayLand =
    typeof from !== "bigint" && typeof step !== "bigint" && !(whole && isWhole(to)) && !isEndless(lx, range.to);

  let { end } = head;
  let update: ir.Expression;
  if (!whole) update = byRounds(lx, head, mayLand);
  else if (mayLand && range.inclusive) update = byStepsToEnd(lx, head);
  else {
    if (mayLand) end = shortOfEnd(lx, head);
    update = range.step ? ir.assign(counter, stride, "+=") : ir.update(counter);
  }

  const upward = ir.binary(counter, range.inclusive ? "<=" : "<", end);
  const downward = ir.binary(counter, range.inclusive ? ">=" : ">", end);
  const test =
    step === undefined
      ? ir.conditional(ir.binary(stride, ">", ir.literal(0)), upward, downward)
      : step > 0
        ? upward
        : downward;
  return { type: "ForStatement", init: ir.declare("let", declarations), test, update, body };
}

function headOf(lx: Lowering, range: Ast.Range, counter: ir.Expression, declarations: ir.Declarator[]): Head {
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
  // A start may be a string, as from a command line. The unary `+` makes sure that it is added to, not appended to.
  const start =
    isWhole(from) && isWhole(step)
      ? part(range.from)
      : keep("start", from === undefined ? ir.unary("+", bound(range.from, "number")) : part(range.from));
  declarations.push(ir.declarator(counter, start));
  const end = to === undefined ? keep("end", bound(range.to, "number | bigint")) : part(range.to);
  const givenStep = range.step ? lx.expression(range.step) : ir.literal(1);
  const stride = step === undefined ? keep("step", ir.call(ir.helper("rangeStep"), givenStep)) : givenStep;
  return { counter, start, end, stride, from, to, step, keep };
}

/** `0 until n` → `stop$ = !Number.isInteger(end$) && end$ > 1 ? Number(end$) - 1e-9 : end$` */
function shortOfEnd(lx: Lowering, head: Head): ir.Expression {
  const [from, step] = [Number(head.from), Number(head.step)];
  const isPastFirstStep = ir.binary(head.end, step > 0 ? ">" : "<", ir.literal(from + step));
  const short = ir.binary(endAsNumber(lx, head), step > 0 ? "-" : "+", ir.literal(Math.abs(step) * TOLERANCE));
  const lands = ir.all([ir.unary("!", isInteger(lx, head, head.end)), isPastFirstStep]);
  return head.keep("stop", ir.conditional(lands, short, head.end));
}

/** `0 to n` → `i = fraction$ !== null && Math.abs(fraction$ - (i + 1)) <= 1e-9 ? fraction$ : i + 1` */
function byStepsToEnd(lx: Lowering, head: Head): ir.Expression {
  const { counter, end, stride, step, keep } = head;
  const fraction = keep("fraction", ir.conditional(isInteger(lx, head, end), ir.literal(null), endAsNumber(lx, head)));
  const next = ir.binary(counter, "+", stride);
  const lands = ir.all([isNotNull(fraction), isNear(lx, fraction, next, Math.abs(Number(step)) * TOLERANCE)]);
  return ir.assign(counter, ir.conditional(lands, fraction, next));
}

/**
 * Adding up fractions drifts, so each round's value is worked out afresh.
 * `0 to 1 by 0.1` → `round$++, i = Math.abs(steps$ - round$) <= 1e-9 ? 1 : start$ + round$ * 0.1`
 */
function byRounds(lx: Lowering, head: Head, mayLand: boolean): ir.Expression {
  const { counter, start, end, stride, from, to, step, keep } = head;
  const round = keep("round", ir.literal(0));
  const next = ir.binary(start, "+", step === 1 ? round : ir.binary(round, "*", stride));
  const advance = (value: ir.Expression): ir.Expression => ir.sequence([ir.update(round), ir.assign(counter, value)]);
  if (!mayLand) return advance(next);

  const values = [from, to, step];
  const distance = ir.binary(endAsNumber(lx, head), "-", start);
  const count = step === 1 ? distance : ir.binary(distance, "/", stride);
  const hasFraction = values.some((value) => typeof value === "number" && !Number.isInteger(value));
  const areWhole = [start, end, stride].flatMap((part, index) =>
    values[index] === undefined ? isInteger(lx, head, part) : [],
  );
  const steps = keep("steps", hasFraction ? count : ir.conditional(ir.all(areWhole), ir.literal(null), count));
  const isLast = isNear(lx, steps, round, TOLERANCE);
  return advance(
    ir.conditional(hasFraction ? isLast : ir.all([isNotNull(steps), isLast]), endAsNumber(lx, head), next),
  );
}

/** An end may be a string or a bigint. */
const endAsNumber = (lx: Lowering, { end, to }: Head): ir.Expression =>
  typeof to === "number" ? end : ir.call(lx.global("Number"), end);

/** A whole string or bigint may pass for a fraction, unless the step is so long that its tolerance reaches another. */
function isInteger(lx: Lowering, { step = Infinity }: Head, value: ir.Expression): ir.Expression {
  const converts = Math.abs(Number(step)) * TOLERANCE > 0.5;
  return ir.call(ir.member(lx.global("Number"), "isInteger"), converts ? ir.call(lx.global("Number"), value) : value);
}

const isNotNull = (value: ir.Expression): ir.Expression => ir.binary(value, "!==", ir.literal(null));

const isNear = (lx: Lowering, a: ir.Expression, b: ir.Expression, within: number): ir.Expression =>
  ir.binary(ir.call(ir.member(lx.global("Math"), "abs"), ir.binary(a, "-", b)), "<=", ir.literal(within));

function isEndless(lx: Lowering, end: Ast.Expression): boolean {
  const node = end.type === "Unary" && end.operator === "-" ? end.argument : end;
  return node.type === "Identifier" && node.name === "Infinity" && !lx.analysis.bindingOf(node);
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
