// Short ways to write the expressions that a layout's code is made of.
import * as ir from "../../ir/index.ts";

export const helper = (name: string, ...args: ir.Expression[]): ir.Expression => ir.call(ir.helper(name), ...args);

/** Calls a helper that can fail, and then names `blame`. */
export function helperAt({ cursor, key, start }: ir.Blame, name: string, ...args: ir.Expression[]): ir.Expression {
  return helper(name, cursor, ...args, key, ...(start ? [start] : []));
}

export function plus(base: ir.Expression, offset: number): ir.Expression {
  return offset === 0 ? base : ir.binary(base, offset > 0 ? "+" : "-", ir.literal(Math.abs(offset)));
}

export function times(count: ir.Expression, size: number): ir.Expression {
  if (count.type === "Literal") return ir.literal(Number(count.value) * size);
  return size === 1 ? count : ir.binary(count, "*", ir.literal(size));
}

export const isUndefined = (value: ir.Expression): ir.Expression => ir.binary(value, "===", ir.nothing());
export const isDefined = (value: ir.Expression): ir.Expression => ir.binary(value, "!==", ir.nothing());

export function hasType(value: ir.Expression, type: string): ir.Expression {
  return ir.binary(ir.unary("typeof", value), "===", ir.literal(type));
}

/** A last argument that is left out when it is 0. */
export const unlessZero = (number: number): ir.Expression[] => (number === 0 ? [] : [ir.literal(number)]);

/** The place of a field that is `bit` bits into a run. */
export function addressIn(run: ir.Expression, bit: number): ir.Address {
  return { at: plus(run, Math.floor(bit / 8)), skip: bit % 8 };
}

/** `if (test) statement`, on one line. */
export function onlyIf(test: ir.Expression, consequent: ir.Statement): ir.Statement {
  return { type: "IfStatement", test, consequent, alternate: null };
}
