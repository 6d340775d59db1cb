import type * as Ast from "../../compiler/ast/index.ts";
import { outputSpans } from "../../type-check/pieces.ts";
import { inPlainWords } from "../../type-check/typed-module.ts";
import { fileOfOutput, fileOfSource } from "../documents.ts";
import { cursorAt, isNode, type Cursor } from "./cursor.ts";
import type { Feature } from "./feature.ts";

/**
 * An argument may be inside calls that the compiler made. So TypeScript is asked about the place just after the
 * bracket or comma that the user wrote before it.
 */
export const signatureHelp: Feature = (context, typeScript) => ({
  async provideSignatureHelp(document, position, request, token) {
    if (fileOfOutput(context, document.uri)) return undefined;
    const file = fileOfSource(context, document.uri);
    if (!file) return typeScript.provideSignatureHelp?.(document, position, request, token);

    const { module, output } = file;
    const offset = document.offsetAt(position);
    const cursor = cursorAt(module, offset);
    const opener = cursor && openerOfArgument(cursor);
    const end = cursor && opener !== undefined ? cursor.toSource(opener) + 1 : offset;
    // Outside a call there are type arguments to help with, and the text may be past mending.
    if (cursor && opener === undefined && !/[<,]\s*$/.test(module.source.slice(0, offset))) return undefined;
    const [copy] = outputSpans(module.pieces, { start: end - 1, end });
    if (!copy) return undefined;

    const invoked = { triggerKind: 1 as const, isRetrigger: false };
    const help = await typeScript.provideSignatureHelp?.(output, output.positionAt(copy.end), invoked, token);
    return help?.signatures.every(({ label }) => inPlainWords(module, label) === label) ? help : undefined;
  },
});

/** The offset of the `(` or `,` before the argument that the cursor is in. */
function openerOfArgument(cursor: Cursor): number | undefined {
  const { nodes, offset } = cursor;
  for (const node of nodes) {
    if (node.type === "Block") return undefined;
    if (!isNode<Ast.Call>(node, "Call") && !isNode<Ast.New>(node, "New")) continue;
    const head = (node.type === "Call" && node.typeArguments) || node.callee;
    const openers = [find(cursor, "(", head.end), ...node.arguments.map(({ end }) => find(cursor, ",", end))];
    const before = openers.filter((at) => at >= 0 && at < offset);
    if (before.length > 0 && offset < node.end) return before.at(-1);
  }
  return undefined;
}

function find(cursor: Cursor, mark: string, from: number): number {
  const at = cursor.text.indexOf(mark, from);
  const comment = cursor.tree.analysis.module.comments.find(({ start, end }) => start <= at && at < end);
  return comment ? find(cursor, mark, comment.end) : at;
}
