// `class A { @d m() {} }` →
// `const class$ = $decoration(); class A { static { class$.define(this); } [class$.member("method", [d], "m")]() {} }`
//
// A decorator of the class may replace it, and the name inside the class must then mean the replacement:
// `@d class A {}` →
// `const class$ = $decoration("A", [d]); { const A = class$.decorate({ A: class { … } }.A); } let A = class$.result; class$.finish();`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { keepComments } from "../shared/lost-comments.ts";
import type { Downlevelling } from "./downlevelling.ts";
import { decoratorList, Members } from "./members.ts";
import { named, nameOfClass, withName } from "./naming.ts";

/** A class whose members have been rewritten. */
interface Prepared {
  /** The variable for the runtime's `Decoration`, and the call that makes it. */
  state: ir.Identifier;
  start: ir.Expression;
  name: string | ir.Identifier;
  /** With decorators of its own: the call that applies them. */
  decorate: ir.Expression | undefined;
}

export function lowerClass(dx: Downlevelling, node: Ast.Class): void {
  const prepared = prepare(dx, node);
  if (!prepared) return;
  const statement = dx.statementOf(node);
  if (!statement)
    return dx.replace(
      node,
      ir.at(node.start, keepComments(dx, node, ir.text([ir.parenthesized(inFunction(dx, node, prepared))]))),
    );

  const { state, start, decorate } = prepared;
  if (!decorate) return dx.rewrite(statement, [ir.constant(state, start), dx.text(statement)]);
  dx.rewrite(statement, [
    ir.constant(state, start),
    node.name ? ir.block([ir.constant(dx.text(node.name), decorate)]) : ir.run(decorate),
    ...declareClass(dx, node, ir.member(state, "result")),
    ir.run(ir.call(ir.member(state, "finish"))),
  ]);
}

/** A declared class as an expression. */
export function classValue(dx: Downlevelling, node: Ast.Class): ir.Expression {
  const prepared = prepare(dx, node);
  return prepared ? inFunction(dx, node, prepared) : named(dx, node, "default");
}

/** Declares and exports what a class's own statement would have. */
export function declareClass(dx: Downlevelling, node: Ast.Class, value: ir.Expression): ir.Statement[] {
  const statement = dx.statementOf(node)!;
  if (!node.name) return [ir.text([ir.word("export default "), value, ir.word(";")])];
  const declaration = ir.variable(dx.text(node.name), value);
  if (statement.type !== "Export") return [declaration];
  if (!statement.default) return [ir.text([ir.word("export "), declaration])];
  return [declaration, ir.text([ir.word("export { "), dx.text(node.name), ir.word(" as default };")])];
}

/** Returns nothing if the class can stay where it is, as one with only plain `accessor`s can. */
function prepare(dx: Downlevelling, node: Ast.Class): Prepared | undefined {
  const statement = dx.statementOf(node);
  const decorators = [...(statement?.type === "Export" ? statement.decorators : []), ...node.decorators];
  const members = new Members(dx, decorators.length > 0);
  const state = members.rewrite(node);
  if (!state) return undefined;
  const { awaits, yields } = suspensionsIn(node);
  const name = nameOfClass(dx, node, awaits || yields);
  if (decorators.length === 0) return { state, name, start: ir.call(ir.helper("decoration")), decorate: undefined };

  const heritage = node.heritage ? [ir.word("extends "), dx.expression(node.heritage.expression), ir.word(" ")] : [];
  const anonymous = ir.text([ir.word("class "), ...heritage, dx.text({ start: dx.openingBrace(node), end: node.end })]);
  return {
    state,
    name,
    start: ir.call(
      ir.helper("decoration"),
      typeof name === "string" ? ir.literal(name) : name,
      decoratorList(dx, decorators),
    ),
    decorate: ir.call(ir.member(state, "decorate"), members.withinPrivateNames(withName(anonymous, name))),
  };
}

/** `class { @d m() {} }` → `((class$) => { return class { … }; })($decoration())` */
function inFunction(dx: Downlevelling, node: Ast.Class, { state, start, name, decorate }: Prepared): ir.Expression {
  const before = !decorate ? [] : [node.name ? ir.constant(dx.text(node.name), decorate) : ir.run(decorate)];
  const value = decorate ? ir.call(ir.member(state, "finish")) : named(dx, node, name);
  const { awaits, yields } = suspensionsIn([node.heritage, node.members]);
  if (!awaits && !yields) return ir.call(ir.arrow([state], ir.block([...before, ir.returns(value)])), start);

  // The class is returned in an array, or a static `then` would be called.
  const body = ir.block([...before, ir.returns(ir.array(value))]);
  if (!yields) return ir.member(ir.awaited(ir.call(ir.arrow([state], body, true), start)), ir.literal(0));
  const generator: ir.Expression = { type: "FunctionExpression", async: awaits, generator: true, params: [], body };
  const steps = ir.call(ir.member(generator, "apply"), ir.self(), ir.name("arguments"));
  return ir.member(ir.yielded(ir.call(ir.arrow([state], steps), start), true), ir.literal(0));
}

/** Whether some part of a class suspends the function that the class is in. */
function suspensionsIn(root: object): { awaits: boolean; yields: boolean } {
  const nodes: unknown[] = [root];
  const types = new Set<unknown>();
  for (const node of nodes) {
    if (typeof node !== "object" || node === null) continue;
    const type = "type" in node && node.type;
    types.add(type);
    if (type !== "Function") for (const child of Object.values(node)) nodes.push(child);
  }
  return { awaits: types.has("Await"), yields: types.has("Yield") };
}
