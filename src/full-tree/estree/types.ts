import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, child, children, make, spanOf, type Node } from "../node.ts";
import { convert, convertAll, inner, NoShape, orUndefined, type Converters } from "./convert.ts";
import { unary } from "./expressions.ts";
import { signatureOf } from "./functions.ts";
import { identifier, keywordLiteral, template, templateParts } from "./literals.ts";
import { namesIn, qualifiedName } from "./type-members.ts";

// prettier-ignore
const KEYWORD_TYPES = new Map(Object.entries({
  any: "TSAnyKeyword", bigint: "TSBigIntKeyword", boolean: "TSBooleanKeyword", never: "TSNeverKeyword",
  null: "TSNullKeyword", number: "TSNumberKeyword", object: "TSObjectKeyword", string: "TSStringKeyword",
  symbol: "TSSymbolKeyword", this: "TSThisType", undefined: "TSUndefinedKeyword", unknown: "TSUnknownKeyword",
  void: "TSVoidKeyword",
}));

const literalType = (span: Span, literal: Node): Node => make("TSLiteralType", span, { literal });

const annotation = (span: Span, type: Syntax): Node =>
  make("TSTypeAnnotation", span, { typeAnnotation: convert(type) });

const typeArgumentsOf = (syntax: Syntax): Node | undefined => orUndefined(syntax.find("TypeArguments"));

function reference(syntax: Syntax): Node {
  const { text } = syntax.parts[0];
  if (syntax.parts.length === 1) {
    if (text === "true" || text === "false") return literalType(syntax, keywordLiteral(syntax.last));
    if (KEYWORD_TYPES.has(text)) return make(KEYWORD_TYPES.get(text)!, syntax);
  }
  const typeName = qualifiedName(namesIn(syntax));
  return make("TSTypeReference", syntax, { typeName, typeArguments: typeArgumentsOf(syntax) });
}

function typeParameter(span: Span, name: Syntax, constraint: Syntax | undefined, declaration?: Syntax): Node {
  const [isConst, isIn, isOut] = ["const", "in", "out"].map((word) => declaration?.has(word) ?? false);
  return make("TSTypeParameter", span, {
    const: isConst,
    in: isIn,
    out: isOut,
    name: convert(name),
    constraint: orUndefined(constraint),
    default: orUndefined(declaration?.after("=")),
  });
}

const inferType = (span: Span, name: Syntax, constraint?: Syntax): Node =>
  make("TSInferType", span, { typeParameter: typeParameter(between(name, span), name, constraint) });

function conditional(syntax: Syntax, checkType: Node): Node {
  if (!syntax.has("extends")) return checkType;
  const [extendsType, trueType, falseType] = convertAll(syntax.values.slice(1));
  return make("TSConditionalType", syntax, { checkType, extendsType, trueType, falseType });
}

/** A union or an intersection. With a bar before it, even one type is a union. */
const joined = (type: string, syntax: Syntax): Node =>
  syntax.parts.length === 1 ? convert(syntax.last) : make(type, syntax, { types: convertAll(syntax.values) });

/** `keyof T[K][]`: the brackets bind first, from the left. */
function operand(syntax: Syntax): Node {
  const { parts } = syntax;
  const at = parts.findIndex((part) => !part.isMark);
  const primary = parts[at];
  let type = primary.rule === "string" ? literalType(primary, convert(primary)) : convert(primary);
  for (let index = at + 1; index < parts.length; index++) {
    if (parts[index].rule !== "]") continue;
    const [span, key] = [between(primary, parts[index]), parts[index - 1]];
    type = key.isMark
      ? make("TSArrayType", span, { elementType: type })
      : make("TSIndexedAccessType", span, { objectType: type, indexType: convert(key) });
  }
  for (const word of parts.slice(0, at).reverse()) {
    type = make("TSTypeOperator", between(word, syntax), { operator: word.text, typeAnnotation: type });
  }
  return type;
}

function functionType(syntax: Syntax): Node {
  const returnType = annotation(between(syntax.find("=>")!, syntax), syntax.last);
  const signature = { ...signatureOf(syntax), returnType };
  if (!syntax.has("new")) return make("TSFunctionType", syntax, signature);
  return make("TSConstructorType", syntax, { ...signature, abstract: syntax.has("abstract") });
}

