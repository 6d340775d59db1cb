import type * as Ast from "../../ast/index.ts";
import { leaf, type Builders } from "./builder.ts";

const NONE: unknown[] = [];

type LoopSource = Pick<Ast.ForEach, "kind" | "source">;

export const statements = {
  Module: (start, end, kept: (Ast.Statement | null)[]): Ast.Module => ({
    type: "Module",
    start,
    end,
    body: kept.filter((statement) => statement !== null),
    // The parser notes these on the side, and `parse` puts them here.
    comments: [],
    typeTokens: [],
  }),
  Items: (_start, _end, items: unknown[] | null): unknown[] => items ?? NONE,
  // A last comma ends the list, and is not a hole.
  Slots: (_start, _end, slots: unknown[]): unknown[] => (slots.at(-1) === null ? slots.slice(0, -1) : slots),

  Block: (start, end, body: Ast.Statement[]): Ast.Block => ({ type: "Block", start, end, body }),
  Empty: leaf("Empty"),
  Debugger: leaf("Debugger"),
  Labelled: (start, end, label: Ast.Identifier, body: Ast.Statement): Ast.Labelled => ({
    type: "Labelled",
    start,
    end,
    label,
    body,
  }),
  ExpressionStatement: (start, end, expression: Ast.Expression): Ast.ExpressionStatement => ({
    type: "ExpressionStatement",
    start,
    end,
    expression,
  }),

  VariableStatement: (start, end, variables: Ast.Variables): Ast.Variables => ({
    type: "Variables",
    start,
    end,
    kind: variables.kind,
    declarators: variables.declarators,
  }),
  Variables: (start, end, kind: Ast.Variables["kind"], declarators: Ast.Declarator[]): Ast.Variables => ({
    type: "Variables",
    start,
    end,
    kind,
    declarators,
  }),
  Declarator: (
    start,
    end,
    target: Ast.BindingTarget,
    definite: Ast.Token | null,
    annotation: Ast.Span | null,
    initializer: Ast.Expression | null,
  ): Ast.Declarator => ({ type: "Declarator", start, end, target, definite, annotation, initializer }),

  If: (start, end, first: Ast.Branch, others: Ast.Branch[], otherwise: Ast.Statement | null): Ast.If => ({
    type: "If",
    start,
    end,
    branches: others.length === 0 ? [first] : [first, ...others],
    otherwise,
  }),
  Branch: (start, end, test: Ast.Expression, body: Ast.Statement): Ast.Branch => ({ start, end, test, body }),

  Loop_each: (
    start,
    end,
    word: Ast.Token | null,
    target: Ast.ForEach["target"],
    { kind, source }: LoopSource,
    body: Ast.Statement,
  ): Ast.ForEach => ({ type: "ForEach", start, end, await: word, target, kind, source, body }),
  Loop_for: (
    start,
    end,
    init: Ast.For["init"],
    test: Ast.Expression | null,
    update: Ast.Expression | null,
    body: Ast.Statement,
  ): Ast.For => ({ type: "For", start, end, init, test, update, body }),
  Loop_while: (start, end, test: Ast.Expression, body: Ast.Statement): Ast.While => ({
    type: "While",
    start,
    end,
    test,
    body,
  }),
  Loop_do: (start, end, body: Ast.Statement, test: Ast.Expression): Ast.DoWhile => ({
    type: "DoWhile",
    start,
    end,
    body,
    test,
  }),
  LoopSource_of: (_start, _end, source: LoopSource["source"]): LoopSource => ({ kind: "of", source }),
  LoopSource_in: (_start, _end, source: Ast.Expression): LoopSource => ({ kind: "in", source }),

  Jump: (start, end, kind: Ast.Jump["kind"], label: Ast.Identifier | null): Ast.Jump => ({
    type: "Jump",
    start,
    end,
    kind,
    label,
  }),
  Return: (start, end, argument: Ast.Expression | null): Ast.Return => ({ type: "Return", start, end, argument }),
  Throw: (start, end, argument: Ast.Expression): Ast.Throw => ({ type: "Throw", start, end, argument }),

  Switch: (start, end, subject: Ast.Expression, cases: Ast.Case[]): Ast.Switch => ({
    type: "Switch",
    start,
    end,
    subject,
    cases,
  }),
  Case_test: (start, end, test: Ast.Expression, body: Ast.Statement[]): Ast.Case => ({
    type: "Case",
    start,
    end,
    test,
    body,
  }),
  Case_default: (start, end, body: Ast.Statement[]): Ast.Case => ({ type: "Case", start, end, test: null, body }),

  Try_catch: (start, end, body: Ast.Block, handler: Ast.Catch, finalizer: Ast.Block | null): Ast.Try => ({
    type: "Try",
    start,
    end,
    body,
    handler,
    finalizer,
  }),
  Try_finally: (start, end, body: Ast.Block, finalizer: Ast.Block): Ast.Try => ({
    type: "Try",
    start,
    end,
    body,
    handler: null,
    finalizer,
  }),
  Catch_binding: (start, end, target: Ast.BindingTarget, annotation: Ast.Span | null, body: Ast.Block): Ast.Catch => ({
    type: "Catch",
    start,
    end,
    target,
    annotation,
    body,
  }),
  Catch_bare: (start, end, body: Ast.Block): Ast.Catch => ({
    type: "Catch",
    start,
    end,
    target: null,
    annotation: null,
    body,
  }),
} satisfies Builders;
