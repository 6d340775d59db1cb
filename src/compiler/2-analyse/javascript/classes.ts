import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context, PrivateNames } from "../context.ts";
import { noteName } from "../dialect/forms.ts";
import { visitForwarding, visitLazyField, warnOfRepeatedFields } from "../dialect/members.ts";
import { eraseWord } from "../types.ts";
import { placeProperties } from "../typescript/parameter-properties.ts";
import { visitExpression } from "./expressions.ts";
import { reportMissingBody } from "./functions.ts";
import { visitKey, visitMethod } from "./objects.ts";
import { visitBlock } from "./statements.ts";

export const hasModifier = ({ modifiers }: Ast.ClassMember, word: string): boolean =>
  modifiers.some(({ text }) => text === word);

export function visitClass(cx: Context, node: Ast.Class, isExpression: boolean): void {
  visitDecorators(cx, node.decorators);
  eraseWord(cx, node.abstract);
  cx.erase(node.typeParameters);
  eraseWord(cx, node.implements);
  cx.enterScope("block");
  if (isExpression && node.name) cx.declare(node.name, "class");
  if (node.heritage) {
    visitExpression(cx, node.heritage.expression);
    cx.erase(node.heritage.typeArguments);
  }

  const outer = cx.privateNames;
  const names: PrivateNames = (cx.privateNames = { declared: new Map(), used: [] });
  const { openFields, followers } = cx.analysis;
  let constructor: Ast.Span | undefined;
  node.members.forEach((member, index) => {
    const previous = node.members[index - 1];
    if (previous && openFields.at(-1) === previous.end) followers.push(member.start);
    if (eraseIfOnlyTypes(cx, member, node.members[index + 1])) return;
    const { definition } = member;
    const isConstructor = "key" in definition && checkKey(cx, member, definition, names);
    if (isConstructor) {
      if (constructor) cx.reporter.report("duplicate", definition.key, { what: "`constructor`", note: constructor });
      constructor = definition.key;
      if (member.decorators.length > 0) {
        const problem = "A constructor cannot have a decorator. Put it before the class";
        cx.reporter.report("invalid-member", member.decorators[0], { problem });
      }
    }
    visitMember(cx, node, member, isConstructor);
  });
  warnOfRepeatedFields(cx, node);
  cx.privateNames = outer;
  for (const used of names.used) if (!names.declared.has(used.name)) usePrivateName(cx, used);
  cx.leaveScope();
}

export function usePrivateName(cx: Context, node: Ast.PrivateName): void {
  if (cx.privateNames) cx.privateNames.used.push(node);
  else cx.reporter.report("unknown-private-name", node, { name: node.name });
}

export function visitDecorators(cx: Context, decorators: Ast.Decorator[]): void {
  for (const node of decorators) {
    cx.analysis.needsLowering = true;
    visitExpression(cx, node.expression);
    // What may follow `@` without parentheses is narrow, and neither a forced name nor `null` is part of it.
    cx.later(() => {
      if (!cx.analysis.usesDialect) return;
      const changes = cx.analysis.referencesIn(node).some((use) => {
        const binding = cx.analysis.bindingOf(use);
        return binding ? binding.lazy : use.name === "nil";
      });
      if (changes) cx.rewrite({ kind: "decorator", start: node.start, end: node.end, node });
    });
  }
}

function eraseIfOnlyTypes(cx: Context, member: Ast.ClassMember, next: Ast.ClassMember | undefined): boolean {
  const { definition } = member;
  const abstract = hasModifier(member, "abstract");
  const bodiless = definition.type === "Method" && definition.value.body === null;
  if (bodiless && !abstract && !definition.optional) {
    const follows = next?.definition.type === "Method" && keyName(next.definition.key) === keyName(definition.key);
    if (!follows) reportMissingBody(cx, definition.value, definition.key);
  }
  const promised = abstract || hasModifier(member, "declare");
  if (
    promised &&
    !bodiless &&
    definition.type !== "IndexSignature" &&
    (definition.type !== "Field" || (abstract && definition.value))
  ) {
    cx.reporter.report("invalid-member", member.modifiers[0], {
      problem: "An `abstract` or `declare` member cannot have a body",
    });
  }
  const erased = promised || bodiless || definition.type === "IndexSignature";
  if (erased) cx.erase(member);
  return erased;
}

