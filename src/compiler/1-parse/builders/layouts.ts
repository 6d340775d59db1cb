import type * as Ast from "../../ast/index.ts";
import type { Builders } from "./builder.ts";

type Length = Pick<Ast.SizedType, "length" | "brackets">;

export const layouts = {
  Layout: (
    start,
    end,
    name: Ast.Identifier,
    parameters: Ast.Parameters | null,
    order: Ast.Layout["order"] | null,
    fields: Ast.LayoutField[],
  ): Ast.Layout => ({ type: "Layout", start, end, name, parameters, order: order ?? "big", fields }),
  LayoutField: (
    start,
    end,
    lazy: Ast.Token | null,
    name: Ast.LayoutField["name"],
    fieldType: Ast.FieldType,
    within: Ast.Expression | null,
    condition: Ast.Expression | null,
    value: Ast.Expression | null,
    where: Ast.Expression | null,
  ): Ast.LayoutField => ({ type: "LayoutField", start, end, lazy, name, fieldType, within, condition, value, where }),
  FieldType_sized: (start, end, element: Ast.FieldType, { length, brackets }: Length): Ast.SizedType => ({
    type: "SizedType",
    start,
    end,
    element,
    length,
    brackets,
  }),
  FieldTypeName_variant: (start, end, subject: Ast.Expression, arms: Ast.VariantType["arms"]): Ast.VariantType => ({
    type: "VariantType",
    start,
    end,
    subject,
    arms,
  }),
  FieldTypeName_named: (start, end, name: Ast.NamedType["name"], args: Ast.NamedType["arguments"]): Ast.NamedType => ({
    type: "NamedType",
    start,
    end,
    name,
    arguments: args,
  }),
  Length: (start, end, length: Length["length"]): Length => ({ length, brackets: { start, end } }),
  Terminator: (start, end, value: Ast.Literal): Ast.Terminator => ({ type: "Terminator", start, end, value }),
} satisfies Builders;
