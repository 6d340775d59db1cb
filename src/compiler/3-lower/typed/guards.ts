// `a is { b: 1 }` → `$fits<{ b: 1 }>((subject$) => …)(a)`: JavaScript's test, inside a type guard.
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { isBuiltInClass } from "../shared/patterns/named.ts";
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
    const instance = ir.binary(subject, "instanceof", call("instance", nameType(lx, pattern)));
    return pattern.shape ? ir.all([instance, guard(lx, pattern.shape, ir.literal(true), how)]) : instance;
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

/** A guess, for a name from another file. A wrong one costs some narrowing, and never changes what runs. */
export function takesInstances(lx: TypedLowering, written: Ast.Pattern): boolean {
  const pattern = withoutBinding(written);
  if (pattern.type !== "NamedPattern" || builtInType(lx, pattern) || hasItems(pattern)) return false;
  const { name, shape } = pattern;
  if (shape || isBuiltInClass(lx, name)) return true;
  if (name.type !== "Identifier") return name.type === "Member" && /(?:Error|Exception)$/.test(name.property.name);
  const binding = lx.analysis.bindingOf(name);
  if (binding?.kind === "class" || binding?.kind === "function" || binding?.holds === "Class") return true;
  return (!binding || binding.kind === "import") && /\p{Ll}/u.test(name.name);
}
