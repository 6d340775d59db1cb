import type { Syntax } from "../concrete/syntax.ts";
import { make, type Node } from "../node.ts";
import { assignmentTarget, property, shorthand, simpleTarget } from "./bindings.ts";
import { convert, convertAll, elementsOf, inner, orNull, type Converters } from "./convert.ts";

function update(syntax: Syntax): Node {
  const prefix = syntax.parts[0].isMark;
  const operator = (prefix ? syntax.parts[0] : syntax.last).text;
  return make("UpdateExpression", syntax, { operator, prefix, argument: simpleTarget(syntax.values[0]) });
}

export const unary = (syntax: Syntax): Node =>
  make("UnaryExpression", syntax, { operator: syntax.parts[0].text, prefix: true, argument: inner(syntax) });

const yielding = (syntax: Syntax): Node =>
  make("YieldExpression", syntax, { delegate: syntax.has("*"), argument: orNull(syntax.values[0]) });

export const expressions: Converters = {
  Parenthesized: inner,
  BeforeColon_typed: inner,
  Commas_sequence: (syntax) => make("SequenceExpression", syntax, { expressions: convertAll(syntax.values) }),
  Loose_delegate: yielding,
  Loose_yield: yielding,
  Loose_conditional(syntax) {
    const [test, consequent, alternate] = convertAll(syntax.values);
    return make("ConditionalExpression", syntax, { test, consequent, alternate });
  },
  Loose_assignment(syntax) {
    const [target, { text: operator }, value] = syntax.parts;
    const left = operator === "=" ? assignmentTarget(target) : simpleTarget(target);
    return make("AssignmentExpression", syntax, { operator, left, right: convert(value) });
  },

  Unary_update: update,
  Unary_postfix: update,
  Unary_operator: unary,
  Unary_await: (syntax) => make("AwaitExpression", syntax, { argument: inner(syntax) }),
  Unary_angleCast: (syntax) =>
    make("TSTypeAssertion", syntax, { typeAnnotation: inner(syntax), expression: convert(syntax.last) }),

  Spread: (syntax) => make("SpreadElement", syntax, { argument: inner(syntax) }),
  Array: (syntax) => make("ArrayExpression", syntax, { elements: elementsOf(syntax, convert) }),
  Object: (syntax) => make("ObjectExpression", syntax, { properties: convertAll(syntax.values) }),
  Property_keyed: (syntax) => property(syntax, syntax.parts[0], convert(syntax.last)),
  Property_shorthand: shorthand,
};
