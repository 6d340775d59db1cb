// The TypeScript types of a layout's values.
import type { Field, LayoutShape, Shape } from "../../2-analyse/layouts/model.ts";
import { isBigint, isBytes, isDerived, shapesIn } from "../../2-analyse/layouts/measures.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";

export type Type = ir.Part[];

const words = (text: string): Type => [ir.word(text)];

/** A type of the standard library, even where the file may declare one of that name. */
export function globalType(lx: Lowering, name: string): string {
  return new RegExp(`(?:type|interface|class|encumber|import|as|[{,])\\s*${name}\\b`).test(lx.source)
    ? `globalThis.${name}`
    : name;
}

/** `outside` is for a place that cannot see the layout's parameters. */
export function shapeType(lx: Lowering, shape: Shape, outside = false): Type {
  const members = alternatives(lx, shape, outside);
  if (members.size === 0) return words("never");
  return [...members.values()].flatMap((member, index) => (index > 0 ? [ir.word(" | "), ...member] : member));
}

export function listType(lx: Lowering, element: Shape, outside = false): Type {
  const type = shapeType(lx, element, outside);
  return alternatives(lx, element, outside).size > 1
    ? [ir.word("("), ...type, ir.word(")[]")]
    : [...type, ir.word("[]")];
}

export function fieldType(lx: Lowering, field: Field, outside = false): Type {
  return [...shapeType(lx, field.shape, outside), ...(field.node.condition ? words(" | undefined") : [])];
}

/** An `= value` as its field's type. Bytes and arrays may be given in more ways than that type says, and go unchecked. */
export function checkedAs(lx: Lowering, value: ir.Expression, shape: Shape): ir.Expression {
  const type = shapeType(lx, shape);
  const loose = shapesIn(shape).some(
    (part) => isBytes(part) || part.kind === "array" || (part.kind === "bits" && part.count !== null),
  );
  const check = loose ? [] : [ir.word(" satisfies "), ...type];
  return ir.text([ir.parenthesized(value), ...check, ir.word(" as unknown as "), ...type], "assignment");
}

/** The members of a union, each under a text that is the same for the same type. */
function alternatives(lx: Lowering, shape: Shape, outside: boolean): Map<string, Type> {
  const only = (text: string, type = words(text)): Map<string, Type> => new Map([[text, type]]);
  switch (shape.kind) {
    case "number":
    case "varint":
      return only(isBigint(shape) ? "bigint" : "number");
    case "bits":
      return only(shape.count === null ? "number" : "number[]");
    case "bool":
      return only("boolean");
    case "blob":
      return only(shape.encoding === "bytes" ? globalType(lx, "Uint8Array") : "string");
    case "window":
      return alternatives(lx, shape.inner, outside);
    case "array": {
      const members = [...alternatives(lx, shape.element, outside).keys()];
      return only(
        members.length > 1 ? `(${members.join("|")})[]` : `${members[0]}[]`,
        listType(lx, shape.element, outside),
      );
    }
    case "variant":
      return new Map(shape.arms.flatMap((arm) => [...alternatives(lx, arm, outside)]));
    case "layout":
      return only(lx.source.slice(shape.node.name.start, shape.node.name.end), layoutType(lx, shape, outside));
  }
}

function layoutType(lx: Lowering, { node, root, inner }: LayoutShape, outside: boolean): Type {
  const kind = lx.analysis.bindingOf(root)?.kind;
  if (inner && (outside || kind !== "parameter")) return words("unknown");
  if (node.name === root && kind === "layout") return [lx.text(root)];
  // What else holds a layout need not be a type too.
  return [ir.word(`${globalType(lx, "ReturnType")}<typeof `), lx.text(node.name), ir.word(".decode>")];
}

/** `{ length?: number; data: Uint8Array }`, a field to a line, with the fields' doc comments. */
export function valueType(lx: Lowering, fields: Field[], from: number): Type {
  const members = fields.flatMap((field): Type => {
    if (field.padding) return [];
    const before = lx.source.slice(fields[field.index - 1]?.node.end ?? from, field.node.start);
    const comment = /\/\*\*(?:(?!\*\/)[^])*\*\/(?=\s*$)/.exec(before)?.[0];
    return [
      ir.word(comment ? `\n  ${comment}\n  ` : "\n  "),
      lx.text(field.node.name),
      ir.word(isDerived(field) || field.node.condition ? "?: " : ": "),
      ...fieldType(lx, field, true),
      ir.word(";"),
    ];
  });
  return [ir.word("{"), ...members, ir.word("\n}")];
}
