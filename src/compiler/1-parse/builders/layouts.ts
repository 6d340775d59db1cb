import type * as Ast from "../../ast/index.ts";
import type { Builders } from "./builder.ts";
import { func } from "./functions.ts";

type Head = Pick<Ast.Layout, "name" | "parameters" | "order">;
type Length = Pick<Ast.SizedType, "length" | "brackets">;
type Clause = Ast.Expression | null;

const listEnd =
  (word: Ast.ListEnd["word"]) =>
  (start: number, end: number, arrow: Ast.Func): Ast.ListEnd => ({ type: "ListEnd", start, end, word, arrow });

export const layouts = {
  Layout_fields: (start, end, head: Head, fields: Ast.Layout["fields"]): Ast.Layout => ({
    type: "Layout",
    start,
    end,
    ...head,
    fields,
    alias: null,
  }),
  Layout_alias: (start, end, head: Head, alias: Ast.LayoutAlias): Ast.Layout => ({
    type: "Layout",
    start,
    end,
    ...head,
    fields: [],
    alias,
  }),
  LayoutHead: (_start, _end, name: Head["name"], parameters: Head["parameters"], order: Head["order"]): Head => ({
    name,
    parameters,
    order,
  }),
  LayoutOrder: (start, end, order: Ast.LayoutOrder["order"], condition: Clause): Ast.LayoutOrder => ({
    type: "LayoutOrder",
    start,
    end,
    order,
    condition,
  }),
  LayoutAlias: (start, end, fieldType: Ast.FieldType, within: Clause): Ast.LayoutAlias => ({
    type: "LayoutAlias",
    start,
    end,
    fieldType,
    within,
  }),
  LayoutField_computed: (start, end, name: Ast.ComputedField["name"], value: Ast.Expression): Ast.ComputedField => ({
    type: "ComputedField",
    start,
    end,
    name,
    value,
  }),
  LayoutField_typed: (
    start,
    end,
    lazy: Ast.Token | null,
    pool: Ast.Pool | null,
    name: Ast.LayoutField["name"],
    fieldType: Ast.LayoutField["fieldType"],
    within: Clause,
    at: Clause,
    condition: Clause,
    value: Clause,
    where: Clause,
  ): Ast.LayoutField => ({
    type: "LayoutField",
    start,
    end,
    lazy,
    pool,
    name,
    fieldType,
    within,
    at,
    condition,
    value,
    where,
  }),
  Pool: (start, end, alignment: Clause): Ast.Pool => ({ type: "Pool", start, end, alignment }),
  Peek: (start, end, arrow: Ast.Func): Ast.PeekType => ({ type: "PeekType", start, end, arrow }),
  LayoutArrow: (start, end, signature: Ast.Signature, body: Ast.Block | Ast.Expression): Ast.Func =>
    func(start, end, "arrow", false, false, null, null, signature, body),
  FieldType_converted: (start, end, inner: Ast.FieldType, codec: Ast.Expression): Ast.ConvertedType => ({
    type: "ConvertedType",
    start,
    end,
    inner,
    codec,
  }),
  FieldTypeName_dependent: (start, end, before: Ast.Identifier, inner: Ast.FieldType): Ast.DependentType => ({
    type: "DependentType",
    start,
    end,
    before,
    inner,
  }),
  FieldTypeName_parenthesized: (start, end, inner: Ast.FieldType): Ast.ParenthesizedType => ({
    type: "ParenthesizedType",
    start,
    end,
    inner,
  }),
  ListEnd_until: listEnd("until"),
  ListEnd_while: listEnd("while"),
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
