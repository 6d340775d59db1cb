import type * as Ast from "../../ast/index.ts";
import type { Builders } from "./builder.ts";
import { func } from "./functions.ts";

type Mark = Ast.Token | null;
type Body = Ast.Func["body"];

function lazyValue(start: number, end: number, mark: Ast.LazyMark, body: Ast.LazyValue["body"]): Ast.LazyValue {
  return { type: "LazyValue", start, end, mark, body };
}

export const dialect = {
  Def_body: (
    start,
    end,
    async: Mark,
    def: Ast.Token,
    name: Ast.Identifier,
    signature: Ast.Signature,
    body: Body,
  ): Ast.Func => func(start, end, "function", async !== null, false, def, name, signature, body),
  Def_overload: (start, end, async: Mark, def: Ast.Token, name: Ast.Identifier, signature: Ast.Signature): Ast.Func =>
    func(start, end, "function", async !== null, false, def, name, signature, null),
  AnonymousDef: (start, end, async: Mark, def: Ast.Token, signature: Ast.Signature, body: Body): Ast.Func =>
    func(start, end, "function", async !== null, false, def, null, signature, body),
  DefMethod: (
    start,
    end,
    async: Mark,
    def: Ast.Token,
    key: Ast.Key,
    optional: Mark,
    signature: Ast.Signature,
    body: Body,
  ): Ast.Method => ({
    type: "Method",
    start,
    end,
    kind: "method",
    key,
    optional,
    value: func(signature.start, end, "method", async !== null, false, def, null, signature, body),
  }),
  DefBody_recovered: (start, end, body: Ast.Block, handlers: Ast.Arms[]): Ast.DefRecovery => ({
    type: "DefRecovery",
    start,
    end,
    body,
    handlers,
  }),
  DefBody_expression: (start, end, expression: Ast.Expression): Ast.DefExpression => ({
    type: "DefExpression",
    start,
    end,
    expression,
  }),

  LazyValue_expression: lazyValue,
  LazyValue_block: lazyValue,
  LazyDeclaration: (
    start,
    end,
    mark: Ast.LazyMark,
    name: Ast.Identifier,
    annotation: Ast.Span | null,
    value: Ast.Expression,
  ): Ast.LazyDeclaration => ({ type: "LazyDeclaration", start, end, mark, name, annotation, value }),
  LazyField: (
    start,
    end,
    mark: Ast.LazyMark,
    key: Ast.Key,
    annotation: Ast.Span | null,
    value: Ast.Expression,
  ): Ast.LazyField => ({ type: "LazyField", start, end, mark, key, annotation, value }),
  LazyProperty: (start, end, mark: Ast.LazyMark, key: Ast.Key, value: Ast.Expression): Ast.LazyProperty => ({
    type: "LazyProperty",
    start,
    end,
    mark,
    key,
    value,
  }),
  Forwarding: (start, end, target: Ast.Expression, members: Ast.Forwarded[]): Ast.Forwarding => ({
    type: "Forwarding",
    start,
    end,
    target,
    members,
  }),
  Forwarded_method: (start, end, key: Ast.Key): Ast.Forwarded => ({ type: "Forwarded", start, end, key, method: true }),
  Forwarded_property: (start, end, key: Ast.Key): Ast.Forwarded => ({
    type: "Forwarded",
    start,
    end,
    key,
    method: false,
  }),
  DialectStatement_defer: (start, end, body: Ast.Statement): Ast.Defer => ({ type: "Defer", start, end, body }),

  BareComprehension: (
    start,
    end,
    element: Ast.Expression,
    first: Ast.ForClause,
    others: Ast.Comprehension["clauses"],
  ): Ast.Comprehension => ({
    type: "Comprehension",
    start,
    end,
    kind: "argument",
    key: null,
    element,
    clauses: [first, ...others],
  }),
  Comprehension_array: (start, end, bare: Ast.Comprehension): Ast.Comprehension => ({
    ...bare,
    start,
    end,
    kind: "array",
  }),
  Comprehension_lazy: (start, end, bare: Ast.Comprehension): Ast.Comprehension => ({
    ...bare,
    start,
    end,
    kind: "lazy",
  }),
  Comprehension_object: (start, end, key: Ast.ComputedKey, bare: Ast.Comprehension): Ast.Comprehension => ({
    ...bare,
    start,
    end,
    kind: "object",
    key,
  }),
  ForClause: (
    start,
    end,
    mark: Mark,
    target: Ast.BindingTarget,
    annotation: Ast.Span | null,
    index: Ast.Identifier | null,
    word: Ast.Token,
    source: Ast.ForClause["source"],
  ): Ast.ForClause => ({ type: "ForClause", start, end, await: mark, target, annotation, index, word, source }),
  IfClause: (start, end, test: Ast.Expression): Ast.IfClause => ({ type: "IfClause", start, end, test }),
  Iterable_range: (
    start,
    end,
    from: Ast.Expression,
    word: string,
    to: Ast.Expression,
    step: Ast.Expression | null,
  ): Ast.Range => ({ type: "Range", start, end, from, inclusive: word === "to", to, step }),
} satisfies Builders;
