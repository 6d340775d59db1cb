// Once every name is resolved: which fields use which, and whether each name means what its place needs.
import { replacing } from "../../../diagnostics/fixes.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import type { Binding } from "../scope.ts";
import { builtIn, isEncoding, likelyMeant } from "./built-ins.ts";
import { isBlank } from "./fields.ts";
import { derives, shapesIn } from "./measures.ts";
import type { Clause, Field, LayoutModel, LayoutShape, Shape } from "./model.ts";
import { holds, namesBoundBy, nodesIn } from "./nodes.ts";
import { readRaw } from "./raw.ts";
import type { DeclaredFields } from "./scopes.ts";

/** The globals that an expression is likely to mean, even where a later field has the same name. */
const GLOBAL = /^(?:[A-Z].*|undefined|nil|globalThis|parseInt|parseFloat|isNaN|isFinite|console|crypto|process)$/;

export function linkFields(cx: Context, layout: Ast.Layout, model: LayoutModel, declared: DeclaredFields): void {
  const linker = new Linker(cx, layout, model, declared);
  for (const { name } of nodesIn([layout.parameters, layout.order], "Identifier")) model.otherNames.add(name);
  for (const { before } of nodesIn(layout, "DependentType")) model.otherNames.add(before.name);
  for (const field of model.fields) linker.link(field);
}

class Linker {
  readonly #cx: Context;
  readonly #layout: Ast.Layout;
  readonly #model: LayoutModel;
  readonly #declared: DeclaredFields;
  readonly #byKey = new Map<string, Field>();

  constructor(cx: Context, layout: Ast.Layout, model: LayoutModel, declared: DeclaredFields) {
    this.#cx = cx;
    this.#layout = layout;
    this.#model = model;
    this.#declared = declared;
    for (const field of model.alias ? [] : model.fields.toReversed())
      if (!field.padding) this.#byKey.set(field.key, field);
  }

