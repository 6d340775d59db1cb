// Loops, `switch`, labels, and the statements that leave them.
import { inParentheses } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitIterable } from "../dialect/comprehensions.ts";
import { bindsNames, visitCondition } from "../dialect/conditions.ts";
import { noteOperand, visitPlaced } from "../dialect/forms.ts";
import { exitsAround, type Exits } from "../frame.ts";
import { visitVariables } from "./bindings.ts";
import { visitExpression } from "./expressions.ts";
import { checkName } from "./names.ts";
import { noteEnd, visitBody, visitStatements } from "./statements.ts";
import { noteAwait } from "./suspension.ts";
import { visitTarget } from "./targets.ts";

type Loop = Ast.For | Ast.ForEach | Ast.While | Ast.DoWhile;

export function visitLoop(cx: Context, node: Loop): void {
  const { scope } = cx;
  cx.enterScope("block");
  if (node.type === "For") visitForHead(cx, node);
  else if (node.type === "ForEach") visitForEachHead(cx, node);
  else if (node.type === "While") visitWhileHead(cx, node);
  else visitExpression(cx, node.test);

  const { exits } = cx.frame;
  const { inLoop } = exits;
  exits.inLoop = true;
  visitBody(cx, node.body);
  exits.inLoop = inLoop;
  cx.scope = scope;
  if (node.type === "DoWhile") noteEnd(cx, node);
}

function visitWhileHead(cx: Context, node: Ast.While): void {
  if (bindsNames(node.test)) cx.rewrite({ kind: "bindingWhile", start: node.start, end: node.end, node });
  visitCondition(cx, node.test);
}

/** An arm in an initialiser may jump, as it could just before the loop and its labels. */
function visitLoopVariables(cx: Context, loop: Ast.For, node: Ast.Variables): void {
  const { frame } = cx;
  const { exits, jumps, host, hostKind } = frame;
  const { labels } = exits;
  if (labels.length > 0) exits.labels = labels.filter((each) => labelledBy(each) !== loop);
  visitVariables(cx, node);
  exits.labels = labels;
  if (frame.jumps > jumps) cx.rewriteStatement(host as Ast.Statement, hostKind === "listed").loopVariables = node;
}

function visitForHead(cx: Context, node: Ast.For): void {
  const { init, test, update } = node;
  if (init?.type === "Variables") {
    visitLoopVariables(cx, node, init);
    for (const { initializer } of init.declarators) refuseBareIn(cx, initializer);
  } else if (init) {
    visitExpression(cx, init);
    refuseBareIn(cx, init);
  }
  if (test) visitExpression(cx, test);
  if (update) visitExpression(cx, update);
}

/** Checking this here saves the grammar a second copy of every expression rule. */
function refuseBareIn(cx: Context, start: Ast.Expression | null): void {
  const pending: Ast.Func["body"][] = [start];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.type === "Binary" && node.operator === "in") {
      cx.reporter.report("needs-parentheses", node, {
        what: "`in`",
        hint: "Without them it would start a for-in loop.",
        fix: inParentheses(node),
      });
    } else if (node?.type === "Binary") pending.push(node.left, node.right);
    else if (node?.type === "Assignment") pending.push(node.value);
    else if (node?.type === "Conditional") {
      if (bindsNames(node.test)) noteOperand(cx, node, "in");
      pending.push(node.test, node.alternate);
    } else if (node?.type === "Sequence") for (const expression of node.expressions) pending.push(expression);
    else if (node?.type === "Is" || node?.type === "Match") noteOperand(cx, node, "in");
    else if (node?.type === "Yield") pending.push(node.argument);
    else if (node?.type === "Function" && node.kind === "arrow") pending.push(node.body);
  }
}

function visitForEachHead(cx: Context, node: Ast.ForEach): void {
  const { target, kind, source } = node;
  const refuse = (at: Ast.Span, problem: string): void => cx.reporter.report("invalid-loop-head", at, { problem });
  if (node.await) noteAwait(cx, node.await);
  if (node.await && kind === "in") refuse(node.await, "`for await` loops with `of`");

  if (target.type === "Variables") {
    const { declarators } = target;
    if (kind === "of" && declarators.length === 2 && declarators.every(({ initializer }) => !initializer))
      refuseIndexVariable(cx, node, target);
    else if (declarators.length > 1 || declarators[0].initializer)
      refuse(target, `A for-${kind} loop declares one variable, with no value`);
    if (kind === "in" && target.kind.endsWith("using")) refuse(target, "A for-in loop cannot declare with `using`");
    visitVariables(cx, target, true);
  } else {
    const bareAsync = target.end - target.start === 5 && cx.text(target) === "async";
    if (bareAsync && kind === "of" && !node.await) refuse(target, "Before `of`, `async` needs parentheses");
    visitTarget(cx, target, true);
  }
  visitIterable(cx, source);
  if (source.type === "Range") cx.rewrite({ kind: "rangeLoop", start: node.start, end: node.end, node, range: source });
}

