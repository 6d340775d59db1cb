// `a is { b }` → `$fits<{ b: unknown }>((subject$) => …)(a)`, and then `const b = value$.b as (typeof a)["b"]`
import { namesOf } from "../../2-analyse/dialect/pattern-tree.ts";
import type { FormSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { BoundTest, Store } from "../shared/conditions.ts";
import { Path } from "../shared/patterns/flatten.ts";
import { Reads } from "../shared/patterns/reads.ts";
import { Tests } from "../shared/patterns/tests.ts";
import { search } from "../shared/search.ts";
import { isSteady } from "../shared/statements.ts";
import { guard } from "./guards.ts";
import { allKeys, nilKeys, unboundKeys, withKeys } from "./keys.ts";
import { isFedFromOutside, loopAround } from "./loops.ts";
import type { TypedLowering } from "./lowering.ts";
import { asMatched, kindTest } from "./narrowing.ts";
import { mention, Parts, spellings } from "./pattern-parts.ts";
import { builtInType, hasComputedKey, matched, partsOf } from "./pattern-types.ts";
import { hasDeclaredType, typedSubject, typeofOperand } from "./subjects.ts";
import { cast, rootOf, typed, typeQuery, untyped } from "./syntax.ts";

export function lowerTypedIs(lx: TypedLowering, { operator }: FormSite, node: Ast.Is): ir.Expression {
  const { pattern, negated } = node;
  const operand = typeofOperand(node.subject);
  const byKind =
    operand && (pattern.type === "LiteralPattern" || isSteady(lx, operand)) && kindTest(lx, operand, pattern);
  if (byKind) return negated ? ir.unary("!", byKind) : ir.parenthesized(byKind);
  const { before, subject } = toldOf(lx, node, (type) => allKeys(lx, pattern, type));
  const value = lx.fresh("subject");
  const reads = new Reads(lx, value, true);
  const tests = new Tests(lx, reads);
  const needed = tests.flatten(pattern, new Path()).tests;
  const passed = ir.all(tests.all(needed));
  reads.finish();

  let guarded: ir.Expression;
  if (suspends(pattern)) {
    lx.host([value, ...reads.variables].map(untyped));
    guarded = ir.parenthesized(ir.sequence([...reads.resets(), ir.assign(value, subject), passed]));
  } else guarded = narrow(lx, node, subject, ir.arrow(needed.length > 0 ? [value, ...reads.variables] : [], passed));

  const whole = negated ? ir.unary("!", after(before, guarded)) : after(before, guarded);
  return operator === null || whole.type === "CallExpression" ? whole : ir.parenthesized(whole);
}

export function testAndBindTyped<Step>(lx: TypedLowering, node: Ast.Is, store: Store<Step>): BoundTest<Step> {
  const { pattern } = node;
  const told = toldOf(lx, node, (type) => nilKeys(lx, pattern, type));
  const { subject, type, steps } = typeOfMatched(lx, node, told.subject, store);
  const value = lx.fresh("value");
  const reads = new Reads(lx, value, true);
  const tests = new Tests(lx, reads);
  const flat = tests.flatten(pattern, new Path());
  const passed = ir.all(tests.all(flat.tests));

  const parts = new Parts(lx, pattern, type);
  steps.push(...mention(unboundKeys(lx, pattern, type), []).map(store.run));
  for (const capture of flat.captures) {
    steps.push(store.bind(capture.name, cast(tests.value(capture), parts.typeOf(capture.name.name))));
    steps.push(...mention([], parts.repeats(capture.name)).map(store.run));
  }
  reads.finish();
  lx.host([value, ...reads.variables].map(untyped));

  const testOf = (tested: ir.Expression): ir.Expression =>
    ir.sequence([...reads.resets(), ir.assign(value, tested), passed]);
  if (suspends(pattern)) return { test: testOf(subject), steps };
  const parameter = lx.fresh("subject");
  const guarded = narrow(lx, node, subject, ir.arrow([parameter], testOf(parameter)));
  return { test: after(told.before, guarded), steps };
}

/** The subject, and what the checker is told before it of the pattern's keys and strings. */
function toldOf(
  lx: TypedLowering,
  { subject: written, pattern }: Ast.Is,
  keysFor: (type: ir.Part) => ir.Part[],
): { before: ir.Expression[]; subject: ir.Expression } {
  const subject = (): ir.Expression => typedSubject(lx, written);
  const type = typeQuery(lx, written);
  if (!type) return withKeys(lx, written, subject, keysFor);
  return { before: mention(keysFor(type), spellings(lx, pattern, type)), subject: subject() };
}

/** The subject as it is tested, and its type once it has matched, with the steps that this type needs. */
function typeOfMatched<Step>(
  lx: TypedLowering,
  node: Ast.Is,
  subject: ir.Expression,
  store: Store<Step>,
): { subject: ir.Expression; type: ir.Part; steps: Step[] } {
  const { subject: written, pattern } = node;
  const root = rootOf(written);
  const hidden = root?.type === "Identifier" && namesOf(pattern).some(({ name }) => name === root.name);
  const query = hidden ? undefined : typeQuery(lx, written);
  const whole = lx.fresh("matched");
  const own = typed`(typeof ${whole})`;
  // A name of unknown type keeps the guard from narrowing. Otherwise the checker's own result also suits type parameters.
  const named = partsOf(pattern).some(
    (part) => hasComputedKey(part) || (part.type === "NamedPattern" && !builtInType(lx, part)),
  );
  const narrowed = (type: ir.Part): ir.Part => (named || suspends(pattern) ? matched(lx, type, pattern) : type);

  if (!query) {
    lx.host([whole]);
    return { subject: ir.assign(whole, subject), type: narrowed(own), steps: [] };
  }
  if (isSteady(lx, written))
    return { subject, type: narrowed(own), steps: [store.keep(whole, asMatched(lx.expression(written)))] };
  // In a loop, the variable's type of the moment may depend on the names that are being bound.
  const loop = hasDeclaredType(lx, written) && loopAround(lx, node);
  if (loop && !isFedFromOutside(lx, written, loop)) {
    const declared = ir.call(ir.helper("like"), ir.arrow([], lx.expression(written)));
    return { subject, type: matched(lx, own, pattern), steps: [store.keep(whole, declared)] };
  }
  return { subject, type: narrowed(typed`(${query})`), steps: [] };
}

/** A computed key that awaits or yields cannot go in the function that a guard is given. */
function suspends(pattern: Ast.Pattern): boolean {
  const loops = [...search<Ast.ForClause>(pattern, "ForClause"), ...search<Ast.ForEach>(pattern, "ForEach")];
  return (
    ["Await", "Yield"].some((type) => search(pattern, type).length > 0) ||
    loops.some((loop) => loop.await) ||
    search<Ast.Variables>(pattern, "Variables").some(({ kind }) => kind === "await using")
  );
}

function narrow(
  lx: TypedLowering,
  { subject: written, pattern }: Ast.Is,
  subject: ir.Expression,
  test: ir.Expression,
): ir.Expression {
  if (pattern.type === "NilPattern") return ir.binary(subject, "==", ir.literal(null));
  const object = written.type === "Member" ? written.object : undefined;
  const owner = object && isSteady(lx, object) ? lx.expression(object) : undefined;
  if (object && !owner && pattern.type === "LiteralPattern" && typeof pattern.value === "string")
    return ir.binary(subject, "===", ir.literal(pattern.value));
  const steady = isSteady(lx, written) && subject.type !== "AssignmentExpression";
  return guard(lx, pattern, test, { subject, steady, owner, constants: "tells" });
}

/** `(told, a) && b`, because the checker does not see into `told, a && b`. */
function after(told: ir.Expression[], test: ir.Expression): ir.Expression {
  if (test.type === "BinaryExpression" && ["&&", "||"].includes(test.operator))
    return { ...test, left: after(told, test.left) };
  return ir.sequence([...told, test]);
}
