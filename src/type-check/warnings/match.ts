// The warnings about a whole `match`: missing cases, and arms that no value reaches.
import type * as Ast from "../../compiler/ast/index.ts";
import { removing } from "../../diagnostics/fixes.ts";
import type { QuickFix, Replacement } from "../../diagnostics/reporter.ts";
import { coverageOf } from "./coverage.ts";
import { warnOfSlips } from "./pattern-mistakes.ts";
import { testOf } from "./tests.ts";
import { withoutParentheses, type TypedFile } from "./typed-file.ts";

const MOST_NAMED = 6;

export function warnOfMatch(file: TypedFile, node: Ast.Match): void {
  const subject = file.subjectOf(node.subject);
  const arms = node.arms.list.map(({ pattern, guard }) => ({ test: testOf(file, pattern), guarded: guard !== null }));
  const slipped = arms.map(({ test }) => warnOfSlips(file, test, [subject]));
  const variants = subject.variants();
  if (variants.length === 0 || variants.some(({ kind }) => kind === "unknown")) return;
  const coverage = coverageOf(subject, arms);
  if (!coverage) return;

  node.arms.list.forEach((arm, index) => {
    if (coverage.reached.has(index) || slipped[index] || isSafetyNet(arm)) return;
    const isShadowed = coverageOf(subject, [arms[index]])?.reached.has(0);
    const hint = isShadowed
      ? "The arms before it take every value that it would. Remove it, or move it up."
      : `No value of type \`${subject.text()}\` fits it.`;
    file.reporter.report("unreachable-arm", arm.pattern, { hint, fix: removeArm(node.arms, index) });
  });

  const { missing } = coverage;
  if (missing.length === 0) return;
  const named = missing.slice(0, MOST_NAMED).map((pattern) => `\`${pattern}\``);
  file.reporter.report(
    "missing-case",
    { start: node.start, end: node.subject.end + 1 },
    {
      cases: named.join(", ") + (missing.length > MOST_NAMED ? " and more" : ""),
      fix: { title: "Add the missing arms", edits: addArms(file, node.arms, missing) },
    },
  );
}

/** A last resort against values that the types deny: `_ => throw …`, `rest => rest satisfies never`, `rest => fail(rest)`. */
function isSafetyNet({ pattern, body }: Ast.Arm): boolean {
  const name = pattern.type === "BindingPattern" && !pattern.pattern ? pattern.name.name : undefined;
  if (!name && pattern.type !== "AnyPattern") return false;
  if (body.type === "Throw" || body.type === "Block")
    return body.type === "Throw" || name !== undefined || body.body.at(-1)?.type === "Throw";
  if (body.type === "Return" || body.type === "Jump") return false;
  const value = withoutParentheses(body);
  return value.type === "Typed" || (value.type === "Call" && name !== undefined);
}

/** A match must keep one arm. */
function removeArm({ list }: Ast.Arms, index: number): QuickFix | undefined {
  const { start, end } = list[index];
  if (index + 1 < list.length) return removing({ start, end: list[index + 1].start }, "this arm");
  return index > 0 ? removing({ start: list[index - 1].end, end }, "this arm") : undefined;
}

/** The new arms go after the last, laid out as it is. */
function addArms(file: TypedFile, { start, end, list }: Ast.Arms, patterns: string[]): Replacement[] {
  const { source, lines } = file.reporter;
  const last = list.at(-1);
  const arms = patterns.map((pattern) => `${pattern} => throw new Error("Not handled yet")`);
  if (!last) return [{ start: start + 1, end: start + 1, text: ` ${arms.join(", ")} ` }];
  const lineStart = lines.startOf(lines.position(last).line);
  const indent = source.slice(lineStart, last.start);
  const gap = indent.trim() === "" ? (source.includes("\r\n", start) ? "\r\n" : "\n") + indent : " ";
  // Going in before the last arm's own comma keeps whatever follows it valid.
  const comment = file.analysis
    .commentsIn({ start: last.body.end, end })
    .find((each) => lines.position(each).line === lines.position(last.body).endLine);
  if (!comment || gap === " ")
    return [{ start: last.body.end, end: last.body.end, text: arms.map((arm) => `,${gap}${arm}`).join("") }];
  // A comment that ends the last arm's line stays with that arm.
  const comma = source.slice(last.body.end, comment.start).includes(",")
    ? []
    : [{ start: last.body.end, end: last.body.end, text: "," }];
  return [...comma, { start: comment.end, end: comment.end, text: arms.map((arm) => `${gap}${arm},`).join("") }];
}
