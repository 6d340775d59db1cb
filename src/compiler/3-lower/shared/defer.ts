// `{ a; defer b; c }` → `{ a; try { c } finally { b } }`, wherever that leaves every name in scope.
import { isSpace } from "../../1-parse/gaps.ts";
import { directivesOf } from "../../2-analyse/javascript/functions.ts";
import type { BlockSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { withTrailingComment } from "./comments.ts";
import type { Lowering } from "./lowering.ts";
import type { Rewriter } from "./rewriter.ts";
import { hoistVars } from "./vars.ts";

/** Past this many, nested `try`s are no longer something to read. */
const MOST_NESTED = 12;

/** A block, as written unless it holds a `defer`. */
export function blockOf(lx: Lowering, block: Ast.Block): ir.Block {
  if (lx.analysis.blocks.has(block)) return ir.block(insideOf(lx, block), block.end - 1);
  return {
    type: "BlockStatement",
    body: [lx.text({ start: block.start + 1, end: block.end - 1 })],
    asWritten: true,
    closedAt: block.end - 1,
  };
}

/** The statements of a block. `prologue` goes first, but after directives. */
export function insideOf(lx: Lowering, block: Ast.Block, prologue: ir.Statement[] = []): ir.Statement[] {
  return ir.concat(ir.concat(directivesIn(lx, block), prologue), afterDirectives(lx, block));
}

/** `"use server"` and its like, which count only at the very start of a function's body. */
export function directivesIn(lx: Rewriter, block: Ast.Block): ir.Statement[] {
  return between(lx, block.start + 1, endOfDirectives(block));
}

export const endOfDirectives = ({ body, start }: Ast.Block): number =>
  body[directivesOf(body).length - 1]?.end ?? start + 1;

export function afterDirectives(lx: Lowering, block: Ast.Block): ir.Statement[] {
  const start = endOfDirectives(block);
  const site = lx.analysis.blocks.get(block);
  if (!site) return between(lx, start, block.end - 1);
  if (canNest(lx, site)) return nest(lx, site, 0, start);
  const hasUsing = block.body.some((node) => node.type === "Variables" && node.kind.endsWith("using"));
  return hasUsing ? asResources(lx, site, start) : onStack(lx, site, start);
}

/** The user's statements and comments between two offsets. */
export function between(lx: Rewriter, start: number, end: number): ir.Statement[] {
  while (start < end && isSpace(lx.source.charCodeAt(start))) start++;
  while (start < end && isSpace(lx.source.charCodeAt(end - 1))) end--;
  return start < end ? [lx.text({ start, end })] : [];
}

function canNest(lx: Lowering, site: BlockSite): boolean {
  return site.defers.length <= MOST_NESTED && redeclaredFunctions(lx, site.node).length === 0 && !lx.hidesNames(site);
}

/** Whether a variable that is declared after a `defer` is used before or in it, where it could not be seen in a `try`. */
export function hidesVariables({ defers, scope }: BlockSite): boolean {
  for (const { kind, node, firstUse } of scope.bindings?.values() ?? []) {
    if (kind === "var") continue;
    for (const { node: defer } of defers) if (node.start >= defer.start && firstUse < defer.end) return true;
  }
  return false;
}

function deferredBody(lx: Lowering, node: Ast.Defer): ir.Statement[] {
  const { start, body, end } = node;
  const comments = ir.concat(lx.comments(start, body.start), lx.comments(end, endOf(lx, node)));
  return ir.concat(comments, body.type === "Block" ? insideOf(lx, body) : [lx.text(body)]);
}

const endOf = (lx: Lowering, node: Ast.Defer): number => withTrailingComment(lx, node).end;

function nest(lx: Lowering, site: BlockSite, index: number, start: number): ir.Statement[] {
  if (index === site.defers.length) return between(lx, start, site.end - 1);
  const { node } = site.defers[index];
  const before = between(lx, start, node.start);
  const cleanup = deferredBody(lx, node);
  const rest = (): ir.Statement[] => nest(lx, site, index + 1, endOf(lx, node));
  if (node === site.node.body.at(-1)) return [...before, ir.at(node.start, ir.block(cleanup)), ...rest()];
  const failure = lx.fresh("failure");
  const error = lx.fresh("error");
  // A debugger puts a breakpoint at the first thing that a line maps to, and that should be the cleanup.
  return [
    ...before,
    { type: "Cleanup", origin: node.end - 1, body: rest(), cleanup, cleanupOrigin: node.start, failure, error },
  ];
}

/** `defer b` → `stack$.push(() => { b })`, with the whole block in one `try`. */
function onStack(lx: Lowering, site: BlockSite, start: number): ir.Statement[] {
  const [stack, failure, error] = [lx.fresh("deferred"), lx.fresh("failure"), lx.fresh("error")];
  const hoisted = hoistFunctions(lx, site.node);
  const body = withClosures(lx, site, start, (closure) => ir.run(ir.call(ir.member(stack, "push"), closure)));
  const async = site.defers.some(({ awaits }) => awaits);
  return [
    {
      type: "CleanupStack",
      origin: site.defers[0].node.start,
      async,
      body: [...hoisted, ...body],
      stack,
      failure,
      error,
    },
  ];
}

/** `defer b` → `using deferred$ = $disposable(() => { b })`, which keeps its turn among the block's other resources. */
function asResources(lx: Lowering, site: BlockSite, start: number): ir.Statement[] {
  return withClosures(lx, site, start, (closure, async) => {
    const resource = ir.call(ir.helper("disposable"), closure, ...(async ? [ir.literal(true)] : []));
    return ir.declare(async ? "await using" : "using", [ir.declarator(lx.fresh("deferred"), resource)]);
  });
}

function withClosures(
  lx: Lowering,
  site: BlockSite,
  start: number,
  register: (closure: ir.Expression, async: boolean) => ir.Statement,
): ir.Statement[] {
  const body = site.defers.flatMap((deferred) => {
    const { node, awaits } = deferred;
    const before = [...between(lx, start, node.start), ...hoistVars(lx, deferred.vars)];
    start = endOf(lx, node);
    return [...before, ir.at(node.start, register(ir.arrow([], ir.block(deferredBody(lx, node)), awaits), awaits))];
  });
  return [...body, ...between(lx, start, site.end - 1)];
}

/** A function's body may declare a function twice, or as a `var` too. The block of a `try` may not. */
export function hoistFunctions(lx: Rewriter, block: Ast.Block): ir.Statement[] {
  return redeclaredFunctions(lx, block).map((node) => {
    const declaration = ir.declare("var", [ir.declarator(ir.name(node.name!.name), lx.text(node))]);
    lx.replace(node, ir.text([ir.word(";")]));
    return declaration;
  });
}

/** Only the first declaration of a name has its binding. */
function redeclaredFunctions(lx: Rewriter, { body }: Ast.Block): Ast.Func[] {
  return body.filter(
    (node): node is Ast.Func =>
      node.type === "Function" && !!node.body && (lx.analysis.bindingOf(node.name!)?.redeclared ?? true),
  );
}
