// `def`, deferences, `defer` and comprehensions.
import type { Doc } from "prettier";
import { builders, utils } from "prettier/doc";
import { child, type Node } from "../full-tree/node.ts";
import { bracketed, clause, hasLineCommentBefore, printAll, printList, replaceFirst, withOptions } from "./docs.ts";
import { estree, type Path, type PrintNode } from "./prettier.ts";

const { group, hardline, hardlineWithoutBreakParent, ifBreak, indent, join, line } = builders;

/** Whether a class member would go on from the expression before it, were there no semicolon between them. */
function continuesExpression(member: Node | undefined): boolean {
  if (!member || member.accessibility || member.static || member.readonly) return false;
  const [key, value] = [member.key, member.value] as (Node | undefined)[];
  const isMethod = member.type === "MethodDefinition";
  if (isMethod && (value!.async || member.kind === "get" || member.kind === "set")) return false;
  const startsWithOperator = member.computed || key?.name === "in" || key?.name === "instanceof";
  return Boolean(startsWithOperator || member.type === "TSIndexSignature" || (isMethod && value!.generator));
}

function endsWithSemicolon({ parent, grandparent }: Path, semi: boolean | undefined): boolean {
  if (parent!.type === "Property") return false;
  if (semi || parent!.type !== "MethodDefinition") return Boolean(semi);
  const members = grandparent!.body as Node[];
  return continuesExpression(members[members.indexOf(parent!) + 1]);
}

const def: PrintNode = (path, options, print) => {
  const { node } = path;
  const head = estree.print(path, node.result ? withOptions(options, { semi: false }) : options, print);
  return [
    node.type === "FunctionExpression" ? head : replaceFirst(head, "function", "def"),
    node.result ? [print("result"), endsWithSemicolon(path, options.semi) ? ";" : ""] : "",
  ];
};

// prettier-ignore
const HUGGING = [
  "ArrayExpression", "ArrowFunctionExpression", "BlockStatement", "ClassExpression", "DoExpression", "FunctionExpression",
  "JSXElement", "JSXFragment", "ObjectExpression", "ParenthesizedExpression", "SequenceExpression",
];

/** `= value` and `=> value` break as an arrow's body does: after the operator, unless the value has brackets to break. */
const result: PrintNode = ({ node }, { originalText }, print) => {
  const [value, doc] = [child(node, "init"), print("init")];
  const isLongTemplate = value.type.includes("Template") && utils.willBreak(doc);
  const hugs = HUGGING.includes(value.type) || value.form === "ExtenuateExpression" || isLongTemplate;
  const onSameLine = hugs && (value.type.startsWith("JSX") || !hasLineCommentBefore(value, originalText));
  if (onSameLine) return [" ", node.operator as string, " ", doc];
  // At the end of a guard that has broken, `ready => start()` would look like an arrow function.
  const groupId = node.after as symbol | undefined;
  return [
    " ",
    node.operator as string,
    group(indent([groupId ? ifBreak(hardlineWithoutBreakParent, line, { groupId }) : line, doc])),
  ];
};

const deference: PrintNode = ({ node }, options, print) => {
  const mark = node.async ? "async deference " : "deference ";
  const body = child(node, "body");
  if (hasLineCommentBefore(body, options.originalText) && body.type !== "BlockStatement") {
    return [mark, "to", indent([hardline, print("body")])];
  }
  return [mark, body.type === "BlockStatement" ? "" : "to ", print("body")];
};

const forwarding: PrintNode = (path, options, print) => {
  const { node } = path;
  const target = [node.static ? "static " : "", "deference to ", print("target")];
  return [
    printAll(path, "decorators", print).map((decorator) => [decorator, " "]),
    target,
    " ",
    printList(path, options, print, "members"),
  ];
};

const forwarded: PrintNode = ({ node }, _options, print) => [
  node.computed ? ["[", print("key"), "]"] : print("key"),
  node.method ? "()" : "",
];

const forClause: PrintNode = (path, _options, print) =>
  group([
    path.node.await ? "for await " : "for ",
    print("left"),
    clause(path, print, ", ", "index"),
    " of ",
    print("right"),
  ]);

const range: PrintNode = (path, _options, print): Doc =>
  group([
    print("from"),
    indent([line, path.node.inclusive ? "to " : "until ", print("to"), clause(path, print, [line, "by "], "step")]),
  ]);

export const forms: Record<string, PrintNode> = {
  Def: def,
  Result: result,
  Invisible: (_path, _options, print) => print("expression"),
  Parenthesized: (_path, _options, print) => ["(", print("expression"), ")"],

  DeferenceExpression: deference,
  DeferenceParameter: (_path, _options, print) => ["deference ", print("parameter")],
  DeferStatement: (_path, _options, print) => ["defer ", print("body")],
  ForwardingDefinition: forwarding,
  ForwardedMember: forwarded,

  // The clauses are in no group of their own, so they take a line each as soon as the brackets around them break.
  Clauses: (path, _options, print) => join(line, [group(print("element")), ...printAll(path, "clauses", print)]),
  ArrayComprehension: (_path, _options, print) => bracketed("[", print(["elements", 0]), "]"),
  GeneratorComprehension: (_path, _options, print) => bracketed("(", print("expression"), ")"),
  ForClause: forClause,
  IfClause: (_path, _options, print) => group(["if ", print("test")]),
  RangeExpression: range,
};
