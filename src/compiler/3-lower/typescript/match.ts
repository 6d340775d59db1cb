// `match (a) { { b } => c }` → `if ($fits<{ b: unknown }>(…)(subject$)) { const b: (typeof subject$)["b"] = …; return c; }`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { assemble, type Decision } from "../patterns/assemble.ts";
import { rename } from "../patterns/conditional.ts";
import { matchError } from "../patterns/match.ts";
import { asMatched, typedArms } from "./arms.ts";
import { mention } from "./pattern-parts.ts";
import { cast, typed, unchecked } from "./syntax.ts";
import { after } from "./guards.ts";

const untyped = (name: ir.Identifier): ir.Expression => typed`${name}: ${unchecked()}`;

/** An array that is written as the subject is a tuple. */
export function typedSubject(lx: Lowering, node: Ast.Expression): ir.Expression {
  const subject = lx.expression(node);
  return node.type === "Array" ? { ...typed`${subject} satisfies [] | unknown[]`, tightness: "operator" } : subject;
}

export function lowerTypedArms<Body>(
  lx: Lowering,
  subject: ir.Identifier,
  node: Ast.Arms<Body>,
  lowerBody: (body: Body, index: number) => ir.Statement[],
  noMatch: ir.Statement[],
  written?: Ast.Expression,
): ir.Statement[] {
  const { arms, value, reads, start } = typedArms(lx, subject, node, written);
  const decisions = arms.map(({ test, whole, passed, bindings }, index): Decision => {
    const { start: origin, guard, body } = node.list[index];
    const known = arms[index - 1]?.failed ?? [];
    const declarations = bindings.flatMap(({ name, type, value: bound, again }) => [
      ir.at(name.start, ir.constant(bound === subject ? lx.text(name) : typed`${lx.text(name)}: ${type}`, bound)),
      ...mention(
        [],
        again.map((each) => lx.text(each)),
      ).map(ir.run),
    ]);
    const told = [
      ...(test ? [] : known.map(ir.run)),
      ...(whole ? [ir.constant(whole, asMatched(subject))] : []),
      ...passed.map(ir.run),
    ];
    const arm: Decision = {
      kind: "arm",
      origin,
      loads: [],
      bindings: [...told.map((statement) => ir.at(origin, statement)), ...declarations],
      guard: guard && lx.expression(guard),
      body: lowerBody(body, index),
      declares: true,
    };
    return test ? { kind: "test", origin, loads: [], test: after(known, test), then: [arm] } : arm;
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
export function lowerTypedConditional(lx: Lowering, node: Ast.Match): ir.Expression {
  const subject = lx.fresh("subject");
  const first = ir.assign(subject, typedSubject(lx, node.subject));
  const { arms, value, reads, start } = typedArms(lx, subject, node.arms, node.subject);
  const tested = [...(value ? [value] : []), ...reads.variables];
  const raise = (error: ir.Expression): ir.Expression => ir.call(ir.helper("raise"), error);
  const inferred = [subject];

  const chain = arms.reduceRight(
    (otherwise, { test, whole, passed, failed, bindings }, index) => {
      const arm = node.arms.list[index];
      const stores = bindings.map(({ name, type, value: bound }) => {
        const variable = rename(lx, arm, name, reads);
        inferred.push(variable);
        return ir.assign(variable, bound === subject ? subject : cast(bound, type));
      });
      if (whole) inferred.push(whole);
      const body = arm.body as Ast.Expression | Ast.Throw;
      const result = body.type === "Throw" ? raise(lx.expression(body.argument)) : lx.expression(body);
      const [told, rest] = [
        [...(whole ? [ir.assign(whole, asMatched(subject))] : []), ...passed, ...stores],
        ir.sequence([...failed, otherwise]),
      ];
      if (arm.guard) {
        const guarded = ir.all([
          ...(test ? [test] : []),
          ir.sequence([...told, ir.literal(true)]),
          lx.expression(arm.guard),
        ]);
        return ir.at(arm.start, ir.conditional(guarded, result, rest));
      }
      const taken = ir.sequence([...told, result]);
      return ir.at(arm.start, test ? ir.conditional(test, taken, rest) : taken);
    },
    ir.at(node.start, raise(matchError(subject))),
  );

  lx.host([...inferred, ...tested.map(untyped)]);
  const resets = reads.flags.map((flag) => ir.assign(flag, ir.literal(false)));
  return ir.sequence([first, ...(value ? [ir.assign(value, subject)] : []), ...resets, ...start, chain]);
}
