// Prettier lays a node out by the types of its neighbours: an object hugs a call's parentheses, and a statement that
// starts with `[` needs a semicolon before it. So each form takes the type of the node that it should be treated as,
// and keeps its own in `form`.
import { DIALECT_KEYS, type Comprehension, type Layout, type MatchArm } from "../full-tree/dialect-nodes.ts";
import { child, children, type Node } from "../full-tree/node.ts";
import { eachChild } from "../full-tree/walk.ts";
import { commentsOf } from "./comments.ts";
import { leftEdge, needsParentheses, rightmost } from "./parentheses.ts";
import { estree } from "./prettier.ts";

/** The forms whose children change as they take their stand-ins, and the nodes that only the formatter has. */
const KEYS: Record<string, string[]> = {
  ...DIALECT_KEYS,
  Def: ["id", "typeParameters", "params", "returnType", "body", "result"],
  Result: ["init"],
  Invisible: ["expression"],
  Parenthesized: ["expression"],
  WayOut: ["argument", "label"],
  ExtenuateExpression: ["argument", "handlers"],
  Clauses: ["element", "clauses"],
  ArrayComprehension: ["elements"],
  ObjectComprehension: ["properties"],
  GeneratorComprehension: ["expression"],
  LayoutHead: ["id", "params"],
  LayoutDeclaration: ["head", "order", "fields", "alias"],
};

export function getVisitorKeys(node: Node, nonTraversableKeys: Set<string>): string[] {
  if (node.type === "LayoutDeclaration" && !node.head) return DIALECT_KEYS.LayoutDeclaration;
  if (node.type === "ExtenuateExpression") return DIALECT_KEYS.ExtenuateExpression;
  return KEYS[(node.form as string | undefined) ?? node.type] ?? estree.getVisitorKeys(node, nonTraversableKeys);
}

function standIn(node: Node, type: string, fields?: object): void {
  Object.assign(node, { form: node.type, type }, fields);
}

const around = (inner: Node, type: string, form: string, fields: object): Node => ({
  type,
  form,
  range: inner.range,
  ...fields,
});

/** Comments before and after the node go outside the parentheses, unless one of them asks to leave the node as it is. */
function parenthesized(expression: Node): Node {
  const all = commentsOf(expression);
  const isIgnored = all.some(({ value }) => value.trim() === "prettier-ignore");
  const comments = all.filter(({ leading, trailing }) => !isIgnored && (leading || trailing));
  expression.comments = all.filter((comment) => !comments.includes(comment));
  return around(expression, "ParenthesizedExpression", "Parenthesized", {
    expression,
    bare: expression.bare,
    comments,
  });
}

/** `= value` or `=> value`. Inside it, the value is laid out as the right side of a declaration is. */
const result = (operator: string, init: Node): Node => around(init, "VariableDeclarator", "Result", { operator, init });

/** Changes the tree, once Prettier has given each comment to a node. */
export function takeStandIns(program: Node): Node {
  if (!program.usesDialect) return program;
  visit(program, program);
  return program;
}

function visit(node: Node, parent: Node): void {
  if (node.type === "WayOut") standIn(node, node.statement as string);
  const { type } = node;
  markEdges(node);
  eachChild(node, (inner, field) => {
    const wrap = inner.wrap || needsParentheses(inner, type, field);
    const wrapped = wrap ? parenthesized(inner) : inner;
    visit(inner, wrap ? wrapped : node);
    return wrapped;
  });
  STAND_INS[type]?.(node, parent);
}

/** Marks what is special about the token at one end of a form. */
function markEdges(node: Node): void {
  if (node.type === "MatchArm") {
    const { guard, body } = node as MatchArm;
    const [first, last] = [leftEdge(body).at(-1)!, guard && rightmost(guard)];
    if (first.type === "ObjectExpression" || first.kind === "object") first.wrap = true;
    if (last?.type === "ArrowFunctionExpression") last.wrap = true;
    if (body.type === "BlockStatement") markLookalike(body);
  } else if (node.type === "DeferStatement") {
    // `defer (a && b) || c` would be a call, so the parentheses that Prettier adds for clarity must be left out.
    for (let edge = leftEdge(child(node, "body")); ; edge = leftEdge(child(edge.at(-1)!, "argument"))) {
      for (const inner of edge) inner.bare = true;
      if (edge.at(-1)!.operator !== "!") break;
    }
  }
}

/**
 * As an arm, `{ a }` is refused as a likely object, while `{ a; }` and `{ (a) }` are blocks. So the first gets no
 * semicolon and no parentheses, and the others get a semicolon in every style.
 */
function markLookalike(block: Node): void {
  const all = children(block, "body");
  const [only, ...others] = all.filter(({ type }) => type !== "EmptyStatement");
  let statement = only;
  while (statement?.type === "LabeledStatement") statement = child(statement, "body");
  if (others.length > 0 || statement?.type !== "ExpressionStatement") return;
  const expression = child(statement, "expression");
  const parts = expression.type === "SequenceExpression" ? children(expression, "expressions") : [expression];
  if (statement === only && parts.some(({ type }) => type !== "Identifier")) return;
  const [start, end] = statement === only ? [parts[0].range[0], parts.at(-1)!.range[1]] : statement.range;
  const hasSemicolon = (statement.__contentEnd ?? statement.range[1]) !== statement.range[1];
  statement.semicolon = hasSemicolon || all.length > 1 || start !== statement.range[0] || end !== statement.range[1];
  if (!statement.semicolon) expression.bare = true;
}

