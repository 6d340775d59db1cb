// Patterns as the types that runtime/inference/pattern-types.ts works on.
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { globalName, PRIMITIVES } from "../shared/patterns/named.ts";
import type { TypedLowering } from "./lowering.ts";
import { joined, runtimeType, typed, typeQuery, unchecked } from "./syntax.ts";

type Part = Ast.Pattern | Ast.RestPattern;

export function withoutBinding(pattern: Ast.Pattern): Ast.Pattern {
  return pattern.type === "BindingPattern" && pattern.pattern ? withoutBinding(pattern.pattern) : pattern;
}

export const keysOf = ({ properties }: Ast.ObjectPattern): Ast.KeyPattern[] =>
  properties.filter((property) => property.type === "KeyPattern");

/** A pattern and all the patterns inside it. */
export function partsOf(pattern: Part): Part[] {
  return [pattern, ...childrenOf(pattern).flatMap(partsOf)];
}

function childrenOf(pattern: Part): Part[] {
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

/** `String` and its like, and `Array`: the names that stand for a type of their own. */
export function builtInType(lx: TypedLowering, { name, shape }: Ast.NamedPattern): string | undefined {
  const global = shape ? "" : globalName(lx, name);
  return PRIMITIVES.has(global) ? global.toLowerCase() : global === "Array" ? "unknown[]" : undefined;
}

/** Whether no type holds just the values that this part takes. */
export function takesSome(pattern: Part): boolean {
  const value = pattern.type === "LiteralPattern" ? pattern.value : undefined;
  return pattern.type === "RangePattern" || (typeof value === "number" && !Number.isFinite(value));
}

export const nameType = (lx: TypedLowering, { name }: Ast.NamedPattern): ir.Part => typeQuery(lx, name) ?? unchecked();

export function patternType(lx: TypedLowering, pattern: Part): ir.Part {
  const each = (parts: Part[]): ir.Part[] => parts.map((part) => patternType(lx, part));
  switch (pattern.type) {
    case "AnyPattern":
      return typed`unknown`;
    case "BindingPattern":
      return pattern.pattern ? patternType(lx, pattern.pattern) : typed`unknown`;
    case "RestPattern":
      return typed`...unknown[]`;
    case "NilPattern":
      return typed`null | undefined`;
    case "LiteralPattern": {
      const { value } = pattern;
      if (takesSome(pattern)) return typed`${runtimeType("Some")}<number>`;
      return value === undefined ? typed`undefined` : ir.literal(value);
    }
    case "RangePattern":
      return typed`${runtimeType("Some")}<${typeof pattern.from.value}>`;
    case "NamedPattern": {
      const builtIn = builtInType(lx, pattern);
      if (builtIn) return ir.word(builtIn);
      return typed`${runtimeType("Named")}<${joined([nameType(lx, pattern), ...each(childrenOf(pattern))], ", ")}>`;
    }
    case "ArrayPattern":
      return typed`[${joined(each(pattern.elements), ", ")}]`;
    case "ObjectPattern": {
      const keys = new Map(keysOf(pattern).map(({ key, pattern: inner }) => [key, inner]));
      const fields = [...keys].map(([key, inner]) => typed`${propertyName(key)}: ${patternType(lx, inner)}`);
      return fields.length > 0 ? typed`{ ${joined(fields, "; ")} }` : typed`object`;
    }
    case "EitherPattern":
      return joined(each(pattern.alternatives), " | ");
  }
}

const propertyName = (key: string): ir.Part => (/^[A-Za-z_$][\w$]*$/.test(key) ? ir.word(key) : ir.literal(key));

export const matched = (lx: TypedLowering, type: ir.Part, pattern: Ast.Pattern): ir.Part =>
  typed`${runtimeType("Matched")}<${type}, ${patternType(lx, pattern)}>`;
