// `a is { b: 1 }` → `$fits<{ b: 1 }>((subject$) => …)(a)`: JavaScript's test, inside a type guard.
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { globalName, isBuiltInClass } from "../shared/patterns/named.ts";
import type { TypedLowering } from "./lowering.ts";
import {
  builtInType,
  hasComputedKey,
  hasItems,
  nameType,
  partsOf,
  patternType,
  takesSome,
  withoutBinding,
} from "./pattern-types.ts";
import { typed } from "./syntax.ts";

export interface Guarding {
  subject: ir.Expression;
  /** Whether the subject may be written twice. */
  steady: boolean;
  /** The object that the subject is a property of, which a discriminant narrows too. */
  owner?: ir.Expression;
  /** What decides a pattern that holds the name of a constant: `fits` narrows only when it passes. */
  constants: "fits" | "tells";
}

/** TypeScript's own narrowing is used where it has one, because it also sees through type parameters. */
export function guard(lx: TypedLowering, written: Ast.Pattern, test: ir.Expression, how: Guarding): ir.Expression {
  const pattern = withoutBinding(written);
  const { subject } = how;
  const call = (helper: string, type: ir.Part): ir.Expression => ir.call(typed`${ir.helper(helper)}<${type}>`, test);

  if (pattern.type === "NamedPattern" && takesInstances(lx, pattern) && (how.steady || !pattern.shape)) {
    const type = nameType(lx, pattern);
    const instance = (passes: ir.Expression): ir.Expression =>
      ir.binary(subject, "instanceof", ir.call(typed`${ir.helper("instance")}<${type}>`, passes));
    if (pattern.shape) return ir.all([instance(test), guard(lx, pattern.shape, ir.literal(true), how)]);
    if (!how.steady || isSureClass(lx, pattern.name)) return instance(test);
    // The name's type decides which of the two narrows.
    return ir.any([ir.call(call("constant", type), subject), instance(ir.literal(false))]);
  }
  if (pattern.type === "EitherPattern" && how.steady && pattern.alternatives.some((each) => takesInstances(lx, each))) {
    return ir.any(
      pattern.alternatives.map((each, index) => guard(lx, each, index === 0 ? test : ir.literal(false), how)),
    );
  }
  const parts = partsOf(pattern);
  const named = parts.some((part) => (part.type === "NamedPattern" && !builtInType(lx, part)) || hasComputedKey(part));
  const oneWay = parts.some(takesSome) || (named && how.constants === "fits");
  const helper = parts.every((part) => isPrimitive(lx, part)) ? "is" : named && !oneWay ? "tells" : "fits";
  const guarded = ir.call(
    call(helper, patternType(lx, pattern)),
    subject,
    ...(helper === "is" && how.owner ? [how.owner] : []),
  );
  return oneWay ? ir.all([guarded, ir.helper("perhaps")]) : guarded;
}

export function isPrimitive(lx: TypedLowering, part: Ast.Pattern | Ast.RestPattern): boolean {
  if (part.type === "NamedPattern") return /^\w+$/.test(builtInType(lx, part) ?? "");
  return part.type === "LiteralPattern" || part.type === "TemplatePattern"
    ? !takesSome(part)
    : part.type === "NilPattern" || part.type === "EitherPattern";
}

function isSureClass(lx: TypedLowering, name: Ast.Expression): boolean {
  const binding = name.type === "Identifier" ? lx.analysis.bindingOf(name) : undefined;
  return (
    isBuiltInClass(lx, name) || binding?.kind === "class" || binding?.kind === "function" || binding?.holds === "Class"
  );
}

/** Whether the name may be a class. For one from another file, that is a guess by its spelling. */
export function takesInstances(lx: TypedLowering, written: Ast.Pattern): boolean {
  const pattern = withoutBinding(written);
  if (pattern.type !== "NamedPattern" || builtInType(lx, pattern) || hasItems(pattern)) return false;
  const { name, shape } = pattern;
  if (globalName(lx, name) === "Object") return false;
  if (shape || isSureClass(lx, name)) return true;
  if (name.type !== "Identifier") return name.type === "Member" && /(?:Error|Exception)$/.test(name.property.name);
  const binding = lx.analysis.bindingOf(name);
  return (!binding || binding.kind === "import") && /\p{Ll}/u.test(name.name);
}
