// Which parentheses the dialect needs. The tree has none, and Prettier knows only those that JavaScript needs.
import { child, type Node } from "../full-tree/node.ts";

/** The fields that hold an operand, for each type of node that has one. */
const OPERANDS: Record<string, string[]> = {
  AwaitExpression: ["argument"],
  BinaryExpression: ["left", "right"],
  CallExpression: ["callee"],
  ClassDeclaration: ["superClass"],
  ClassExpression: ["superClass"],
  ConditionalExpression: ["test"],
  Decorator: ["expression"],
  IsExpression: ["left"],
  LogicalExpression: ["left", "right"],
  MemberExpression: ["object"],
  NewExpression: ["callee"],
  TaggedTemplateExpression: ["tag"],
  TSAsExpression: ["expression"],
  TSInstantiationExpression: ["expression"],
  TSNonNullExpression: ["expression"],
  TSSatisfiesExpression: ["expression"],
  TSTypeAssertion: ["expression"],
  UnaryExpression: ["argument"],
};

const LOOSE_FORMS = ["MatchExpression", "ExtenuateExpression", "DeferenceExpression"];
const LOOSE = [
  ...LOOSE_FORMS,
  "ArrowFunctionExpression",
  "AssignmentExpression",
  "ConditionalExpression",
  "YieldExpression",
];

// prettier-ignore
const OPERATIONS = [
  "AwaitExpression", "BinaryExpression", "IsExpression", "LogicalExpression", "TSAsExpression", "TSSatisfiesExpression",
  "TSTypeAssertion", "UnaryExpression", "UpdateExpression",
];

/** Before `is`, `to` or `extenuate`, a variable with one of these names would start a form. */
const OPENING_WORDS = ["def", "defer", "deference", "encumber"];

const isOpeningWord = ({ type, name }: Node): boolean =>
  type === "Identifier" && OPENING_WORDS.includes(name as string);

export function needsParentheses(node: Node, parent: string, field: string): boolean {
  const { type } = node;
  switch (parent) {
    case "ExtenuateExpression":
      return (LOOSE.includes(type) && type !== "MatchExpression") || isOpeningWord(node);
    case "RangeExpression":
      return LOOSE.includes(type) || type === "IsExpression" || (field === "from" && node.name === "deference");
    case "LayoutField":
      return (field === "within" || field === "at" || field === "condition") && LOOSE.includes(type);
    case "ForwardingDefinition":
    case "ConvertedFieldType":
      return LOOSE.includes(type) || OPERATIONS.includes(type);
    case "SizedFieldType":
      return type === "ConvertedFieldType";
    case "EitherPattern":
      return type === "EitherPattern" || (type === "BindingPattern" && node.pattern !== null);
  }
  if (!OPERANDS[parent]?.includes(field)) return false;
  if (type === "IsExpression") return parent !== "LogicalExpression" && parent !== "ConditionalExpression";
  return LOOSE_FORMS.includes(type) || (parent === "IsExpression" && isOpeningWord(node));
}

/**
 * A layout gives a meaning to some parentheses that JavaScript would not need. `via (codecs[2])` is no array, and
 * `bytes[n + (1)]` does not derive `n`. They show in the tree only as a gap between the ends of two nodes.
 */
export function keepWrittenParentheses(node: Node): void {
  if (node.type === "ConvertedFieldType") {
    const codec = child(node, "codec");
    const isPlain = /^(?:Identifier|CallExpression|MemberExpression)$/.test(codec.type) && !codec.computed;
    const looksSized = codec.computed && isNumber(child(codec, "property"));
    if (looksSized || (!isPlain && codec.range[1] < node.range[1])) codec.wrap = true;
  }
  const size = (node.type === "SizedFieldType" ? node.length : node.within) as Node | null | undefined;
  if (size?.type !== "BinaryExpression") return;
  for (const [end, operand] of [child(size, "left"), child(size, "right")].entries()) {
    if (isNumber(operand) && operand.range[end] !== size.range[end]) operand.wrap = true;
  }
}

const isNumber = ({ value }: Node): boolean => typeof value === "number";

const FIRST_FIELDS: Record<string, string> = {
  ...Object.fromEntries(Object.entries(OPERANDS).map(([type, [field]]) => [type, field])),
  AssignmentExpression: "left",
  ChainExpression: "expression",
  ExpressionStatement: "expression",
  ExtenuateExpression: "expression",
  SequenceExpression: "expressions",
  UpdateExpression: "argument",
};

/** The child that a node's text starts with, if it starts with one. */
export function firstChild(node: Node): Node | undefined {
  const hasPrefix = node.prefix || /^(?:Await|New|Class|Decorator|TSTypeAssertion)/.test(node.type);
  const first = hasPrefix ? undefined : (node[FIRST_FIELDS[node.type]] as Node | Node[] | undefined);
  return Array.isArray(first) ? first[0] : first;
}

/** A node, the child that its text starts with, and so on down. */
export function leftEdge(node: Node): Node[] {
  const edge = [node];
  for (let next; (next = firstChild(edge.at(-1)!));) edge.push(next);
  return edge;
}

const LAST_FIELDS: Record<string, string> = {
  ConditionalExpression: "alternate",
  DeferenceExpression: "body",
  YieldExpression: "argument",
};

/** The expression at the far right of a node, past those that take all that follows them. */
export function rightmost(node: Node): Node {
  const last = node[LAST_FIELDS[node.type]] as Node | null | undefined;
  return last ? rightmost(last) : node;
}
