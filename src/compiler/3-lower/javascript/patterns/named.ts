// `a is Date` → `a instanceof Date`, wherever the file shows what the name holds. Otherwise, `$matches(a, Name)`.
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../../shared/lowering.ts";
import { globalName, isBuiltInClass } from "../../shared/patterns/named.ts";

export function testName(lx: Lowering, value: ir.Expression, node: Ast.Expression): ir.Expression {
  const name = lx.expression(node);
  if (globalName(lx, node) === "Array") return ir.call(ir.member(name, "isArray"), value);

  const binding = node.type === "Identifier" ? lx.analysis.bindingOf(node) : undefined;
  const holds = binding && !binding.assigned ? (binding.holds ?? binding.kind) : undefined;
  if (isBuiltInClass(lx, node) || holds === "class" || holds === "function" || holds === "Class")
    return ir.binary(value, "instanceof", name);
  const notFunction =
    holds === "Literal" || holds === "Template" || holds === "Unary" || holds === "Object" || holds === "Array";
  return notFunction ? ir.binary(value, "===", name) : ir.call(ir.helper("matches"), value, name);
}
