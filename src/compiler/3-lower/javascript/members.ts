// `deference` in classes.
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import type { SurroundingSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";
import { forwardedKey } from "../shared/members.ts";
import type { StandIn } from "../shared/surroundings.ts";

/** `deference to this.a { f(), b }` → `f(...args$) { return this.a.f(...args$); } get b() { … } set b(value$) { … }` */
export function lowerForwarding(
  lx: Lowering,
  member: Ast.ClassMember,
  { target, members }: Ast.Forwarding,
): ir.Statement {
  const object = lx.expression(target);
  const isStatic = hasModifier(member, "static");
  const [args, value] = [lx.fresh("args"), lx.fresh("value")];

  const methods = members.flatMap(({ key, method, start }) => {
    const { first, again, property } = forwardedKey(lx, key, object);
    const define = (kind: ir.Method["kind"], name: ir.Expression, params: ir.Target[], body: ir.Statement): ir.Text =>
      ir.at(start, ir.text([{ ...ir.method(kind, name, params, [body]), static: isStatic }]));
    if (method) return [define("method", first, [ir.rest(args)], ir.returns(ir.call(property, ir.spread(args))))];
    return [
      define("get", first, [], ir.returns(property)),
      define("set", again, [value], ir.run(ir.assign(property, value))),
    ];
  });
  return ir.statements(methods);
}

/** In a generated generator, `super.a` → `super$.a`, given `$superProxy((key$) => super[key$], …)`. */
export function superProxy(lx: Lowering, { role }: SurroundingSite, original: ir.Expression): StandIn {
  const make = (): ir.Expression => {
    const [key, value] = [lx.fresh("key"), lx.fresh("value")];
    const property = ir.member(original, key);
    const accessors = [ir.arrow([key], property), ir.arrow([key, value], ir.assign(property, value))];
    return ir.call(ir.helper("superProxy"), ...accessors, ...(role === "callee" ? [ir.arrow([], ir.self())] : []));
  };
  return { hint: role === "callee" ? "superMethods" : "super", make };
}