  #fieldOf(node: Ast.Expression | Ast.Spread): Field | undefined {
    const binding = node.type === "Identifier" ? this.#cx.analysis.bindingOf(node) : undefined;
    const index = binding && this.#declared.get(binding);
    return index === undefined ? undefined : this.#model.fields[index];
  }

  link(field: Field): void {
    const { analysis } = this.#cx;
    const { node, uses, offset } = field;
    const shapes = shapesIn(field.shape);
    const variants = shapes.flatMap((shape) => (shape.kind === "variant" ? [shape.node] : []));
    const types = new Set(shapes.flatMap((shape) => (shape.kind === "layout" ? [this.#linkType(shape)] : [])));
    for (const shape of shapes)
      if (shape.kind === "array" && shape.element.kind === "layout" && shape.element.local)
        shape.element.local.listed = true;
    const derived = new Set(
      shapes.map((shape) => ("length" in shape && derives(shape.length) && !isBlank(field) ? shape.length.name : null)),
    );
    if (offset?.sum && !offset.sum.field.node.value) derived.add(offset.sum.name);
    const choices = variants.flatMap(choosers);
    const lengths = new Map(
      nodesIn(node, "Member").flatMap((member) =>
        member.property.name === "length" && !member.optional ? [[member.object, member]] : [],
      ),
    );
    const raws = this.#linkRaws(field, lengths);
    const needed = new Set<Binding | undefined>();
    for (const shape of shapes) this.#checkLength(shape);
    for (const name of variants.flatMap(({ arms }) => arms.list.flatMap(({ pattern }) => namesBoundBy(pattern))))
      this.#model.otherNames.add(name);

    for (const reference of analysis.referencesIn(node)) {
      if (raws.some((call) => holds(call, reference))) continue;
      const used = this.#fieldOf(reference);
      const binding = analysis.bindingOf(reference);
      const inType = (holds(node.fieldType, reference) || holds(node.within, reference)) && !derived.has(reference);
      const varies = used || (binding && holds(this.#layout.parameters, binding.node));
      if (inType && varies && !needed.has(binding)) field.needs.push(reference);
      if (inType) needed.add(binding);
      if (!used) {
        this.#model.otherNames.add(reference.name);
        if (!types.has(reference) && !builtIn(reference.name, false)) this.#checkNotLater(reference);
        continue;
      }
      this.#model.references.set(reference, used);
      if (!derived.has(reference)) uses[clauseOf(field, reference)].push(used);
      if (choices.some((choice) => holds(choice, reference))) uses.choice.push(used);
      used.named ||= used !== field;
      used.inspected ||= !derived.has(reference) && !(used.shape.kind === "array" && lengths.has(reference));
    }
  }

  /** Returns the calls of the built-in `raw`, valid or not. */
  #linkRaws(field: Field, lengths: Map<Ast.Expression, Ast.Member>): Ast.Call[] {
    const { reporter, analysis } = this.#cx;
    return nodesIn(field.node, "Call").filter((call) => {
      if (call.callee.type !== "Identifier" || call.callee.name !== "raw") return false;
      const clause = clauseOf(field, call);
      const inValue = clause === "value" && field.shape.kind !== "computed";
      // In an `= value`, a field's `raw` wins over one from outside, but not over one that the expression declares.
      const binding = this.#fieldOf(call.callee) ? undefined : analysis.bindingOf(call.callee);
      const first = call.arguments.at(0);
      if (binding && (!inValue || !first || !this.#covered(field, first) || holds(field.node, binding.node)))
        return false;
      if (binding && !this.#fieldOf(first!) && analysis.bindingOf(first as Ast.Identifier)) return false;
      const named = call.arguments.map((argument) => this.#covered(field, argument));
      const raw = readRaw(reporter, this.#model.fields, field, call, named, clause);
      if (raw) field.raws.push({ ...raw, node: lengths.get(call) ?? call });
      return true;
    });
  }

  /** `raw` may name a field that its expression does not otherwise see, such as a later one that is derived. */
  #covered(user: Field, argument: Ast.Expression | Ast.Spread): Field | undefined {
    if (argument.type !== "Identifier") return undefined;
    const binding = this.#cx.analysis.bindingOf(argument);
    const isLocal = binding && !this.#declared.has(binding) && holds(user.node, binding.node);
    return isLocal ? undefined : this.#byKey.get(argument.name);
  }

  #linkType(shape: LayoutShape): Ast.Identifier {
    const { reporter, analysis } = this.#cx;
    const { node, root } = shape;
    const binding = analysis.bindingOf(root);
    const { name } = root;
    if (!binding) {
      const meant = likelyMeant(name);
      const advice = meant
        ? `Write \`${meant}\`.`
        : "Declare or import the layout. Built-in types look like `u16`, `i32le`, `f64`, `b3` and `utf8[n]`.";
      // A type that needs a length is the user's to finish.
      const fix = meant && builtIn(meant, false) ? replacing(root, meant) : undefined;
      reporter.report("unknown-field-type", root, { name, advice, fix });
    } else if (node.name === root && (binding.kind === "class" || binding.kind === "function")) {
      reporter.report("not-a-layout", root, { name, kind: binding.kind });
    } else if (node.name === root) {
      shape.local = analysis.layoutsByName.get(binding.node);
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

function clauseOf({ node, shape }: Field, span: Ast.Span): Clause {
  const clause = (["condition", "value", "where"] as const).find((name) => holds(node[name], span));
  if (clause) return clause;
  const testOf = (part: Shape): Ast.Span | null =>
    part.kind === "peek"
      ? part.arrow
      : part.kind === "array" && part.length.kind === "while"
        ? part.length.arrow
        : null;
  return shapesIn(shape).some((part) => holds(testOf(part), span)) ? "ahead" : "shape";
}

/** The parts of a variant that pick its arm. */
function choosers({ subject, arms }: Ast.VariantType): Ast.Span[] {
  return [subject, ...arms.list.flatMap(({ pattern, guard }) => (guard ? [pattern, guard] : [pattern]))];
}
