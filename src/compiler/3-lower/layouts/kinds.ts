import { isBigint, isBytes, withoutWindow } from "../../2-analyse/layouts/measures.ts";
import type { Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { helperAt } from "./coder.ts";
import type { Writing } from "./write-shapes.ts";

/** Keeps a missing or mistyped field from reaching an expression, where it would be a TypeError with no path. */
export function checkKind({ coder, site, value }: Writing, whole: Shape): void {
  const shape = withoutWindow(whole);
  const call = (helper: string): void => coder.run(helperAt(site, helper, value));
  const verify = (test: ir.Expression, expected: string): void =>
    coder.add({ type: "Verify", site, test, expected, found: value });

  if (shape.kind === "blob") return call(isBytes(shape) ? "asBytes" : "asString");
  if (shape.kind === "layout") return call("asRecord");
  if (shape.kind === "array" || (shape.kind === "bits" && shape.count !== null)) return call("asList");
  if (shape.kind === "variant") return verify(ir.binary(value, "!=", ir.literal(null)), "a value");
  const type = shape.kind === "bool" ? "boolean" : isBigint(shape) ? "bigint" : "number";
  verify(ir.binary(ir.unary("typeof", value), "===", ir.literal(type)), `a ${type}`);
}
