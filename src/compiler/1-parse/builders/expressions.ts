import type * as Ast from "../../ast/index.ts";
import { leaf, type Builders } from "./builder.ts";

type Arguments = Ast.Call["arguments"];

function inChain(node: Ast.Expression): boolean {
  const { type } = node;
  return (
    (type === "Member" || type === "Call" || type === "Index" || type === "Typed" || type === "Tagged") && node.optional
  );
}

function binary(start: number, end: number, left: Ast.Expression, operator: string, right: Ast.Expression): Ast.Binary {
  return { type: "Binary", start, end, left, operator, right };
}

function member(start: number, end: number, object: Ast.Expression, property: Ast.Member["property"]): Ast.Member {
  return { type: "Member", start, end, optional: inChain(object), object, property };
}

function index(start: number, end: number, object: Ast.Expression, key: Ast.Expression): Ast.Index {
  return { type: "Index", start, end, optional: inChain(object), object, index: key };
}

function tagged(start: number, end: number, tag: Ast.Expression, template: Ast.Template): Ast.Tagged {
  return { type: "Tagged", start, end, optional: inChain(tag), tag, template };
}

function typed(start: number, end: number, kind: Ast.Typed["kind"], expression: Ast.Expression): Ast.Typed {
  return { type: "Typed", start, end, optional: kind !== "cast" && inChain(expression), kind, expression };
}

const nonNull = (start: number, end: number, expression: Ast.Expression): Ast.Typed =>
  typed(start, end, "nonNull", expression);

const instantiation = (start: number, end: number, expression: Ast.Expression, _types: Ast.Span): Ast.Typed =>
  typed(start, end, "instantiation", expression);

export const expressions = {
  Commas_sequence: (start, end, first: Ast.Expression, others: Ast.Expression[]): Ast.Sequence => ({
    type: "Sequence",
    start,
    end,
    expressions: [first, ...others],
  }),
  Loose_delegate: (start, end, argument: Ast.Expression): Ast.Yield => ({ type: "Yield", start, end, argument }),
  Loose_yield: (start, end, argument: Ast.Expression | null): Ast.Yield => ({ type: "Yield", start, end, argument }),
  Loose_conditional: (
    start,
    end,
    test: Ast.Expression,
    consequent: Ast.Expression,
    alternate: Ast.Expression,
  ): Ast.Conditional => ({ type: "Conditional", start, end, test, consequent, alternate }),
  Loose_assignment: (start, end, target: Ast.Expression, operator: string, value: Ast.Expression): Ast.Assignment => ({
    type: "Assignment",
    start,
    end,
    target,
    operator,
    value,
  }),

  Or_binary: binary,
  And_binary: binary,
  BitOr_binary: binary,
  BitXor_binary: binary,
  BitAnd_binary: binary,
  Equality_binary: binary,
  Relation_binary: binary,
  Shift_binary: binary,
  Sum_binary: binary,
  Product_binary: binary,
  Power_binary: binary,
  Cast_typed: (start, end, expression: Ast.Expression, _type: Ast.Span): Ast.Typed =>
    typed(start, end, "cast", expression),

  Unary_update: (start, end, argument: Ast.Expression): Ast.Update => ({ type: "Update", start, end, argument }),
  Unary_postfix: (start, end, argument: Ast.Expression): Ast.Update => ({ type: "Update", start, end, argument }),
  Unary_operator: (start, end, operator: string, argument: Ast.Expression): Ast.Unary => ({
    type: "Unary",
    start,
    end,
    operator,
    argument,
  }),
  Unary_await: (start, end, argument: Ast.Expression): Ast.Await => ({ type: "Await", start, end, argument }),
  Unary_angleCast: (start, end, target: Ast.Span, expression: Ast.Expression): Ast.AngleCast => ({
    type: "AngleCast",
    start,
    end,
    target,
    expression,
  }),

  Call_member: member,
  Call_index: index,
  Call_tagged: tagged,
  Call_nonNull: nonNull,
  Call_instantiation: instantiation,
  Call_call: (start, end, callee: Ast.Expression, args: Arguments): Ast.Call => ({
    type: "Call",
    start,
    end,
    optional: inChain(callee),
    callee,
    typeArguments: null,
    arguments: args,
  }),
  Call_optionalMember: (start, end, object: Ast.Expression, property: Ast.Member["property"]): Ast.Member => ({
    type: "Member",
    start,
    end,
    optional: true,
    object,
    property,
  }),
  Call_optionalIndex: (start, end, object: Ast.Expression, key: Ast.Expression): Ast.Index => ({
    type: "Index",
    start,
    end,
    optional: true,
    object,
    index: key,
  }),
  Call_optionalCall: (
    start,
    end,
    callee: Ast.Expression,
    typeArguments: Ast.Span | null,
    args: Arguments,
  ): Ast.Call => ({ type: "Call", start, end, optional: true, callee, typeArguments, arguments: args }),
  Constructor_member: member,
  Constructor_index: index,
  Constructor_tagged: tagged,
  Constructor_nonNull: nonNull,
  Constructor_instantiation: instantiation,
  DottedName_member: member,
  PatternName_member: member,

  Arguments_comprehension: (_start, _end, comprehension: Ast.Comprehension): Arguments => [comprehension],
  Spread: (start, end, argument: Ast.Expression): Ast.Spread => ({ type: "Spread", start, end, argument }),
  Parenthesized: (start, end, expression: Ast.Expression): Ast.Parenthesized => ({
    type: "Parenthesized",
    start,
    end,
    expression,
  }),
  Array: (start, end, elements: Ast.ArrayLiteral["elements"]): Ast.ArrayLiteral => ({
    type: "Array",
    start,
    end,
    elements,
  }),
  Object: (start, end, properties: Ast.ObjectLiteral["properties"]): Ast.ObjectLiteral => ({
    type: "Object",
    start,
    end,
    properties,
  }),
  Property_keyed: (start, end, key: Ast.Key, value: Ast.Expression): Ast.Property => ({
    type: "Property",
    start,
    end,
    key,
    value,
  }),
  Property_shorthand: (start, end, name: Ast.Identifier, initializer: Ast.Expression | null): Ast.Shorthand => ({
    type: "Shorthand",
    start,
    end,
    name,
    initializer,
  }),
  Template: (start, end, parts: Ast.Expression[]): Ast.Template => ({
    type: "Template",
    start,
    end,
    expressions: parts,
  }),

  New_target: leaf("NewTarget"),
  New_arguments: (start, end, callee: Ast.Expression, args: Arguments): Ast.New => ({
    type: "New",
    start,
    end,
    callee,
    arguments: args,
  }),
  New_bare: (start, end, callee: Ast.Expression): Ast.New => ({ type: "New", start, end, callee, arguments: [] }),
  ImportExpression_meta: leaf("ImportMeta"),
  ImportExpression_call: (
    start,
    end,
    mark: Ast.Token | null,
    specifier: Ast.Expression,
    options: Ast.Expression | null,
  ): Ast.ImportCall => ({ type: "ImportCall", start, end, deferred: mark !== null, specifier, options }),
} satisfies Builders;
