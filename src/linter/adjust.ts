// Rules know JavaScript's nodes by their types. These changes keep them from drawing wrong conclusions from a form.
import { child, children, type Node } from "../full-tree/node.ts";
import { descendants, eachChild, isDeferenceDeclaration, KEYS, type Keys } from "../full-tree/walk.ts";

/** The nodes that only the linter has. */
export const LINTER_KEYS: Keys = {
  ...KEYS,
  /** A method that takes `self` uses `this`, and has a node in `receiver` to say so. */
  FunctionExpression: [...KEYS.FunctionExpression, "receiver"],
  /** Code that runs later than where it stands, as a function's body does. */
  DeferredCode: ["body"],
  /** The expression that gives a block arm its value, which is not an unused expression. */
  ArmResult: ["expression"],
  /** `_ => {}` is no more of a mistake than `() => {}`. */
  EmptyArmBody: [],
};

const deferred = (body: Node, more?: object): Node => ({ type: "DeferredCode", range: body.range, body, ...more });

const isLazy = ({ type, kind }: Node): boolean => type === "ComprehensionExpression" && kind === "generator";

/** `nodes` are all those of a file, parents first. */
export function adjustForms(nodes: Node[]): void {
  const unusedValues = new Set<Node>();
  const results: Node[] = [];
  for (const node of nodes) {
    if (node.type === "ExpressionStatement" && !results.includes(node)) unusedValues.add(child(node, "expression"));
    if (node.type === "DefExtenuateBody") unusedValues.add(node);
    for (const field of ["expression", "handlers", "arms"]) {
      if (!unusedValues.has(node) || !/Match|Extenuate/.test(node.type)) break;
      for (const part of [node[field] ?? []].flat()) unusedValues.add(part as Node);
    }
    if (node.type !== "MatchArm") continue;
    if (unusedValues.has(node)) unusedValues.add(child(node, "body"));
    else results.push(...lastExpressions(child(node, "body")));
  }
  for (const node of nodes.toReversed()) adjust(node);
  for (const result of results) result.type = "ArmResult";
}

/** The statements whose value may become a block's. */
function lastExpressions(statement: Node | null | undefined): Node[] {
  if (statement?.type === "BlockStatement") return lastExpressions(children(statement, "body").at(-1));
  if (statement?.type === "IfStatement")
    return ["consequent", "alternate"].flatMap((to) => lastExpressions(child(statement, to)));
  return statement?.type === "ExpressionStatement" ? [statement] : [];
}

function adjust(node: Node): void {
  eachChild(node, (inner) => (isLazy(inner) ? deferred(inner) : inner));
  if (node.deference && node.value) node.value = deferred(child(node, "value"));
  if (isDeferenceDeclaration(node)) {
    const [declarator] = children(node, "declarations");
    declarator.init = deferred(child(declarator, "init"));
  }
  // A `def` that yields has no star for a rule to find, so it cannot be marked as a generator. Unless it is marked as
  // not async either, `require-await` takes it for an async function that forgot to await.
  if (node.def && node.async && descendants(node, LINTER_KEYS).some(({ type }) => type === "YieldExpression"))
    node.async = false;

  switch (node.type) {
    case "MethodDefinition": {
      const method = child(node, "value");
      const [first] = children(method, "params");
      const takesSelf = method.def && method.body && first?.name === "self" && node.kind === "method";
      if (takesSelf) method.receiver = { type: "ThisExpression", range: first.range };
      break;
    }
    case "DeferenceExpression":
      node.body = deferred(child(node, "body"));
      break;
    case "ForwardingDefinition":
      node.target = deferred(child(node, "target"));
      break;
    case "DeferStatement":
      node.body = deferred(child(node, "body"), { sharesVariables: true });
      break;
    case "DeferenceParameter": {
      const parameter = child(node, "parameter");
      if (parameter.type === "AssignmentPattern") parameter.right = deferred(child(parameter, "right"));
      // Scope analysis looks for the type here.
      node.typeAnnotation = ((parameter.left ?? parameter) as Node).typeAnnotation;
      break;
    }
    // Rules expect a function's body to have a list of statements.
    case "DefExpressionBody":
    case "DefExtenuateBody":
      node.body = [node.expression ?? node.block];
      break;
    case "MatchArm": {
      const body = child(node, "body");
      if (body.type === "BlockStatement" && children(body, "body").length === 0) body.type = "EmptyArmBody";
    }
  }
}
