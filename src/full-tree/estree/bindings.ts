// What is declared or assigned to: names, destructuring and parameters.
import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, type Node } from "../node.ts";
import { convert, convertAll, elementsOf, inner, NoShape, type Converters } from "./convert.ts";
import { identifier } from "./literals.ts";

const pattern = (type: string, span: Span, fields: object): Node =>
  make(type, span, { ...fields, decorators: [], optional: false, typeAnnotation: undefined });

const rest = (span: Span, argument: Node): Node => pattern("RestElement", span, { argument, value: undefined });

function withDefault(left: Node, target: Syntax, owner: Syntax): Node {
  const initializer = owner.find("Initializer");
  if (!initializer) return left;
  return pattern("AssignmentPattern", between(target, owner), { left, right: convert(initializer) });
}

export function keyOf(key: Syntax): { key: Node; computed: boolean } {
  return { key: convert(key), computed: key.rule === "ComputedKey" };
}

export function property(span: Span, key: Syntax, value: Node, more?: object): Node {
  const plain = { kind: "init", method: false, optional: false, shorthand: false };
  return make("Property", span, { ...keyOf(key), value, ...plain, ...more });
}

export function shorthand(syntax: Syntax): Node {
  const [name] = syntax.values;
  return property(syntax, name, withDefault(convert(name), name, syntax), { shorthand: true });
}

/** Gives a name or a pattern the `?` and the type that follow it in `owner`. */
export function annotated(target: Node, owner: Syntax): Node {
  const [mark, annotation] = [owner.find("?"), owner.find("TypeAnnotation")];
  if (mark) target.optional = true;
  if (annotation) target.typeAnnotation = convert(annotation);
  target.range[1] = (annotation ?? mark)?.end ?? target.range[1];
  return target;
}

/** Reads an expression as what is assigned to. */
export function assignmentTarget(syntax: Syntax): Node {
  switch (syntax.rule) {
    case "Array":
      return pattern("ArrayPattern", syntax, { elements: elementsOf(syntax, assignedElement) });
    case "Object":
      return pattern("ObjectPattern", syntax, { properties: syntax.values.map(assignedProperty) });
    default:
      return simpleTarget(syntax);
  }
}

export function simpleTarget(syntax: Syntax): Node {
  const target = convert(syntax);
  let bare = target;
  while (bare.type.startsWith("TS")) bare = bare.expression as Node;
  if (bare.type !== "Identifier" && bare.type !== "MemberExpression") throw new NoShape(syntax);
  return target;
}

function assignedElement(syntax: Syntax): Node {
  if (syntax.rule === "Spread") return rest(syntax, assignmentTarget(syntax.last));
  if (syntax.rule !== "Loose_assignment" || !syntax.has("=")) return assignmentTarget(syntax);
  return pattern("AssignmentPattern", syntax, { left: assignmentTarget(syntax.parts[0]), right: convert(syntax.last) });
}

function assignedProperty(syntax: Syntax): Node {
  if (syntax.rule === "Property_shorthand") return shorthand(syntax);
  if (syntax.rule !== "Property_keyed") return assignedElement(syntax);
  return property(syntax, syntax.parts[0], assignedElement(syntax.last));
}

export function accessibilityOf(syntax: Syntax): string | undefined {
  return ["public", "protected", "private"].find((word) => syntax.has(word));
}

function parameter(syntax: Syntax): Node {
  const target = syntax.values.find(({ rule }) => rule !== "Decorator")!;
  const name = target.rule === "thisValue" ? identifier(target) : convert(target);
  const [dots, deference] = [syntax.find("..."), syntax.find("deference")];
  if (dots && syntax.has("Initializer")) throw new NoShape(syntax);
  let node = withDefault(annotated(dots ? rest(between(dots, target), name) : name, syntax), target, syntax);
  if (deference) node = make("DeferenceParameter", between(deference, syntax), { parameter: node, decorators: [] });

  const modifiers = {
    accessibility: accessibilityOf(syntax),
    override: syntax.has("override"),
    readonly: syntax.has("readonly"),
  };
  if (Object.values(modifiers).some(Boolean)) {
    node = make("TSParameterProperty", syntax, { ...modifiers, static: false, parameter: node });
  }
  node.decorators = convertAll(syntax.all("Decorator"));
  return node;
}

function element(syntax: Syntax): Node {
  const [target] = syntax.values;
  if (!syntax.has("...")) return withDefault(convert(target), target, syntax);
  if (syntax.has("Initializer")) throw new NoShape(syntax);
  return rest(syntax, convert(target));
}

export const bindings: Converters = {
  Parameter: parameter,
  Destructuring_object: (syntax) => pattern("ObjectPattern", syntax, { properties: convertAll(syntax.values) }),
  Destructuring_array: (syntax) => pattern("ArrayPattern", syntax, { elements: elementsOf(syntax, convert) }),
  BindingElement: element,
  BindingProperty_shorthand: (syntax) => (syntax.has("...") ? element(syntax) : shorthand(syntax)),
  BindingProperty_keyed(syntax) {
    const [key, target] = syntax.values;
    return property(syntax, key, withDefault(convert(target), target, syntax));
  },
  Initializer: inner,
  ComputedKey: inner,
};
