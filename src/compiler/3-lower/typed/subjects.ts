// In a loop, a variable's type depends on the guards of the round before. If those depend on a constant that holds the
// subject, TypeScript sees a circle and gives up, so each kind of subject is held in the way that makes none.
import { namesOf, patternsIn } from "../../2-analyse/dialect/pattern-tree.ts";
import { withoutParentheses } from "../../2-analyse/javascript/operators.ts";
import { declaredNames } from "../../2-analyse/types.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { HeldSubject } from "../shared/patterns/match.ts";
import { isSteady } from "../shared/statements.ts";
import { isFedFromOutside, loopAround } from "./loops.ts";
import type { TypedLowering } from "./lowering.ts";
import { mention } from "./pattern-parts.ts";
import { cast, rootOf, runtimeType, typed, typeQuery } from "./syntax.ts";

export function holdTypedSubject(lx: TypedLowering, node: Ast.Match): HeldSubject {
  const { subject: written, arms, start } = node;
  const value = typedSubject(lx, written);
  const isOwn = written.type === "Identifier" && value.type === "Text" && value.parts[0].type === "Copy";
  const isRead = patternsIn(arms.list[0].pattern).some(
    ({ type }) => type !== "AnyPattern" && type !== "BindingPattern",
  );
  if (isOwn && isRead && isSteady(lx, written) && arms.list.every((arm) => isVisibleIn(arm, written))) {
    return { statements: [], held: value };
  }

  const held = lx.fresh("subject");
  const hold = (...statements: ir.Statement[]): ir.Statement[] => statements.map((each) => ir.at(start, each));
  const loop = rootOf(written) && loopAround(lx, node);
  if (!loop) return { statements: hold(ir.constant(held, value)), held, written };

  if (hasDeclaredType(lx, written) && !isFedFromOutside(lx, written, loop)) {
    // Nothing depends on the mention, so there the variable keeps its narrowed type, which coverage is judged by.
    const narrowed = mention([], [value]).map(ir.run);
    return {
      statements: hold(...narrowed, ir.constant(held, ir.call(ir.helper("unnarrowed"), ir.arrow([], value)))),
      held,
      written,
    };
  }
  return { statements: hold(ir.variable(held), ir.run(ir.assign(held, value))), held, written };
}

/** Whether the subject is a variable that is assigned, and has a type that does not just follow its assignments. */
export function hasDeclaredType(lx: TypedLowering, node: Ast.Expression): boolean {
  const binding = node.type === "Identifier" ? lx.analysis.bindingOf(node) : undefined;
  if (!binding?.assigned) return false;
  return binding.kind === "parameter" || binding.hasOwnType;
}

/** An array that is written as the subject is a tuple, and a `typeof` has only the results that its operand allows. */
export function typedSubject(lx: TypedLowering, written: Ast.Expression): ir.Expression {
  const subject = lx.expression(written);
  const node = withoutParentheses(written);
  if (node.type === "Array") return { ...typed`${subject} satisfies ${tupleType(node)}`, tightness: "operator" };
  const operand = typeofOperand(node);
  const type = operand && isSteady(lx, operand) && typeQuery(lx, operand);
  return type ? cast(subject, typed`${runtimeType("KindOf")}<${type}>`) : subject;
}

function tupleType({ elements }: Ast.ArrayLiteral): string {
  if (elements.some((element) => element?.type === "Spread") || !elements.some((element) => element?.type === "Array"))
    return "[] | unknown[]";
  return `[${elements.map((element) => (element?.type === "Array" ? tupleType(element) : "unknown")).join(", ")}]`;
}

/** The `a` of `typeof a`. */
export function typeofOperand(written: Ast.Expression): Ast.Expression | undefined {
  const node = withoutParentheses(written);
  return node.type === "Unary" && node.operator === "typeof" ? withoutParentheses(node.argument) : undefined;
}

/** Whether the subject is a name or a property path that means the same inside an arm. */
export function isVisibleIn({ pattern, body }: Ast.Arm<unknown>, written: Ast.Expression): boolean {
  const block = body as Ast.Arm["body"];
  const declared = block.type === "Block" ? block.body.flatMap(declaredNames) : [];
  const hidden = [...namesOf(pattern), ...declared];
  const names = [rootOf(written), ...(written.type === "Index" ? [written.index] : [])];
  return names.every((node) => node && !hidden.some(({ name }) => node.type === "Identifier" && node.name === name));
}
