import type { Syntax } from "../concrete/syntax.ts";
import { between, children, make, type Node } from "../node.ts";
import { annotated, assignmentTarget } from "./bindings.ts";
import { convert, convertAll, inner, orNull, type Converters } from "./convert.ts";

export function statement(syntax: Syntax): Node {
  const node = convert(syntax);
  if (syntax.rule === "Class") node.type = "ClassDeclaration";
  return node;
}

export const block = (type: string, syntax: Syntax): Node => make(type, syntax, { body: syntax.values.map(statement) });

/** Marks the strings that begin a module or a function. A string in parentheses is not one. */
export function withDirectives(node: Node, syntax: Syntax): Node {
  for (const [index, { rule, parts }] of syntax.values.entries()) {
    if (rule !== "ExpressionStatement" || parts[0].rule !== "string") break;
    children(node, "body")[index].directive = parts[0].text.slice(1, -1);
  }
  return node;
}

export const expressionStatement = (syntax: Syntax): Node =>
  make("ExpressionStatement", syntax, { expression: inner(syntax), directive: undefined });

function variables(span: Syntax, list: Syntax): Node {
  const kind = list.has("await") ? "await using" : list.parts[0].text;
  return make("VariableDeclaration", span, { kind, declare: false, declarations: convertAll(list.values) });
}

/** The grammar lists the `else if`s, and ESTree nests them. */
function ifStatement(syntax: Syntax): Node {
  const otherwise = syntax.last.rule === "Branch" ? null : statement(syntax.last);
  return syntax.all("Branch").reduceRight<Node | null>((alternate, branch) => {
    const fields = { test: inner(branch), consequent: statement(branch.last), alternate };
    return make("IfStatement", between(branch, syntax), fields);
  }, otherwise)!;
}

function forEach(syntax: Syntax): Node {
  const [target, source, body] = syntax.values;
  const left = target.rule === "Variables" ? convert(target) : assignmentTarget(target);
  const fields = { left, right: inner(source), body: statement(body) };
  if (source.rule === "LoopSource_in") return make("ForInStatement", syntax, fields);
  return make("ForOfStatement", syntax, { ...fields, await: syntax.has("await") });
}

function forLoop(syntax: Syntax): Node {
  const [init, test, update] = syntax.slots(";").map((slot) => (slot === syntax.last ? null : orNull(slot)));
  return make("ForStatement", syntax, { init, test, update, body: statement(syntax.last) });
}

function switchCase(syntax: Syntax): Node {
  const { values } = syntax;
  const test = syntax.has("case") ? convert(values.shift()!) : null;
  return make("SwitchCase", syntax, { test, consequent: values.map(statement) });
}

function tryStatement(syntax: Syntax): Node {
  const handler = syntax.rule === "Try_catch" ? convert(syntax.values[1]) : null;
  return make("TryStatement", syntax, { block: inner(syntax), handler, finalizer: orNull(syntax.after("finally")) });
}

function catchClause(syntax: Syntax): Node {
  const param = syntax.has("(") ? annotated(inner(syntax), syntax) : null;
  return make("CatchClause", syntax, { param, body: convert(syntax.last) });
}

export const jump = (syntax: Syntax): Node =>
  make(syntax.has("break") ? "BreakStatement" : "ContinueStatement", syntax, { label: orNull(syntax.values[0]) });

export const returning = (syntax: Syntax): Node =>
  make("ReturnStatement", syntax, { argument: orNull(syntax.values[0]) });

export const throwing = (syntax: Syntax): Node => make("ThrowStatement", syntax, { argument: inner(syntax) });

/** Moves a declaration's start back to `declare`. */
function ambient(syntax: Syntax): Node {
  const declaration = statement(syntax.last);
  declaration.range[0] = syntax.start;
  declaration.declare = true;
  return declaration;
}

export const statements: Converters = {
  Module: (syntax) => withDirectives(block("Program", syntax), syntax),
  Block: (syntax) => block("BlockStatement", syntax),
  Empty: (syntax) => make("EmptyStatement", syntax),
  Debugger: (syntax) => make("DebuggerStatement", syntax),
  Labelled: (syntax) => make("LabeledStatement", syntax, { label: inner(syntax), body: statement(syntax.last) }),
  ExpressionStatement: expressionStatement,
  Ambient: ambient,

  VariableStatement: (syntax) => variables(syntax, syntax.parts[0]),
  Variables: (syntax) => variables(syntax, syntax),
  Declarator: (syntax) =>
    make("VariableDeclarator", syntax, {
      id: annotated(inner(syntax), syntax),
      definite: syntax.has("!"),
      init: orNull(syntax.find("Initializer")),
    }),

  If: ifStatement,
  Loop_each: forEach,
  Loop_for: forLoop,
  Loop_while: (syntax) => make("WhileStatement", syntax, { test: inner(syntax), body: statement(syntax.last) }),
  Loop_do(syntax) {
    const [body, test] = syntax.values;
    return make("DoWhileStatement", syntax, { body: statement(body), test: convert(test) });
  },
  Jump: jump,
  Return: returning,
  Throw: throwing,

  Switch(syntax) {
    const [discriminant, ...cases] = convertAll(syntax.values);
    return make("SwitchStatement", syntax, { discriminant, cases });
  },
  Case_test: switchCase,
  Case_default: switchCase,
  Try_catch: tryStatement,
  Try_finally: tryStatement,
  Catch_binding: catchClause,
  Catch_bare: catchClause,
};
