import type { Expression, Identifier } from "../ast/index.ts";
import type { Frame } from "./frame.ts";
import type { EnumModel } from "./typescript/enum-model.ts";

export type BindingKind =
  | "var"
  | "let"
  | "const"
  | "function"
  | "class"
  | "import"
  | "parameter"
  | "catch"
  | "layout"
  /** A member of an enum, which the enum's initialisers see as a variable. */
  | "enumMember"
  /** Promised by `declare`. */
  | "ambient";

/** Past every offset. Unlike `Infinity`, an engine stores it with no allocation. */
export const UNUSED = 2 ** 30 - 1;

export interface Binding {
  kind: BindingKind;
  node: Identifier;
  scope: Scope;
  /** For a deference name: whether it is sure to hold a `Deference`, or may hold a plain value. */
  lazy: "certain" | "maybe" | null;
  /** What kind of expression initialises a `const`. */
  holds: Expression["type"] | undefined;
  /** The initialiser of a `const`, if an enum could take a value from it. */
  foldable: Expression | null;
  /** For an enum or one of its members. */
  enum: EnumModel | null;
  /** The offset from which a variable has its value. */
  initialisedAt: number;
  /** Whether its declaration gives a variable a type. Without one, TypeScript has its type follow its assignments. */
  hasOwnType: boolean;
  /** Whether a `var` or a function declares the name again. */
  redeclared: boolean;
  // These are known once names are resolved.
  assigned: boolean;
  /** Whether a function inside its scope refers to it. */
  captured: boolean;
  /** The offset of its first use in the text, or `UNUSED`. */
  firstUse: number;
}

/**
 * A "body" or a "catchBody" may not redeclare its parent's parameters. A "form" is in a default or a field, where no
 * function's body is there to hold a `var`.
 */
export type ScopeKind = "module" | "parameters" | "body" | "form" | "catchBody" | "block";

export class Scope {
  readonly parent: Scope | null;
  readonly kind: ScopeKind;
  readonly frame: Frame;
  /** Most scopes declare nothing, so these are made on demand. */
  bindings: Map<string, Binding> | null = null;
  /** The `var`s that pass through this scope on the way to their own. */
  hoisted: Map<string, Identifier> | null = null;

  constructor(parent: Scope | null, kind: ScopeKind, frame: Frame) {
    this.parent = parent;
    this.kind = kind;
    this.frame = frame;
  }

  get holdsVars(): boolean {
    return this.kind !== "block" && this.kind !== "catchBody";
  }

  add(node: Identifier, kind: BindingKind): Binding {
    const binding: Binding = {
      kind,
      node,
      scope: this,
      lazy: null,
      holds: undefined,
      foldable: null,
      enum: null,
      initialisedAt: 0,
      hasOwnType: false,
      redeclared: false,
      assigned: false,
      captured: false,
      firstUse: UNUSED,
    };
    (this.bindings ??= new Map()).set(node.name, binding);
    return binding;
  }
}

/** Looks outward from a scope, as far as but not in `outside`. */
export function lookUp(from: Scope, name: string, outside: Scope | null = null): Binding | undefined {
  for (let scope = from; scope !== outside; scope = scope.parent!) {
    const binding = scope.bindings?.get(name);
    if (binding) return binding;
  }
  return undefined;
}