function predicate(syntax: Syntax): Node {
  const [name, type] = syntax.values;
  const typeAnnotation = type && convert(type);
  return make("TSTypePredicate", syntax, {
    asserts: syntax.has("asserts"),
    parameterName: name.text === "this" ? make("TSThisType", name) : identifier(name),
    typeAnnotation: type ? make("TSTypeAnnotation", spanOf(typeAnnotation), { typeAnnotation }) : null,
  });
}

function query(syntax: Syntax): Node {
  const { last } = syntax;
  if (last.rule === "ImportType")
    return make("TSTypeQuery", syntax, { exprName: convert(last), typeArguments: undefined });
  return make("TSTypeQuery", syntax, { exprName: qualifiedName(namesIn(last)), typeArguments: typeArgumentsOf(last) });
}

/** The options of `import("m", { with: … })` are written as a type, and ESTree has them as an object. */
function asValue(type: Node): Node {
  if (type.type !== "TSTypeLiteral") return child(type, "literal");
  const properties = children(type, "members").map((member) => {
    const value = asValue(child(child(member, "typeAnnotation"), "typeAnnotation"));
    const fields = { kind: "init", computed: false, method: false, optional: false, shorthand: false };
    return make("Property", between(spanOf(member), spanOf(value)), { key: member.key, value, ...fields });
  });
  return make("ObjectExpression", spanOf(type), { properties });
}

function importType(syntax: Syntax): Node {
  const [source, options, names] = [inner(syntax).literal, syntax.find("ObjectType"), namesIn(syntax)];
  if (!source) throw new NoShape(syntax);
  return make("TSImportType", syntax, {
    source,
    options: options ? asValue(convert(options)) : null,
    qualifier: names.length > 0 ? qualifiedName(names) : null,
    typeArguments: typeArgumentsOf(syntax) ?? null,
  });
}

function tupleElement(syntax: Syntax): Node {
  const label = syntax.find("identifierName");
  const written = syntax.values.at(-1)!;
  let type = convert(written);
  if (syntax.last.rule === "?") type = make("TSOptionalType", between(written, syntax), { typeAnnotation: type });
  if (label) {
    const optional = syntax.find("?") !== undefined && syntax.find("?") !== syntax.last;
    type = make("TSNamedTupleMember", between(label, syntax), { label: convert(label), elementType: type, optional });
  }
  return syntax.has("...") ? make("TSRestType", syntax, { typeAnnotation: type }) : type;
}

function templateType(syntax: Syntax): Node {
  if (syntax.values.length === 1) return literalType(syntax, template(syntax));
  const { quasis, holes } = templateParts(syntax);
  return make("TSTemplateLiteralType", syntax, { quasis, types: holes });
}

export const types: Converters = {
  TypeAnnotation: (syntax) => annotation(syntax, syntax.last),
  ReturnType: (syntax) => annotation(syntax, syntax.last),
  TypeParameters: (syntax) => make("TSTypeParameterDeclaration", syntax, { params: convertAll(syntax.values) }),
  TypeParameter: (syntax) => typeParameter(syntax, syntax.values[0], syntax.after("extends"), syntax),
  TypeArguments: (syntax) => make("TSTypeParameterInstantiation", syntax, { params: convertAll(syntax.values) }),

  Type_conditional: (syntax) => conditional(syntax, inner(syntax)),
  Type_inferred: (syntax) => conditional(syntax, inferType(between(syntax, syntax.values[0]), syntax.values[0])),
  FunctionType: functionType,
  ResultType_assertion: predicate,
  ResultType_predicate: predicate,
  UnionType: (syntax) => joined("TSUnionType", syntax),
  IntersectionType: (syntax) => joined("TSIntersectionType", syntax),
  TypeOperand_infer: (syntax) => inferType(syntax, syntax.values[0], syntax.values[1]),
  TypeOperand_indexed: operand,

  PrimaryType_query: query,
  PrimaryType_parenthesized: inner,
  PrimaryType_tuple: (syntax) => make("TSTupleType", syntax, { elementTypes: convertAll(syntax.values) }),
  PrimaryType_number: (syntax) => literalType(syntax, syntax.has("-") ? unary(syntax) : inner(syntax)),
  PrimaryType_template: templateType,
  TypeReference: reference,
  ImportType: importType,
  TupleElement: tupleElement,
  queriedName: (token) => (token.text === "this" ? make("ThisExpression", token) : identifier(token)),
};
