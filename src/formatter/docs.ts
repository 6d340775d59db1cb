// Pieces of layout that several forms share.
import { util, type Doc } from "prettier";
import { builders } from "prettier/doc";
import { children, type Node } from "../full-tree/node.ts";
import { commentsOf, printCommentsInside } from "./comments.ts";
import type { Options, Path, Print } from "./prettier.ts";

const { group, hardline, ifBreak, indent, line, softline } = builders;

/** Calls `visit` with the path at each node in a list. */
export function mapList<Result>(path: Path, field: string, visit: (path: Path) => Result): Result[] {
  return (path as unknown as { map(visit: (path: Path) => Result, field: string): Result[] }).map(visit, field);
}

export const printAll = (path: Path, field: string, print: Print): Doc[] => mapList(path, field, () => print());

/** `word value`, or nothing if the field is empty. */
export const clause = (path: Path, print: Print, word: Doc, field: string): Doc =>
  path.node[field] ? [word, print(field)] : "";

export const bracketed = (open: string, content: Doc, close: string): Doc =>
  group([open, indent([softline, content]), softline, close]);

/** A list that is laid out as an object's properties are, or with `[` as an array's items. */
export function printList(path: Path, options: Options, print: Print, field: string, [open, close] = "{}"): Doc {
  const { node } = path;
  const items = children(node, field);
  const text = options.originalText;
  if (items.length === 0) {
    const comments = printCommentsInside(path, options);
    return comments.length > 0 ? [open, indent([hardline, comments]), hardline, close] : open + close;
  }
  const printed = mapList(path, field, ({ node: item, isLast }) => {
    const comma = item.isBlock ? "" : ",";
    if (isLast) return [print(), options.trailingComma === "none" ? "" : ifBreak(comma)];
    return [print(), comma, line, util.isNextLineEmpty(text, item.range[1]) ? softline : ""];
  });
  const padding = open === "{" && options.bracketSpacing ? line : softline;
  const keepsOpen = node.brace !== undefined && options.objectWrap !== "collapse";
  const shouldBreak = keepsOpen && util.hasNewlineInRange(text, node.brace as number, items[0].range[0]);
  return group([open, indent([padding, printed]), padding, close], { shouldBreak });
}

export const hasLineCommentBefore = (node: Node, text: string): boolean =>
  commentsOf(node).some(({ leading, range }) => leading && util.hasNewline(text, range[1]));

/** Changes the first piece of text in a doc that starts with `word`. It does not look inside groups. */
export function replaceFirst(doc: Doc, word: string, replacement: string): Doc {
  let done = false;
  function visit(part: Doc): Doc {
    if (done) return part;
    if (Array.isArray(part)) return part.map(visit);
    if (typeof part !== "string") return part;
    done = part.startsWith(word);
    return done ? replacement + part.slice(word.length) : part;
  }
  return visit(doc);
}

/** The same options, with some changed. */
export const withOptions = (options: Options, changes: Partial<Options>): Options =>
  Object.create(options, Object.getOwnPropertyDescriptors(changes));
