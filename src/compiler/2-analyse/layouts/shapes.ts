// From the syntax of a field's type to its shape.
import type { Span } from "../../../diagnostics/lines.ts";
import type { Reporter } from "../../../diagnostics/reporter.ts";
import { literalValue } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import { builtIn, isEncoding } from "./built-ins.ts";
import { isInteger } from "./measures.ts";
import type { BlobShape, Count, Encoding, Field, Length, Shape, Size } from "./model.ts";
import { namesBoundBy, withoutParentheses } from "./nodes.ts";

export interface Surroundings {
  reporter: Reporter;
  little: boolean;
  earlier: Map<string, Field>;
  parameters: Set<string>;
  /** What the patterns of the variants around this type bind. */
  bound: Set<string>;
}

/** Stands in for a type that has been reported. */
const UNKNOWN: Shape = { kind: "varint" };

export function fieldShape(around: Surroundings, node: Ast.LayoutField): Shape {
  const inner = shapeOf(around, node.fieldType);
  return node.within ? { kind: "window", length: sizeOf(around, node.within), inner } : inner;
}

export function refuseForm(around: Surroundings, node: Span): Shape {
  around.reporter.report("unknown-field-type", node, {
    name: textOf(around, node),
    advice: "This form is not supported.",
  });
  return UNKNOWN;
}

function shapeOf(around: Surroundings, node: Ast.FieldType | Ast.PeekType): Shape {
  if (node.type === "NamedType") return namedShape(around, node);
  if (node.type === "SizedType") return sizedShape(around, node);
  if (node.type !== "VariantType") return refuseForm(around, node);
  const arms = node.arms.list.map(({ pattern, body }) =>
    shapeOf({ ...around, bound: new Set([...around.bound, ...namesBoundBy(pattern)]) }, body),
  );
  return { kind: "variant", node, arms };
}

const wordOf = (node: Ast.FieldType): string =>
  node.type === "NamedType" && node.name.type === "Identifier" ? node.name.name : "";
const textOf = ({ reporter }: Surroundings, span: Span): string => reporter.source.slice(span.start, span.end);

function namedShape(around: Surroundings, node: Ast.NamedType): Shape {
  const name = wordOf(node);
  const shape = builtIn(name, around.little);
  if (shape || isEncoding(name)) {
    if (node.arguments) around.reporter.report("built-in-arguments", node, { name });
    else if (!shape) around.reporter.report("missing-length", node, { name });
    return shape ?? UNKNOWN;
  }
  let root: Ast.Expression = node.name;
  while (root.type === "Member") root = root.object;
  const word = root as Ast.Identifier;
  return { kind: "layout", node, root: word, inner: around.bound.has(word.name) || around.parameters.has(word.name) };
}

function sizedShape(around: Surroundings, node: Ast.SizedType): Shape {
  if (node.length?.type === "ListEnd") return refuseForm(around, node);
  const name = wordOf(node.element);
  if (isEncoding(name) && !(node.element as Ast.NamedType).arguments) {
    return { kind: "blob", encoding: name, little: around.little, length: blobLength(around, node, name) };
  }
  const element = shapeOf(around, node.element);
  if (node.length?.type === "Terminator") {
    around.reporter.report("invalid-terminator", node.length, { text: textOf(around, node.length.value) });
    return UNKNOWN;
  }
  const length: Length = node.length ? sizeOf(around, node.length) : { kind: "rest" };
  if (element.kind === "bits" && element.count === null && element.width % 8 !== 0 && length.kind === "literal") {
    return { ...element, count: length.value };
  }
  return { kind: "array", element, length };
}

function blobLength(around: Surroundings, { length }: Ast.SizedType, encoding: Encoding): BlobShape["length"] {
  if (length?.type !== "Terminator") return length ? sizeOf(around, length as Ast.Expression) : { kind: "rest" };
  const terminator = wholeLiteral(length.value) ?? Infinity;
  if (terminator > (encoding === "utf16" ? 0xffff : 0xff)) {
    around.reporter.report("invalid-terminator", length, { text: textOf(around, length.value) });
  }
  return { kind: "until", terminator };
}

function sizeOf(around: Surroundings, written: Ast.Expression): Size {
  const node = withoutParentheses(written);
  const refuse = (expected: string): void =>
    around.reporter.report("invalid-length", node, { text: textOf(around, node), expected });

  const value = wholeLiteral(node);
  if (value !== null) return { kind: "literal", value };
  if (node.type === "Literal" || (node.type === "Unary" && node.operator === "-" && wholeLiteral(node.argument))) {
    refuse("a whole number, 0 or more");
  }
  if (
    node.type === "Identifier" &&
    ![around.earlier, around.parameters, around.bound].some((names) => names.has(node.name))
  ) {
    const type = builtIn(node.name, around.little);
    if (type?.kind === "varint" || (type?.kind === "number" && isInteger(type))) return { kind: "prefix", type };
  }
  return countOf(around, node) ?? { kind: "expression", node: written };
}

/** `count`, `count + 1`, `1 + count` or `count - 8`. */
function countOf(around: Surroundings, node: Ast.Expression): Count | null {
  const count = (operand: Ast.Expression, plus: number | null): Count | null => {
    const name = withoutParentheses(operand);
    if (plus === null || name.type !== "Identifier" || around.bound.has(name.name)) return null;
    const field = around.earlier.get(name.name);
    return field && isInteger(field.shape) ? { kind: "count", field, plus, name } : null;
  };
  if (node.type !== "Binary") return count(node, 0);
  const right = wholeLiteral(node.right);
  if (node.operator === "-") return count(node.left, right && -right);
  return node.operator === "+" ? (count(node.left, right) ?? count(node.right, wholeLiteral(node.left))) : null;
}

function wholeLiteral(node: Ast.Expression): number | null {
  const value = node.type === "Literal" && node.kind === "number" ? Number(literalValue(node)) : NaN;
  return Number.isSafeInteger(value) ? value : null;
}
