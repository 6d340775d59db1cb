import type { Hover, MarkupContent } from "@volar/language-service";
import type * as Ast from "../../compiler/ast/index.ts";
import type { Span } from "../../diagnostics/lines.ts";
import type { Typed } from "../../type-check/engine.ts";
import { copiesOf, roleAt } from "../../type-check/names.ts";
import { isGenerated, sourceSpan } from "../../type-check/pieces.ts";
import { inPlainWords, type TypedModule } from "../../type-check/typed-module.ts";
import { checkerOf } from "../../type-check/warnings/adapters.ts";
import { fileOfOutput, spanOf, type DefFile } from "../documents.ts";
import { cursorAt, isNode } from "./cursor.ts";
import type { Feature } from "./feature.ts";

/** The rest of `a.value` or `($load(a$, a), a$.value)`, whose type may have been narrowed. */
const READ = /^(?:\), [^\s.]+)?\.value\b/;
const FIRST_CODE_BLOCK = /(?<=^\s*```\w*\n)[^]*?(?=\n```)/;

/** Describes each name once, and a `deference` name with the type of a read, as its annotation would. */
export const hover: Feature = (context, typeScript) => ({
  async provideHover(document, position, token): Promise<Hover | undefined> {
    const found = (await typeScript.provideHover?.(document, position, token)) ?? undefined;
    const file = fileOfOutput(context, document.uri);
    if (!found?.range || !file) return found;
    const name = spanOf(document, found.range);
    if (describedCopy(file.module, name)?.start !== name.start) return undefined;

    const { value } = found.contents as MarkupContent;
    const lazy = asDeference(file, name, () => typeScript.typedFor(file.uri)!);
    const text = lazy ? value.replace(FIRST_CODE_BLOCK, () => lazy) : value;
    return { ...found, contents: { kind: "markdown", value: inPlainWords(file.module, text) } };
  },
});

/** A name that is a variable as well as a key is described as the variable. */
function describedCopy(module: TypedModule, name: Span): Span | undefined {
  const copies = copiesOf(module, name);
  const isKey = ({ start, end }: Span): boolean => roleAt(module, start) === "key" || module.code[end] === '"';
  return copies.find((copy) => !isKey(copy)) ?? copies[0];
}

function asDeference({ module, path }: DefFile, name: Span, program: () => Typed): string | undefined {
  const cursor = cursorAt(module, sourceSpan(module.pieces, name, module.source).start);
  const node = cursor?.nodes.find((each) => isNode<Ast.Identifier>(each, "Identifier"));
  const binding = node && cursor?.tree.analysis.bindingOf(node);
  if (!cursor || !node || !binding?.lazy) return undefined;

  const checker = checkerOf(program(), path);
  const read = isGenerated(module.pieces, name.end) && READ.exec(module.code.slice(name.end, name.end + 200));
  const end = name.end + (read ? read[0].length : 0);
  const type = checker.typeAt({ span: read ? { start: end - "value".length, end } : name, children: [] });
  if (!type) return undefined;
  // A declaration has the type `Deference<T>`, and a parameter `T | Deference<T>`.
  const members = type.flags & checker.enums.TypeFlags.Union ? checker.membersOf(type) : [type];
  const deferences = members.filter((member) => member.getSymbol()?.name === "Deference");
  const types = deferences.length > 0 ? deferences.map((each) => checker.api.getTypeArguments(each)[0]) : [type];
  const declaration = cursorAt(module, cursor.toSource(binding.node.start))?.nodes[1];
  const isAsync = isNode<Ast.LazyDeclaration>(declaration, "LazyDeclaration") && declaration.mark.async;
  const shown = new Set(types.map((each) => checker.api.typeToString(each)));
  return `${isAsync ? "async " : ""}deference ${node.name}: ${[...shown].join(" | ")}`;
}
