// Where a comment inside one of the dialect's forms belongs. Prettier places all the others.
import { util, type Doc } from "prettier";
import { builders } from "prettier/doc";
import { DIALECT_KEYS } from "../full-tree/dialect-nodes.ts";
import { child, type Comment, type Node } from "../full-tree/node.ts";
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
  placement: "ownLine" | "endOfLine" | "remaining";
  precedingNode?: Node;
  enclosingNode?: Node;
  followingNode?: Node;
}

type Handler = (surroundings: Surroundings) => boolean;

export const commentsOf = (node: Node): Attached[] => (node.comments as Attached[] | undefined) ?? [];

export const breaksLine = ({ type, value }: Comment): boolean => type === "Line" || /[\n\u2028\u2029]/.test(value);

const before = (node: Node, comment: Comment): true => (util.addLeadingComment(node, comment), true);
const after = (node: Node, comment: Comment): true => (util.addTrailingComment(node, comment), true);
const inside = (node: Node, comment: Comment): true => (util.addDanglingComment(node, comment, undefined), true);

/** A comment between the braces of a list stays there, and one before them stays out. */
const keepSideOfBrace: Handler = ({ comment, precedingNode, enclosingNode, followingNode }) => {
  const brace = enclosingNode?.brace as number | undefined;
  if (brace === undefined) return false;
  if (comment.range[0] < brace) {
    if (followingNode && followingNode.range[0] < brace) return false;
    if (precedingNode && !(breaksLine(comment) && enclosingNode!.subject === undefined))
      return after(precedingNode, comment);
  } else if (precedingNode && precedingNode.range[0] > brace) {
    return false;
  }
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

/** `is`, `as` and `to` must be on the line of what comes before them, so no comment may break that line. */
const keepLineWhole: Handler = ({ comment, enclosingNode, followingNode }) => {
  if (!enclosingNode || !followingNode || !Object.hasOwn(DIALECT_KEYS, enclosingNode.type)) return false;
  return comment.type === "Block" && breaksLine(comment) && before(followingNode, comment);
};

const HANDLERS = [keepSideOfBrace, keepWithValue, keepBeforeExtenuate, keepLineWhole];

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
