// `match`, `extenuate` and patterns. `is` is among the operators.
import type { Syntax } from "../concrete/syntax.ts";
import { make, type Node } from "../node.ts";
import { keyOf } from "./bindings.ts";
import { convert, convertAll, inner, orNull, type Converters } from "./convert.ts";
import { unary } from "./expressions.ts";
import { templateParts } from "./literals.ts";
import { expressionStatement, jump, returning, throwing } from "./statements.ts";

export const armsOf = ({ last }: Syntax): object => ({ brace: last.start, arms: convertAll(last.values) });

/** An arm's range leaves out its comma. */
export function arm(syntax: Syntax): Node {
  const body = syntax.last.rule.startsWith("ArmBody_") ? syntax.last.parts[0] : syntax.last;
  const fields = { pattern: inner(syntax), guard: orNull(syntax.after("if")), body: convert(body) };
  return make("MatchArm", { start: syntax.start, end: body.end }, fields);
}

function extenuate(syntax: Syntax): Node {
  const [expression, ...handlers] = convertAll(syntax.values);
  return make("ExtenuateExpression", syntax, { expression, handlers });
}

const valuePattern = (syntax: Syntax, value: Node): Node => make("ValuePattern", syntax, { value });

const binding = (syntax: Syntax, pattern: Node | null, name: Syntax): Node =>
  make("BindingPattern", syntax, { pattern, id: convert(name) });

const bound = (syntax: Syntax): Node => (syntax.has("-") ? unary(syntax) : inner(syntax));

const named = (syntax: Syntax): Node =>
  make("NamedPattern", syntax, { name: inner(syntax), shape: orNull(syntax.values[1]) });

/** A name alone is a constant, a class or a binding, by its spelling. */
function bareName(syntax: Syntax): Node {
  const { type, name } = inner(syntax);
  if (type !== "Identifier") return named(syntax);
  if (name === "_") return make("WildcardPattern", syntax);
  if (name === "nil") return make("NilPattern", syntax);
  if (name === "undefined" || name === "NaN") return valuePattern(syntax, inner(syntax));
  return /^[\p{Lu}\p{Lt}]/u.test(name as string) ? named(syntax) : binding(syntax, null, syntax.last);
}

function range(syntax: Syntax): Node {
  const [from, to] = syntax.values.map(bound);
  return make("RangePattern", syntax, { from, inclusive: syntax.has("to"), to });
}

function rest(syntax: Syntax): Node {
  const [name] = syntax.values;
  if (name?.text === "_") return make("RestPattern", syntax, { argument: make("WildcardPattern", name) });
  return make("RestPattern", syntax, { argument: name ? binding(name, null, name) : null });
}

function template(syntax: Syntax): Node {
  const { quasis, holes } = templateParts(syntax);
  return make("TemplatePattern", syntax, { quasis, expressions: holes });
}

const array = (syntax: Syntax): Node => make("ArrayMatchPattern", syntax, { elements: convertAll(syntax.values) });

export const patterns: Converters = {
  Match: (syntax) => make("MatchExpression", syntax, { subject: inner(syntax), ...armsOf(syntax) }),
  DialectStatement_match: expressionStatement,
  Loose_recovered: extenuate,
  Loose_recoveredMatch: extenuate,
  Handler: (syntax) => make("ExtenuateClause", syntax, armsOf(syntax)),
  Arm: arm,
  ArmValue_expression: inner,
  ArmValue_throw: throwing,
  ArmValue_return: returning,
  ArmValue_jump: jump,

  Pattern_as: (syntax) => binding(syntax, inner(syntax), syntax.last),
  Alternatives_either: (syntax) => make("EitherPattern", syntax, { alternatives: convertAll(syntax.values) }),
  Bound: (syntax) => valuePattern(syntax, bound(syntax)),
  SimplePattern_range: range,
  SimplePattern_literal: (syntax) => valuePattern(syntax, inner(syntax)),
  SimplePattern_shaped: named,
  SimplePattern_regex: named,
  SimplePattern_name: bareName,
  ArrayPattern: array,
  TemplatePattern: template,
  SimplePattern_parenthesized: inner,
  PatternRoot_this: inner,
  ObjectPattern: (syntax) => make("ObjectMatchPattern", syntax, { properties: convertAll(syntax.values) }),
  KeyPattern_keyed: (syntax) =>
    make("KeyPattern", syntax, { ...keyOf(syntax.parts[0]), shorthand: false, value: convert(syntax.last) }),
  KeyPattern_shorthand: (syntax) =>
    make("KeyPattern", syntax, { ...keyOf(syntax.last), shorthand: true, value: binding(syntax, null, syntax.last) }),
  RestPattern: rest,
};
