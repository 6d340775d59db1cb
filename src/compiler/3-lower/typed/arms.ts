// Arms for the checker: one guard for each, in order, so that each sees what the arms before it left.
import { withoutParentheses } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { Path } from "../shared/patterns/flatten.ts";
import { Reads } from "../shared/patterns/reads.ts";
import { Tests } from "../shared/patterns/tests.ts";
import { search } from "../shared/search.ts";
import { guard, isPrimitive, takesInstances } from "./guards.ts";
import { nilKeys, unboundKeys } from "./keys.ts";
import type { TypedLowering } from "./lowering.ts";
import { anyKind, narrowWritten } from "./narrowing.ts";
import { mention, Parts, spellings } from "./pattern-parts.ts";
import { hasComputedKey, partsOf, patternType, withoutBinding } from "./pattern-types.ts";
import { typeofOperand } from "./subjects.ts";
import { typed } from "./syntax.ts";

export interface TypedArm {
  /** Null if the pattern takes every value. */
  test: ir.Expression | null;
  /** The variable that the arm's types are taken from, if there are any: it is given `asMatched(subject)`. */
  whole: ir.Identifier | null;
  /**
   * Conditions that always hold, and narrow: once the test has passed, and after it has failed. They are not assertions,
   * because the checker resolves those for every variable whose flow passes them, which in a loop is a circle.
   */
  passed: ir.Expression[];
  failed: ir.Expression[];
  mentions: ir.Expression[];
  bindings: { name: Ast.Identifier; type: ir.Part; value: ir.Expression; again: ir.Expression[] }[];
}

export interface TypedArms {
  arms: TypedArm[];
  /** The subject again, untyped, for the tests. Null if nothing reads it. */
  value: ir.Identifier | null;
  reads: Reads;
  /** What the checker is told before the first arm. */
  start: ir.Expression[];
}

/** `written` is the user's subject, which is narrowed along with the variable that holds it. */
export function typedArms(
  lx: TypedLowering,
  subject: ir.Expression,
  { list }: Ast.Arms<unknown>,
  written?: Ast.Expression,
): TypedArms {
  const value = lx.fresh("value");
  const reads = new Reads(lx, value, true);
  const tests = new Tests(lx, reads);
  const root = new Path();
  const isTuple = written !== undefined && withoutParentheses(written).type === "Array";
  let readsValue = false;

  const arms = list.map((arm) =>
    reads.maybe((): TypedArm => {
      const { pattern } = arm;
      const flat = tests.flatten(pattern, root);
      const needed = tests.all(flat.tests);
      const whole = lx.fresh("matched");
      const type = typed`(typeof ${whole})`;
      const parts = new Parts(lx, pattern, type);
      const isNil = withoutBinding(pattern).type === "NilPattern";
      readsValue ||= needed.length > 0 && !isNil;
      reads.last = !arm.guard;

      const bindings = flat.captures.map((capture) => ({
        name: capture.name,
        type: parts.typeOf(capture.name.name),
        value: capture.kind === "value" && capture.path === root ? subject : tests.value(capture),
        again: parts.repeats(capture.name),
      }));
      const { passed, failed } = written ? narrowWritten(lx, arm, written, subject) : { passed: [], failed: [] };
      const test = isNil
        ? ir.binary(subject, "==", ir.literal(null))
        : guard(lx, pattern, ir.all(needed), { subject, steady: true, constants: "fits" });
      const mentions = mention(unboundKeys(lx, pattern, type), []);
      const types = [mentions, bindings.flatMap((each) => (each.value === subject ? [] : [each.type]))];
      return {
        whole: search<ir.Identifier & Ast.Span>(types, "Identifier").some((node) => node === whole) ? whole : null,
        // The arms after one that takes everything never run, but they are still to be checked.
        test: needed.length > 0 ? test : arm.guard || arm === list.at(-1) ? null : ir.helper("perhaps"),
        passed,
        mentions,
        failed: arm.guard ? [] : [...leftOver(lx, pattern, subject, isTuple), ...failed],
        bindings,
      };
    }),
  );
  reads.finish();
  // A kind that the operand cannot have is no misspelling.
  const spelt = written && typeofOperand(written) ? anyKind() : typed`typeof ${subject}`;
  const start = mention(
    list.flatMap(({ pattern }) => nilKeys(lx, pattern, typed`typeof ${subject}`)),
    list.flatMap(({ pattern }) => spellings(lx, pattern, spelt)),
  );
  return { arms, value: readsValue ? value : null, reads, start };
}

/** A failed guard only drops whole members of a union. This also narrows the parts of those that stay. */
function leftOver(lx: TypedLowering, written: Ast.Pattern, subject: ir.Expression, isTuple: boolean): ir.Expression[] {
  const pattern = withoutBinding(written);
  const alternatives = pattern.type === "EitherPattern" ? pattern.alternatives : [pattern];
  if (partsOf(pattern).every((part) => isPrimitive(lx, part))) return [];
  const tellsMore = (each: Ast.Pattern): boolean =>
    !takesInstances(lx, each) &&
    (isTuple ||
      partsOf(each).some((part) => part.type === "NamedPattern" || hasComputedKey(part) || isPrimitive(lx, part)));
  return alternatives
    .filter(tellsMore)
    .map((each) => ir.call(ir.call(typed`${ir.helper("missed")}<${patternType(lx, each)}>`), subject));
}
