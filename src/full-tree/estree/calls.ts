// Members, calls and `new`.
import type { Syntax } from "../concrete/syntax.ts";
import { make, type Node } from "../node.ts";
import { convert, convertAll, inner, orNull, orUndefined, type Converters } from "./convert.ts";
import { identifier } from "./literals.ts";

export function argumentsOf(list: Syntax): Node[] {
  return convertAll(list.values);
}

/** In `f<T>(x)` the grammar gives the type arguments to `f`, and ESTree gives them to the call. */
function withoutTypeArguments(callee: Syntax): [callee: Syntax, typeArguments: Node | undefined] {
  return callee.rule.endsWith("_instantiation") ? [callee.parts[0], convert(callee.last)] : [callee, undefined];
}

/** A link of a chain gets the node before it, with no `ChainExpression` in between. */
type Link = (syntax: Syntax, before: Node, typeArguments: Node | undefined) => Node;

const member: Link = (syntax, object) => {
  const computed = syntax.last.rule === "]";
  const property = convert(computed ? syntax.parts.at(-2)! : syntax.last);
  return make("MemberExpression", syntax, { object, property, computed, optional: syntax.has("?.") });
};

const call: Link = (syntax, callee, typeArguments = orUndefined(syntax.find("TypeArguments"))) =>
  make("CallExpression", syntax, {
    callee,
    typeArguments,
    arguments: argumentsOf(syntax.last),
    optional: syntax.has("?."),
  });

const nonNull: Link = (syntax, expression) => make("TSNonNullExpression", syntax, { expression });

const LINKS = new Map<string, Link>([
  ["Call_member", member],
  ["Call_index", member],
  ["Call_optionalMember", member],
  ["Call_optionalIndex", member],
  ["Call_call", call],
  ["Call_optionalCall", call],
  ["Call_nonNull", nonNull],
  ["Constructor_member", member],
  ["Constructor_index", member],
  ["Constructor_nonNull", nonNull],
  ["DottedName_member", member],
  ["PatternName_member", member],
]);

function chain(whole: Syntax): Node {
  const links: [Syntax, Node | undefined][] = [];
  let head = whole;
  while (LINKS.has(head.rule)) {
    const [before, typeArguments] = head.rule === "Call_call" ? withoutTypeArguments(head.parts[0]) : [head.parts[0]];
    links.push([head, typeArguments]);
    head = before;
  }
  const expression = links.reduceRight(
    (before, [link, typeArguments]) => LINKS.get(link.rule)!(link, before, typeArguments),
    convert(head),
  );
  return links.some(([link]) => link.has("?.")) ? make("ChainExpression", whole, { expression }) : expression;
}

function tagged(syntax: Syntax): Node {
  const [tag, typeArguments] = withoutTypeArguments(syntax.parts[0]);
  return make("TaggedTemplateExpression", syntax, { tag: convert(tag), typeArguments, quasi: convert(syntax.last) });
}

const instantiation = (syntax: Syntax): Node =>
  make("TSInstantiationExpression", syntax, { expression: inner(syntax), typeArguments: convert(syntax.last) });

function construction(syntax: Syntax): Node {
  const [constructor, list] = syntax.values;
  const [callee, typeArguments] = withoutTypeArguments(constructor);
  return make("NewExpression", syntax, {
    callee: convert(callee),
    typeArguments,
    arguments: list ? argumentsOf(list) : [],
  });
}

const metaProperty = (syntax: Syntax): Node =>
  make("MetaProperty", syntax, { meta: identifier(syntax.parts[0]), property: identifier(syntax.last) });

export const calls: Converters = {
  ...Object.fromEntries([...LINKS.keys()].map((rule) => [rule, chain])),
  Call_tagged: tagged,
  Constructor_tagged: tagged,
  Call_instantiation: instantiation,
  Constructor_instantiation: instantiation,
  New_arguments: construction,
  New_bare: construction,
  New_target: metaProperty,
  ImportExpression_meta: metaProperty,
  ImportExpression_call: (syntax) =>
    make("ImportExpression", syntax, {
      source: inner(syntax),
      options: orNull(syntax.values[1]),
      phase: syntax.has("defer") ? "defer" : null,
    }),
  Decorator: (syntax) => make("Decorator", syntax, { expression: inner(syntax) }),
  DecoratorCall_call: (syntax) => call(syntax, inner(syntax), undefined),
};
