// What object types and interfaces hold, and the declarations of types.
import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, spanOf, type Node } from "../node.ts";
import { accessibilityOf, keyOf } from "./bindings.ts";
import { convert, convertAll, inner, NoShape, orNull, orUndefined, type Converters } from "./convert.ts";
import { signatureOf } from "./functions.ts";
import { identifier } from "./literals.ts";
import { block, withDirectives } from "./statements.ts";

/** `a.b.c` as a name in a type. */
export function qualifiedName(names: Node[]): Node {
  return names.reduce((left, right) => make("TSQualifiedName", between(spanOf(left), spanOf(right)), { left, right }));
}

export const namesIn = (syntax: Syntax): Node[] => convertAll(syntax.values.filter((part) => part.isToken));

/** After `extends` or `implements`, ESTree has an expression for the name. */
export function heritage(type: string, reference: Syntax): Node {
  const expression = namesIn(reference).reduce((object, property) => {
    const fields = { object, property, computed: false, optional: false };
    return make("MemberExpression", between(reference, spanOf(property)), fields);
  });
  return make(type, reference, { expression, typeArguments: orUndefined(reference.find("TypeArguments")) });
}

export function indexSignature(member: Syntax, signature: Syntax, readonly: boolean): Node {
  const [name, type] = [signature.after("[")!, signature.after(":")!];
  const typeAnnotation = make("TSTypeAnnotation", between(signature.find(":")!, type), {
    typeAnnotation: convert(type),
  });
  return make("TSIndexSignature", member, {
    accessibility: accessibilityOf(member),
    static: member.has("static"),
    readonly,
    parameters: [{ ...identifier(name), range: [name.start, type.end], typeAnnotation }],
    typeAnnotation: convert(signature.find("TypeAnnotation")!),
  });
}

function keyedMember(syntax: Syntax): Node {
  const [signature, readonly] = [syntax.find("Signature"), syntax.has("Readonly")];
  const fields = {
    ...keyOf(syntax.values[Number(readonly)]),
    accessibility: undefined,
    static: false,
    optional: syntax.has("?"),
    readonly,
  };
  if (!signature) {
    return make("TSPropertySignature", syntax, {
      ...fields,
      typeAnnotation: orUndefined(syntax.find("TypeAnnotation")),
    });
  }
  const kind = syntax.rule === "TypeMember_accessor" ? syntax.parts[0].text : "method";
  return make("TSMethodSignature", syntax, { ...fields, kind, ...signatureOf(signature) });
}

/** A member's range takes in the comma or semicolon after it. */
function membersOf({ parts }: Syntax): Node[] {
  const members: Node[] = [];
  for (const part of parts.slice(1, -1)) {
    if (part.isMark) members.at(-1)!.range[1] = part.end;
    else members.push(convert(part));
  }
  return members;
}

function mappedType(span: Span, member: Syntax): Node {
  const signIn = (syntax: Syntax): string | true => ["+", "-"].find((sign) => syntax.has(sign)) ?? true;
  const readonly = member.find("Readonly");
  return make("TSMappedType", span, {
    readonly: readonly && signIn(readonly),
    key: convert(member.after("[")!),
    constraint: convert(member.after("in")!),
    nameType: orNull(member.after("as")),
    optional: member.has("?") && signIn(member),
    typeAnnotation: orUndefined(member.find("TypeAnnotation")?.last),
  });
}

function objectType(syntax: Syntax): Node {
  const mapped = syntax.find("TypeMember_mapped");
  if (!mapped) return make("TSTypeLiteral", syntax, { members: membersOf(syntax) });
  if (syntax.values.length > 1) throw new NoShape(mapped);
  return mappedType(syntax, mapped);
}

const declared = (type: string, syntax: Syntax, fields: object): Node =>
  make(type, syntax, { declare: false, id: inner(syntax), ...fields });

function namespace(syntax: Syntax, id: Node): Node {
  const kind = syntax.parts[0].text;
  const body = !syntax.last.isToken && { body: withDirectives(block("TSModuleBlock", syntax.last), syntax.last) };
  return make("TSModuleDeclaration", syntax, { kind, global: kind === "global", declare: false, id, ...body });
}

function enumeration(syntax: Syntax): Node {
  const members = convertAll(syntax.all("EnumMember"));
  const body = make("TSEnumBody", between(syntax.find("{")!, syntax), { members });
  return declared("TSEnumDeclaration", syntax, { const: syntax.has("const"), body });
}

export const typeMembers: Converters = {
  ObjectType: objectType,
  TypeMember_accessor: keyedMember,
  TypeMember_property: keyedMember,
  TypeMember_index: (syntax) => indexSignature(syntax, syntax, syntax.has("Readonly")),
  TypeMember_call: (syntax) =>
    make(`TS${syntax.has("new") ? "Construct" : "Call"}SignatureDeclaration`, syntax, signatureOf(syntax.last)),

  TypeAlias(syntax) {
    const typeAnnotation = convert(syntax.after("=")!);
    return declared("TSTypeAliasDeclaration", syntax, {
      typeParameters: orUndefined(syntax.find("TypeParameters")),
      typeAnnotation,
    });
  },
  Interface: (syntax) =>
    declared("TSInterfaceDeclaration", syntax, {
      typeParameters: orUndefined(syntax.find("TypeParameters")),
      extends: syntax.all("TypeReference").map((type) => heritage("TSInterfaceHeritage", type)),
      body: make("TSInterfaceBody", syntax.last, { body: membersOf(syntax.last) }),
    }),
  Global: (syntax) => namespace(syntax, identifier(syntax.parts[0])),
  Namespace_named: (syntax) => namespace(syntax, qualifiedName(namesIn(syntax))),
  Namespace_module: (syntax) => namespace(syntax, inner(syntax)),
  Enum: enumeration,
  EnumMember: (syntax) =>
    make("TSEnumMember", syntax, { id: inner(syntax), initializer: orUndefined(syntax.find("Initializer")) }),
};
