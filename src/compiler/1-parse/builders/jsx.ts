import type * as Ast from "../../ast/index.ts";
import { leaf, type Builders } from "./builder.ts";

type Head = Pick<Ast.JsxElement, "typeArguments" | "attributes"> & { name: Ast.JsxName };
type Rest = Pick<Ast.JsxElement, "children" | "closing"> & { openingEnd: number };

/** As in TypeScript, a lone word is a string if it starts with a small letter or holds a hyphen. */
const STRING_TAG = /^[a-z]|-/;

function braces(start: number, end: number, expression: Ast.JsxBraces["expression"]): Ast.JsxBraces {
  return { type: "JsxBraces", start, end, expression };
}

export const jsx = {
  JsxElement: (start, end, head: Head | null, { openingEnd, children, closing }: Rest): Ast.JsxElement => ({
    type: "JsxElement",
    start,
    end,
    opening: { start, end: openingEnd, name: head?.name ?? null },
    typeArguments: head?.typeArguments ?? null,
    attributes: head?.attributes ?? [],
    children,
    closing,
  }),
  JsxHead: (_start, _end, name: Ast.JsxName, typeArguments: Ast.Span | null, attributes: Head["attributes"]): Head => ({
    name,
    typeArguments,
    attributes,
  }),
  JsxRest_empty: (_start, end): Rest => ({ openingEnd: end, children: [], closing: null }),
  JsxRest_children: (start, _end, children: Rest["children"], closing: Ast.JsxTag): Rest => ({
    openingEnd: start + ">".length,
    children,
    closing,
  }),
  JsxClosing: (start, end, name: Ast.JsxName | null): Ast.JsxTag => ({ start, end, name }),

  JsxTagName_member: (start, end, root: Ast.Identifier, keys: Ast.Identifier[]): Ast.JsxName => ({
    start,
    end,
    text: [root, ...keys].map(({ name }) => name).join("."),
    root,
    isRead: true,
  }),
  JsxName: (start, end, root: Ast.Identifier, local: Ast.Identifier | null): Ast.JsxName => ({
    start,
    end,
    text: local ? `${root.name}:${local.name}` : root.name,
    root,
    isRead: !local && (root.name === "this" || !STRING_TAG.test(root.name)),
  }),
  jsxWord: (start, end, name: string): Ast.Identifier => ({ type: "Identifier", start, end, name }),

  JsxAttribute_named: (start, end, name: Ast.JsxName, value: Ast.JsxAttribute["value"]): Ast.JsxAttribute => ({
    type: "JsxAttribute",
    start,
    end,
    name,
    value,
  }),
  JsxAttribute_spread: braces,
  JsxValue_braces: braces,
  JsxChild_braces: braces,
  jsxString: leaf("JsxString"),
} satisfies Builders;
