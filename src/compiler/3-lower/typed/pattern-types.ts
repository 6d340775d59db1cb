// Patterns as the types that runtime/inference/pattern-types.ts works on.
import { keyName } from "../../1-parse/literals.ts";
import { childrenOf, takesAnything, type PatternPart as Part } from "../../2-analyse/dialect/pattern-tree.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { globalName, PRIMITIVES } from "../shared/patterns/named.ts";
import type { TypedLowering } from "./lowering.ts";
import { joined, rootOf, runtimeType, typed, typeQuery, unchecked } from "./syntax.ts";

export function withoutBinding(pattern: Ast.Pattern): Ast.Pattern {
  return pattern.type === "BindingPattern" && pattern.pattern ? withoutBinding(pattern.pattern) : pattern;
}

export const keysOf = ({ properties }: Ast.ObjectPattern): Ast.KeyPattern[] =>
  properties.filter((property) => property.type === "KeyPattern");

/** A pattern and the patterns inside it that have a say in its type. */
export function partsOf(pattern: Part): Part[] {
  const isString = pattern.type === "TemplatePattern" || pattern.type === "RegexPattern";
  return [pattern, ...(isString || hasItems(pattern) ? [] : childrenOf(pattern).flatMap(partsOf))];
}

/** `Name [ … ]`, where the name may hold anything that has a length. */
export function hasItems(pattern: Part): pattern is Ast.NamedPattern & { shape: Ast.ArrayPattern } {
  return pattern.type === "NamedPattern" && pattern.shape?.type === "ArrayPattern";
}

export const hasComputedKey = (pattern: Part): boolean =>
  pattern.type === "ObjectPattern" && keysOf(pattern).some(({ key }) => typeof key !== "string");

/** TypeScript refuses `typeof A.B` if `A` is a `const enum`, as any name from another file may be. */
function typeOfName(lx: TypedLowering, node: Ast.Expression): ir.Part | undefined {
  const root = rootOf(node);
  if (node.type !== "Member" || node.optional || node.property.type !== "Identifier" || root?.type !== "Identifier")
    return typeQuery(lx, node);
  const binding = lx.analysis.bindingOf(root);
  const mayBeEnum = !binding || binding.enum || binding.kind === "import" || binding.kind === "ambient";
  const owner = mayBeEnum && typeQuery(lx, node.object);
  return owner ? typed`${runtimeType("MemberOf")}<${owner}, ${ir.literal(node.property.name)}>` : typeQuery(lx, node);
}

/** The type of a computed key. */
export const keyType = (lx: TypedLowering, { expression }: Ast.ComputedKey): ir.Part =>
  expression.type === "Literal" && expression.kind !== "regex"
    ? ir.literal(keyName(expression))
    : (typeOfName(lx, expression) ?? typed`string`);

/** `String` and its like, `Object` and `Array`: the names that stand for a type of their own. */
export function builtInType(lx: TypedLowering, { name, shape }: Ast.NamedPattern): string | undefined {
  const global = shape ? "" : globalName(lx, name);
  return PRIMITIVES.has(global) || global === "Object"
    ? global.toLowerCase()
    : global === "Array"
      ? "unknown[]"
      : undefined;
}

/** Whether no type holds just the values that this part takes. */
export function takesSome(pattern: Part): boolean {
  if (pattern.type === "LiteralPattern") return typeof pattern.value === "number" && !Number.isFinite(pattern.value);
  if (pattern.type === "TemplatePattern") return !pattern.holes.every(takesAnything);
  if (hasItems(pattern)) return pattern.shape.elements.length !== 1 || pattern.shape.elements[0].type !== "RestPattern";
  return pattern.type === "RangePattern" || pattern.type === "RegexPattern";
}

export const nameType = (lx: TypedLowering, { name }: Ast.NamedPattern): ir.Part => typeOfName(lx, name) ?? unchecked();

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
    case "TemplatePattern": {
      const texts = pattern.texts.map(({ value }) => JSON.stringify(value).slice(1, -1).replace(/[`$]/g, "\\$&"));
      const template = ir.word(`\`${texts.join("${string}")}\``);
      return takesSome(pattern) ? typed`${runtimeType("Some")}<${template}>` : template;
    }
    case "RegexPattern":
      return typed`${runtimeType("Some")}<string>`;
    case "NamedPattern": {
      if (hasItems(pattern)) {
        if (globalName(lx, pattern.name) === "Array") return patternType(lx, pattern.shape);
        if (!takesSome(pattern)) return patternType(lx, { ...pattern, shape: null });
        return typed`${runtimeType("Some")}<${runtimeType("Taken")}<${nameType(lx, pattern)}>>`;
      }
      const builtIn = builtInType(lx, pattern);
      if (builtIn) return ir.word(builtIn);
      return typed`${runtimeType("Named")}<${joined([nameType(lx, pattern), ...each(childrenOf(pattern))], ", ")}>`;
    }
    case "ArrayPattern":
      return typed`[${joined(each(pattern.elements), ", ")}]`;
    case "ObjectPattern":
      return objectType(lx, pattern);
    case "EitherPattern":
      return joined(each(pattern.alternatives), " | ");
  }
}

function objectType(lx: TypedLowering, pattern: Ast.ObjectPattern): ir.Part {
  const fields = new Map<string, ir.Part>();
  const computed: ir.Part[] = [];
  for (const { key, pattern: inner } of keysOf(pattern)) {
    if (typeof key === "string") fields.set(key, typed`${propertyName(key)}: ${patternType(lx, inner)}`);
    else computed.push(typed`[${keyType(lx, key)}, ${patternType(lx, inner)}]`);
  }
  const plain = fields.size > 0 ? typed`{ ${joined([...fields.values()], "; ")} }` : typed`object`;
  return computed.length > 0 ? typed`${runtimeType("WithKeys")}<${plain}, [${joined(computed, ", ")}]>` : plain;
}

const propertyName = (key: string): ir.Part => (/^[A-Za-z_$][\w$]*$/.test(key) ? ir.word(key) : ir.literal(key));

export const matched = (lx: TypedLowering, type: ir.Part, pattern: Ast.Pattern): ir.Part =>
  typed`${runtimeType("Matched")}<${type}, ${patternType(lx, pattern)}>`;
