// `for (const i of 0 until n)` → `for (let i = 0, end$ = n; i < end$; i++)`
import { literalValue } from "../../1-parse/literals.ts";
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

  const from = constantOf(range.from);
  const step = range.step ? constantOf(range.step) || undefined : 1;
  // Adding up fractions drifts, so unless both are whole, each round's value is worked out afresh.
  const whole = [from, step].every((value) => typeof value === "bigint" || Number.isSafeInteger(value));
  // `+` keeps a start that is text, as from a command line, from being joined to the round instead of added.
  const first = (): ir.Expression =>
    from === undefined ? ir.unary("+", bound(range.from, "number")) : part(range.from);
  const start = whole ? undefined : keep("start", first());
  declarations.push(ir.declarator(counter, start ?? part(range.from)));
  const end = constantOf(range.to) === undefined ? keep("end", bound(range.to, "number | bigint")) : part(range.to);
  const stride =
    step === undefined
      ? keep("step", ir.call(ir.helper("rangeStep"), lx.expression(range.step!)))
      : range.step
        ? lx.expression(range.step)
        : ir.literal(step);

  const upward = ir.binary(counter, range.inclusive ? "<=" : "<", end);
  const downward = ir.binary(counter, range.inclusive ? ">=" : ">", end);
  const test =
    step === undefined
      ? ir.conditional(ir.binary(stride, ">", ir.literal(0)), upward, downward)
      : step > 0
        ? upward
        : downward;

  let update: ir.Expression;
  if (start) {
    const round = keep("round", ir.literal(1));
    const distance = range.step ? ir.binary(ir.update(round), "*", stride) : ir.update(round);
    update = ir.assign(counter, ir.binary(start, "+", distance));
  } else update = range.step ? ir.assign(counter, stride, "+=") : ir.update(counter);
  return { type: "ForStatement", init: ir.declare("let", declarations), test, update, body };
}

/** In the head of a loop, an `in` outside brackets would make it a for-in loop. A pattern's test may hold one. */
function mayHoldBareIn(node: Ast.Expression): boolean {
  while (node.type === "Binary" || node.type === "Typed") {
    if (node.type === "Binary" && (node.operator === "in" || mayHoldBareIn(node.right))) return true;
    node = node.type === "Binary" ? node.left : node.expression;
  }
  return ["Is", "Match", "Conditional", "Assignment", "Function", "Yield"].includes(node.type);
}

function constantOf(node: Ast.Expression): number | bigint | undefined {
  if (node.type === "Literal" && node.kind === "number") {
    const value = literalValue(node) as number | bigint;
    return value === Infinity ? undefined : value;
  }
  const inner = node.type === "Unary" && node.operator === "-" ? constantOf(node.argument) : undefined;
  return inner === undefined ? undefined : -inner;
}
