// Where `await` and `yield` may stand.
import { inserting } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Span } from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type { Frame } from "../frame.ts";

const word = ({ start }: Span): Span => ({ start, end: start + 5 });

function closedPlace({ kind, inParameters }: Frame): string | undefined {
  if (inParameters) return "among parameters";
  if (kind === "field") return "in a class field";
  if (kind === "staticBlock") return "in a static block";
  return kind === "layout" ? "in a layout" : undefined;
}

/** The tree of a plain method starts after its key, so it does not tell where the word would go. */
function makingAsync({ mark, node, isConstructor }: Frame): QuickFix | undefined {
  const first = mark ?? node?.def ?? (node?.kind === "method" ? null : node);
  return first && !isConstructor ? inserting(first.start, "async ") : undefined;
}

export function noteAwait(cx: Context, node: Span): void {
  const { frame, reporter } = cx;
  frame.awaits++;
  if (frame.async && !frame.inParameters) return;
  const place = closedPlace(frame);
  if (place) reporter.report("misplaced-await", word(node), { place, hint: "" });
  else if (frame.kind === "deference") reporter.report("await-in-deference", word(node), { fix: makingAsync(frame) });
  else {
    const hint = "Put `async` before the function.";
    reporter.report("misplaced-await", word(node), {
      place: "in a function that is not async",
      hint,
      fix: makingAsync(frame),
    });
  }
}

export function noteYield(cx: Context, node: Span): void {
  const { frame, reporter } = cx;
  frame.yields++;
  const place = closedPlace(frame);
  if (place) reporter.report("misplaced-yield", word(node), { place, hint: "" });
  else if (frame.kind === "deference") reporter.report("yield-in-deference", word(node));
  else if (frame.kind === "lazyComprehension") reporter.report("yield-in-comprehension", word(node));
  else if (frame.exits.deferred) reporter.report("leaves-defer", word(node), { word: "yield" });
  else if (!frame.mayYield) {
    const hint = "Use a `def`, which is a generator when it holds a `yield`, or a `function*`.";
    reporter.report("misplaced-yield", word(node), { place: "outside a generator", hint });
  }
}
