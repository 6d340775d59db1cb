// Deferences, `defer`, comprehensions and ranges.
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, type Node } from "../node.ts";
import { annotated, property } from "./bindings.ts";
import { convert, convertAll, inner, NoShape, orNull, type Converters } from "./convert.ts";
import { statement } from "./statements.ts";

export const lazyMarkOf = (syntax: Syntax): string => (syntax.has("async") ? "async deference" : "deference");

const deference = (syntax: Syntax): Node =>
  make("DeferenceExpression", syntax, { async: syntax.has("async"), body: convert(syntax.last) });

function declaration(syntax: Syntax): Node {
  const initializer = syntax.find("Initializer")!;
  const declarator = make("VariableDeclarator", between(syntax.values[0], initializer), {
    id: annotated(inner(syntax), syntax),
    definite: false,
    init: convert(initializer),
  });
  return make("VariableDeclaration", syntax, { kind: lazyMarkOf(syntax), declare: false, declarations: [declarator] });
}

/** `whole` has the brackets. */
function comprehension(kind: string, whole: Syntax): Node {
  const values = convertAll(whole.values.flatMap((part) => (part.rule === "BareComprehension" ? part.values : part)));
  const key = kind === "object" ? values.shift() : null;
  const [element, ...clauses] = values;
  return make("ComprehensionExpression", whole, { kind, key, element, clauses });
}

function forClause(syntax: Syntax): Node {
  if (!syntax.has("of")) throw new NoShape(syntax);
  return make("ForClause", syntax, {
    await: syntax.has("await"),
    left: annotated(inner(syntax), syntax),
    index: orNull(syntax.after(",")),
    right: convert(syntax.last),
  });
}

function range(syntax: Syntax): Node {
  const [from, to, step = null] = convertAll(syntax.values);
  return make("RangeExpression", syntax, { from, inclusive: syntax.has("to"), to, step });
}

export const dialect: Converters = {
  LazyValue_expression: deference,
  LazyValue_block: deference,
  LazyDeclaration: declaration,
  LazyProperty: (syntax) => property(syntax, syntax.values[0], convert(syntax.last), { deference: lazyMarkOf(syntax) }),
  DialectStatement_defer: (syntax) => make("DeferStatement", syntax, { body: statement(syntax.last) }),

  Comprehension_array: (syntax) => comprehension("array", syntax),
  Comprehension_lazy: (syntax) => comprehension("generator", syntax),
  Comprehension_object: (syntax) => comprehension("object", syntax),
  BareComprehension: (syntax) => comprehension("generator", syntax),
  ForClause: forClause,
  IfClause: (syntax) => make("IfClause", syntax, { test: inner(syntax) }),
  Iterable_range: range,
};
