// `this`, `arguments`, `super` and `new.target`.
import type { Span } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type { Receiver } from "../frame.ts";
import type { Role, SurroundingSite } from "../sites.ts";

type Word = SurroundingSite["word"];

const RULES: Partial<Record<Word, { allowed: Receiver["kind"][]; place: string }>> = {
  arguments: {
    allowed: ["module", "function", "method", "derivedConstructor"],
    place: "outside class fields and static blocks",
  },
  super: { allowed: ["method", "derivedConstructor", "initializer"], place: "in a method or a class" },
  "super()": { allowed: ["derivedConstructor"], place: "in the constructor of a class that extends another" },
  "new.target": { allowed: ["function", "method", "derivedConstructor", "initializer"], place: "in a function" },
};

export function visitSurrounding(
  cx: Context,
  { start, end }: Span,
  word: Word,
  role: Role,
  member: string | null = null,
): void {
  const { receiver } = cx.frame;
  const rule = word === "this" ? undefined : RULES[word];
  if (rule && !rule.allowed.includes(receiver.kind))
    cx.reporter.report("misplaced-word", { start, end }, { word, place: rule.place });
  else if (receiver.forms > 0) cx.rewrite({ kind: "surrounding", start, end, word, role, receiver, member });
}
