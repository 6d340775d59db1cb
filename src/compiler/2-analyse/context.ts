import type { Reporter } from "../../diagnostics/reporter.ts";
import type * as Ast from "../ast/index.ts";
import { Analysis } from "./analysis.ts";
import { declare } from "./declare.ts";
import { Frame, type FrameKind, type Receiver } from "./frame.ts";
import { Scope, type Binding, type BindingKind, type ScopeKind } from "./scope.ts";
import { outerFirst, type Role, type Site, type StatementSite, type TypeSite } from "./sites.ts";

const DOLLAR = 36;

/** The private names of a class that is being visited, and the uses of private names inside it. */
export interface PrivateNames {
  declared: Map<string, Ast.ClassMember>;
  used: Ast.PrivateName[];
}

/** Where the walk is, and what it has found so far. */
export class Context {
  readonly reporter: Reporter;
  readonly source: string;
  readonly analysis: Analysis;
  scope: Scope;
  frame: Frame;
  privateNames: PrivateNames | null = null;
  /** For a def method with `self`, the expressions among its parameters. */
  parameterExpressions: Ast.Expression[] | null = null;
  /** How many sites of the dialect there are so far. */
  rewrites = 0;
  readonly exported = new Map<string, Ast.Span>();
  /** The statements that give the values of blocks. */
  readonly valueStatements = new Set<Ast.Statement>();
  /** Top-level names that are types. */
  readonly typeNames = new Set<string>();
  /** The casts that have been given parentheses, around them and the operands before them. */
  readonly groupedCasts = new Set<Ast.Expression>();
  /** Beside `analysis.references`. */
  readonly referenceScopes: Scope[] = [];
  readonly referenceRoles: Role[] = [];
  readonly #hosts = new Map<Ast.Span, Site>();
  readonly #checks: (() => void)[] = [];

  constructor(reporter: Reporter) {
    this.reporter = reporter;
    this.source = reporter.source;
    this.frame = new Frame("module", { kind: "module", forms: 0 });
    this.frame.async = true;
    this.scope = new Scope(null, "module", this.frame);
    this.analysis = new Analysis(this.scope);
    this.analysis.scopes.push(this.scope);
  }

  enterScope(kind: ScopeKind): Scope {
    this.scope = new Scope(this.scope, kind, this.frame);
    this.analysis.scopes.push(this.scope);
    return this.scope;
  }

  leaveScope(): void {
    this.scope = this.scope.parent!;
  }

  inScope(visit: () => void): void {
    this.enterScope("block");
    visit();
    this.leaveScope();
  }

  /** Enters a frame, and the scope of its parameters. Without a receiver, it shares the one around it. */
  enterFrame(kind: FrameKind, receiver?: Receiver["kind"]): Frame {
    this.frame = new Frame(kind, receiver ? { kind: receiver, forms: 0 } : this.frame.receiver);
    this.enterScope("parameters");
    return this.frame;
  }

  leaveFrame(): void {
    this.leaveScope();
    this.frame = this.scope.frame;
  }

  inFunction(kind: FrameKind, visit: (frame: Frame) => void, receiver?: Receiver["kind"]): void {
    visit(this.enterFrame(kind, receiver));
    this.leaveFrame();
  }

  declare(name: Ast.Identifier, kind: BindingKind): Binding {
    // Its scope may be forgotten, and a helper that is called there must still have another name.
    if (name.name.charCodeAt(0) === DOLLAR) this.analysis.otherNames.push(name.name);
    return declare(this.reporter, this.scope, name, kind);
  }

  refer(name: Ast.Identifier, role: Role): void {
    this.analysis.references.push(name);
    this.referenceScopes.push(this.scope);
    this.referenceRoles.push(role);
  }

  /** Adds a site that is part of the dialect. */
  rewrite(site: Site): void {
    this.analysis.sites.push(site);
    this.analysis.usesDialect = true;
    this.rewrites++;
  }

  /** Marks types for removal. */
  erase(span: Ast.Span | null, keep: TypeSite["keep"] = null): void {
    if (span) this.analysis.sites.push({ kind: "type", start: span.start, end: span.end, scope: this.scope, keep });
  }

  rewriteStatement(node: Ast.Statement, listed: boolean): StatementSite {
    return this.#once(node, { kind: "statement", start: node.start, end: node.end, node, listed });
  }

  /** Makes room for temporary variables, if there can be any here. */
  requestHost({ host, hostKind }: Pick<Frame, "host" | "hostKind"> = this.frame): boolean {
    if (host === null || host === "generated") return host !== null;
    if (hostKind !== "arrowBody") this.rewriteStatement(host as Ast.Statement, hostKind === "listed");
    else this.#once(host, { kind: "arrowBody", start: host.start, end: host.end, node: host as Ast.Expression });
    return true;
  }

  #once<S extends Site>(node: Ast.Span, site: S): S {
    if (!this.#hosts.has(node)) {
      this.#hosts.set(node, site);
      this.rewrite(site);
    }
    return this.#hosts.get(node) as S;
  }

  /** Puts off a check until every declaration has been seen and, in a file that uses the dialect, every name resolved. */
  later(check: () => void): void {
    this.#checks.push(check);
  }

  finish(): void {
    for (const check of this.#checks) check();
    this.analysis.sites.sort(outerFirst);
  }

  text({ start, end }: Ast.Span): string {
    return this.source.slice(start, end);
  }
}
