// What the names in a layout mean. Which fields an expression sees depends on where it stands, so each gets a scope
// of its own, with just the fields that it both names and may see.
import type { Span } from "../../../diagnostics/lines.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { visitArms } from "../dialect/patterns.ts";
import { visitExpression } from "../javascript/expressions.ts";
import { declareParameters } from "../javascript/functions.ts";
import type { Binding } from "../scope.ts";
import { builtIn, isEncoding, likelyMeant } from "./built-ins.ts";
import { derives, isDerived, shapesIn } from "./measures.ts";
import type { Field, LayoutModel, LayoutShape, Shape } from "./model.ts";
import { namesBoundBy, nodesIn } from "./nodes.ts";
import { readRaw } from "./raw.ts";

/** The globals that an expression is likely to mean, even where a later field has the same name. */
const GLOBAL = /^(?:[A-Z].*|undefined|nil|globalThis|parseInt|parseFloat|isNaN|isFinite|console|crypto|process)$/;

const holds = (outer: Span | null, inner: Span): boolean =>
  outer !== null && outer.start <= inner.start && inner.end <= outer.end;

export class FieldNames {
  readonly #cx: Context;
  readonly #layout: Ast.Layout;
  readonly #model: LayoutModel;
  readonly #byKey = new Map<string, Field>();
  readonly #declared = new Map<Binding, Field>();

  constructor(cx: Context, layout: Ast.Layout, model: LayoutModel) {
    this.#cx = cx;
    this.#layout = layout;
    this.#model = model;
    for (const field of model.fields.toReversed()) if (!field.padding) this.#byKey.set(field.key, field);
  }

