// A site is a stretch of text that lowering replaces. Everything outside the sites is copied, and never walked.
import type * as Ast from "../ast/index.ts";
import type { Frame, InnerVar, Receiver } from "./frame.ts";
import type { Binding, Scope } from "./scope.ts";
import type { EnumDeclaration } from "./typescript/enum-model.ts";

/** How a name or `super` is used, where that changes what may stand for it. */
export type Role = "read" | "write" | "callee" | "constructed" | "shorthand" | "typeof" | "export";

type At<Kind extends string, Fields = unknown> = { kind: Kind } & Ast.Span & Fields;

/**
 * Types. `keep` is a bracket that moves across them, because a line break among them would change the meaning, or a
 * mark that stays in their place to keep their neighbours apart.
 */
export type TypeSite = At<"type", { scope: Scope; keep: "(" | ")" | " " | ";" | null }>;

/** An enum, with its `export` if it has one. It `merges` if it adds to an earlier one. */
export type EnumSite = At<
  "enum",
  { declaration: EnumDeclaration; exported: boolean; merges: boolean; topLevel: boolean }
>;

/** TypeScript's own syntax, which the TypeScript output leaves as it is. `names` are parameter properties. */
export type TypeScriptSite =
  | TypeSite
  | EnumSite
  | At<"parentheses">
  | At<"firstMember", { names: Ast.Identifier[] }>
  | At<"superCall", { names: Ast.Identifier[] }>
  | At<"constructorBody", { node: Ast.Block; names: Ast.Identifier[] }>;

const TYPESCRIPT_KINDS = new Set<Site["kind"]>([
  "type",
  "enum",
  "parentheses",
  "firstMember",
  "superCall",
  "constructorBody",
]);

export const isTypeScript = (site: Site): site is TypeScriptSite => TYPESCRIPT_KINDS.has(site.kind);

/** A statement that a form turns into several, or that needs temporary variables before it. */
export type StatementSite = At<
  "statement",
  {
    node: Ast.Statement;
    listed: boolean;
    /** The declaration that starts a `for`, if an arm may jump out of it. It has to run before the loop. */
    loopVariables?: Ast.Variables;
  }
>;

export type BlockSite = At<"block", { node: Ast.Block; scope: Scope; defers: Deferred[] }>;

export interface Deferred {
  node: Ast.Defer;
  awaits: boolean;
  vars: InnerVar[];
}

/** From the word `def` to the end of its body. */
export type DefSite = At<"def", { node: Ast.Func; frame: Frame; self: Binding | null }>;

/** It `overrides` if the instance may already have a plain field under its key. */
export type LazyFieldSite = At<"lazyField", { node: Ast.LazyField; member: Ast.ClassMember; overrides: boolean }>;

/** It `suspends` if it awaits or yields while it is made. */
export type LazyObjectSite = At<"lazyObject", { node: Ast.ObjectLiteral; role: Role; suspends: boolean }>;

/** A `? :` is a form if its condition binds names. */
export type Form = Ast.LazyValue | Ast.Match | Ast.Extenuate | Ast.Is | Ast.Comprehension | Ast.Conditional;

export interface FormSite extends Ast.Span {
  kind: "form";
  node: Form;
  frame: Frame;
  role: Role;
  /** The binary operator that it is an operand of. The first part of a `for` counts as an operand of `in`. */
  operator: string | null;
  /** The variable or member that it is assigned to. */
  name: string | null;
  /** What is inside it, the subject of a match aside. */
  awaits: boolean;
  yields: boolean;
  /** Whether it holds a `return`, a `break` or a `continue`. */
  jumps: boolean;
  vars: InnerVar[];
  /** For a match, whether its subject awaits or yields. */
  subjectSuspends: boolean;
  /** Whether it can have temporary variables. */
  hosted: boolean;
}

/** `this`, `arguments`, `super` or `new.target`, inside a form that may become a generator function. */
export type SurroundingSite = At<
  "surrounding",
  {
    word: "this" | "arguments" | "super" | "super()" | "new.target";
    role: Role;
    receiver: Receiver;
    /** The `a` of `super.a`. */
    member: string | null;
  }
>;

/** A use of a deference name, or with no binding, of `nil`. */
export type NameSite = At<"name", { node: Ast.Identifier; role: Role; binding: Binding | null }>;

/** An element whose tag reads `root`. */
export interface TagSite extends Ast.Span {
  kind: "tag";
  root: Ast.Expression;
  closingRoot: Ast.Span | null;
  /** Whether it is a child or an attribute's value with no braces around it. */
  bare: boolean;
  /** Whether it awaits or yields, and so has a place for a temporary variable. */
  hosted: boolean;
}

export type Site =
  | TypeScriptSite
  | StatementSite
  | BlockSite
  | DefSite
  | FormSite
  | SurroundingSite
  | NameSite
  | TagSite
  | At<"arrowBody", { node: Ast.Expression }>
  | At<"selfInParameter", { node: Ast.Expression }>
  | At<"lazyDeclaration", { node: Ast.LazyDeclaration }>
  | At<"lazyParameter", { node: Ast.Parameter; owner: Ast.Func | null }>
  | At<"lazyImport", { node: Ast.Specifier }>
  | LazyObjectSite
  | At<"lazyProperty", { node: Ast.LazyProperty }>
  | LazyFieldSite
  | At<"forwarding", { node: Ast.Forwarding; member: Ast.ClassMember }>
  | At<"innerVar", InnerVar>
  | At<"bindingIf", { node: Ast.If }>
  | At<"bindingWhile", { node: Ast.While }>
  | At<"rangeLoop", { node: Ast.ForEach; range: Ast.Range }>
  | At<"decorator", { node: Ast.Decorator }>
  | At<"layout", { node: Ast.Layout }>;

/** Of two sites with one span, the lower is the outer. */
function layer({ kind }: Site): number {
  if (kind === "statement" || kind === "firstMember" || kind === "constructorBody") return 0;
  return kind === "arrowBody" || kind === "selfInParameter" ? 1 : 2;
}

export const outerFirst = (a: Site, b: Site): number => a.start - b.start || b.end - a.end || layer(a) - layer(b);

/** The index of the first of `spans`, which are in order, that starts at or after `offset`. */
export function firstFrom(spans: Ast.Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
