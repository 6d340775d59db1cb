// Only the checker can tell the type of a computed, peeked or converted value. Each gets a function that is never called.
// `twice = n * 2` → `const twice$ = () => { const n = 0 as unknown as number; const result = n * 2; return result; };`
import { partsOf, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { Field, LayoutModel, Raw, Shape } from "../../../2-analyse/layouts/model.ts";
import { holds, nodesIn } from "../../../2-analyse/layouts/nodes.ts";
import { wantsLength } from "../../../2-analyse/layouts/raw.ts";
import * as ir from "../../../ir/index.ts";
import { Coder, type LayoutContext } from "../../layouts/coder.ts";
import { helper } from "../../layouts/expressions.ts";
import { parametersOf } from "../../layouts/index.ts";
import { typed, unchecked, valueOfType } from "../syntax.ts";
import type { Standpoint, Types } from "./types.ts";

export class Probe extends Coder {
  readonly #context: LayoutContext;
  readonly #types: Types;
  /** A type that leads back to this layout would have to be known in order to be inferred. */
  readonly #from: Standpoint = { avoids: (model) => leadsTo(model, this.model) };

  constructor(context: LayoutContext, types: Types) {
    super(context, "input");
    this.#context = context;
    this.#types = types;
  }

  override valueOf(field: Field): ir.Expression {
    return this.names.of(field);
  }

  override rawOf(raw: Raw): ir.Expression {
    return valueOfType(ir.word(wantsLength(raw) ? "number" : this.#types.global("Uint8Array")));
  }

  /** The function for `target`, which is part of the shape of `field`. */
  of(field: Field, target: Shape): ir.Expression {
    const { lx, node, names, typing } = this;
    const { uses, shape } = field;
    const fields = new Set([
      ...uses.condition,
      ...uses.shape,
      ...uses.ahead,
      ...(shape.kind === "computed" ? uses.value : []),
    ]);
    const seesParameters = lx.analysis
      .referencesIn(field.node)
      .some((name) => holds(node.parameters, lx.analysis.bindingOf(name)?.node ?? name));
    const parameters = seesParameters
      ? nodesIn(node.parameters!, "Identifier").filter((name) => lx.analysis.bindingOf(name)?.node === name)
      : [];

    const body = lx.withTemporaries(() =>
      this.block(() => {
        this.focus(field);
        this.focusRaws(field, ["shape", "ahead", "value"]);
        for (const used of fields)
          this.add(ir.constant(names.of(used), valueOfType(this.#types.ofField(used, this.#from))));
        this.add(
          ...typing.used([
            ...[...fields].map((used) => names.of(used)),
            ...parameters.map(({ name }) => ir.name(name)),
          ]),
        );
        // The condition and the patterns on the way narrow what the expression names.
        this.when(field.node.condition && this.clause(field, "condition"), () => this.#descend(shape, target));
        if (field.node.condition || shapesIn(shape).some(({ kind }) => kind === "variant"))
          this.add(ir.throws(ir.literal(0)));
      }),
    );
    return ir.arrow(seesParameters ? parametersOf(this.#context) : [], ir.block(body));
  }

  #descend(shape: Shape, target: Shape): void {
    if (!shapesIn(shape).includes(target)) return;
    // Through a variable, the checker takes a call's type from its signature alone, which breaks more circles.
    if (shape === target) return this.add(ir.returns(this.keep("result", this.#expression(shape))));
    if (shape.kind === "variant") return this.choose(shape, [], (arm) => this.#descend(arm, target));
    if (shape.kind === "array" && shape.before) {
      const before = ir.name(shape.before.name);
      this.add(ir.constant(before, valueOfType(typed`${unchecked()}[]`)), ...this.typing.used([before]));
    }
    for (const part of partsOf(shape)) this.#descend(part, target);
  }

  #expression(shape: Shape): ir.Expression {
    const { lx } = this;
    if (shape.kind === "computed") return lx.expression(shape.value);
    if (shape.kind === "peek") return this.apply(shape.arrow, valueOfType(ir.word(this.#types.global("Uint8Array"))));
    const { inner, each, codec } = shape as Shape & { kind: "converted" };
    const none = valueOfType(ir.word("never"));
    const stored = valueOfType(this.#types.of(inner, this.#from));
    return helper(each ? "decodeEach" : "decodeVia", none, stored, lx.expression(codec), none, none);
  }
}

function leadsTo(from: LayoutModel, to: LayoutModel): boolean {
  // A set visits what is added to it along the way.
  const reached = new Set([from]);
  for (const { fields } of reached) {
    for (const part of fields.flatMap(({ shape }) => shapesIn(shape)))
      if (part.kind === "layout" && part.local) reached.add(part.local);
  }
  return reached.has(to);
}
