// `enum` and `const enum`, which mean the same in a file that is compiled alone.
import { keyName, literalValue } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { checkPropertyName } from "../javascript/names.ts";
import { Scope } from "../scope.ts";
import type { EnumDeclaration, EnumMember, EnumModel } from "./enum-model.ts";
import { computeValues } from "./enum-values.ts";

/** `statement` is the enum itself, or the `export` around it. Returns whether it adds to an earlier enum. */
export function visitEnum(cx: Context, node: Ast.Enum, statement: Ast.Statement): boolean {
  const exported = statement !== node;
  const model = modelFor(cx, node);
  const merges = model.first !== null;
  if (model.first && model.first.exported !== exported) {
    cx.reporter.report("invalid-enum", node.name, {
      problem: `Either every declaration of \`${node.name.name}\` has \`export\`, or none`,
      hint: "",
    });
  }
  if (!merges) cx.declare(node.name, "let").enum = model;
  model.first ??= { exported };

  const declaration = addMembers(cx, node, model, false);
  const outer = cx.scope;
  cx.scope = model.scope;
  for (const { initializer } of node.members) if (initializer) visitExpression(cx, initializer);
  cx.scope = outer;
  const { start, end } = statement;
  cx.rewrite({ kind: "enum", start, end, declaration, exported, merges, topLevel: outer.kind === "module" });
  cx.later(() => computeValues(cx.reporter, declaration));
  return merges;
}

/** A `declare enum` gives no code, but another enum may take values from it. */
export function declareAmbientEnum(cx: Context, node: Ast.Enum): void {
  const model = modelFor(cx, node);
  if (!cx.scope.bindings?.has(node.name.name)) cx.scope.add(node.name, "ambient").enum = model;
  addMembers(cx, node, model, true);
}

function modelFor(cx: Context, { name }: Ast.Enum): EnumModel {
  const earlier = cx.scope.bindings?.get(name.name)?.enum;
  return earlier ?? { scope: new Scope(cx.scope, "block", cx.frame), members: new Map(), first: null };
}

function addMembers(cx: Context, node: Ast.Enum, model: EnumModel, ambient: boolean): EnumDeclaration {
  const declaration: EnumDeclaration = { node, model, ambient, members: [], computed: false };
  for (const member of node.members) {
    const { key } = member;
    const name = nameOf(cx, key, ambient);
    const other = model.members.get(name);
    if (other && !ambient)
      cx.reporter.report("duplicate", key, { what: `The member \`${name}\``, note: other.node.key });
    const added: EnumMember = { node: member, name, declaration, constant: undefined, isString: false };
    model.members.set(name, added);
    model.scope.add({ type: "Identifier", start: key.start, end: key.end, name }, "enumMember").enum = model;
    declaration.members.push(added);
  }
  return declaration;
}

function nameOf(cx: Context, key: Ast.Key, ambient: boolean): string {
  if (key.type === "Identifier") {
    checkPropertyName(cx.reporter, key);
    return keyName(key);
  }
  const written = key.type === "ComputedKey" ? key.expression : key;
  const name = written.type === "Literal" && written.kind === "string" ? String(literalValue(written)) : undefined;
  if (name !== undefined && !(String(Number(name)) === name && Number.isFinite(Number(name)))) return name;
  if (!ambient) {
    const problem = "The name of a member must be a word or a string, and not a number";
    cx.reporter.report("invalid-enum", key, { problem, hint: "" });
  }
  return cx.text(key);
}
