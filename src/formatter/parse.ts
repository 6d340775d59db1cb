// Gives Prettier the tree that its own TypeScript parser would, after the adjustments that it makes to that tree.
import { util } from "prettier";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Position } from "../diagnostics/diagnostic.ts";
import { Lines } from "../diagnostics/lines.ts";
import { parseFully } from "../full-tree/index.ts";
import { child, children, spanOf, type Comment, type Node, type Program } from "../full-tree/node.ts";
import { descendants, eachChild, isDialect } from "../full-tree/walk.ts";
import { firstReleaseFor, isBefore, reshapeForOlderPrettier } from "./older-prettier.ts";
import { keepWrittenParentheses } from "./parentheses.ts";
import { sibling, type Options } from "./prettier.ts";

/** Prettier ends these before their semicolon, which in code without semicolons may stand on a later line. */
// prettier-ignore
const CONTENT_ENDS = new Set([
  "ExpressionStatement", "ImportDeclaration", "ExportDefaultDeclaration", "ExportNamedDeclaration",
  "ExportAllDeclaration", "ReturnStatement", "ThrowStatement", "DoWhileStatement",
]);

const OPEN_FORMS = ["DeferStatement", "DefExpressionBody", "LayoutDeclaration"];

const WAYS_OUT = ["ThrowStatement", "ReturnStatement", "BreakStatement", "ContinueStatement"];

export function parse(text: string, options: Options): Program {
  const program = parseOrExplain(text, options.filepath);
  const nodes = descendants(program);
  const contentEnd = contentEndFinder(text, program.comments);
  mergeTouchingComments(program.comments, text);
  for (const node of nodes.toReversed()) {
    eachChild(node, simplified);
    if (node.type === "TemplateElement") node.range = [node.range[0] + 1, node.range[1] - (node.tail ? 1 : 2)];
    if (CONTENT_ENDS.has(node.type) && (text[node.range[1] - 1] === ";" || !isBefore(10)))
      node.__contentEnd = contentEnd(node);
    if (isBefore(firstReleaseFor(node))) refuseAsTooNew(node, text);
    reshapeForOlderPrettier(node);
  }
  program.usesDialect = nodes.some(isDialect);
  if (program.usesDialect) for (const node of nodes.toReversed()) adjustForm(node, text, contentEnd);

  // A lone type parameter of an arrow is `<T>` in a .ts file, and `<T,>` in any other.
  if (options.filepath?.endsWith(".def") && !nodes.some((node) => showsTsx(node, text))) options.filepath += ".ts";
  return program;
}

function parseOrExplain(text: string, filename: string | undefined): Program {
  try {
    return parseFully(text, filename).program;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const [diagnostic] = error.diagnostics;
    throw errorAt(diagnostic, diagnostic.hint ? `${diagnostic.message}. ${diagnostic.hint}` : diagnostic.message);
  }
}

function refuseAsTooNew(node: Node, text: string): never {
  const message = `Formatting this needs Prettier 3.${firstReleaseFor(node)} or later`;
  throw errorAt(new Lines(text).position(spanOf(node)), message);
}

/** Prettier shows the source around an error that has this shape. */
function errorAt({ line, column, endLine, endColumn }: Position, message: string): SyntaxError {
  const loc = { start: { line, column }, end: { line: endLine, column: endColumn } };
  return Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc });
}

function showsTsx(node: Node, text: string): boolean {
  if (node.type === "JSXElement" || node.type === "JSXFragment") return true;
  if (node.type !== "ArrowFunctionExpression" || !node.typeParameters) return false;
  const { range, params } = child(node, "typeParameters");
  const [first] = params as Node[];
  return !first.constraint && first.range[1] === range[1] - 2 && text[first.range[1]] === ",";
}

/** Finds where a node ends, without its semicolon and the space and comments before that. */
function contentEndFinder(text: string, comments: Comment[]): (node: Node) => number {
  const commentStarts = new Map(comments.map(({ range: [start, end] }) => [end, start]));
  return ({ range }) => {
    let end = range[1];
    if (text[end - 1] !== ";") return end;
    end--;
    while (commentStarts.has(end) || /\s/.test(text[end - 1])) end = commentStarts.get(end) ?? end - 1;
    return end;
  };
}

/** Two JSDoc comments that touch describe overloads, and Prettier keeps them together. */
function mergeTouchingComments(comments: Comment[], text: string): void {
  const isStarred = ({ type, value }: Comment): boolean =>
    type === "Block" && value.includes("\n") && `*${value}*`.split("\n").every((line) => line.trimStart()[0] === "*");
  for (let index = comments.length - 1; index > 0; index--) {
    const [first, second] = [comments[index - 1], comments[index]];
    if (first.range[1] !== second.range[0] || !isStarred(first) || !isStarred(second)) continue;
    first.range[1] = second.range[1];
    first.value = text.slice(first.range[0] + 2, first.range[1] - 2);
    comments.splice(index, 1);
  }
}

/** A union of one type is that type, and `a && (b && c)` is `a && b && c`. */
function simplified(node: Node): Node {
  if (node.type === "TSUnionType" || node.type === "TSIntersectionType") {
    const types = children(node, "types");
    return types.length === 1 ? types[0] : node;
  }
  if (node.type !== "LogicalExpression") return node;
  const { type, operator, range } = node;
  const [left, right] = [child(node, "left"), child(node, "right")];
  if (right.type !== type || right.operator !== operator) return node;
  const middle = child(right, "left");
  const first = simplified({ type, operator, left, right: middle, range: [left.range[0], middle.range[1]] });
  return simplified({ type, operator, left: first, right: right.right, range });
}

function adjustForm(node: Node, text: string, contentEnd: (node: Node) => number): void {
  if (node.type === "MatchArm" && WAYS_OUT.includes(child(node, "body").type)) {
    // Formatting a range looks for a statement to format alone, and this one cannot stand alone.
    Object.assign(child(node, "body"), { type: "WayOut", statement: child(node, "body").type });
  }
  keepWrittenParentheses(node);
  // A semicolon that guards a later line is not part of the form, nor are the comments before it.
  const isDef = node.def || (node.value as Node | null | undefined)?.def;
  if (!isDef && !OPEN_FORMS.includes(node.type)) return;
  const end = contentEnd(node);
  node.lostSemicolon = util.hasNewlineInRange(text, end, node.range[1]) && !endsInEmptyStatement(node);
  if (node.lostSemicolon) node.range = [node.range[0], end];
}

const endsInEmptyStatement = (node: Node): boolean =>
  node.type === "DeferStatement" && sibling.locEnd(child(node, "body")) === node.range[1];
