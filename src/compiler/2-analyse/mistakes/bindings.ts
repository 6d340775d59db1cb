// A name in a pattern takes any value. One that is never used was often meant to test something.
import type { QuickFix, Replacement } from "../../../diagnostics/reporter.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { patternsIn } from "../dialect/pattern-tree.ts";
import { lookUp, UNUSED, type Binding, type Scope } from "../scope.ts";

/** The names of types, each with the pattern that tests for it. */
const TESTS_FOR_TYPES = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["bigint", "BigInt"],
  ["symbol", "Symbol"],
  ["object", "Object"],
  ["any", "_"],
  ["unknown", "_"],
]);

/** A name that is a whole pattern. It is a `shorthand` in `{ name }`. */
interface BareName {
  name: Ast.Identifier;
  shorthand: boolean;
}

export type PatternOwner = Ast.Arm<unknown> | Ast.Is;

/** Call this in the scope around the pattern. `subject` is what the pattern is tried on, if that is written. */
export function warnOfIdleNames(cx: Context, owner: PatternOwner, subject: Ast.Expression | null): void {
  const { scope } = cx;
  cx.later(() => {
    for (const bare of bareNames(owner.pattern)) {
      if (cx.analysis.bindingOf(bare.name)?.firstUse !== UNUSED || bare.name.name.startsWith("_")) continue;
      const outer = comparable(scope, bare, subject);
      if (outer) warnOfHiding(cx, bare, outer, owner);
      else if (!bare.shorthand) warnOfTypeName(cx, bare.name);
    }
  });
}

function bareNames(pattern: Ast.Pattern): BareName[] {
  const names: BareName[] = [];
  const keyStarts = new Set<number>();
  for (const part of patternsIn(pattern)) {
    if (part.type === "ObjectPattern") for (const { start } of part.properties) keyStarts.add(start);
    else if (part.type === "BindingPattern" && !part.pattern)
      names.push({ name: part.name, shorthand: keyStarts.has(part.start) });
  }
  return names;
}

/** The outer variable of the same name, if comparing with it could have been meant. */
function comparable(scope: Scope, { name, shorthand }: BareName, subject: Ast.Expression | null): Binding | undefined {
  const outer = lookUp(scope, name.name);
  if (!outer || (subject?.type === "Identifier" && subject.name === name.name)) return undefined;
  // `{ close }` tests for a key, whatever functions are about.
  if (shorthand && (outer.kind === "function" || outer.holds === "Function")) return undefined;
  const hasNoValueYet = outer.scope.frame === scope.frame && outer.initialisedAt > name.start;
  return hasNoValueYet ? undefined : outer;
}

function warnOfHiding(cx: Context, { name: node, shorthand }: BareName, outer: Binding, owner: PatternOwner): void {
  const { name } = node;
  const key = shorthand ? `${name}: ` : "";
  const hint = `To compare, bind another name and test it: \`${key}it\`, then \`it === ${name}\`. For any value, write \`${key}_\`.`;
  // The new name must hide nothing, and alternatives would all have to bind it.
  const fresh = ["it", "found", "given"].find((each) => !lookUp(cx.analysis.bindingOf(node)!.scope, each));
  const isAlone = !patternsIn(owner.pattern).some(({ type }) => type === "EitherPattern");
  // The tree does not say where parentheses around an arm's pattern end.
  const isBare = owner.type === "Is" || owner.start === owner.pattern.start;
  const edits = [{ start: node.start, end: node.end, text: key + fresh }, ...addTest(owner, `${fresh} === ${name}`)];
  const fix = fresh && isAlone && isBare ? { title: `Compare with \`${name}\``, edits } : undefined;
  cx.reporter.report("binding-hides-variable", node, { name, hint, note: outer.node, fix });
}

/** Makes a test part of an arm's guard, or of the condition that an `is` stands in. */
function addTest(owner: PatternOwner, test: string): Replacement[] {
  const insert = (at: number, text: string): Replacement => ({ start: at, end: at, text });
  if (owner.type === "Is") return [insert(owner.end, ` && ${test}`)];
  const { pattern, guard } = owner;
  if (!guard) return [insert(pattern.end, ` if ${test}`)];
  const isLoose = guard.type === "Conditional" || (guard.type === "Binary" && ["||", "??"].includes(guard.operator));
  return isLoose ? [insert(guard.start, `${test} && (`), insert(guard.end, ")")] : [insert(guard.start, `${test} && `)];
}

function warnOfTypeName(cx: Context, node: Ast.Identifier): void {
  const advice = adviceForTypeName(node);
  if (advice) cx.reporter.report("type-as-pattern", node, { name: node.name, ...advice });
}

/** What to write instead, if a name that a pattern binds is that of a type. */
export function adviceForTypeName({ name, start, end }: Ast.Identifier): { hint: string; fix: QuickFix } | undefined {
  const text = TESTS_FOR_TYPES.get(name);
  if (!text) return undefined;
  const hint = text === "_" ? "Write `_` for any value." : `Write \`${text}\` to test the type.`;
  return { hint, fix: { edits: [{ start, end, text }] } };
}

export function warnOfCommaSubject(cx: Context, { subject }: Ast.Match): void {
  if (subject.type !== "Sequence") return;
  const { start, end } = subject;
  const edits = [
    { start, end: start, text: "[" },
    { start: end, end, text: "]" },
  ];
  cx.reporter.report("comma-in-subject", subject, {
    subjects: cx.text(subject),
    fix: { title: "Put the values in an array", edits },
  });
}
