import type * as ts from "typescript";
import type { Span } from "../diagnostics/lines.ts";
import type { TypeScript } from "../type-check/load.ts";
import { isGenerated, sourceSpan } from "../type-check/pieces.ts";
import type { TypedModule } from "../type-check/typed-module.ts";

/** Every place in the output that holds the same piece of the user's text as `span` does, itself included. */
export function copiesOf({ pieces, source }: TypedModule, span: Span): Span[] {
  if (isGenerated(pieces, span.start)) return [];
  const { start, end } = sourceSpan(pieces, span, source);
  return pieces
    .filter((piece) => piece.copied && piece.source <= start && end <= piece.source + piece.end - piece.start)
    .map((piece) => ({ start: piece.start + start - piece.source, end: piece.start + end - piece.source }));
}

/** Whether a copy of a name stands as a property's key: `{ a: … }` or `T["a"]`. */
export function isKey(ts: TypeScript, node: ts.Node): boolean {
  const { parent } = node;
  return ts.isStringLiteral(node) || (parent !== undefined && ts.isPropertyAssignment(parent) && parent.name === node);
}
