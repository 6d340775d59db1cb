// The quick fix for a name in a pattern that was meant as a test: `Digits => …` → `String as text if Digits.test(text) => …`
import { patternsIn } from "../../compiler/2-analyse/dialect/pattern-tree.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { QuickFix, Replacement } from "../../diagnostics/reporter.ts";
import type { TypedFile } from "./typed-file.ts";

export function guardFix(file: TypedFile, node: Ast.Span, isRegex: boolean): QuickFix | undefined {
  const forms = [...file.analysis.forms.values()].map((site) => site.node);
  const owner = forms
    .flatMap((form): (Ast.Arm | Ast.Is)[] => {
      if (form.type === "Match") return form.arms.list;
      return form.type === "Extenuate" ? form.handlers.flatMap(({ list }) => list) : form.type === "Is" ? [form] : [];
    })
    .find(({ pattern }) => patternsIn(pattern).some((part) => isBareName(part, node)));
  if (!owner) return undefined;

  const call = `${file.text(node)}${isRegex ? ".test" : ""}`;
  const edits = owner.type === "Is" ? asCall(file, owner, node, call) : asGuard(file, owner, node, call, isRegex);
  return edits && { title: `Call \`${call}\``, edits };
}

const isBareName = (part: { type: string } & Ast.Span, { start, end }: Ast.Span): boolean =>
  part.type === "NamedPattern" && !(part as Ast.NamedPattern).shape && part.start === start && part.end === end;

/** An `is` may stand where it cannot bind, so only a name that is its whole pattern is mended. */
function asCall(file: TypedFile, owner: Ast.Is, node: Ast.Span, call: string): Replacement[] | undefined {
  const { start, end, subject, negated, pattern } = owner;
  if (!isBareName(pattern, node)) return undefined;
  return [{ start, end, text: `${negated ? "!" : ""}${call}(${file.text(subject)})` }];
}

function asGuard(
  file: TypedFile,
  arm: Ast.Arm,
  node: Ast.Span,
  call: string,
  isRegex: boolean,
): Replacement[] | undefined {
  const { pattern, guard } = arm;
  const parts = patternsIn(pattern);
  // Alternatives would all have to bind the name, and the tree does not say where parentheses around a pattern end.
  if (parts.some(({ type }) => type === "EitherPattern") || arm.start !== pattern.start) return undefined;

  const bound = parts.find(
    (part): part is Ast.BindingPattern =>
      part.type === "BindingPattern" && !!part.pattern && isBareName(part.pattern, node),
  );
  const taken = [
    ...file.analysis.referencesIn(arm),
    ...parts.flatMap((part) =>
      part.type === "BindingPattern" || part.type === "RestPattern" ? (part.name ?? []) : [],
    ),
  ];
  const name =
    bound?.name.name ??
    [isRegex ? "text" : "value", "it", "found"].find((each) => taken.every((use) => use.name !== each));
  if (!name) return undefined;

  const insert = (at: number, text: string): Replacement => ({ start: at, end: at, text });
  const { start, end } = bound ?? node;
  const binds = { start, end, text: isRegex ? `String as ${name}` : name };
  const test = `${call}(${name})`;
  if (!guard) return [binds, insert(pattern.end, ` if ${test}`)];
  const isLoose = guard.type === "Conditional" || (guard.type === "Binary" && ["||", "??"].includes(guard.operator));
  return [binds, insert(guard.start, `${test} && ${isLoose ? "(" : ""}`), ...(isLoose ? [insert(guard.end, ")")] : [])];
}
