import type * as Ast from "../../ast/index.ts";
import { keyName, literalValue, unescape } from "../literals.ts";
import type { Builders } from "./builder.ts";

function extenuate(start: number, end: number, expression: Ast.Expression, handlers: Ast.Arms[]): Ast.Extenuate {
  return { type: "Extenuate", start, end, expression, handlers };
}

function arms<Body>(start: number, end: number, list: Ast.Arm<Body>[]): Ast.Arms<Body> {
  return { start, end, list };
}

function arm<Body>(
  start: number,
  end: number,
  pattern: Ast.Pattern,
  guard: Ast.Expression | null,
  body: Body,
): Ast.Arm<Body> {
  return { type: "Arm", start, end, pattern, guard, body };
}

function binding(start: number, end: number, pattern: Ast.Pattern | null, name: Ast.Identifier): Ast.BindingPattern {
  return { type: "BindingPattern", start, end, pattern, name };
}

function constant(start: number, end: number, value: Ast.Constant): Ast.LiteralPattern {
  return { type: "LiteralPattern", start, end, value };
}

/** ASCII is tried first, because an engine is slow to build Unicode's classes. */
function isCapitalised(name: string): boolean {
  return name < "\x80" ? name >= "A" && name < "[" : /^[\p{Lu}\p{Lt}]/u.test(name);
}

/** A name alone is a constant, a class or a binding, by its spelling. */
function bareName(start: number, end: number, name: Ast.Expression): Ast.Pattern {
  if (name.type === "Identifier") {
    if (name.name === "_") return { type: "AnyPattern", start, end };
    if (name.name === "nil") return { type: "NilPattern", start, end };
    if (name.name === "undefined") return constant(start, end, undefined);
    if (name.name === "NaN") return constant(start, end, NaN);
    if (!isCapitalised(name.name)) return binding(start, end, null, name);
  }
  return { type: "NamedPattern", start, end, name, shape: null };
}

function bound(start: number, end: number, minus: Ast.Token | null, number: Ast.Literal): Ast.LiteralPattern {
  const value = literalValue(number) as number | bigint;
  return constant(start, end, minus ? -value : value);
}

/** A hole of a template pattern, with the text after it. */
interface Hole {
  pattern: Ast.Pattern;
  text: Ast.PatternText;
}

function template(start: number, end: number, first: Ast.PatternText, holes: Hole[]): Ast.Pattern {
  if (holes.length === 0) return constant(start, end, first.value);
  const texts = [first, ...holes.map(({ text }) => text)];
  return { type: "TemplatePattern", start, end, texts, holes: holes.map(({ pattern }) => pattern) };
}

export const patterns = {
  Match: (start, end, subject: Ast.Expression, cases: Ast.Arms): Ast.Match => ({
    type: "Match",
    start,
    end,
    subject,
    arms: cases,
  }),
  DialectStatement_match: (start, end, expression: Ast.Match): Ast.ExpressionStatement => ({
    type: "ExpressionStatement",
    start,
    end,
    expression,
  }),
  Relation_is: (start, end, subject: Ast.Expression, not: Ast.Token | null, pattern: Ast.Pattern): Ast.Is => ({
    type: "Is",
    start,
    end,
    subject,
    negated: not !== null,
    pattern,
  }),
  Loose_recovered: extenuate,
  Loose_recoveredMatch: extenuate,
  Handler: (start, end, { list }: Ast.Arms): Ast.Arms => arms(start, end, list),
  Arms: arms,
  Arm: arm,
  VariantArms: arms,
  VariantArm: arm,
  ArmValue_throw: (start, end, argument: Ast.Expression): Ast.Throw => ({ type: "Throw", start, end, argument }),
  ArmValue_return: (start, end, argument: Ast.Expression | null): Ast.Return => ({
    type: "Return",
    start,
    end,
    argument,
  }),
  ArmValue_jump: (start, end, kind: Ast.Jump["kind"], label: Ast.Identifier | null): Ast.Jump => ({
    type: "Jump",
    start,
    end,
    kind,
    label,
  }),

  Pattern_as: binding,
  Bound: bound,
  SimplePattern_name: bareName,
  Alternatives_either: (start, end, first: Ast.Pattern, others: Ast.Pattern[]): Ast.EitherPattern => ({
    type: "EitherPattern",
    start,
    end,
    alternatives: [first, ...others],
  }),
  SimplePattern_range: (
    start,
    end,
    from: Ast.LiteralPattern,
    word: string,
    to: Ast.LiteralPattern,
  ): Ast.RangePattern => ({ type: "RangePattern", start, end, from, inclusive: word === "to", to }),
  SimplePattern_literal: (start, end, literal: Ast.Literal): Ast.LiteralPattern =>
    constant(start, end, literalValue(literal)),
  TemplatePattern: template,
  PatternHole: (_start, _end, pattern: Ast.Pattern, text: Ast.PatternText): Hole => ({ pattern, text }),
  // In a template, every kind of line end means a line feed.
  patternText: (start, end, written: string): Ast.PatternText => ({
    start,
    end,
    value: unescape(written.replace(/\r\n?/g, "\n")),
  }),
  SimplePattern_regex: (start, end, regex: Ast.Literal, groups: Ast.ObjectPattern | null): Ast.RegexPattern => ({
    type: "RegexPattern",
    start,
    end,
    regex,
    groups,
  }),
  SimplePattern_shaped: (start, end, name: Ast.Expression, shape: Ast.NamedPattern["shape"]): Ast.NamedPattern => ({
    type: "NamedPattern",
    start,
    end,
    name,
    shape,
  }),
  ArrayPattern: (start, end, elements: Ast.ArrayPattern["elements"]): Ast.ArrayPattern => ({
    type: "ArrayPattern",
    start,
    end,
    elements,
  }),
  ObjectPattern: (start, end, properties: Ast.ObjectPattern["properties"]): Ast.ObjectPattern => ({
    type: "ObjectPattern",
    start,
    end,
    properties,
  }),
  KeyPattern_keyed: (start, end, key: Ast.Key, pattern: Ast.Pattern): Ast.KeyPattern => ({
    type: "KeyPattern",
    start,
    end,
    key: key.type === "ComputedKey" ? key : keyName(key),
    pattern,
  }),
  KeyPattern_shorthand: (start, end, name: Ast.Identifier): Ast.KeyPattern => ({
    type: "KeyPattern",
    start,
    end,
    key: name.name,
    pattern: binding(start, end, null, name),
  }),
  RestPattern: (start, end, name: Ast.Identifier | null): Ast.RestPattern => ({
    type: "RestPattern",
    start,
    end,
    name: name?.name === "_" ? null : name,
  }),
} satisfies Builders;
