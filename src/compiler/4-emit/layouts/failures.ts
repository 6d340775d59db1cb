import * as ir from "../../ir/index.ts";

/** `if (test) throw error;`, on one line. */
export function guard(test: ir.Expression, error: ir.Expression): ir.Statement {
  return { type: "IfStatement", test, consequent: ir.throws(error), alternate: null };
}

export function blameArguments({ key, start }: ir.Blame): ir.Expression[] {
  return start ? [key, start] : [key];
}
