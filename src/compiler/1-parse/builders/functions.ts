import type * as Ast from "../../ast/index.ts";
import { leaf, type Builders } from "./builder.ts";

type Mark = Ast.Token | null;
type Body = Ast.Func["body"];
type ArrowHead = { async: boolean; signature: Ast.Signature };

export function func(
  start: number,
  end: number,
  kind: Ast.Func["kind"],
  async: boolean,
  generator: boolean,
  def: Mark,
  name: Ast.Identifier | null,
  signature: Ast.Signature,
  body: Body,
): Ast.Func {
  return { type: "Function", start, end, kind, async, generator, def, name, signature, body };
}

function declaration(
  start: number,
  end: number,
  async: Mark,
  star: Mark,
  name: Ast.Identifier | null,
  signature: Ast.Signature,
  body: Body,
): Ast.Func {
  return func(start, end, "function", async !== null, star !== null, null, name, signature, body);
}

function untyped(start: number, end: number, parameters: Ast.Parameters): Ast.Signature {
  return { start, end, typeParameters: null, parameters, returnType: null };
}

function parameter(
  start: number,
  end: number,
  marks: Ast.Token[],
  target: Ast.Parameter["target"],
  optional: Mark,
  annotation: Ast.Span | null,
  initializer: Ast.Expression | null,
): Ast.Parameter {
  return { type: "Parameter", start, end, marks, target, optional, annotation, initializer };
}

function destructuring(start: number, end: number, elements: Ast.Destructuring["elements"]): Ast.Destructuring {
  return { type: "Destructuring", start, end, elements };
}

function element(
  start: number,
  end: number,
  dots: Mark,
  target: Ast.BindingTarget,
  initializer: Ast.Expression | null,
): Ast.BindingElement {
  return { type: "BindingElement", start, end, key: null, rest: dots !== null, target, initializer };
}

function member(
  start: number,
  end: number,
  decorators: Ast.Decorator[],
  modifiers: Ast.Token[],
  definition: Ast.ClassMember["definition"],
): Ast.ClassMember {
  return { type: "ClassMember", start, end, decorators, modifiers, definition };
}

export const functions = {
  FunctionDeclaration: declaration,
  Function: declaration,
  noBody: (_start, _end): null => null,
  Loose_arrow: (start, end, head: ArrowHead, body: Body): Ast.Func =>
    func(start, end, "arrow", head.async, false, null, null, head.signature, body),
  ArrowHeadWith_async: (_start, _end, _mark: Ast.Token, signature: Ast.Signature): ArrowHead => ({
    async: true,
    signature,
  }),
  ArrowHeadWith_plain: (_start, _end, signature: Ast.Signature): ArrowHead => ({ async: false, signature }),

  Signature: (
    start,
    end,
    typeParameters: Ast.Span | null,
    parameters: Ast.Parameters,
    returnType: Ast.Span | null,
  ): Ast.Signature => ({ start, end, typeParameters, parameters, returnType }),
  UntypedSignature: untyped,
  LoneParameter: (start, end, name: Ast.Identifier): Ast.Signature =>
    untyped(start, end, { start, end, list: [parameter(start, end, [], name, null, null, null)] }),
  Parameters: (start, end, list: Ast.Parameter[]): Ast.Parameters => ({ start, end, list }),
  Parameter: parameter,

  Destructuring_object: destructuring,
  Destructuring_array: destructuring,
  BindingElement: element,
  BindingProperty_shorthand: element,
  BindingProperty_keyed: (
    start,
    end,
    key: Ast.Key,
    target: Ast.BindingTarget,
    initializer: Ast.Expression | null,
  ): Ast.BindingElement => ({ type: "BindingElement", start, end, key, rest: false, target, initializer }),

  Class: (
    start,
    end,
    decorators: Ast.Decorator[],
    abstract: Mark,
    name: Ast.Identifier | null,
    typeParameters: Ast.Span | null,
    heritage: Ast.Heritage | null,
    interfaces: Ast.Span | null,
    members: Ast.ClassMember[],
  ): Ast.Class => ({
    type: "Class",
    start,
    end,
    decorators,
    abstract,
    name,
    typeParameters,
    heritage,
    implements: interfaces,
    members,
  }),
  Heritage: (start, end, expression: Ast.Expression, typeArguments: Ast.Span | null): Ast.Heritage => ({
    start,
    end,
    expression,
    typeArguments,
  }),
  ClassMember_empty: (start, end, empty: Ast.Node<"Empty">): Ast.ClassMember => member(start, end, [], [], empty),
  ClassMember_block: (start, end, block: Ast.StaticBlock): Ast.ClassMember => member(start, end, [], [], block),
  ClassMember_namedStatic: (
    start,
    end,
    decorators: Ast.Decorator[],
    modifier: Ast.Token,
    field: Ast.Field,
  ): Ast.ClassMember => member(start, end, decorators, [modifier], field),
  ClassMember_definition: member,
  StaticBlock: (start, end, body: Ast.Block): Ast.StaticBlock => ({ type: "StaticBlock", start, end, body }),
  Field: (
    start,
    end,
    key: Ast.Key,
    mark: Mark,
    annotation: Ast.Span | null,
    value: Ast.Expression | null,
  ): Ast.Field => ({ type: "Field", start, end, key, mark, annotation, value }),
  IndexSignature: leaf("IndexSignature"),
  Method_accessor: (
    start,
    end,
    kind: "get" | "set",
    key: Ast.Key,
    signature: Ast.Signature,
    body: Body,
  ): Ast.Method => ({
    type: "Method",
    start,
    end,
    kind,
    key,
    optional: null,
    value: func(signature.start, end, "method", false, false, null, null, signature, body),
  }),
  Method_plain: (
    start,
    end,
    async: Mark,
    star: Mark,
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
    value: func(signature.start, end, "method", async !== null, star !== null, null, null, signature, body),
  }),
  ComputedKey: (start, end, expression: Ast.Expression): Ast.ComputedKey => ({
    type: "ComputedKey",
    start,
    end,
    expression,
  }),

  Decorator: (start, end, expression: Ast.Expression): Ast.Decorator => ({ type: "Decorator", start, end, expression }),
  DecoratorCall_call: (
    start,
    end,
    callee: Ast.Expression,
    typeArguments: Ast.Span | null,
    args: Ast.Call["arguments"],
  ): Ast.Call => ({ type: "Call", start, end, optional: false, callee, typeArguments, arguments: args }),
} satisfies Builders;
