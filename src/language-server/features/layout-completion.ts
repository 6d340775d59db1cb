import { CompletionItemKind, type CompletionItem } from "@volar/language-server/node.js";
import { builtIn, isEncoding } from "../../compiler/2-analyse/layouts/built-ins.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { isNode, type Cursor } from "./cursor.ts";

const NUMBERS = ["u", "i", "f"].flatMap((letter) => [8, 16, 24, 32, 48, 64].map((bits) => `${letter}${bits}`));
const BUILT_IN_NAMES = [
  ...NUMBERS,
  ...["bool", "varint", "svarint", "bytes", "utf8", "utf16", "ascii", "latin1", "hex", "base64"],
  ...NUMBERS.filter((name) => !name.endsWith("8") || name.endsWith("48")).flatMap((name) => [`${name}le`, `${name}be`]),
  ...Array.from({ length: 64 }, (_, index) => `b${index + 1}`),
].filter((name) => isEncoding(name) || builtIn(name, false));

/** The built-in types and the layouts in sight, if the cursor is where the type of a field goes. */
export function layoutTypesAt({ nodes, tree }: Cursor): CompletionItem[] | undefined {
  const [name, parent] = nodes;
  if (!isNode<Ast.NamedType>(parent, "NamedType") || parent.name !== name || name.type !== "Identifier")
    return undefined;

  const own = tree.analysis.module.body
    .map((statement) => (statement.type === "Export" ? statement.declaration : statement))
    .flatMap((statement) => {
      if (statement.type === "Layout") return statement.name;
      if (statement.type !== "Import" || statement.phase === "type") return [];
      return statement.specifiers
        .filter(({ mark }) => !mark)
        .map((each) => (each.alias ?? each.name) as Ast.Identifier);
    });
  const enclosing = nodes.find((node) => isNode<Ast.Layout>(node, "Layout"))!;
  const parameters =
    enclosing.parameters?.list.flatMap(({ target }) => (target.type === "Identifier" ? target : [])) ?? [];
  return [
    ...[...own, ...parameters].map(({ name: label }) => ({
      label,
      kind: CompletionItemKind.Struct,
      sortText: `0${label}`,
    })),
    ...BUILT_IN_NAMES.map((label, index) => ({
      label,
      kind: CompletionItemKind.Keyword,
      sortText: `1${String(index).padStart(3, "0")}`,
    })),
  ];
}
