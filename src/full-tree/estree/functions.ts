// Functions, arrows and methods, with `def` or without.
import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, type Node } from "../node.ts";
import { property } from "./bindings.ts";
import { convert, convertAll, inner, orNull, orUndefined, type Converters } from "./convert.ts";
import { withDirectives } from "./statements.ts";

const BODIES = ["Block", "DefBody_recovered", "DefBody_expression"];

/** `signature` may also be a bare list of parameters, or an arrow's only parameter. */
export function signatureOf(signature: Syntax): object {
  const list = signature.find("Parameters") ?? signature;
  return {
    typeParameters: orUndefined(signature.find("TypeParameters")),
    params: convertAll(list.values),
    returnType: orUndefined(signature.find("ReturnType")),
  };
}

function functionBody(body: Syntax): Node {
  return body.rule === "Block" ? withDirectives(convert(body), body) : convert(body);
}

function anyFunction(type: string, span: Span, syntax: Syntax, more: object): Node {
  const body = syntax.parts.find(({ rule }) => BODIES.includes(rule));
  return make(type, span, {
    async: syntax.has("async"),
    generator: syntax.has("*"),
    declare: false,
    expression: false,
    ...(syntax.has("def") && { def: true }),
    ...signatureOf(syntax.find("Signature")!),
    ...more,
    ...(body && { body: functionBody(body) }),
  });
}

const hasBody = (syntax: Syntax): boolean => BODIES.some((rule) => syntax.has(rule));

const named = (type: string, syntax: Syntax): Node =>
  anyFunction(type, syntax, syntax, { id: orNull(syntax.find("identifier")) });

const declaration = (syntax: Syntax): Node =>
  named(hasBody(syntax) ? "FunctionDeclaration" : "TSDeclareFunction", syntax);

/** A method as an object has it. A class makes its own node from this one. */
function method(syntax: Syntax): Node {
  const type = hasBody(syntax) ? "FunctionExpression" : "TSEmptyBodyFunctionExpression";
  const value = anyFunction(type, between(syntax.find("Signature")!, syntax), syntax, { id: null, body: null });
  const kind = syntax.rule === "Method_accessor" ? syntax.parts[0].text : "init";
  return property(syntax, syntax.values[0], value, { kind, method: kind === "init", optional: syntax.has("?") });
}

function arrow(syntax: Syntax, head: Syntax): Node {
  return make("ArrowFunctionExpression", syntax, {
    async: head.has("async"),
    generator: false,
    id: null,
    expression: syntax.last.rule !== "Block",
    ...signatureOf(head.values[0]),
    body: functionBody(syntax.last),
  });
}

export const functions: Converters = {
  FunctionDeclaration: declaration,
  Function: (syntax) => named("FunctionExpression", syntax),
  Loose_arrow: (syntax) => arrow(syntax, syntax.parts[0]),
  LayoutArrow: (syntax) => arrow(syntax, syntax),
  Method_accessor: method,
  Method_plain: method,

  Def_body: declaration,
  Def_overload: declaration,
  AnonymousDef: declaration,
  DefMethod: method,
  DefBody_expression: (syntax) => make("DefExpressionBody", syntax, { expression: inner(syntax) }),
  DefBody_recovered: (syntax) =>
    make("DefExtenuateBody", syntax, {
      block: functionBody(syntax.parts[0]),
      handlers: convertAll(syntax.all("Handler")),
    }),
};
