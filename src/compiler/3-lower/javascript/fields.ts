// `deference a = f()` → `#a$ = $unread; get a() { return this.#read$(); } #read$() { return $readField(…); }`
import { hasModifier } from "../../2-analyse/javascript/classes.ts";
import type { LazyFieldSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import { fieldParts, heldInDeference, type FieldParts } from "../shared/fields.ts";
import type { Lowering } from "../shared/lowering.ts";

export function lowerLazyField(lx: Lowering, site: LazyFieldSite): ir.Statement {
  const { member, node, overrides } = site;
  const parts = fieldParts(lx, site);
  // An async field needs what only a Deference does: to share a promise, and forget it if it rejects.
  const { storage, read, reader } = node.mark.async ? { ...heldInDeference(parts), reader: null } : heldBare(lx, parts);
  const getter = ir.method("get", parts.key.first, [], [ir.returns(read)]);
  return ir.statements([
    ir.text([storage]),
    ir.text([lx.text({ start: member.start, end: node.start }), getter]),
    ...(overrides ? [ir.text([setter(lx, parts)])] : []),
    ...(reader ? [ir.text([{ ...reader, static: hasModifier(member, "static") }])] : []),
  ]);
}

/** The private field holds the value itself, so making the object allocates nothing more. */
function heldBare(
  lx: Lowering,
  { field, computation, owner, storage }: FieldParts,
): { storage: ir.Field; read: ir.Expression; reader: ir.Method } {
  const [method, held] = [lx.fresh("#read"), lx.fresh("held")];
  const own = ir.dot(ir.self(), field);
  const name = computation.name === null ? [] : [ir.literal(computation.name)];
  const store = ir.arrow([held], ir.assign(own, held));
  const value = ir.call(ir.helper("readField"), own, store, ir.arrow([], computation.body), ...name);
  return {
    storage: storage(ir.helper("unread")),
    read: ir.call(ir.dot(owner, method)),
    reader: ir.method("method", method, [], [ir.returns(value)]),
  };
}

function setter(lx: Lowering, { key, setterBody }: FieldParts): ir.Method {
  const value = lx.fresh("value");
  return ir.method("set", key.again, [value], setterBody(ir.assign(ir.member(ir.name("super"), key.value), value)));
}