function visitMember(cx: Context, owner: Ast.Class, member: Ast.ClassMember, isConstructor: boolean): void {
  const { definition, modifiers } = member;
  visitDecorators(cx, member.decorators);
  modifiers.forEach((modifier, index) => {
    const { text } = modifier;
    const first = modifiers.find((other) => other.text === text)!;
    if (first !== modifier) cx.reporter.report("duplicate", modifier, { what: `\`${text}\``, note: first });
    if (text === "accessor") {
      cx.analysis.needsLowering = true;
      if (definition.type !== "Field" || index < modifiers.length - 1) {
        cx.reporter.report("misplaced-word", modifier, { word: "accessor", place: "just before the name of a field" });
      }
    } else if (text !== "static") eraseWord(cx, modifier);
  });

  switch (definition.type) {
    case "Method": {
      if (isConstructor) placeProperties(cx, owner, definition.value);
      const receiver = isConstructor && owner.heritage ? "derivedConstructor" : "method";
      return visitMethod(cx, definition, true, receiver, isConstructor);
    }
    case "Field": {
      const { key, mark, annotation, value } = definition;
      visitKey(cx, key, true);
      cx.erase(mark);
      cx.erase(annotation);
      if (value) cx.inFunction("field", () => visitExpression(cx, value), "initializer");
      noteName(cx, value, key);
      if (cx.source[member.end - 1] !== ";") cx.analysis.openFields.push(member.end);
      return;
    }
    case "StaticBlock":
      return cx.inFunction("staticBlock", () => visitBlock(cx, definition.body, "body"), "initializer");
    case "LazyField":
      return visitLazyField(cx, owner, member, definition);
    case "Forwarding":
      return visitForwarding(cx, owner, member, definition);
  }
}

/** Checks the names that a class treats specially, and says whether this member is the constructor. */
function checkKey(
  cx: Context,
  member: Ast.ClassMember,
  node: Ast.Method | Ast.Field | Ast.LazyField,
  names: PrivateNames,
): boolean {
  const { key } = node;
  const name = keyName(key);
  const isStatic = hasModifier(member, "static");
  const refuse = (problem: string): void => cx.reporter.report("invalid-member", key, { problem });

  if (key.type === "PrivateName") {
    if (name === "#constructor") refuse("`#constructor` is not allowed as a name");
    const other = names.declared.get(key.name);
    if (other && !completesPair(other, member)) cx.reporter.report("redeclared", key, { name: key.name, note: other });
    // Once a getter has its setter, nothing more may take the name.
    names.declared.set(key.name, other ? { ...other, definition: { type: "Empty", start: 0, end: 0 } } : member);
    cx.analysis.otherNames.push(key.name);
  } else if (name === "prototype" && isStatic) refuse("A static member cannot be named `prototype`");
  else if (name === "constructor") {
    if (node.type !== "Method") refuse("A field cannot be named `constructor`");
    else if (!isStatic) {
      if (node.kind !== "method" || node.value.async || node.value.generator)
        refuse("A constructor cannot be an accessor, async or a generator");
      return true;
    }
  }
  return false;
}

function completesPair(first: Ast.ClassMember, second: Ast.ClassMember): boolean {
  const kinds = [first, second].map(({ definition }) => (definition.type === "Method" ? definition.kind : ""));
  return (
    kinds.includes("get") && kinds.includes("set") && hasModifier(first, "static") === hasModifier(second, "static")
  );
}
