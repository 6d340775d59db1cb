// The arms test a variable that holds the subject. These conditions, which always hold, narrow what the user wrote too.
// `match (a.b) { 1 => … }` → `if ($refine?.(a.b, subject$, a) !== false) …`
import { withoutParentheses } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { isSteady } from "../shared/statements.ts";
import type { TypedLowering } from "./lowering.ts";
import { withoutBinding } from "./pattern-types.ts";
import { hasDeclaredType, isVisibleIn, typeofOperand } from "./subjects.ts";
import { typed } from "./syntax.ts";

const KINDS = ["string", "number", "bigint", "boolean", "symbol", "undefined", "object", "function"];

/** Every result of `typeof`. */
export const anyKind = (): ir.Part => ir.word(KINDS.map((kind) => `"${kind}"`).join(" | "));

/** An expected type makes the checker narrow a type parameter's constraint, where it cannot narrow the parameter. */
export const asMatched = (subject: ir.Expression): ir.Expression => ({
  ...typed`${subject} satisfies unknown`,
  tightness: "operator",
});

export interface Narrowing {
  /** Once the arm's pattern has taken the subject, and after it has not. */
  passed: ir.Expression[];
  failed: ir.Expression[];
}

export function narrowWritten(
  lx: TypedLowering,
  arm: Ast.Arm<unknown>,
  written: Ast.Expression,
  subject: ir.Expression,
): Narrowing {
  const operand = typeofOperand(written);
  if (!operand) return { passed: refine(lx, arm, written, subject), failed: [] };
  if (!isSteady(lx, operand)) {
    const refined = (): ir.Expression => unevaluated("refineKind", lx.expression(operand), subject);
    return { passed: isVisibleIn(arm, operand) ? [refined()] : [], failed: [] };
  }
  const test = kindTest(lx, operand, arm.pattern);
  return { passed: test && isVisibleIn(arm, operand) ? [test] : [], failed: test ? [ir.unary("!", test)] : [] };
}

/** `"string" | "number"` → `typeof a === "string" || typeof a === "number"`, which the checker understands. */
export function kindTest(lx: TypedLowering, operand: Ast.Expression, written: Ast.Pattern): ir.Expression | undefined {
  const pattern = withoutBinding(written);
  const alternatives = pattern.type === "EitherPattern" ? pattern.alternatives : [pattern];
  const kinds = alternatives.map((each) => KINDS.find((kind) => each.type === "LiteralPattern" && each.value === kind));
  if (!kinds.every((kind) => kind !== undefined)) return undefined;
  return ir.any(kinds.map((kind) => ir.binary(ir.unary("typeof", lx.expression(operand)), "===", ir.literal(kind))));
}

function refine(
  lx: TypedLowering,
  arm: Ast.Arm<unknown>,
  written: Ast.Expression,
  subject: ir.Expression,
): ir.Expression[] {
  const node = withoutParentheses(written);
  if (node.type === "Array") return refineElements(lx, arm, node, subject);
  if (!isVisibleIn(arm, written)) return [];
  const variable = lx.expression(written);
  const owner = written.type === "Member" ? [lx.expression(written.object)] : [];
  const refined = unevaluated("refine", variable, asMatched(subject), ...owner);
  if (!hasDeclaredType(lx, written)) return [refined];
  return [ir.unary("!", ir.call(ir.helper("apart"), variable, asMatched(subject), ir.arrow([], variable))), refined];
}

/** In a loop, the type of a variable that is assigned would depend on itself, so only steady ones are narrowed. */
function refineElements(
  lx: TypedLowering,
  arm: Ast.Arm<unknown>,
  { elements }: Ast.ArrayLiteral,
  subject: ir.Expression,
): ir.Expression[] {
  if (elements.some((element) => element?.type === "Spread")) return [];
  return (elements as (Ast.Expression | null)[]).flatMap((element, index) =>
    element?.type === "Identifier" && isSteady(lx, element)
      ? refine(lx, arm, element, ir.member(subject, ir.literal(index)))
      : [],
  );
}

/** The helper is `undefined`, so the checker reads the arguments and nothing evaluates them. */
const unevaluated = (helper: string, ...args: ir.Expression[]): ir.Expression =>
  ir.binary(ir.call(typed`${ir.helper(helper)}?.`, ...args), "!==", ir.literal(false));
