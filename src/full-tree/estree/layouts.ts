import type { Syntax } from "../concrete/syntax.ts";
import { make, type Node } from "../node.ts";
import { argumentsOf } from "./calls.ts";
import { convert, convertAll, inner, orNull, type Converters } from "./convert.ts";
import { arm, armsOf } from "./patterns.ts";

function layout(syntax: Syntax): Node {
  const [head, ...fields] = syntax.values;
  const alias = syntax.find("LayoutAlias");
  const parameters = head.find("Parameters");
  return make("LayoutDeclaration", syntax, {
    id: inner(head),
    hasParameters: parameters !== undefined,
    params: convertAll(parameters?.values ?? []),
    order: orNull(head.find("LayoutOrder")),
    brace: syntax.find("{")?.start,
    fields: alias ? [] : convertAll(fields),
    alias: orNull(alias),
  });
}

function field(syntax: Syntax, fieldType: Syntax | undefined): Node {
  const pool = syntax.find("Pool");
  const marks = [syntax.has("deference") && "deference", pool && "pool"].filter(Boolean);
  return make("LayoutField", syntax, {
    mark: marks.join(" ") || null,
    alignment: orNull(pool?.values[0]),
    key: orNull(syntax.find("exportName")),
    fieldType: orNull(fieldType),
    within: orNull(syntax.after("within")),
    at: orNull(syntax.after("at")),
    condition: orNull(syntax.after("if")),
    value: orNull(syntax.find("Initializer")),
    where: orNull(syntax.after("where")),
  });
}

const listEnd = (syntax: Syntax): Node => make("ListEnd", syntax, { word: syntax.parts[0].text, test: inner(syntax) });

export const layouts: Converters = {
  Layout_fields: layout,
  Layout_alias: layout,
  LayoutOrder: (syntax) => make("LayoutOrder", syntax, { order: syntax.parts[0].text, test: orNull(syntax.values[0]) }),
  LayoutAlias: (syntax) => field(syntax, syntax.parts[0]),
  LayoutField_computed: (syntax) => field(syntax, undefined),
  LayoutField_typed: (syntax) => field(syntax, syntax.after(":")),

  FieldType_sized: (syntax) =>
    make("SizedFieldType", syntax, { element: inner(syntax), length: orNull(syntax.last.values[0]) }),
  FieldType_converted: (syntax) =>
    make("ConvertedFieldType", syntax, { inner: inner(syntax), codec: convert(syntax.last) }),
  FieldTypeName_variant: (syntax) => make("VariantFieldType", syntax, { subject: inner(syntax), ...armsOf(syntax) }),
  FieldTypeName_dependent(syntax) {
    const [before, type] = convertAll(syntax.values);
    return make("DependentFieldType", syntax, { before, inner: type });
  },
  FieldTypeName_parenthesized: inner,
  FieldTypeName_named(syntax) {
    const [name, list] = syntax.values;
    return make("NamedFieldType", syntax, { name: convert(name), arguments: list ? argumentsOf(list) : null });
  },
  BeforeName_parenthesized: inner,
  Peek: (syntax) => make("PeekFieldType", syntax, { reader: inner(syntax) }),
  VariantArm: arm,
  Terminator: listEnd,
  ListEnd_until: listEnd,
  ListEnd_while: listEnd,
};
