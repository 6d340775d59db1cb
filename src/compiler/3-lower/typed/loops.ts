// In a loop, the type that a variable has at a `match` may depend on what the same `match` bound a round before.
import type * as Ast from "../../ast/index.ts";
import { search } from "../shared/search.ts";
import type { TypedLowering } from "./lowering.ts";

const LOOPS = ["While", "DoWhile", "For", "ForEach", "Comprehension"];

interface Write {
  target: Ast.Span;
  /** Null where the head of a loop gives it. */
  value: Ast.Expression | null;
}

/** What the outermost loop around a form assigns and declares. */
export interface Loop extends Ast.Span {
  assigns: Write[];
  declares: Write[];
}

/** Whether the loop gives a variable only values that come from outside it, as `while ((token = next()) !== null)` does. */
export function isFedFromOutside({ analysis }: TypedLowering, node: Ast.Expression, loop: Loop): boolean {
  const binding = node.type === "Identifier" ? analysis.bindingOf(node) : undefined;
  if (!binding || binding.captured || binding.redeclared) return false;

  const namesIn = (span: Ast.Span) => analysis.referencesIn(span).flatMap((use) => analysis.bindingOf(use) ?? []);
  const hasThis = (part: object): boolean => search(part, "This").length > 0;
  const changed = new Set(loop.assigns.flatMap(({ target }) => namesIn(target)));
  const changesThis = loop.assigns.some(({ target }) => hasThis(target));
  // A literal is left out, or an arm for a value that the loop does not give yet would be an error.
  const isFromOutside = ({ value }: Write): boolean =>
    value !== null &&
    search(value, "Call").length + search(value, "Index").length > 0 &&
    !(changesThis && hasThis(value)) &&
    namesIn(value).every((each) => !changed.has(each) && !holds(loop, each.node));

  return [
    ...loop.assigns.filter(({ target }) => namesIn(target).includes(binding)),
    ...loop.declares.filter(({ target }) => holds(target, binding.node)),
  ].every(isFromOutside);
}

const holds = (outer: Ast.Span, inner: Ast.Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The outermost loop that repeats a form, within its function. A loop's head repeats too, as does a comprehension. */
export function loopAround(lx: TypedLowering, form: Ast.Match | Ast.Is): Loop | undefined {
  return (lx.loops ??= loopsOf(lx.analysis.module)).get(form);
}

function loopsOf(module: Ast.Module): Map<object, Loop> {
  const byForm = new Map<object, Loop>();
  const described = new Map<Ast.Span, Loop>();
  const parts: [part: object, around: Ast.Span | undefined][] = [[module.body, undefined]];
  for (const [part, around] of parts) {
    const type = "type" in part ? (part.type as string) : "";
    if (around && (type === "Match" || type === "Is")) {
      if (!described.has(around)) described.set(around, loopOf(around));
      byForm.set(part, described.get(around)!);
    }
    const loop = type === "Function" ? undefined : (around ?? (LOOPS.includes(type) ? (part as Ast.Span) : undefined));
    for (const child of Object.values(part) as unknown[])
      if (typeof child === "object" && child) parts.push([child, loop]);
  }
  return byForm;
}

function loopOf(loop: Ast.Span): Loop {
  const heads = search<Ast.ForEach>(loop, "ForEach").map(({ target }) => ({ target, value: null }));
  const clauses = search<Ast.ForClause>(loop, "ForClause").map(({ target }) => ({ target, value: null }));
  const declarators = search<Ast.Variables>(loop, "Variables").flatMap(({ declarators }) => declarators);
  return {
    start: loop.start,
    end: loop.end,
    assigns: [...search<Ast.Assignment>(loop, "Assignment"), ...heads],
    declares: [...declarators.map(({ target, initializer }) => ({ target, value: initializer })), ...clauses],
  };
}
