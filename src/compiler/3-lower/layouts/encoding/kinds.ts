import { hasBigints, isBytes, isOpaque, shapesIn, withoutWindow } from "../../../2-analyse/layouts/measures.ts";
import type { Shape } from "../../../2-analyse/layouts/model.ts";
import * as ir from "../../../ir/index.ts";
import { hasType, helperAt, isDefined } from "../expressions.ts";
import type { Writing } from "./writing.ts";

/** Keeps a missing or mistyped field from reaching an expression, where it would be a TypeError with no path. */
export function checkKind({ coder, blame, value }: Writing, whole: Shape): void {
  const shape = withoutWindow(whole);
  const call = (helper: string): void => coder.run(helperAt(blame, helper, value));
  const verify = (test: ir.Expression, expected: string): void =>
    coder.add({ type: "Verify", blame, test, expected, found: value });

  // A codec may give any value at all.
  if (isOpaque(shape) || (shape.kind === "variant" && shapesIn(shape).some(isOpaque))) return;
  if (shape.kind === "blob") return call(isBytes(shape) ? "asBytes" : "asString");
  if (shape.kind === "layout" && shape.local?.alias === false) return call("asRecord");
  if (shape.kind === "layout") return verify(isDefined(value), "a value");
  if (shape.kind === "variant") return verify(ir.binary(value, "!=", ir.literal(null)), "a value");
  if (shape.kind === "array" || (shape.kind === "bits" && shape.count !== null)) return call("asList");
  const type = shape.kind === "bool" ? "boolean" : hasBigints(shape) ? "bigint" : "number";
  verify(hasType(value, type), `a ${type}`);
}
