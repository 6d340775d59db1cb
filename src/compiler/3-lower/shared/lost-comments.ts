// A comment between the parts of a form is in no stretch of text that its lowering copies. So after each site is
// lowered, the comments that are missing from the result are put back, and no form has to look after its own.
// `for (const i of 0 /* a */ until n)` → `for (let i = 0, end$ = n; i < end$; i++) … /* a */`
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowered, Rewriter } from "./rewriter.ts";

/** What a piece of IR holds of the source, and the places in it where a comment can go. */
interface Inventory {
  /** The stretches that it copies, or erases as types. */
  accounted: Ast.Span[];
  /** Copied text, by the offset that it starts at. */
  texts: Map<number, ir.Text>;
  /** The statements that have an origin, each with the list that holds it. */
  statements: { origin: number; statement: ir.Statement; list: ir.Statement[] }[];
}

export function commentText({ start, end }: Ast.Span): ir.Text {
  return { type: "Text", parts: [{ type: "Copy", start, end }], tightness: "primary", origin: start, isComment: true };
}

/** Returns `lowered`, which stands for the text of `span`, with every comment of that text in it. */
export function keepComments<N extends Lowered>(lx: Rewriter, span: Ast.Span, lowered: N): N {
  const comments = lx.analysis.commentsIn(span);
  if (comments.length === 0) return lowered;
  const inventory = inventoryOf(lowered);
  const trailing = placeComments(lx, missingFrom(inventory, comments), inventory);
  const accountsFor = { start: span.start, end: span.end };
  return ir.extended<Lowered>(lowered, {
    accountsFor,
    comments: trailing.length > 0 ? [...(lowered.comments ?? []), ...trailing] : lowered.comments,
  }) as N;
}

function inventoryOf(root: Lowered): Inventory {
  const inventory: Inventory = { accounted: [], texts: new Map(), statements: [] };
  // A set is also a queue, and visits a node that is used in two places only once.
  const nodes = new Set<object>([root]);
  for (const each of nodes) {
    const node = each as ir.Part;
    if (node.type === "Copy" || node.type === "Blank") inventory.accounted.push(node);
    else if ("accountsFor" in node && node.accountsFor) inventory.accounted.push(node.accountsFor);
    else {
      notePlaces(node, inventory);
      for (const child of Object.values(node) as unknown[]) if (typeof child === "object" && child) nodes.add(child);
    }
  }
  return inventory;
}

function notePlaces(node: ir.Part, { texts, statements }: Inventory): void {
  if (node.type === "Text") {
    const [first] = node.parts;
    if (first?.type === "Copy" && first.start === node.origin && !texts.has(first.start)) texts.set(first.start, node);
  } else if (node.type === "Statements" || (node.type === "BlockStatement" && !node.asWritten)) {
    for (const statement of node.body) {
      if (statement.origin !== undefined) statements.push({ origin: statement.origin, statement, list: node.body });
    }
  }
}

function missingFrom({ accounted }: Inventory, comments: Ast.Span[]): Ast.Span[] {
  accounted.sort((a, b) => a.start - b.start);
  let [index, reach] = [0, 0];
  return comments.filter(({ start, end }) => {
    for (; accounted[index]?.start <= start; index++) reach = Math.max(reach, accounted[index].end);
    return reach < end;
  });
}

/** Puts each comment before the text or the statement that follows it, and returns those that nothing follows. */
function placeComments({ source }: Rewriter, comments: Ast.Span[], { texts, statements }: Inventory): ir.Comment[] {
  statements.sort((a, b) => a.origin - b.origin);
  let next = 0;
  return comments.flatMap(({ start, end }): ir.Comment[] => {
    const endsLine = source[start + 1] === "/";
    // Inside an expression, a line break could end the statement.
    const text =
      /[\r\n\u2028\u2029]/.test(source.slice(start, end)) || endsLine
        ? undefined
        : texts.get(source[end] === " " ? end + 1 : end);
    while (statements[next]?.origin < end) next++;
    if (text) text.leading = { type: "Copy", start, end: text.origin! };
    else if (next < statements.length) {
      const { statement, list } = statements[next];
      list.splice(list.indexOf(statement), 0, commentText({ start, end }));
    } else return [{ type: "Copy", start, end, endsLine }];
    return [];
  });
}
