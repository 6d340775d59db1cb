// What a pattern holds.
import type * as Ast from "../../ast/index.ts";

export type PatternPart = Ast.Pattern | Ast.RestPattern;

export function childrenOf(pattern: PatternPart): PatternPart[] {
  switch (pattern.type) {
    case "BindingPattern":
      return pattern.pattern ? [pattern.pattern] : [];
    case "NamedPattern":
      return pattern.shape ? [pattern.shape] : [];
    case "TemplatePattern":
      return pattern.holes;
    case "RegexPattern":
      return pattern.groups ? [pattern.groups] : [];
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
  const all: PatternPart[] = [];
  addPatternsIn(pattern, all);
  return all;
}

function addPatternsIn(pattern: PatternPart, all: PatternPart[]): void {
  all.push(pattern);
  for (const child of childrenOf(pattern)) addPatternsIn(child, all);
}

/** The names that a pattern declares. Of alternatives, the first declares them for all. */
export function namesOf(pattern: PatternPart): Ast.Identifier[] {
  const children = pattern.type === "EitherPattern" ? pattern.alternatives.slice(0, 1) : childrenOf(pattern);
  const own = (pattern.type === "BindingPattern" || pattern.type === "RestPattern") && pattern.name;
  return [...children.flatMap(namesOf), ...(own ? [own] : [])];
}

/** `_` or a name alone. */
export function takesAnything(pattern: Ast.Pattern): boolean {
  return pattern.type === "AnyPattern" || (pattern.type === "BindingPattern" && !pattern.pattern);
}
