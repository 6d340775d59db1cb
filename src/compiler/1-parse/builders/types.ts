// Types are only ever erased or copied, so the tree keeps their places and not their structure.
import type * as Ast from "../../ast/index.ts";
import { span, type Builders } from "./builder.ts";

export const types = {
  Type: span,
  TypeAnnotation: span,
  ReturnType: span,
  TypeParameters: span,
  TypeArguments: span,
  TypeReference: span,
  ObjectType: span,
  Implements: span,

  TypeAlias: (
    start,
    end,
    name: Ast.Identifier,
    _parameters: Ast.Span | null,
    _type: Ast.Span,
  ): Ast.TypeDeclaration => ({ type: "TypeDeclaration", start, end, name }),
  Interface: (
    start,
    end,
    name: Ast.Identifier,
    _parameters: Ast.Span | null,
    _parents: Ast.Span[] | null,
    _body: Ast.Span,
  ): Ast.TypeDeclaration => ({ type: "TypeDeclaration", start, end, name }),
  GlobalName: (start, end): Ast.TypeDeclaration => ({ type: "TypeDeclaration", start, end, name: null }),
  Global: (start, end): Ast.TypeDeclaration => ({ type: "TypeDeclaration", start, end, name: null }),
  ModuleBlock: (start, end, body: Ast.Statement[]): Ast.Block => ({ type: "Block", start, end, body }),
  Ambient: (start, end, declaration: Ast.Statement): Ast.Ambient => ({ type: "Ambient", start, end, declaration }),
  Namespace_named: (start, end, name: Ast.Identifier, _inner: Ast.Identifier[], block: Ast.Block): Ast.Namespace => ({
    type: "Namespace",
    start,
    end,
    name,
    body: block.body,
  }),
  Namespace_module: (start, end, name: Ast.Literal, block: Ast.Block | null): Ast.Namespace => ({
    type: "Namespace",
    start,
    end,
    name,
    body: block?.body ?? [],
  }),

  Enum: (start, end, mark: Ast.Token | null, name: Ast.Identifier, members: Ast.EnumMember[]): Ast.Enum => ({
    type: "Enum",
    start,
    end,
    const: mark !== null,
    name,
    members,
  }),
  EnumMember: (start, end, key: Ast.Key, initializer: Ast.Expression | null): Ast.EnumMember => ({
    type: "EnumMember",
    start,
    end,
    key,
    initializer,
  }),

  Unerasable_importAlias: (
    start,
    end,
    _mark: Ast.Token | null,
    name: Ast.Identifier,
    value: Ast.Expression,
  ): Ast.Unerasable => ({ type: "Unerasable", start, end, kind: "importAlias", name, value }),
  Unerasable_exportAssignment: (start, end, value: Ast.Expression): Ast.Unerasable => ({
    type: "Unerasable",
    start,
    end,
    kind: "exportAssignment",
    name: null,
    value,
  }),
} satisfies Builders;
