import type { Reporter } from "../../../diagnostics/reporter.ts";
import type * as Ast from "../../ast/index.ts";
import type { Field, Raw } from "./model.ts";
import { endsOnByte } from "./rules.ts";

/** Checks a call of `raw` in the `= value` of `user`. `named` has the field that each argument names, if any. */
export function readRaw(
  reporter: Reporter,
  fields: Field[],
  user: Field,
  node: Ast.Call,
  named: (Field | undefined)[],
): Raw | null {
  const refuse = (problem: string): null => (reporter.report("invalid-raw", node, { problem }), null);
  const [first, last] = [named[0], named.at(-1)];
  if (!first || !last || named.length > 2) return refuse("takes the names of one or two earlier fields");
  if (first.index >= user.index || last.index >= user.index) return refuse("cannot cover a field that comes later");
  if (first.index > last.index) return refuse("needs its fields in the layout's order");
  if (!endsOnByte(fields, first.index) || !endsOnByte(fields, last.index + 1)) return refuse("must cover whole bytes");
  return { node, first, last };
}
