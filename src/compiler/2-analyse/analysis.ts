import type {
  Block,
  Comment,
  DefRecovery,
  Expression,
  ExpressionStatement,
  Return,
  Func,
  Identifier,
  Layout,
  Literal,
  Module,
  Span,
} from "../ast/index.ts";
import type { LayoutModel } from "./layouts/model.ts";
import { firstAtLeast, startsOf } from "./offsets.ts";
import type { Resolutions } from "./resolutions.ts";
import type { Binding, Scope } from "./scope.ts";
import { firstFrom, type BlockSite, type FormSite, type Site } from "./sites.ts";
import { TypeTokens } from "./type-tokens.ts";

/** What analysis hands to lowering. */
export class Analysis {
  /** For JavaScript output, without the statements that are only copied. */
  module: Module = { type: "Module", start: 0, end: 0, body: [], comments: [], typeTokens: [] };
  typeTokens = new TypeTokens("", []);
  readonly scope: Scope;
  /** In order of position, outer before inner. */
  readonly sites: Site[] = [];
  readonly forms = new Map<Expression, FormSite>();
  readonly layouts = new Map<Layout, LayoutModel>();
  /** The same, by the names that declare them. */
  readonly layoutsByName = new Map<Identifier, LayoutModel>();
  /** The blocks that hold a `defer`. */
  readonly blocks = new Map<Block, BlockSite>();
  /** The blocks whose values are used, each with the statements that may give its value. */
  readonly blockValues = new Map<Block, ExpressionStatement[]>();
  /** The `return`s that await their value, so that a `defer` or an `extenuate` sees it settle. */
  readonly awaitingReturns = new Set<Return>();
  /** For a def with an `extenuate` that is not async, the calls that its body returns and that hold no form. */
  readonly returnedCalls = new Map<DefRecovery, Expression[]>();
  /** The string literals that name modules at run time. */
  readonly requests: { path: Literal; dynamic: boolean }[] = [];
  /** Whether there is syntax that Node 20 cannot run. */
  needsLowering = false;
  hasJsx = false;
  /** The `def` constructors that start by assigning their parameter properties. */
  readonly assignsFirst = new Set<Func>();
  /** The type parameters of arrow functions, which can look like tags. */
  readonly arrowTypeParameters: Span[] = [];
  /** Text in which indentation is part of a value. */
  readonly templates: Span[] = [];

  /** The ends of the statements, and of the class fields, that have no semicolon. */
  readonly openStatements: number[] = [];
  readonly openFields: number[] = [];
  /** The starts of the statements and members that come right after one of those. */
  readonly followers: number[] = [];

  /** Names are resolved only if this is set. */
  usesDialect = false;
  readonly scopes: Scope[] = [];
  /** Every use of a variable, in order of position once names are resolved. */
  readonly references: Identifier[] = [];
  resolved: Resolutions | undefined;
  /** The references that are also keys, as in `{ a }`. */
  readonly shorthands = new Set<Identifier>();
  /** The variables whose names hold a `$`, as generated names do. It is filled when names are resolved. */
  readonly namesWithDollar = new Set<string>();
  /** Labels, private names and forgotten variables, which generated names must also avoid. */
  readonly otherNames: string[] = [];

  #commentStarts: number[] | undefined;

  constructor(scope: Scope) {
    this.scope = scope;
  }

  /** What a use or a declaration of a name refers to. A global has no binding. */
  bindingOf(name: Identifier): Binding | undefined {
    return this.resolved?.get(name);
  }

  commentsIn({ start, end }: Span): Comment[] {
    const { comments } = this.module;
    if (comments.length === 0) return comments;
    const starts = (this.#commentStarts ??= startsOf(comments));
    const first = firstAtLeast(starts, start);
    return first < starts.length && starts[first] < end ? comments.slice(first, firstAtLeast(starts, end)) : [];
  }

  referencesIn({ start, end }: Span): Identifier[] {
    return this.references.slice(firstFrom(this.references, start), firstFrom(this.references, end));
  }
}
