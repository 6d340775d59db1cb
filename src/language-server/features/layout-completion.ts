// What may be written in a layout: types, lengths, the words that start a field's clauses, and no generated variable.
import { CompletionItemKind, type CompletionItem } from "@volar/language-server/node.js";
import { builtIn, isEncoding } from "../../compiler/2-analyse/layouts/built-ins.ts";
import { search } from "../../compiler/3-lower/shared/search.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { TypedModule } from "../../type-check/typed-module.ts";
import { isNode, type Cursor } from "./cursor.ts";

const NUMBERS = ["u", "i", "f"].flatMap((letter) => [8, 16, 24, 32, 48, 64].map((bits) => `${letter}${bits}`));
const BUILT_IN_NAMES = [
  ...NUMBERS,
  ...["bool", "varint", "svarint", "bytes", "utf8", "utf16", "ascii", "latin1", "hex", "base64"],
  ...NUMBERS.filter((name) => !name.endsWith("8") || name.endsWith("48")).flatMap((name) => [`${name}le`, `${name}be`]),
  ...Array.from({ length: 64 }, (_, index) => `b${index + 1}`),
].filter((name) => isEncoding(name) || builtIn(name, false));

const LENGTH_WORDS = ["until", "while", "varint", ...BUILT_IN_NAMES.filter((name) => /^u\d/.test(name))];
const WORD = /[\p{ID_Continue}$]+/gu;

/** Undefined where an expression goes, which TypeScript completes. */
export function layoutPartsAt(cursor: Cursor, source: string): CompletionItem[] | undefined {
  const layout = layoutAround(cursor);
  if (!layout) return undefined;
  const [inner, parent, grandparent] = cursor.nodes;
  const clauses = clausesAt(cursor, layout, source);
  if (clauses) return keywords(clauses);

  if (isNode<Ast.SizedType>(inner, "SizedType") && !inner.length && isInBrackets(cursor, inner)) {
    const earlier = layout.fields.flatMap(({ name, end }) =>
      end < cursor.offset && name.type === "Identifier" ? name : [],
    );
    return [...names([...earlier, ...parametersOf(layout)], CompletionItemKind.Field), ...keywords(LENGTH_WORDS)];
  }
  if (!isNode<Ast.NamedType>(parent, "NamedType") || parent.name !== inner || inner.type !== "Identifier")
    return undefined;
  return [
    ...names([...layoutsInSight(cursor), ...parametersOf(layout)], CompletionItemKind.Struct),
    ...keywords([...BUILT_IN_NAMES, "match", ...(grandparent.type === "LayoutField" ? ["peek"] : [])]),
  ];
}

/** TypeScript's items for an expression, as they should be if it is in a layout. */
export function fittedToLayout(items: CompletionItem[], cursor: Cursor, module: TypedModule): CompletionItem[] {
  const layout = layoutAround(cursor);
  if (!layout) return items;
  const generated = generatedWords(cursor, layout, module);
  const [inner, parent] = cursor.nodes;
  const isLength = isNode<Ast.SizedType>(parent, "SizedType") && parent.length === inner && inner.type === "Identifier";
  const added = isLength ? keywords(LENGTH_WORDS.filter((word) => !items.some(({ label }) => label === word))) : [];
  return [...items.filter((item) => !isLocal(item) || !generated.has(item.label)), ...added];
}

/** TypeScript sorts what the file declares under 11, ahead of globals and keywords. */
const isLocal = ({ sortText }: CompletionItem): boolean => sortText?.startsWith("11") ?? false;

/** The variables in a layout's functions have plain names, which differ only from those that the layout uses. */
function generatedWords({ tree, toSource }: Cursor, layout: Ast.Layout, { code, pieces }: TypedModule): Set<string> {
  const [from, to] = [toSource(layout.start), toSource(layout.end)];
  const own = new Set(search<Ast.Identifier>(layout, "Identifier").map(({ name }) => name));
  const words = pieces
    .filter(({ copied, source }) => !copied && from <= source && source <= to)
    .flatMap(({ start, end }) => code.slice(start, end).match(WORD) ?? []);
  return new Set(words.filter((word) => !own.has(word) && !tree.analysis.scope.bindings?.has(word)));
}

const layoutAround = ({ nodes }: Cursor): Ast.Layout | undefined =>
  nodes.find((node) => isNode<Ast.Layout>(node, "Layout"));

const isInBrackets = ({ offset }: Cursor, { brackets }: Ast.SizedType): boolean =>
  brackets.start < offset && offset < brackets.end;

/** The clauses that a field may still take, if the cursor is on the word after it. */
function clausesAt({ sourceOffset, toSource }: Cursor, layout: Ast.Layout, source: string): string[] | undefined {
  const field = layout.fields.findLast(({ end }) => toSource(end) < sourceOffset);
  if (field?.type !== "LayoutField" || !/^[ \t]+\w*$/.test(source.slice(toSource(field.end), sourceOffset)))
    return undefined;
  // A part that is yet to be typed takes no room in the source.
  const parts = [field.fieldType, field.within, field.at, field.condition, field.value, field.where];
  const last = parts.findLastIndex(Boolean);
  if (toSource(parts[last]!.start) === toSource(field.end) || source[toSource(field.end) - 1] === ".") return undefined;
  return ["via", "within", "at", "if", "=", "where"].slice(last > 0 ? last + 1 : 0);
}

function layoutsInSight({ nodes, tree }: Cursor): Ast.Identifier[] {
  return [...nodes.filter((node) => isNode<Ast.Block>(node, "Block")), tree.analysis.module]
    .flatMap(({ body }) => body)
    .map((statement) => (statement.type === "Export" ? statement.declaration : statement))
    .flatMap((statement) => {
      if (statement.type === "Layout") return statement.name;
      if (statement.type !== "Import" || statement.phase === "type") return [];
      return statement.specifiers
        .filter(({ mark }) => !mark)
        .map((each) => (each.alias ?? each.name) as Ast.Identifier);
    });
}

function parametersOf({ parameters }: Ast.Layout): Ast.Identifier[] {
  return parameters?.list.flatMap(({ target }) => (target.type === "Identifier" ? target : [])) ?? [];
}

function names(identifiers: Ast.Identifier[], kind: CompletionItemKind): CompletionItem[] {
  return identifiers
    .filter(({ name }) => name !== "_")
    .map(({ name: label }) => ({ label, kind, sortText: `0${label}` }));
}

function keywords(labels: string[]): CompletionItem[] {
  return labels.map((label, index) => ({
    label,
    kind: CompletionItemKind.Keyword,
    sortText: `12${String(index).padStart(3, "0")}`,
  }));
}
