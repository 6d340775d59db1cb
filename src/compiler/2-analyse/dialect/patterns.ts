// Patterns, and the names that they bind.
import { replacing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { adviceForTypeName, warnOfIdleNames, type PatternOwner } from "../mistakes/bindings.ts";
import { warnOfNumberInText } from "../mistakes/pieces.ts";
import { visitCondition } from "./conditions.ts";
import { warnOfUnreachableArms } from "./reachability.ts";
import { namedGroups } from "./regex-groups.ts";

const FOREIGN = new Map([
  ["None", "nil"],
  ["True", "true"],
  ["False", "false"],
]);

type Bound = Map<string, Ast.Identifier>;

/** Visits what a pattern refers to, and returns the names that it binds. */
export function visitWholePattern(cx: Context, pattern: Ast.Pattern): Ast.Identifier[] {
  const bound: Bound = new Map();
  visitPattern(cx, pattern, bound);
  return [...bound.values()];
}

/** Visits a pattern, and enters a scope that holds its names. `subject` is what it is tried on, if that is written. */
export function enterPattern(cx: Context, owner: PatternOwner, subject: Ast.Expression | null): void {
  warnOfIdleNames(cx, owner, subject);
  const names = visitWholePattern(cx, owner.pattern);
  cx.enterScope("block");
  for (const name of names) cx.declare(name, "const");
}

function visitPattern(cx: Context, node: Ast.Pattern | Ast.RestPattern | Ast.KeyPattern, bound: Bound): void {
  switch (node.type) {
    case "BindingPattern":
    case "RestPattern":
      if (node.type === "BindingPattern" && node.pattern) visitPattern(cx, node.pattern, bound);
      if (node.name) bind(cx, node.name, bound);
      return;
    case "LiteralPattern":
      if (typeof node.value === "string" && node.value.includes("\n")) cx.analysis.templates.push(node);
      return;
    case "TemplatePattern":
      for (const { value, start } of node.texts.slice(1, -1))
        if (value === "") cx.reporter.report("touching-holes", { start: start - 1, end: start + 2 });
      for (const hole of node.holes) {
        warnOfNumberInText(cx, hole);
        visitPattern(cx, hole, bound);
      }
      return;
    case "RegexPattern":
      visitRegex(cx, node);
      if (node.groups) visitPattern(cx, node.groups, bound);
      return;
    case "KeyPattern":
      if (typeof node.key !== "string") visitExpression(cx, node.key.expression);
      return visitPattern(cx, node.pattern, bound);
    case "NamedPattern":
      visitNamed(cx, node.name);
      if (node.shape) visitPattern(cx, node.shape, bound);
      return;
    case "ArrayPattern":
    case "ObjectPattern": {
      const parts = node.type === "ArrayPattern" ? node.elements : node.properties;
      const rests = parts.filter((part) => part.type === "RestPattern");
      const allowed = node.type === "ArrayPattern" ? rests[0] : parts.at(-1);
      for (const rest of rests) if (rest !== allowed) cx.reporter.report("invalid-rest-pattern", rest);
      for (const part of parts) visitPattern(cx, part, bound);
      return;
    }
    case "EitherPattern":
      return visitAlternatives(cx, node.alternatives, bound);
    case "RangePattern": {
      const [from, to] = [node.from.value, node.to.value] as number[];
      if (typeof from !== typeof to) cx.reporter.report("invalid-range-pattern", node);
      else if (node.inclusive ? from > to : from >= to) {
        const swapped = cx.text(node.to) + cx.text({ start: node.from.end, end: node.to.start }) + cx.text(node.from);
        cx.reporter.report("empty-range-pattern", node, { fix: from > to ? replacing(node, swapped) : undefined });
      }
    }
  }
}

function bind(cx: Context, node: Ast.Identifier, bound: Bound): void {
  const { name } = node;
  if (bound.has(name)) cx.reporter.report("bound-twice", node, { name, note: bound.get(name) });
  else bound.set(name, node);
}

function visitAlternatives(cx: Context, alternatives: Ast.Pattern[], bound: Bound): void {
  const each = alternatives.map((alternative) => {
    const own: Bound = new Map();
    visitPattern(cx, alternative, own);
    return own;
  });
  if (each.every((own) => own.size === 0)) return;
  const all: Bound = new Map(each.toReversed().flatMap((own) => [...own]));
  for (const [name, node] of all) {
    const hint = adviceForTypeName(node)?.hint ?? "Bind the same names on each side of `|`, or use two arms.";
    if (!each.every((own) => own.has(name))) cx.reporter.report("uneven-alternatives", node, { name, hint });
    bind(cx, node, bound);
  }
}

function visitNamed(cx: Context, node: Ast.Expression): void {
  visitExpression(cx, node);
  if (node.type !== "Identifier" || !FOREIGN.has(node.name)) return;
  cx.later(() => {
    if (cx.analysis.bindingOf(node)) return;
    const instead = FOREIGN.get(node.name)!;
    cx.reporter.report("foreign-name", node, { name: node.name, instead, fix: replacing(node, instead) });
  });
}

const WITHOUT_FLAG = {
  g: "Leave it out: a pattern looks for one match.",
  y: "Leave it out, and start with `^` to match only at the start.",
};

function visitRegex(cx: Context, { regex, groups }: Ast.RegexPattern): void {
  visitExpression(cx, regex);
  for (const [flag, hint] of Object.entries(WITHOUT_FLAG)) {
    const index = regex.raw.indexOf(flag, regex.raw.lastIndexOf("/"));
    if (index < 0) continue;
    const at = { start: regex.start + index, end: regex.start + index + 1 };
    cx.reporter.report("stateful-regex", at, {
      flag,
      hint,
      fix: { title: "Remove the flag", edits: [{ ...at, text: "" }] },
    });
  }

  const names = groups ? [...namedGroups(regex).keys()] : [];
  for (const property of groups?.properties ?? []) {
    if (property.type !== "KeyPattern") continue;
    warnOfNumberInText(cx, property.pattern);
    if (typeof property.key !== "string" || names.includes(property.key)) continue;
    const name = property.key;
    const hint = names.length > 0 ? `It has \`${names.join("`, `")}\`.` : `Name a group with \`(?<${name}>…)\`.`;
    cx.reporter.report("unknown-group", property, { name, hint });
  }
}

/** Visits each arm's pattern, then its guard and its body in a scope that holds what the pattern and the guard bind. */
export function visitArms<Body>(
  cx: Context,
  arms: Ast.Arms<Body>,
  visitBody: (body: Body) => void,
  subject: Ast.Expression | null = null,
): void {
  const { scope } = cx;
  if (arms.list.length === 0) cx.reporter.report("no-arms", arms);
  warnOfUnreachableArms(cx.reporter, arms.list);
  for (const arm of arms.list) {
    enterPattern(cx, arm, subject);
    if (arm.guard) visitCondition(cx, arm.guard);
    visitBody(arm.body);
    cx.scope = scope;
  }
}
