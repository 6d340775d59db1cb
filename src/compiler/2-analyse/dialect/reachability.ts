import { removing } from "../../../diagnostics/fixes.ts";
import type { Reporter } from "../../../diagnostics/reporter.ts";
import type { Arm, Constant, Pattern } from "../../ast/index.ts";

/** Warns of an arm after one that takes everything, and of one whose every literal an earlier arm takes. */
export function warnOfUnreachableArms(reporter: Reporter, arms: Arm<unknown>[]): void {
  const taken = new Map<Constant, Pattern>();
  let catchAll: Pattern | undefined;
  for (const [index, { pattern, guard, start, end }] of arms.entries()) {
    if (!catchAll && (pattern.type === "ObjectPattern" || pattern.type === "NamedPattern")) continue;
    const options = alternativesOf(pattern);
    const constants = options.length === 1 ? constantsOf(options[0]) : options.flatMap(constantsOf);
    if (catchAll) {
      const hint =
        catchAll.type === "BindingPattern" && !catchAll.pattern
          ? `\`${catchAll.name.name}\` has no capital, so it matches anything and binds it. Move that arm last, or compare in a guard.`
          : "Move the arm that matches anything to the end.";
      reporter.report("unreachable-arm", pattern, { hint, note: catchAll });
    } else if (
      options.every((option) => constantsOf(option).length > 0) &&
      constants.every((value) => taken.has(value))
    ) {
      const next = arms.at(index + 1);
      const fix = removing(next ? { start, end: next.start } : { start: arms[index - 1].end, end }, "this arm");
      reporter.report("unreachable-arm", pattern, {
        hint: "Remove one of the two.",
        note: taken.get(constants[0]),
        fix,
      });
    }
    if (guard) continue;
    for (const value of constants) if (!taken.has(value)) taken.set(value, pattern);
    if (options.some(({ type }) => type === "AnyPattern" || type === "BindingPattern")) catchAll ??= pattern;
  }
}

function alternativesOf(pattern: Pattern): Pattern[] {
  if (pattern.type === "BindingPattern" && pattern.pattern) return alternativesOf(pattern.pattern);
  return pattern.type === "EitherPattern" ? pattern.alternatives.flatMap(alternativesOf) : [pattern];
}

function constantsOf(pattern: Pattern): Constant[] {
  return pattern.type === "NilPattern" ? [null, undefined] : pattern.type === "LiteralPattern" ? [pattern.value] : [];
}