/** Makes a form hug the arrow, call or JSX braces around it. At the start of a statement there is nothing to hug. */
function hugging(node: Node, { type }: Node): void {
  if (type === "ArrowFunctionExpression") standIn(node, "ArrayExpression", { elements: [] });
  else if (type !== "ExpressionStatement" && type !== "ExtenuateExpression") standIn(node, "DoExpression");
}

/** Prettier adds no parentheses or indentation to what this holds. */
const NEUTRAL = "JsExpressionRoot";

/** Prettier wraps a string that stands alone, lest it look like a directive. In an arm's block it is the arm's value. */
function unwrapStrings(node: Node): Node {
  if (node.type === "ExpressionStatement") {
    const expression = child(node, "expression");
    if (typeof expression.value === "string")
      node.expression = around(expression, NEUTRAL, "Invisible", { expression });
  } else if (node.type.endsWith("Statement") || node.type === "CatchClause") {
    eachChild(node, unwrapStrings);
  }
  return node;
}

function comprehension(node: Node, parent: Node): void {
  const { kind, key, element, clauses } = node as Comprehension;
  const property = key && { type: "Property", range: key.range, kind: "init", computed: true, key, value: element };
  const inside = around(key ?? element, NEUTRAL, "Clauses", { element: property ?? element, clauses });
  const isOnlyArgument =
    (parent.arguments as Node[] | undefined)?.length === 1 && children(parent, "arguments")[0] === node;
  if (kind === "array") {
    standIn(node, "ArrayExpression", { form: "ArrayComprehension", elements: [inside] });
  } else if (kind === "object") {
    standIn(node, "ObjectExpression", { form: "ObjectComprehension", properties: [inside], noTrailingComma: true });
  } else if (isOnlyArgument) {
    standIn(node, NEUTRAL, { form: "Clauses" });
    parent.noTrailingComma = true;
  } else {
    standIn(node, "ParenthesizedExpression", { form: "GeneratorComprehension", expression: inside });
  }
}

function def(node: Node): void {
  if (!node.def) return;
  node.form = "Def";
  const body = node.body as Node | null | undefined;
  if (body?.type !== "DefExpressionBody") return;
  node.result = Object.assign(result("=", child(body, "expression")), { comments: body.comments });
  node.body = null;
}

const MODIFIERS = ["declare", "accessibility", "static", "override", "readonly"];

/** Prettier prints a member's accessibility as it finds it, so that can carry all the words before the key. */
function classMember(node: Node): void {
  const value = node.value as Node | null;
  const isDef = node.type.endsWith("MethodDefinition") && value?.def;
  const mark = isDef ? `${value.async ? "async " : ""}def` : node.deference;
  if (!mark) return;
  const words = MODIFIERS.filter((word) => node[word]).map((word) => (node[word] === true ? word : node[word]));
  if (node.type.startsWith("TSAbstract")) words.splice(words.length - Number(node.override), 0, "abstract");
  for (const word of MODIFIERS) node[word] = false;
  Object.assign(node, {
    type: node.type.replace("TSAbstract", ""),
    accessibility: [...words, mark].join(" "),
    deference: false,
  });
  if (isDef) value.async = false;
}

const STAND_INS: Record<string, (node: Node, parent: Node) => void> = {
  FunctionDeclaration: def,
  FunctionExpression: def,
  TSDeclareFunction: def,
  MethodDefinition: classMember,
  TSAbstractMethodDefinition: classMember,
  PropertyDefinition: classMember,
  Property(node) {
    const value = child(node, "value");
    if (!value.def) return;
    node.deference = value.async ? "async def" : "def";
    value.async = false;
  },

  MatchExpression: hugging,
  DeferenceExpression(node, parent) {
    if (child(node, "body").type === "BlockStatement") hugging(node, parent);
    else standIn(node, "YieldExpression", { argument: null });
  },
  IsExpression: (node) => standIn(node, "BinaryExpression", { operator: "instanceof" }),
  // Like `a++`, it starts with its operand. The node in between keeps Prettier from putting parentheses around that.
  ExtenuateExpression(node) {
    const expression = child(node, "expression");
    const argument = around(expression, "ChainExpression", "Invisible", { expression });
    standIn(node, "UpdateExpression", { prefix: false, operator: "++", argument, expression: undefined });
  },
  MatchArm(node) {
    const body = unwrapStrings(child(node, "body"));
    Object.assign(node, { body: result("=>", body), isBlock: body.type === "BlockStatement" });
    if (node.guard) child(node, "body").after = Symbol("guard");
  },
  ObjectMatchPattern: (node) => standIn(node, "ObjectExpression"),
  KeyPattern: (node) => standIn(node, "Property", { kind: "init" }),
  ComprehensionExpression: comprehension,

  LayoutDeclaration(node) {
    const { id, params } = node as Layout;
    node.head = node.hasParameters ? around(id, "TSDeclareFunction", "LayoutHead", { id, params }) : id;
  },
  LayoutField(node) {
    node.isAssignment = node.value && !(node.within ?? node.at ?? node.condition ?? node.where);
    if (node.isAssignment) node.value = result("=", child(node, "value"));
  },
  NamedFieldType: (node) => node.arguments && standIn(node, "CallExpression", { callee: node.name }),
};
