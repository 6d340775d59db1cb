// A pattern's keys are written once more where the checker looks them up, so that renaming a property finds them.
import { patternsIn } from "../../2-analyse/dialect/pattern-tree.ts";
import { withoutParentheses } from "../../2-analyse/javascript/operators.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { search } from "../shared/search.ts";
import type { TypedLowering } from "./lowering.ts";
import { mention, Parts } from "./pattern-parts.ts";
import { keysOf, matched } from "./pattern-types.ts";
import { rootOf, typed } from "./syntax.ts";

/** The keys that no binding's type goes through. `type` is that of a value that has matched. */
export const unboundKeys = (lx: TypedLowering, pattern: Ast.Pattern, type: ir.Part): ir.Part[] => [
  ...new Parts(lx, pattern, type, "lenient").keys.values(),
];

/**
 * What has matched `{ a: nil }` may be only the members of a union that lack `a`. So such a key is also looked up in what
 * `{ a: _ }` would take of the subject.
 */
export function nilKeys(lx: TypedLowering, pattern: Ast.Pattern, subject: ir.Part): ir.Part[] {
  return patternsIn(pattern)
    .flatMap((part) => (part.type === "ObjectPattern" ? keysOf(part) : []))
    .filter((key) => takesMissing(key.pattern))
    .flatMap((key) => {
      const relaxed = withAnyFor(pattern, key.pattern) as Ast.Pattern;
      return new Parts(lx, relaxed, matched(lx, subject, relaxed), "lenient").keys.get(key.start) ?? [];
    });
}

function takesMissing(pattern: Ast.Pattern): boolean {
  if (pattern.type === "BindingPattern") return pattern.pattern !== null && takesMissing(pattern.pattern);
  if (pattern.type === "EitherPattern") return pattern.alternatives.some(takesMissing);
  return pattern.type === "NilPattern" || (pattern.type === "LiteralPattern" && pattern.value == null);
}

/** A copy of a tree, with `_` in the place of one pattern. */
function withAnyFor(part: unknown, inner: Ast.Pattern): unknown {
  const { start, end } = inner;
  if (part === inner) return { type: "AnyPattern", start, end };
  if (Array.isArray(part)) return part.map((each) => withAnyFor(each, inner));
  const span = part as Ast.Span | null | undefined;
  if (!span || !(span.start <= start && end <= span.end)) return part;
  return Object.fromEntries(Object.entries(span).map(([key, child]) => [key, withAnyFor(child, inner)]));
}

export const allKeys = (lx: TypedLowering, pattern: Ast.Pattern, subject: ir.Part): ir.Part[] => [
  ...unboundKeys(lx, pattern, matched(lx, subject, pattern)),
  ...nilKeys(lx, pattern, subject),
];

/**
 * For a subject that cannot stand after `typeof`: `f() is { a: 1 }` → `$looked(f(), (seen$) => $mention?.<[…["a"]]>())`.
 * The checker would not narrow through that call, so what it could narrow is left as it is, after a copy that never runs.
 */
export function withKeys(
  lx: TypedLowering,
  written: Ast.Expression,
  subject: () => ir.Expression,
  keysFor: (type: ir.Part) => ir.Part[],
): { before: ir.Expression[]; subject: ir.Expression } {
  const seen = lx.fresh("seen");
  const [mentioned] = mention(keysFor(typed`typeof ${seen}`), []);
  if (!mentioned) return { before: [], subject: subject() };
  const looked = ir.call(ir.helper("looked"), subject(), ir.arrow([seen], mentioned));
  const node = withoutParentheses(written);
  const isOptional = ["Member", "Index", "Call"].some((type) =>
    search<Ast.Member>(node, type as "Member").some(({ optional }) => optional),
  );
  return rootOf(node) || node.type === "Assignment" || isOptional
    ? { before: mention([], [looked]), subject: subject() }
    : { before: [], subject: looked };
}
