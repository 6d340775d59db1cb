// A hole of a template and a group of a regular expression hold text, even if it is all digits.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";

const NOT_TEXT = new Set(["Number", "BigInt", "Boolean"]);

/** `${Number as n}px` and `/(?<month>\d+)/ { month: 1 to 12 }`. */
export function warnOfNumberInText(cx: Context, pattern: Ast.Pattern): void {
  const warn = (): void => cx.reporter.report("piece-is-text", pattern, { pattern: cx.text(pattern) });
  switch (pattern.type) {
    case "BindingPattern":
      if (pattern.pattern) warnOfNumberInText(cx, pattern.pattern);
      return;
    case "EitherPattern":
      for (const each of pattern.alternatives) warnOfNumberInText(cx, each);
      return;
    case "RangePattern":
      return warn();
    case "LiteralPattern":
      if (typeof pattern.value !== "string" && pattern.value != null) warn();
      return;
    case "NamedPattern": {
      const { name } = pattern;
      if (name.type === "Identifier" && NOT_TEXT.has(name.name)) cx.later(() => cx.analysis.bindingOf(name) || warn());
    }
  }
}
