// `constructor(private x)`, which declares a field and assigns the argument to it.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { eraseWord } from "../types.ts";

const MODIFIERS = new Set(["public", "protected", "private", "readonly", "override"]);

/** The marks of a parameter that make a property of it. */
export const modifiersOf = ({ marks }: Ast.Parameter): Ast.Token[] =>
  marks.filter(({ text }) => text !== "..." && text !== "deference");

/** The names of the properties that a function's parameters declare. */
export function propertiesOf({ signature }: Ast.Func): Ast.Identifier[] {
  return signature.parameters.list.flatMap((parameter) =>
    modifiersOf(parameter).length > 0 && parameter.target.type === "Identifier" ? [parameter.target] : [],
  );
}

export function visitModifiers(cx: Context, parameter: Ast.Parameter): void {
  const modifiers = modifiersOf(parameter);
  const problem = problemWith(cx, parameter, modifiers);
  if (problem) cx.reporter.report("parameter-property", modifiers[0], { problem });
  for (const modifier of modifiers) eraseWord(cx, modifier);
}

function problemWith(cx: Context, { marks, target }: Ast.Parameter, modifiers: Ast.Token[]): string | undefined {
  if (!cx.frame.isConstructor) return "Only a constructor's parameter can be a property";
  const other = marks.find(({ text }) => !MODIFIERS.has(text));
  if (other) return `A parameter property cannot have \`${other.text}\``;
  if (target.type !== "Identifier") return "A parameter property must be a single name";
  if (target.name === "constructor") return "A parameter property cannot be named `constructor`";
  return new Set(modifiers.map(({ text }) => text)).size < modifiers.length ? "A modifier is written twice" : undefined;
}

/** As in TypeScript, the fields come before all others, and are assigned as soon as there is a `this`. */
export function placeProperties(cx: Context, owner: Ast.Class, constructor: Ast.Func): void {
  const names = propertiesOf(constructor);
  if (names.length === 0) return;
  const { sites, assignsFirst } = cx.analysis;
  const [{ start, end }] = owner.members;
  sites.push({ kind: "firstMember", start, end, names });

  const parent = owner.heritage?.expression;
  const { body } = constructor;
  if (!parent || (parent.type === "Literal" && parent.raw === "null")) {
    if (constructor.def) assignsFirst.add(constructor);
    else sites.push({ kind: "constructorBody", start: body!.start, end: body!.end, node: body as Ast.Block, names });
    return;
  }
  const block = body?.type === "DefRecovery" ? body.body : body;
  const call = block?.type === "Block" ? superCallIn(block) : undefined;
  if (call) sites.push({ kind: "superCall", start: call.start, end: call.end, names });
  else {
    const problem = "With a parameter property, `super(…)` must be a statement of the constructor's own block";
    cx.reporter.report("parameter-property", names[0], { problem });
  }
}

export function superCallIn({ body }: Ast.Block): Ast.Statement | undefined {
  for (const statement of body) {
    const inner = statement.type === "Try" ? superCallIn(statement.body) : undefined;
    if (inner) return inner;
    let node = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    while (node?.type === "Parenthesized") node = node.expression;
    if (node?.type === "Call" && node.callee.type === "Super") return statement;
  }
  return undefined;
}
