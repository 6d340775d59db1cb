import type { Reporter } from "../../../diagnostics/reporter.ts";
import type * as Ast from "../../ast/index.ts";
import { fixedBits } from "./measures.ts";
import type { Clause, Field, Raw } from "./model.ts";
import { endsOnByte } from "./rules.ts";

/** Checks a call of `raw` in a clause of `user`. `named` has the field that each argument names, if any. */
export function readRaw(
  reporter: Reporter,
  fields: Field[],
  user: Field,
  node: Ast.Call,
  named: (Field | undefined)[],
  clause: Clause,
): Raw | null {
  const refuse = (problem: string): null => (reporter.report("invalid-raw", node, { problem }), null);
  const [first, last] = [named[0], named.at(-1)];
  if (!first || !last || named.length > 2) return refuse("takes the names of one or two fields");
  if (first.index > last.index) return refuse("needs its fields in the layout's order");
  const raw: Raw = { node, clause, first, last, placed: named.length === 1 && first.offset !== null };

  const looksForward = clause === "value" && user.shape.kind !== "computed";
  if (!looksForward && last.index >= user.index + (clause === "where" ? 1 : 0))
    return refuse("cannot cover a field that comes later");
  if (looksForward && coversOwn(user, raw) && fixedBits(user.shape) === null)
    return refuse("can cover its own field only if that has a fixed size");
  if (looksForward && raw.placed && first === user) return refuse("cannot give a field with `at` its own bytes");
  if (!raw.placed && (!endsOnByte(fields, first.index) || !endsOnByte(fields, last.index + 1)))
    return refuse("must cover whole bytes");
  return raw;
}

/** Whether an `= value` covers its own field, whose bytes then read as zeros. */
export function coversOwn(user: Field, { clause, first, last }: Raw): boolean {
  return clause === "value" && !user.offset && first.index <= user.index && user.index <= last.index;
}

export const wantsLength = ({ node }: Raw): boolean => node.type === "Member";
