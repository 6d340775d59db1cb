// Visits the expressions of a layout. Which fields one sees depends on where it stands, so each gets a scope of its own,
// with just the fields that it both names and may see.
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitArms } from "../dialect/patterns.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { declareParameters } from "../javascript/functions.ts";
import { lookUp, type Binding, type Scope } from "../scope.ts";
import { builtIn, isEncoding, yieldsToScope } from "./built-ins.ts";
import { isDerived } from "./measures.ts";
import type { Field } from "./model.ts";
import { nodesIn, withoutParentheses } from "./nodes.ts";
import { rootOf } from "./shapes.ts";

/** The bindings that stand for fields, each with its field's index. */
export type DeclaredFields = Map<Binding, number>;

export function visitLayout(cx: Context, layout: Ast.Layout, fields: Field[]): DeclaredFields {
  const visitor = new FieldVisitor(cx, layout.alias ? [] : fields);
  // The decoder for streams is a generator function.
  cx.frame.receiver.forms++;
  cx.inFunction("layout", (frame) => {
    if (layout.parameters) declareParameters(cx, layout.parameters);
    frame.host = "generated";
    if (layout.order?.condition) visitExpression(cx, layout.order.condition);
    for (const field of fields) visitor.visit(field);
  });
  cx.frame.receiver.forms--;
  return visitor.declared;
}

const isAlwaysBuiltIn = (name: string): boolean => isEncoding(name) || (!!builtIn(name, false) && !yieldsToScope(name));

class FieldVisitor {
  readonly declared: DeclaredFields = new Map();
  readonly #cx: Context;
  readonly #byKey = new Map<string, Field>();
  /** The scope of the parameters, and the one inside it that has the fields that are seen just now. */
  #outside!: Scope;
  #fields!: Scope;

  constructor(cx: Context, fields: Field[]) {
    this.#cx = cx;
    for (const field of fields.toReversed()) if (!field.padding) this.#byKey.set(field.key, field);
  }

  visit({ node, index, shape }: Field): void {
    const cx = this.#cx;
    const { pool, fieldType, within, at, condition, value, where } = node;
    const earlier = (other: Field): boolean => other.index < index;
    this.#outside = cx.scope;
    this.#seeing([pool, fieldType, within, at, condition], earlier, () => {
      if (pool?.alignment) visitExpression(cx, pool.alignment);
      if (fieldType) this.#visitType(fieldType);
      if (within) this.#visitLength(within);
      if (at) visitExpression(cx, at);
      if (condition) visitExpression(cx, condition);
    });
    const seenByValue = (other: Field): boolean => earlier(other) || (shape.kind !== "computed" && !isDerived(other));
    if (value) this.#seeing(value, seenByValue, () => visitExpression(cx, value));
    if (where)
      this.#seeing(
        where,
        (other) => other.index <= index,
        () => visitExpression(cx, where),
      );
  }

  #seeing(syntax: object, visible: (field: Field) => boolean, visit: () => void): void {
    this.#cx.inScope(() => {
      this.#fields = this.#cx.scope;
      for (const name of new Set(nodesIn(syntax, "Identifier").map((identifier) => identifier.name))) {
        const field = this.#byKey.get(name);
        if (!field || !visible(field)) continue;
        const { start, end } = field.node.name;
        this.declared.set(this.#fields.add({ type: "Identifier", name, start, end }, "const"), field.index);
      }
      visit();
    });
  }

  #visitType(node: Ast.LayoutField["fieldType"]): void {
    const cx = this.#cx;
    switch (node.type) {
      case "NamedType":
        return this.#visitNamed(node);
      case "SizedType":
        this.#visitType(node.element);
        if (node.length?.type === "ListEnd") visitExpression(cx, node.length.arrow);
        else if (node.length && node.length.type !== "Terminator") this.#visitLength(node.length);
        return;
      case "VariantType":
        visitExpression(cx, node.subject);
        return visitArms(cx, node.arms, (body) => this.#visitType(body));
      case "ConvertedType":
        this.#visitType(node.inner);
        return visitExpression(cx, node.codec);
      case "DependentType":
        return cx.inScope(() => {
          cx.declare(node.before, "const");
          this.#visitType(node.inner);
        });
      case "ParenthesizedType":
        return this.#visitType(node.inner);
      case "PeekType":
        return visitExpression(cx, node.arrow);
    }
  }

  #visitNamed({ name, arguments: args }: Ast.NamedType): void {
    const cx = this.#cx;
    if (name.type !== "Identifier" || !isAlwaysBuiltIn(name.name)) {
      // A type's name is never a field's, so `Point: Point` works twice.
      const { scope } = cx;
      if (!lookUp(scope, rootOf(name).name, this.#fields)) cx.scope = this.#outside;
      visitExpression(cx, name);
      cx.scope = scope;
    }
    for (const argument of args ?? []) visitExpression(cx, argument.type === "Spread" ? argument.argument : argument);
  }

  /** The type of a prefix, such as `u16`, is no use of a name unless the layout itself declares that name. */
  #visitLength(node: Ast.Expression): void {
    const word = withoutParentheses(node);
    const type = word.type === "Identifier" && !yieldsToScope(word.name) && builtIn(word.name, false);
    const isPrefix = type && (type.kind === "varint" || (type.kind === "number" && type.form !== "float"));
    if (!isPrefix || lookUp(this.#cx.scope, word.name, this.#outside.parent)) visitExpression(this.#cx, node);
  }
}
