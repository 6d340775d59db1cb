// The pattern `Name`. `a is String` → `typeof a === "string"`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../lowering.ts";

export const PRIMITIVES = new Set(["String", "Number", "Boolean", "BigInt", "Symbol"]);
export const TYPED_ARRAYS = /^(?:Big)?(?:Int|Uint|Float)\d\d?(?:Clamped)?Array$/;
const CLASSES =
  /^(?:(?:Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error|Object|Function|Date|RegExp|Promise|(?:Weak)?(?:Map|Set)|WeakRef|(?:Shared)?ArrayBuffer|DataView|URL|URLSearchParams|DOMException|Request|Response|Blob)$/;

export function globalName(lx: Lowering, node: Ast.Expression): string {
  return node.type === "Identifier" && !lx.analysis.bindingOf(node) ? node.name : "";
}

/** Whether passing this name's test shows that a value is an object. */
export function isBuiltInClass(lx: Lowering, node: Ast.Expression): boolean {
  const name = globalName(lx, node);
  return CLASSES.test(name) || TYPED_ARRAYS.test(name);
}

export function namedTest(lx: Lowering, value: ir.Expression, node: Ast.Expression): ir.Expression {
  const global = globalName(lx, node);
  if (PRIMITIVES.has(global)) return ir.binary(ir.unary("typeof", value), "===", ir.literal(global.toLowerCase()));
  return lx.testName(value, node);
}
