// `{ using a = f(); … }` →
// `{ const resources$ = $resources(); try { const a = resources$.use(f()); … } catch (error$) { resources$.fail(error$); } finally { resources$.dispose(); } }`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { between, directivesIn, endOfDirectives, hoistFunctions } from "../shared/defer.ts";
import type { Downlevelling, Visited } from "./downlevelling.ts";
import { named } from "./naming.ts";

export const isUsing = (node: Visited | null): node is Ast.Variables & { kind: "using" | "await using" } =>
  node?.type === "Variables" && node.kind.endsWith("using");

/** The generated code for the resources of one block, loop or module. */
export class Resources {
  readonly #error: ir.Identifier;
  readonly #dx: Downlevelling;
  readonly #name: ir.Identifier;
  readonly #async: boolean;
  readonly #origin: number;

  constructor(dx: Downlevelling, declarations: Ast.Variables[]) {
    this.#dx = dx;
    this.#name = dx.fresh("resources");
    this.#error = dx.fresh("error");
    this.#async = declarations.some(({ kind }) => kind === "await using");
    this.#origin = declarations[0].start;
  }

  open(): ir.Statement {
    return ir.at(this.#origin, ir.constant(this.#name, ir.call(ir.helper("resources"))));
  }

  use({ kind }: Ast.Variables, value: ir.Expression): ir.Expression {
    return this.#call(kind === "using" ? "use" : "useAsync", value);
  }

  #fail(): ir.Statement {
    return ir.at(this.#origin, ir.run(this.#call("fail", this.#error)));
  }

  /** The block itself awaits each resource, so it suspends exactly as often as it would have. */
  dispose(): ir.Statement {
    if (!this.#async) return ir.at(this.#origin, ir.run(this.#call("dispose")));
    const pending = this.#dx.fresh("pending");
    return {
      type: "ForOfStatement",
      origin: this.#origin,
      await: false,
      left: ir.declare("const", [ir.declarator(pending)]),
      right: this.#call("disposeAsync"),
      body: ir.block([ir.attempt([ir.run(ir.awaited(pending))], this.#error, [this.#fail()])]),
    };
  }

  /** `try { … } catch (error$) { resources$.abort(error$); }` */
  guard(...body: ir.Statement[]): ir.Statement {
    const abort = this.#async ? ir.awaited(this.#call("abortAsync", this.#error)) : this.#call("abort", this.#error);
    return ir.attempt(body, this.#error, [ir.at(this.#origin, ir.run(abort))]);
  }

  around(body: ir.Statement[]): ir.Statement[] {
    return [this.open(), ir.attempt(body, this.#error, [this.#fail()], [this.dispose()])];
  }

  /** `using a = f()` → `const a = resources$.use(f())` */
  rewriteDeclaration(node: Ast.Variables): void {
    const dx = this.#dx;
    const keywords = { start: node.start, end: node.declarators[0].start };
    dx.rewrite(keywords, [ir.text([ir.word("const ")])]);
    for (const { target, initializer } of node.declarators) {
      if (!initializer) continue;
      const value = named(dx, initializer, (target as Ast.Identifier).name);
      dx.replace(initializer, ir.at(target.start, this.use(node, value)));
    }
  }

  #call(method: string, ...args: ir.Expression[]): ir.Expression {
    return ir.call(ir.member(this.#name, method), ...args);
  }
}

export function lowerBlock(dx: Downlevelling, block: Ast.Block): void {
  const declarations = block.body.filter(isUsing);
  if (declarations.length === 0) return;
  const resources = new Resources(dx, declarations);
  for (const node of declarations) resources.rewriteDeclaration(node);
  const body = [...hoistFunctions(dx, block), ...between(dx, endOfDirectives(block), block.end - 1)];
  dx.rewrite(block, [ir.block([...directivesIn(dx, block), ...resources.around(body)], block.end - 1)]);
}

/** `for (using a of b) c` → `for (const a of b) { … try { resources$.use(a); c } … }` */
export function lowerForOf(dx: Downlevelling, { target, body }: Ast.ForEach): void {
  if (!isUsing(target)) return;
  const resources = new Resources(dx, [target]);
  resources.rewriteDeclaration(target);
  const use = ir.at(target.start, ir.run(resources.use(target, dx.text(target.declarators[0].target))));
  dx.rewrite(body, [ir.block(resources.around([use, dx.text(body)]))]);
}

/** `for (using a = f(); ;) c` → `{ … try { for (const a = resources$.use(f()); ;) c } … }` */
export function lowerFor(dx: Downlevelling, node: Ast.For): void {
  if (!isUsing(node.init)) return;
  const resources = new Resources(dx, [node.init]);
  resources.rewriteDeclaration(node.init);
  // A label has to stay on its loop.
  let whole: Visited = node;
  while (dx.parentOf(whole).type === "Labelled") whole = dx.parentOf(whole);
  dx.rewrite(whole, [ir.block(resources.around([dx.text(whole)]))]);
}
