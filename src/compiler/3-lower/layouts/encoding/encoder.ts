// The body of `write`: the actions that analysis scheduled, one after another.
// `{ n: u8, data: bytes[n] }` → `const at = $reserve(output, 1); const n = $putBytes(output, data, "data"); …setUint8(at, n);`
import { echoes, isDerived } from "../../../2-analyse/layouts/measures.ts";
import type { Action, Clause, Field, Raw } from "../../../2-analyse/layouts/model.ts";
import { hasOffsets } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { Coder, type LayoutContext } from "../coder.ts";
import { helper, isDefined } from "../expressions.ts";
import { Counts } from "./counts.ts";
import { FieldWriter } from "./fields.ts";
import { keepCount, measureAhead } from "./lookahead.ts";
import { Offsets, staysUnread } from "./offsets.ts";
import { Positions } from "./positions.ts";
import { isNormalised, Values } from "./values.ts";

export class Encoder extends Coder {
  readonly parameter = this.names.temporary("value");
  readonly record = this.names.temporary("fields");
  readonly values: Values = new Values(this);
  readonly counts: Counts = new Counts(this, (count) => this.values.given(count));
  readonly positions: Positions = new Positions(this);
  readonly offsets: Offsets = new Offsets(this);
  readonly fields: FieldWriter = new FieldWriter(this);
  /** The fields whose variables have been declared. */
  readonly known = new Set<Field>();
  readonly #conditions = new Map<Field, ir.Identifier>();

  constructor(context: LayoutContext) {
    super(context, "output");
  }

  override valueOf(field: Field): ir.Expression {
    const value = this.#variableOf(field);
    return field.node.condition ? this.typing.present(value) : value;
  }

  override rawOf(raw: Raw, user: Field): ir.Expression {
    if (raw.placed) return this.offsets.rawOf(raw);
    // What is handed to a type or kept in a computed field may be looked at after the output has changed.
    return this.positions.rawOf(
      raw,
      raw.clause === "shape" || raw.clause === "ahead" || user.shape.kind === "computed",
    );
  }

  /** Takes the `raw`s of some clauses now, for code that runs later. */
  captureRaws(field: Field, clauses: Clause[]): void {
    this.focusRaws(field, clauses, (raw) => this.keep("covered", this.rawOf(raw, field)));
  }

  /** The variable with the result of a field's condition, if it has one and that has been evaluated. */
  conditionOf(field: Field): ir.Identifier | null {
    return this.#conditions.get(field) ?? null;
  }

  body(): ir.Statement[] {
    const { model, cursor, typing } = this;
    const pool = model.fields.find(({ node }) => node.pool);
    const start = this.block(() => {
      if (!model.alias)
        this.add(ir.constant(typing.declared(this.record, "unchecked"), helper("asRecord", cursor, this.parameter)));
      this.chooseOrder();
      if (pool) this.fields.openPool(pool);
    });
    const actions = this.block(() => {
      for (const action of model.encoding) this.#perform(action);
      if (pool) this.run(helper("closePool", cursor));
      this.add(ir.returns(this.#result()));
    });
    return [...start, ...this.counts.declarations(), ...actions];
  }

  #variableOf(field: Field): ir.Expression {
    if (!staysUnread(field)) return this.names.of(field);
    const given = (): ir.Expression => {
      const [present, value] = [this.conditionOf(field), this.values.given(field)];
      return ir.parenthesized(present ? ir.conditional(present, value, ir.nothing()) : value);
    };
    return this.offsets.memberOf(field, "value", ir.nothing()) ?? given();
  }

  #result(): ir.Expression {
    const fields = this.model.fields.filter((field) => !field.padding);
    // An editor lowers a layout whose errors have left it with no schedule.
    if (this.model.alias) return this.known.size > 0 ? this.names.of(fields[0]) : this.parameter;
    const differs = (field: Field): boolean =>
      isDerived(field) ||
      echoes(field.shape) ||
      isNormalised(field) ||
      !!(field.node.condition ?? field.node.pool ?? field.offset);
    if (!fields.some(differs)) return this.parameter;
    const members = fields.map((field) => {
      const property = ir.property(field.key, this.#variableOf(field));
      return staysUnread(field) ? ir.method("get", ir.literal(field.key), [], [ir.returns(property.value)]) : property;
    });
    return ir.conditional(ir.member(this.cursor, "echo"), ir.object(members), this.parameter);
  }

  #perform(action: Action): void {
    if (action.do === "reserve") return this.positions.reserve(action.run);
    const { field } = action;
    const present = this.conditionOf(field);
    this.focus(action.do === "measure" ? action.user : field);
    switch (action.do) {
      case "decide":
        return void this.#conditions.set(
          field,
          this.keep(this.names.about(field, "Present"), this.clause(field, "condition")),
        );
      case "preview":
        return this.values.preview(field);
      case "fetch":
        return this.values.fetch(field, present, action.early);
      case "compute":
        return this.values.compute(field, present);
      case "recheck":
        return this.when(present, () => this.checkValue(field, this.blameOf(field)));
      case "measure":
        return measureAhead(this, action);
      case "keep":
        return keepCount(this, action);
      case "derive":
        this.known.add(field);
        return this.counts.finish(field, this.blameOf(field), present);
      case "draft":
        return this.fields.draft(field, present ?? this.#isHeld(field));
      case "put":
        return this.fields.put(field, present);
      case "hold":
        return this.positions.hold(field, present);
      case "fill":
        return this.when(present, () => this.fields.fill(field));
      case "stand":
        return this.positions.around(field, () => {});
      case "place":
        return this.offsets.place(field, present ?? this.#isHeld(field));
      case "confirm":
        return this.offsets.confirm(field, present!);
      case "test":
        return this.#test(field, present);
    }
  }

  /** Until its condition is known, a field counts as present if the value holds it. */
  #isHeld(field: Field): ir.Expression | null {
    if (!field.node.condition) return null;
    return staysUnread(field) ? helper("holds", this.record, ir.literal(field.key)) : isDefined(this.names.of(field));
  }

  #test(field: Field, present: ir.Expression | null): void {
    const named = [field, ...field.uses.where];
    // Offsets, sizes and pools may be wrong in every pass but the last.
    const provisional =
      hasOffsets(this.model) && (field.raws.length > 0 || named.some((each) => isDerived(each) || each.node.pool));
    // A field that was never read will pass or fail as it would have, unless the test names something else.
    const unread =
      staysUnread(field) &&
      named.every((each) => each === field) &&
      this.offsets.memberOf(field, "unread", ir.literal(true));
    const tests = [...(present ? [present] : []), ...(unread ? [ir.unary("!", unread)] : [])];
    this.when(tests.length > 0 ? ir.all(tests) : null, () => this.test(field, this.blameOf(field), provisional));
  }
}
