// `deference` in classes and objects.
import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Analysis } from "../analysis.ts";
import type { Context } from "../context.ts";
import { hasModifier } from "../javascript/classes.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { visitKey } from "../javascript/objects.ts";
import type { LazyFieldSite } from "../sites.ts";
import { visitLazyBody } from "./deference.ts";

export function visitLazyProperty(cx: Context, node: Ast.LazyProperty): void {
  cx.rewrite({ kind: "lazyProperty", start: node.start, end: node.end, node });
  visitKey(cx, node.key);
  visitLazyBody(cx, node.mark, node.value);
}

export function visitLazyField(cx: Context, owner: Ast.Class, member: Ast.ClassMember, node: Ast.LazyField): void {
  const { key } = node;
  const isStatic = hasModifier(member, "static");
  const overrides = owner.heritage !== null && !isStatic && key.type !== "PrivateName";
  const site: LazyFieldSite = { kind: "lazyField", start: member.start, end: member.end, node, member, overrides };
  cx.rewrite(site);
  visitKey(cx, key, true);
  cx.erase(node.annotation);
  cx.inFunction("field", () => visitLazyBody(cx, node.mark, node.value), "initializer");

  if (overrides) {
    rememberKey(cx, key, () => {
      site.overrides = false;
      cx.reporter.report("deference-field-key", key);
    });
  }
}

/** Warns of a `deference` field that shares its name with another member. Unlike a plain field, it may not win. */
export function warnOfRepeatedFields(cx: Context, { members }: Ast.Class): void {
  if (!members.some(({ definition }) => definition.type === "LazyField")) return;
  const seen = new Map<string, Ast.Method | Ast.Field | Ast.LazyField>();
  for (const member of members) {
    const { definition } = member;
    if (!("key" in definition) || definition.key.type === "PrivateName" || hasModifier(member, "declare")) continue;
    const name = (hasModifier(member, "static") ? "static " : "") + identity(definition.key);
    const other = seen.get(name);
    if (other && (other.type === "LazyField" || definition.type === "LazyField")) {
      cx.reporter.report("deference-field-repeated", definition.key, { name, note: other.key });
    }
    seen.set(name, definition);
  }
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
    if ("key" in definition) taken.set(identity(definition.key), definition.key);
    if (definition.type !== "Forwarding" || other.start >= member.start) continue;
    for (const { key } of definition.members) taken.set(identity(key), key);
  }

  for (const { key } of node.members) {
    visitKey(cx, key, true);
    const name = identity(key);
    if (key.type === "PrivateName" || name === (isStatic ? "prototype" : "constructor")) {
      refuse(key, `\`${name}\``, "Write a member that uses the target.");
    } else if (taken.has(name)) cx.reporter.report("forwarded-twice", key, { name, note: taken.get(name) });
    taken.set(name, key);

    rememberKey(cx, key, () =>
      refuse(key, "In a default, a field or a loop's head, this key", "Give it a name with `const` first."),
    );
  }
}

/** Makes room for a computed key that generated code needs twice, and calls `otherwise` if there can be none. */
function rememberKey(cx: Context, key: Ast.Key, otherwise: () => void): void {
  if (key.type !== "ComputedKey" || (!inLoopHead(cx) && cx.requestHost())) return;
  cx.later(() => {
    if (!isSteadyKey(cx.analysis, key)) otherwise();
  });
}

/** A loop's head makes a class in each round, and one variable before the loop cannot remember a key for each. */
function inLoopHead({ frame: { host } }: Context): boolean {
  return host !== null && host !== "generated" && ["For", "While", "DoWhile"].includes(host.type);
}

/** Equal for two keys that are sure to be the same: `a` and `["a"]`, or `[Symbol.iterator]` written twice. */
function identity(key: Ast.Key): string {
  if (key.type !== "ComputedKey") return keyName(key);
  const { expression } = key;
  if (expression.type === "Literal" && expression.kind !== "regex") return keyName(expression);
  return `[${dottedName(expression) ?? key.start}]`;
}

function dottedName(node: Ast.Expression): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "Member") return undefined;
  const object = dottedName(node.object);
  return object && `${object}.${node.property.name}`;
}

/** Whether evaluating a key again gives the same value and does nothing else, so that it needs no variable. */
export function isSteadyKey(analysis: Analysis, { expression }: Ast.ComputedKey): boolean {
  if (expression.type === "Identifier") return analysis.bindingOf(expression)?.kind === "const";
  if (expression.type !== "Member") return expression.type === "Literal";
  const { object } = expression;
  return object.type === "Identifier" && object.name === "Symbol" && !analysis.bindingOf(object);
}