/** `for (const x, i of xs)`. */
function refuseIndexVariable(cx: Context, { source }: Ast.ForEach, { kind, declarators }: Ast.Variables): void {
  const [item, index] = declarators.map(({ target }) => cx.text(target));
  const isOperand = ["Identifier", "Member", "Index", "Call", "Array"].includes(source.type);
  const items = isOperand ? cx.text(source) : "items";
  cx.reporter.report("foreign-syntax", declarators[1], {
    habit: "A second variable in a `for` statement",
    hint: `Write \`for (${kind} [${index}, ${item}] of ${items}.entries())\`. Only a comprehension counts with \`for ${item}, ${index} of ${items}\`.`,
  });
}

export function visitSwitch(cx: Context, node: Ast.Switch): void {
  visitExpression(cx, node.subject);
  const { exits } = cx.frame;
  const { inSwitch } = exits;
  exits.inSwitch = true;
  cx.enterScope("block");
  let fallback: Ast.Span | undefined;
  for (const { start, test, body } of node.cases) {
    if (test) visitExpression(cx, test);
    else {
      const word = { start, end: start + "default".length };
      if (fallback) cx.reporter.report("duplicate", word, { what: "`default`", note: fallback });
      fallback = word;
    }
    visitStatements(cx, body, "case");
  }
  cx.leaveScope();
  exits.inSwitch = inSwitch;
}

export function visitLabelled(cx: Context, node: Ast.Labelled): void {
  const { labels } = cx.frame.exits;
  const { name } = node.label;
  checkName(cx.reporter, node.label);
  cx.analysis.otherNames.push(name);
  const outer = exitsAround(cx.frame.exits)
    .flatMap((exits) => exits.labels)
    .find(({ label }) => label.name === name);
  if (outer) cx.reporter.report("duplicate", node.label, { what: `The label \`${name}\``, note: outer.label });
  labels.push(node);
  visitBody(cx, node.body);
  labels.pop();
}

export function visitJump(cx: Context, node: Ast.Jump): void {
  const { exits } = cx.frame;
  const { kind: word, label } = node;
  cx.frame.jumps++;
  if (hasTarget(exits, node)) return;
  if (exitsAround(exits).some((outer) => hasTarget(outer, node)))
    return cx.reporter.report("leaves-operand", node, { word });
  if (exits.deferred) return cx.reporter.report("leaves-defer", node, { word });
  const unlabelled = word === "break" ? "loop or `switch`" : "loop";
  const target = label ? `${word === "break" ? "statement" : "loop"} labelled \`${label.name}\`` : unlabelled;
  cx.reporter.report("misplaced-jump", node, { word, target });
}

function hasTarget({ labels, inLoop, inSwitch }: Exits, { kind, label }: Ast.Jump): boolean {
  if (!label) return inLoop || (inSwitch && kind === "break");
  const found = labels.find((outer) => outer.label.name === label.name);
  return !!found && (kind === "break" || ["For", "ForEach", "While", "DoWhile"].includes(labelledBy(found).type));
}

const labelledBy = ({ body }: Ast.Labelled): Ast.Statement => (body.type === "Labelled" ? labelledBy(body) : body);

/** `listed` is left out for a `return` that is a whole arm, and so no statement. */
export function visitReturn(cx: Context, node: Ast.Return, listed?: boolean): void {
  const { frame } = cx;
  frame.jumps++;
  if (frame.exits.deferred) cx.reporter.report("leaves-defer", node, { word: "return" });
  else if (frame.kind === "module" || frame.kind === "staticBlock") cx.reporter.report("misplaced-return", node);
  else if (frame.exits.outsideOperand) cx.reporter.report("leaves-operand", node, { word: "return" });
  if (!node.argument) return;
  const { rewrites } = cx;
  visitPlaced(cx, node.argument, "whole");
  if (node.argument.type === "Call" && cx.rewrites === rewrites) frame.returnedCalls?.push(node.argument);
  if (!frame.guardsReturns || !frame.async || node.argument.type === "Await") return;
  if (listed !== undefined) cx.rewriteStatement(node, listed);
  // An async generator awaits what it returns anyway, and only the end of a def tells whether it is one.
  cx.later(() => frame.generator || cx.analysis.awaitingReturns.add(node));
}
