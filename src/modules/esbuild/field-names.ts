// For a target with no class fields, esbuild moves fields out of their class, and what took its name from one loses it.
// So the names are fixed beforehand, in code that touches nothing outside those classes:
//
//     const A = class { f = () => {} }
//  => const A = class { static { Object.defineProperty(this, "name", { value: "A" }); } f = { ["f"]: () => {} }["f"] }
import { keyName } from "../../compiler/1-parse/literals.ts";
import { unwrap } from "../../compiler/2-analyse/javascript/operators.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { applyEdits, quote } from "../code/edits.ts";
import type { Code } from "../code/index.ts";
import { nodesAround, treeOf } from "../outline/walk.ts";
import { loadEsbuild } from "./load.ts";

type Node =
  Ast.Statement | Ast.Expression | Ast.Declarator | Ast.BindingElement | Ast.Parameter | Ast.Property | Ast.Field;

const keepsFields = new Map<string, boolean>();

export function withFieldNamesFixed(input: Code, target: string): Code {
  const module = input.code.includes("class") && !targetKeepsFields(target) ? treeOf(input.code) : undefined;
  if (!module) return input;
  const names = new Map<Node, string | undefined>();
  const edits: Replacement[] = [];
  for (const node of nodesAround(/\bclass\b/g, module, input.code) as Iterable<Node>) {
    const [value, name] = namingIn(node);
    if (value) names.set(value, name);
    if (node.type !== "Class") continue;
    const own = names.has(node) ? names.get(node) : "";
    edits.push(...(own === undefined ? [] : nameClass(node, own)), ...node.members.flatMap(nameFunction));
  }
  return applyEdits(input, edits);
}

/** The value that `node` would name, and the name. That of a computed key is not known. */
function namingIn(node: Node): [Node?, string?] {
  if (node.type === "Property" || node.type === "Field")
    return node.value ? [unwrap(node.value), keyName(node.key)] : [];
  if (node.type === "Export") {
    const { declaration } = node;
    return [declaration.type === "ExpressionStatement" ? unwrap(declaration.expression) : declaration, "default"];
  }
  const isNaming = node.type === "Assignment" && /^(?:|&&|\|\||\?\?)=$/.test(node.operator);
  const value = isNaming ? node.value : "initializer" in node ? node.initializer : undefined;
  const target = "target" in node ? (node.target as Node) : undefined;
  return value && target?.type === "Identifier" ? [unwrap(value), target.name] : [];
}

function nameClass({ name, members }: Ast.Class, value: string): Replacement[] {
  const isMoved = ({ definition }: Ast.ClassMember): boolean =>
    definition.type !== "Method" || definition.key.type === "PrivateName";
  const isStaticName = ({ modifiers, definition }: Ast.ClassMember): boolean =>
    definition.type === "Method" &&
    keyName(definition.key) === "name" &&
    modifiers.some(({ text }) => text === "static");
  if (name || !members.some(isMoved) || members.some(isStaticName)) return [];
  // The module may have an `Object` of its own, and an old engine has no `globalThis`.
  return [
    insert(members[0].start, `static { ({}).constructor.defineProperty(this, "name", { value: ${quote(value)} }); } `),
  ];
}

function nameFunction({ definition }: Ast.ClassMember): Replacement[] {
  if (definition.type !== "Field" || !definition.value) return [];
  const [value, name] = [unwrap(definition.value), keyName(definition.key)];
  if ((value.type !== "Function" && value.type !== "Class") || value.name || name === undefined) return [];
  return [insert(value.start, `{ [${quote(name)}]: `), insert(value.end, ` }[${quote(name)}]`)];
}

function insert(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

/** esbuild has no way to ask what a target supports, but it needs no variable for a class that it can leave alone. */
function targetKeepsFields(target: string): boolean {
  if (!keepsFields.has(target)) {
    const probe = "(class { static #a() { #a in this } static { this } static b; #c })";
    const { code } = loadEsbuild().transformSync(probe, { target: target.split(",") });
    keepsFields.set(target, code.startsWith("(class"));
  }
  return keepsFields.get(target)!;
}
