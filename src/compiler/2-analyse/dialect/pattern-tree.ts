// What a pattern holds.
import type * as Ast from "../../ast/index.ts";

export type PatternPart = Ast.Pattern | Ast.RestPattern;

export function childrenOf(pattern: PatternPart): PatternPart[] {
  switch (pattern.type) {
    case "BindingPattern":
      return pattern.pattern ? [pattern.pattern] : [];
    case "NamedPattern":
      return pattern.shape ? [pattern.shape] : [];
    case "ArrayPattern":
      return pattern.elements;
    case "ObjectPattern":
      return pattern.properties.map((property) => (property.type === "KeyPattern" ? property.pattern : property));
    case "EitherPattern":
      return pattern.alternatives;
    default:
      return [];
  }
}

/** A pattern and all the patterns inside it, in the order written. */
export function patternsIn(pattern: PatternPart): PatternPart[] {
  return [pattern, ...childrenOf(pattern).flatMap(patternsIn)];
}