  visit(): void {
    const cx = this.#cx;
    // The decoder for streams is a generator function.
    cx.frame.receiver.forms++;
    cx.inFunction("layout", (frame) => {
      if (this.#layout.parameters) declareParameters(cx, this.#layout.parameters);
      frame.host = "generated";
      for (const field of this.#model.fields) this.#visitField(field);
    });
    cx.frame.receiver.forms--;
  }

  #visitField(field: Field): void {
    const cx = this.#cx;
    const { fieldType, within, condition, value, where } = field.node;
    const earlier = (other: Field): boolean => other.index < field.index;
    // A type's name is never a field's, so `Point: Point` works twice.
    for (const shape of shapesIn(field.shape))
      if (shape.kind === "layout" && !shape.inner) visitExpression(cx, shape.node.name);
    this.#seeing([fieldType, within, condition], earlier, () => {
      this.#visitShape(field.shape);
      if (condition) visitExpression(cx, condition);
    });
    if (value)
      this.#seeing(
        value,
        (other) => earlier(other) || !isDerived(other),
        () => visitExpression(cx, value),
      );
    if (where)
      this.#seeing(
        where,
        (other) => other.index <= field.index,
        () => visitExpression(cx, where),
      );
  }

  #seeing(syntax: object, visible: (field: Field) => boolean, visit: () => void): void {
    this.#cx.inScope(() => {
      for (const name of new Set(nodesIn(syntax, "Identifier").map((identifier) => identifier.name))) {
        const field = this.#byKey.get(name);
        if (!field || !visible(field)) continue;
        const { start, end } = field.node.name;
        this.#declared.set(this.#cx.scope.add({ type: "Identifier", name, start, end }, "const"), field);
      }
      visit();
    });
  }

  #visitShape(shape: Shape): void {
    const cx = this.#cx;
    if (shape.kind === "array") this.#visitShape(shape.element);
    if (shape.kind === "window") this.#visitShape(shape.inner);
    if (shape.kind === "variant") {
      const { subject, arms } = shape.node;
      const shapes = new Map(arms.list.map((arm, index) => [arm.body, shape.arms[index]]));
      for (const name of arms.list.flatMap(({ pattern }) => namesBoundBy(pattern))) this.#model.otherNames.add(name);
      visitExpression(cx, subject);
      visitArms(cx, arms, (body) => this.#visitShape(shapes.get(body)!));
    }
    if (shape.kind === "layout") {
      if (shape.inner) visitExpression(cx, shape.node.name);
      for (const argument of shape.node.arguments ?? [])
        visitExpression(cx, argument.type === "Spread" ? argument.argument : argument);
    }
    if (!("length" in shape)) return;
    if (shape.length.kind === "expression") visitExpression(cx, shape.length.node);
    if (shape.length.kind === "count") visitExpression(cx, shape.length.name);
  }

  /** Once every name is resolved: records which fields use which. */
  link(): void {
    const { parameters } = this.#layout;
    for (const { name } of nodesIn([parameters], "Identifier")) this.#model.otherNames.add(name);
    for (const field of this.#model.fields) this.#linkField(field);
  }

  #fieldOf(node: Ast.Expression | Ast.Spread): Field | undefined {
    const binding = node.type === "Identifier" ? this.#cx.analysis.bindingOf(node) : undefined;
    return binding && this.#declared.get(binding);
  }

  #linkField(field: Field): void {
    const { analysis } = this.#cx;
    const { node, uses } = field;
    const shapes = shapesIn(field.shape);
    const types = new Set(shapes.flatMap((shape) => (shape.kind === "layout" ? [this.#checkType(shape)] : [])));
    const counts = new Set(
      shapes.map((shape) => ("length" in shape && derives(shape.length) ? shape.length.name : null)),
    );
    const choices = shapes.flatMap((shape) => (shape.kind === "variant" ? choosers(shape.node) : []));
    const measured = new Set(
      nodesIn(node, "Member").flatMap(({ object, property }) => (property.name === "length" ? [object] : [])),
    );
    const raws = this.#linkRaws(field);
    for (const shape of shapes) this.#checkLength(shape);

    for (const reference of analysis.referencesIn(node)) {
      if (raws.some((call) => holds(call, reference))) continue;
      const used = this.#fieldOf(reference);
      if (!used) {
        this.#model.otherNames.add(reference.name);
        if (!types.has(reference)) this.#checkNotLater(reference);
        continue;
      }
      this.#model.references.set(reference, used);
      const part = (["condition", "value", "where"] as const).find((clause) => holds(node[clause], reference));
      if (!counts.has(reference)) uses[part ?? "shape"].push(used);
      if (choices.some((choice) => holds(choice, reference))) uses.choice.push(used);
      used.inspected ||= !(used.shape.kind === "array" && measured.has(reference));
    }
  }

  /** Returns the calls of the built-in `raw`, valid or not. */
  #linkRaws(field: Field): Ast.Call[] {
    const { reporter, analysis } = this.#cx;
    return nodesIn(field.node, "Call").filter((call) => {
      if (call.callee.type !== "Identifier" || call.callee.name !== "raw") return false;
      const named = call.arguments.map((argument) => this.#fieldOf(argument));
      const inValue = holds(field.node.value, call);
      // A field's `raw` wins over one from outside, but not over one that the expression itself declares.
      const binding = this.#fieldOf(call.callee) ? undefined : analysis.bindingOf(call.callee);
      if (binding && (!inValue || !named[0] || holds(field.node, binding.node))) return false;
      if (!inValue) reporter.report("invalid-raw", call, { problem: "works only in an `= value`" });
      const raw = inValue && readRaw(reporter, this.#model.fields, field, call, named);
      if (raw) field.raws.push(raw);
      return true;
    });
  }

  #checkType({ node, root }: LayoutShape): Ast.Identifier {
    const { reporter, analysis } = this.#cx;
    const kind = analysis.bindingOf(root)?.kind;
    const { name } = root;
    if (!kind) {
      const meant = likelyMeant(name);
      const advice = meant
        ? `Write \`${meant}\`.`
        : "Declare or import the layout. Built-in types look like `u16`, `i32le`, `f64`, `b3` and `utf8[n]`.";
      reporter.report("unknown-field-type", root, { name, advice });
    } else if (node.name === root && (kind === "class" || kind === "function")) {
      reporter.report("not-a-layout", root, { name, kind });
    }
    return root;
  }

  #checkLength(shape: Shape): void {
    const node = "length" in shape && shape.length.kind === "expression" ? shape.length.node : null;
    if (node?.type !== "Identifier" || this.#cx.analysis.bindingOf(node)) return;
    if (!builtIn(node.name, false) && !isEncoding(node.name)) return;
    const expected = "an expression, or the type of a prefix: `varint`, or an integer of whole bytes";
    this.#cx.reporter.report("invalid-length", node, { text: node.name, expected });
  }

  #checkNotLater(reference: Ast.Identifier): void {
    const { name } = reference;
    const field = this.#byKey.get(name);
    if (!field || this.#cx.analysis.bindingOf(reference) || GLOBAL.test(name)) return;
    this.#cx.reporter.report("field-not-yet-read", reference, { name, note: field.node.name });
  }
}

/** The parts of a variant that pick its arm. */
function choosers({ subject, arms }: Ast.VariantType): Span[] {
  return [subject, ...arms.list.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]))];
}
