// `deference` in classes and objects.
import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Analysis } from "../analysis.ts";
import type { Context } from "../context.ts";
import { hasModifier } from "../javascript/classes.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { visitKey } from "../javascript/objects.ts";
import { visitLazyBody } from "./deference.ts";

export function visitLazyProperty(cx: Context, node: Ast.LazyProperty): void {
  cx.rewrite({ kind: "lazyProperty", start: node.start, end: node.end, node });
  visitKey(cx, node.key);
  visitLazyBody(cx, node.mark.async, node.value);
}

export function visitLazyField(cx: Context, member: Ast.ClassMember, node: Ast.LazyField): void {
  cx.rewrite({ kind: "lazyField", start: member.start, end: member.end, node, member });
  visitKey(cx, node.key, true);
  cx.erase(node.annotation);
  cx.inFunction("field", () => visitLazyBody(cx, node.mark.async, node.value), "initializer");
}

export function visitForwarding(cx: Context, owner: Ast.Class, member: Ast.ClassMember, node: Ast.Forwarding): void {
  cx.rewrite({ kind: "forwarding", start: member.start, end: member.end, node, member });
  cx.inFunction("field", () => visitExpression(cx, node.target), "initializer");
  const refuse = (at: Ast.Span, what: string, hint: string): void =>
    cx.reporter.report("invalid-forward", at, { what, hint });
  if (member.decorators.length > 0)
    refuse(member.decorators[0], "A decorator", "Write the method out, and decorate that.");

  const isStatic = hasModifier(member, "static");
  const taken = new Map<string, Ast.Key>();
  for (const other of owner.members) {
    const { definition } = other;
    if (hasModifier(other, "static") !== isStatic) continue;
    if ("key" in definition) taken.set(identity(cx, definition.key), definition.key);
    if (definition.type !== "Forwarding" || other.start >= member.start) continue;
    for (const { key } of definition.members) taken.set(identity(cx, key), key);
  }

  for (const { key } of node.members) {
    visitKey(cx, key, true);
    const name = identity(cx, key);
    if (key.type === "PrivateName" || name === (isStatic ? "prototype" : "constructor")) {
      refuse(key, `\`${name}\``, "Write a member that uses the target.");
    } else if (taken.has(name)) cx.reporter.report("forwarded-twice", key, { name, note: taken.get(name) });
    taken.set(name, key);

    if (key.type !== "ComputedKey" || (!inLoopHead(cx) && cx.requestHost())) continue;
    cx.later(() => {
      if (!isSteadyKey(cx.analysis, key))
        refuse(key, "In a default, a field or a loop's head, this key", "Give it a name with `const` first.");
    });
  }
}

/** There, one variable would have to remember the key for the classes of every round. */
function inLoopHead({ frame: { host } }: Context): boolean {
  return host !== null && host !== "generated" && ["For", "While", "DoWhile"].includes(host.type);
}

/** Equal for two keys that are sure to be the same. */
function identity(cx: Context, key: Ast.Key): string {
  if (key.type !== "ComputedKey") return keyName(key);
  return key.expression.type === "Literal" && key.expression.kind !== "regex"
    ? keyName(key.expression)
    : cx.text(key).replace(/\s/g, "");
}

/** Whether evaluating a key again cannot be told from remembering it. */
export function isSteadyKey(analysis: Analysis, { expression }: Ast.ComputedKey): boolean {
  if (expression.type === "Identifier") return analysis.bindingOf(expression)?.kind === "const";
  if (expression.type !== "Member") return expression.type === "Literal";
  const { object } = expression;
  return object.type === "Identifier" && object.name === "Symbol" && !analysis.bindingOf(object);
}
