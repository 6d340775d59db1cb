// Where a comment inside one of the dialect's forms belongs. Prettier places all the others.
import { util, type Doc } from "prettier";
import { builders } from "prettier/doc";
import { DIALECT_KEYS } from "../full-tree/dialect-nodes.ts";
import { child, type Comment, type Node } from "../full-tree/node.ts";
import { eachChild } from "../full-tree/walk.ts";
import { estree, type Options, type Path } from "./prettier.ts";

const { hardline, join } = builders;

interface Attached extends Comment {
  leading?: boolean;
  trailing?: boolean;
  printed?: boolean;
}

interface Surroundings {
  comment: Comment;
  text: string;
  ast: Node;
  placement: "ownLine" | "endOfLine" | "remaining";
  precedingNode?: Node;
  enclosingNode?: Node;
  followingNode?: Node;
}

type Handler = (surroundings: Surroundings) => boolean;

export const commentsOf = (node: Node): Attached[] => (node.comments as Attached[] | undefined) ?? [];

const breaksLine = ({ type, value }: Comment): boolean => type === "Line" || /[\n\u2028\u2029]/.test(value);

const before = (node: Node, comment: Comment): true => (util.addLeadingComment(node, comment), true);
const after = (node: Node, comment: Comment): true => (util.addTrailingComment(node, comment), true);
const inside = (node: Node, comment: Comment): true => (util.addDanglingComment(node, comment, undefined), true);

/** A comment between the braces of a list stays there. */
const keepInBraces: Handler = ({ comment, precedingNode, enclosingNode, followingNode }) => {
  const brace = (enclosingNode?.brace as number | undefined) ?? Infinity;
  if (comment.range[0] < brace || (precedingNode && precedingNode.range[0] > brace)) return false;
  return followingNode ? before(followingNode, comment) : inside(enclosingNode!, comment);
};

/** A comment around the `=` of a `def`, or after the `=>` of an arm, goes before the value. */
const keepWithValue: Handler = ({ comment, text, placement, enclosingNode, followingNode }) => {
  if (!followingNode) return false;
  const next = util.getNextNonSpaceNonCommentCharacter(text, comment.range[1]);
  if (followingNode.type === "DefExpressionBody" && next === "=")
    return before(child(followingNode, "expression"), comment);
  const isArmBody = enclosingNode?.type === "MatchArm" && enclosingNode.body === followingNode;
  if (isArmBody && placement === "remaining" && !breaksLine(comment)) return false;
  return (isArmBody || enclosingNode?.type === "DefExpressionBody") && before(followingNode, comment);
};

/** `extenuate` may begin a line, so a comment before it needs no moving. */
const keepBeforeExtenuate: Handler = ({ comment, followingNode }) =>
  followingNode?.type === "ExtenuateClause" && before(followingNode, comment);

/** Between any two parts of these, a comment may end a line. */
// prettier-ignore
const ROOMY = [
  "ArrayMatchPattern", "ComprehensionExpression", "DeferenceExpression", "EitherPattern", "ObjectMatchPattern",
];

const ITEM_LISTS = ["body", "consequent", "properties", "members", "arms", "fields", "clauses"];

/** The innermost statement, member, arm, field or clause that holds a comment. */
function itemAround(root: Node, { range: [start, end] }: Comment): Node {
  let item = root;
  const visit = (parent: Node): void =>
    eachChild(parent, (node, field) => {
      if (node.range[0] > start || node.range[1] < end) return;
      if (Array.isArray(parent[field]) && ITEM_LISTS.includes(field)) item = node;
      if (node.type !== "WayOut") visit(node);
    });
  visit(root);
  return item;
}

/**
 * Elsewhere in a form, a comment that breaks a line could part two tokens that must share one, as `is` and its value
 * must. It moves to the line before.
 */
const moveOutOfHead: Handler = ({ comment, text, ast, placement, enclosingNode }) => {
  if (!enclosingNode || !Object.hasOwn(DIALECT_KEYS, enclosingNode.type) || ROOMY.includes(enclosingNode.type))
    return false;
  if (comment.range[0] > ((enclosingNode.brace as number | undefined) ?? Infinity)) return false;
  const isAlone = placement === "ownLine" && util.hasNewline(text, comment.range[1]);
  return (breaksLine(comment) || isAlone) && before(itemAround(ast, comment), comment);
};

/** A short comment before the braces of a list stays out of them. */
const keepBeforeBraces: Handler = ({ comment, precedingNode, enclosingNode, followingNode }) => {
  const brace = (enclosingNode?.brace as number | undefined) ?? -1;
  if (comment.range[0] > brace || (followingNode && followingNode.range[0] < brace)) return false;
  return precedingNode ? after(precedingNode, comment) : before(enclosingNode!, comment);
};

const HANDLERS = [keepInBraces, keepWithValue, keepBeforeExtenuate, moveOutOfHead, keepBeforeBraces];

export const handleComments = Object.fromEntries(
  Object.entries(estree.handleComments as unknown as Record<string, Handler>).map(([placement, usual]) => [
    placement,
    (surroundings: Surroundings) => HANDLERS.some((handle) => handle(surroundings)) || usual(surroundings),
  ]),
);

/** The comments of a node that has no child to hold them, each on a line of its own. */
export function printCommentsInside(path: Path, options: Options): Doc[] {
  if (!path.node.comments) return [];
  const printed = (path as unknown as { map(print: (comment: Path) => Doc[], field: string): Doc[][] }).map((each) => {
    const comment = each.node as Attached;
    if (comment.leading || comment.trailing) return [];
    comment.printed = true;
    return [estree.printComment(each, options)];
  }, "comments");
  return join(hardline, printed.flat());
}
