// From the syntax of a field's type to its shape.
import { inParentheses, inserting, replacing } from "../../../diagnostics/fixes.ts";
import type { Span } from "../../../diagnostics/lines.ts";
import type { Reporter } from "../../../diagnostics/reporter.ts";
import type * as Ast from "../../ast/index.ts";
import type { ByteOrder } from "../../ir/layouts.ts";
import { builtIn, isEncoding } from "./built-ins.ts";
import { canCount, isInteger } from "./measures.ts";
import type { ArrayShape, BlobShape, Count, Encoding, Field, FieldNode, Shape, Size } from "./model.ts";
import { namesBoundBy, wholeLiteral, withoutParentheses } from "./nodes.ts";

export interface Surroundings {
  source: string;
  report: Reporter["report"];
  little: ByteOrder;
  earlier: Map<string, Field>;
  parameters: Set<string>;
  /** What the patterns of the variants around this type bind, and the names that elements give to those before. */
  bound: Set<string>;
  /** Whether a name in scope hides the built-in type that this word would be. */
  hides: (word: Ast.Identifier) => boolean;
  /** Whether the type is all that a `within` holds. */
  fills: boolean;
}

/** Stands in for a type that has been reported. */
const UNKNOWN: Shape = { kind: "varint", signed: false };

export function fieldShape(around: Surroundings, { fieldType, within, value }: FieldNode): Shape {
  if (!fieldType) return { kind: "computed", value: value! };
  if (fieldType.type === "PeekType") return { kind: "peek", arrow: fieldType.arrow };
  const inner = shapeOf({ ...around, fills: within !== null }, fieldType);
  return within ? { kind: "window", length: sizeOf(around, within), inner } : inner;
}

const binding = (around: Surroundings, names: string[]): Surroundings => ({
  ...around,
  bound: new Set([...around.bound, ...names]),
});

function shapeOf(around: Surroundings, node: Ast.FieldType): Shape {
  switch (node.type) {
    case "NamedType":
      return namedShape(around, node);
    case "SizedType":
      return sizedShape(around, node);
    case "ParenthesizedType":
      return shapeOf(around, node.inner);
    case "ConvertedType":
      checkCodec(around, node);
      return { kind: "converted", inner: shapeOf(around, node.inner), codec: node.codec, each: false };
    case "DependentType":
      around.report("misplaced-before", node, { name: node.before.name });
      return UNKNOWN;
    case "VariantType": {
      const arms = node.arms.list.map(({ pattern, body }) => shapeOf(binding(around, namesBoundBy(pattern)), body));
      return { kind: "variant", node, arms };
    }
  }
}

function checkCodec(around: Surroundings, { start, codec }: Ast.ConvertedType): void {
  if (codec.type !== "Index") return;
  const { index } = codec;
  const isLength = wholeLiteral(index) !== null || sizeOf({ ...around, report: () => {} }, index).kind === "prefix";
  if (!isLength) return;
  const fix = inParentheses({ start, end: codec.object.end });
  around.report("ambiguous-codec", { start: codec.object.end, end: codec.end }, { index: textOf(around, index), fix });
}

const bare = (node: Ast.FieldType): Ast.FieldType => (node.type === "ParenthesizedType" ? bare(node.inner) : node);
const wordOf = (node: Ast.FieldType): string =>
  node.type === "NamedType" && node.name.type === "Identifier" ? node.name.name : "";
const textOf = ({ source }: Surroundings, span: Span): string => source.slice(span.start, span.end);

export function rootOf(name: Ast.NamedType["name"]): Ast.Identifier {
  return name.type === "Member" ? rootOf(name.object as Ast.NamedType["name"]) : name;
}

function namedShape(around: Surroundings, node: Ast.NamedType): Shape {
  const name = wordOf(node);
  const root = rootOf(node.name);
  const shape = around.hides(root) ? undefined : builtIn(name, around.little);
  if (shape || isEncoding(name)) {
    const length = node.arguments?.length === 1 ? `[${textOf(around, node.arguments[0])}]` : undefined;
    if (node.arguments)
      around.report("built-in-arguments", node, { name, fix: length ? replacing(node, name + length) : undefined });
    else if (!shape)
      around.report("missing-length", node, { name, fix: inserting(node.end, "[]", "Take the rest of the input") });
    return shape ?? UNKNOWN;
  }
  return { kind: "layout", node, root, inner: around.bound.has(root.name) || around.parameters.has(root.name) };
}

function sizedShape(around: Surroundings, node: Ast.SizedType): Shape {
  const written = bare(node.element);
  const name = wordOf(written);
  if (isEncoding(name) && !(written as Ast.NamedType).arguments) {
    return { kind: "blob", encoding: name, little: around.little, length: blobLength(around, node, name) };
  }
  const [before, type] = written.type === "DependentType" ? [written.before, written.inner] : [null, written];
  const element = shapeOf({ ...binding(around, before ? [before.name] : []), fills: false }, type);
  if (node.length?.type === "Terminator") {
    around.report("invalid-terminator", node.length, { text: textOf(around, node.length.value) });
    return UNKNOWN;
  }
  const length: ArrayShape["length"] = !node.length
    ? { kind: "rest", room: 0, fills: around.fills }
    : node.length.type === "ListEnd"
      ? { kind: node.length.word, arrow: node.length.arrow }
      : sizeOf(around, node.length);
  return (
    (length.kind === "literal" && !before && packed(element, length.value)) || {
      kind: "array",
      element,
      length,
      before,
    }
  );
}

/** An array of bit fields that are not whole bytes, if that is what `element` is. */
function packed(element: Shape, count: number): Shape | undefined {
  if (element.kind === "bits")
    return element.count === null && element.width % 8 !== 0 ? { ...element, count } : undefined;
  const inner = element.kind === "converted" && packed(element.inner, count);
  return inner ? { ...element, inner, each: true } : undefined;
}

function blobLength(around: Surroundings, { length }: Ast.SizedType, encoding: Encoding): BlobShape["length"] {
  const { fills } = around;
  if (length?.type === "ListEnd") around.report("invalid-list-end", length, { word: length.word, name: encoding });
  if (!length || length.type === "ListEnd") return { kind: "rest", room: 0, fills };
  if (length.type !== "Terminator") return sizeOf(around, length);
  const value = wholeLiteral(length.value) ?? Infinity;
  if (value > (encoding === "utf16" ? 0xffff : 0xff)) {
    around.report("invalid-terminator", length, { text: textOf(around, length.value) });
  }
  return { kind: "terminator", value, fills };
}

function sizeOf(around: Surroundings, written: Ast.Expression): Size {
  const node = withoutParentheses(written);
  const value = wholeLiteral(node);
  if (value !== null) return { kind: "literal", value };
  if (node.type === "Literal" || (node.type === "Unary" && node.operator === "-" && wholeLiteral(node.argument))) {
    around.report("invalid-length", node, { text: textOf(around, node), expected: "a whole number, 0 or more" });
  }
  if (
    node.type === "Identifier" &&
    !around.hides(node) &&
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
    return field && canCount(field.shape) ? { kind: "count", field, plus, name } : null;
  };
  if (node.type !== "Binary") return count(node, 0);
  const right = wholeLiteral(node.right);
  if (node.operator === "-") return count(node.left, right && -right);
  return node.operator === "+" ? (count(node.left, right) ?? count(node.right, wholeLiteral(node.left))) : null;
}
