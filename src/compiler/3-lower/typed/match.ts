// `match (a) { { b } => c }` → `if ($fits<{ b: unknown }>(…)(subject$)) { const b = … as (typeof subject$)["b"]; return c; }`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { assigning, conditionAsExpression, stagesOf } from "../shared/conditions.ts";
import type { Choice } from "../shared/patterns/arms.ts";
import { assemble, type Decision } from "../shared/patterns/assemble.ts";
import { armValue, raise } from "../shared/patterns/conditional.ts";
import { matchError } from "../shared/patterns/match.ts";
import { typedArms } from "./arms.ts";
import type { TypedLowering } from "./lowering.ts";
import { asMatched } from "./narrowing.ts";
import { mention } from "./pattern-parts.ts";
import { typedSubject } from "./subjects.ts";
import { cast, typed, untyped } from "./syntax.ts";

const assume = (condition: ir.Expression): ir.Statement => typed`if (${ir.unary("!", condition)}) throw 0;`;

export function chooseTypedArm(
  lx: TypedLowering,
  { subject, arms: node, bodies, noMatch, written }: Choice,
): ir.Statement[] {
  const { arms, value, reads, start } = typedArms(lx, subject, node, written);
  const decisions = arms.flatMap(({ test, whole, passed, failed, mentions, bindings }, index): Decision[] => {
    const { start: origin, guard } = node.list[index];
    const declarations = bindings.flatMap(({ name, type, value: bound, again }) => [
      ir.at(name.start, ir.constant(lx.text(name), bound === subject ? subject : cast(bound, type))),
      ...mention([], again).map(ir.run),
    ]);
    const told = [
      ...(whole ? [ir.constant(whole, asMatched(subject))] : []),
      ...passed.map(assume),
      ...mentions.map(ir.run),
    ];
    const arm: Decision = {
      kind: "arm",
      origin,
      reads: [],
      bindings: [...told.map((statement) => ir.at(origin, statement)), ...declarations],
      guard: guard && stagesOf(lx, guard),
      body: bodies[index],
      declares: true,
    };
    if (!test) return [arm];
    const leftovers = (index < arms.length - 1 ? failed : []).map((condition): Decision => ({
      ...arm,
      bindings: [],
      guard: [{ test: ir.unary("!", condition), steps: [] }],
      body: [ir.throws(ir.literal(0))],
    }));
    return [{ kind: "test", origin, reads: [], test, then: [arm] }, ...leftovers];
  });

  const variables = reads.variables.map((name) => ir.declarator(untyped(name)));
  return [
    ...(value ? [ir.constant(untyped(value), subject)] : []),
    ...(variables.length > 0 ? [ir.declare("let", variables)] : []),
    ...start.map(ir.run),
    ...assemble(lx, decisions, noMatch),
  ];
}

/** As `lowerMatchToConditional`. */
export function lowerTypedConditional(lx: TypedLowering, node: Ast.Match): ir.Expression {
  const subject = lx.fresh("subject");
  const first = ir.assign(subject, typedSubject(lx, node.subject));
  const { arms, value, reads, start } = typedArms(lx, subject, node.arms, node.subject);
  const tested = [...(value ? [value] : []), ...reads.variables];
  const inferred = [subject];

  const chain = arms.reduceRight(
    (otherwise, { test, whole, passed, failed, mentions, bindings }, index) => {
      const arm = node.arms.list[index];
      const { bind } = assigning(lx, arm);
      const stores = bindings.map(({ name, type, value: bound }) =>
        bind(name, bound === subject ? subject : cast(bound, type)),
      );
      if (whole) inferred.push(whole);
      const guard = arm.guard && conditionAsExpression(lx, arm.guard, arm);
      const result = armValue(lx, arm);
      const given = (conditions: ir.Expression[], then: ir.Expression): ir.Expression =>
        conditions.length > 0 ? ir.conditional(ir.all(conditions), then, raise(ir.literal(0))) : then;
      const told = [...(whole ? [ir.assign(whole, asMatched(subject))] : []), ...mentions, ...stores];
      const rest = given(failed, otherwise);
      if (guard) {
        const conditions = [...(test ? [test] : []), ir.sequence([...told, ir.literal(true)]), ...passed];
        return ir.at(arm.start, ir.conditional(ir.all([...conditions, guard]), result, rest));
      }
      const taken = ir.sequence([...told, given(passed, result)]);
      return ir.at(arm.start, test ? ir.conditional(test, taken, rest) : taken);
    },
    ir.at(node.start, raise(matchError(subject))),
  );

  lx.host([...inferred, ...tested.map(untyped)]);
  return ir.sequence([first, ...(value ? [ir.assign(value, subject)] : []), ...reads.resets(), ...start, chain]);
}
