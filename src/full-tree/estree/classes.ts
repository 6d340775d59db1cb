import type { Syntax } from "../concrete/syntax.ts";
import { between, child, make, type Node } from "../node.ts";
import { accessibilityOf, keyOf } from "./bindings.ts";
import { convert, convertAll, orNull, orUndefined, type Converters } from "./convert.ts";
import { lazyMarkOf } from "./dialect.ts";
import { heritage, indexSignature } from "./type-members.ts";

/** The grammar has one rule for a class. Whether it is a declaration depends on where it stands. */
function classExpression(syntax: Syntax): Node {
  const parent = syntax.find("Heritage");
  const extended = parent?.values[0];
  // The parser reads `Base<T>` as one expression when a line break follows it.
  const generic = extended?.rule === "Call_instantiation" ? extended : parent;
  const members = syntax.parts.filter(({ rule }) => rule.startsWith("ClassMember_") && rule !== "ClassMember_empty");
  return make("ClassExpression", syntax, {
    abstract: syntax.has("abstract"),
    declare: false,
    decorators: convertAll(syntax.all("Decorator")),
    id: orNull(syntax.find("identifier")),
    typeParameters: orUndefined(syntax.find("TypeParameters")),
    superClass: orNull(generic?.values[0]),
    superTypeArguments: orUndefined(generic?.find("TypeArguments")),
    implements: syntax.find("Implements")?.values.map((type) => heritage("TSClassImplements", type)) ?? [],
    body: make("ClassBody", between(syntax.find("{")!, syntax), { body: convertAll(members) }),
  });
}

/** `member` has the decorators and modifiers, and its last part is the definition. */
const modifiersOf = (member: Syntax): object => ({
  accessibility: accessibilityOf(member),
  decorators: convertAll(member.all("Decorator")),
  override: member.has("override"),
  static: member.has("static"),
});

function field(member: Syntax): Node {
  const definition = member.last;
  const abstract = member.has("abstract") ? "TSAbstract" : "";
  return make(abstract + (member.has("accessor") ? "AccessorProperty" : "PropertyDefinition"), member, {
    ...modifiersOf(member),
    ...keyOf(definition.values[0]),
    ...(definition.rule === "LazyField" && { deference: lazyMarkOf(definition) }),
    declare: member.has("declare"),
    readonly: member.has("readonly"),
    definite: definition.has("!"),
    optional: definition.has("?"),
    typeAnnotation: orUndefined(definition.find("TypeAnnotation")),
    value: orNull(definition.find("Initializer")),
  });
}

function method(member: Syntax): Node {
  const property = convert(member.last);
  const { key, computed, optional, value } = property;
  const { name, value: text } = child(property, "key");
  const constructs = !computed && !member.has("static") && (name ?? text) === "constructor";
  const kind = property.kind !== "init" ? property.kind : constructs ? "constructor" : "method";
  const type = member.has("abstract") ? "TSAbstractMethodDefinition" : "MethodDefinition";
  return make(type, member, { ...modifiersOf(member), key, computed, optional, kind, value });
}

function forwarding(member: Syntax): Node {
  const [target, ...members] = convertAll(member.last.values);
  const brace = member.last.find("{")!.start;
  return make("ForwardingDefinition", member, { ...modifiersOf(member), target, brace, members });
}

function definition(member: Syntax): Node {
  switch (member.last.rule) {
    case "Field":
    case "LazyField":
      return field(member);
    case "Forwarding":
      return forwarding(member);
    case "IndexSignature":
      return indexSignature(member, member.last, member.has("readonly"));
    default:
      return method(member);
  }
}

const forwarded = (syntax: Syntax): Node =>
  make("ForwardedMember", syntax, { ...keyOf(syntax.parts[0]), method: syntax.has("(") });

export const classes: Converters = {
  Class: classExpression,
  ClassMember_namedStatic: field,
  ClassMember_definition: definition,
  ClassMember_block: (syntax) => make("StaticBlock", syntax, { body: convert(syntax.last.last).body }),
  Forwarded_method: forwarded,
  Forwarded_property: forwarded,
};
