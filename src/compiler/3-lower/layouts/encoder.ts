// The body of `write`: the actions that analysis scheduled, one after another.
import {
  fixedBits,
  holdsLayouts,
  isBytes,
  isDerived,
  isScalar,
  withoutWindow,
} from "../../2-analyse/layouts/measures.ts";
import type { Action, BlobShape, Field, Raw, Run } from "../../2-analyse/layouts/model.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { Coder, helper, helperAt, isDefined, type Subject } from "./coder.ts";
import { Counts } from "./counts.ts";
import { normaliser } from "./encodings.ts";
import { checkKind } from "./kinds.ts";
import { addressIn } from "./read-shapes.ts";
import { Places } from "./places.ts";
import { checkedAs, fieldType, shapeType } from "./types.ts";
import { reserve, store, writeShape, type Writing } from "./write-shapes.ts";

export class Encoder extends Coder {
  readonly parameter = this.names.temporary("value");
  readonly #record = this.names.temporary("fields");
  readonly #name: string;
  readonly #counts: Counts = new Counts(this);
  readonly #places: Places = new Places(this);
  readonly #conditions = new Map<Field, ir.Identifier>();
  readonly #peeked = new Set<Field>();
  /** The fields of the runs so far. */
  readonly #addresses = new Map<Field, ir.Address>();

  constructor(subject: Subject) {
    super(subject, "output");
    this.#name = subject.node.name.name;
  }

  override valueOf(field: Field): ir.Expression {
    const local = this.names.of(field);
    // The decoder is where TypeScript follows the user's conditions. Here they are in variables.
    return this.lx.types && field.node.condition ? ir.text([local, ir.word("!")], "call") : local;
  }

  override bytesOf(raw: Raw): ir.Expression {
    return this.#places.bytesOf(raw);
  }

  body(): ir.Statement[] {
    const record = ir.constant(
      this.#record,
      this.cast(helper("asRecord", this.cursor, this.parameter), () => [ir.name(this.#name)]),
    );
    const actions = this.block(() => {
      for (const action of this.model.encoding) this.#perform(action);
      this.add(ir.returns(this.#result()));
    });
    return [record, ...this.#counts.declarations(), ...actions];
  }

  #result(): ir.Expression {
    const fields = this.model.fields.filter((field) => !field.padding);
    if (!fields.some((field) => isDerived(field) || field.node.condition || holdsLayouts(field.shape)))
      return this.parameter;
    const written = ir.object(fields.map((field) => ir.property(field.key, this.names.of(field))));
    return ir.conditional(ir.member(this.cursor, "echo"), written, this.parameter);
  }

  #perform(action: Action): void {
    if (action.do === "reserve") return this.#reserve(action.run);
    const { field } = action;
    this.focus(action.do === "survey" ? action.user : field);
    const present = this.#conditions.get(field) ?? null;
    switch (action.do) {
      case "decide":
        return this.#decide(field);
      case "peek":
        return this.#peek(field);
      case "fetch":
        return this.#fetch(field, present, action.early);
      case "compute":
        return this.#compute(field, present);
      case "recheck":
        return this.when(present, () => this.checkValue(field, this.#siteOf(field)));
      case "survey":
        return this.#survey(field, action.user, action.choose);
      case "settle":
        return this.#counts.settle(field, this.#siteOf(field), this.#givenCount(field), present);
      case "put":
        return this.#places.around(field, this.#addresses.get(field), () => this.when(present, () => this.#put(field)));
      case "hold":
        return this.#places.hold(field, this.#addresses.get(field), present);
      case "fill":
        return this.when(present, () => this.#fill(field));
      case "test":
        return this.when(present, () => this.test(field, this.#siteOf(field)));
    }
  }

  #siteOf(field: Field): ir.Site {
    return { cursor: this.cursor, key: ir.literal(field.key), start: null };
  }

  #reserve({ fields }: Run): void {
    const last = fields.at(-1)!;
    this.origin = fields[0].field.node.start;
    const at = reserve(this, ir.literal((last.bit + last.bits) / 8));
    for (const { field, bit } of fields) this.#addresses.set(field, addressIn(at, bit));
  }

  #decide(field: Field): void {
    this.#conditions.set(
      field,
      this.keep(this.names.about(field, "Present"), this.lx.expression(field.node.condition!)),
    );
  }

  #given(field: Field): ir.Expression {
    return this.cast(ir.member(this.#record, field.key), () => fieldType(this.lx, field));
  }

  /** A count may be left out, and one named `constructor` must not then be found on the prototype. */
  #givenCount(field: Field): ir.Expression {
    const given = this.cast(ir.member(this.#record, field.key), () => [
      ...shapeType(this.lx, field.shape),
      ir.word(" | undefined"),
    ]);
    if (!(field.key in Object.prototype)) return given;
    const owns = ir.call(ir.member(this.lx.global("Object"), "hasOwn"), this.#record, ir.literal(field.key));
    return ir.conditional(owns, given, ir.nothing());
  }

  #declare(field: Field, value: ir.Expression): void {
    const changes = holdsLayouts(field.shape) || (field.inspected && normaliser(field.shape));
    const local = this.names.of(field);
    this.add(changes || this.#peeked.has(field) ? ir.variable(local, value) : ir.constant(local, value));
  }

  #peek(field: Field): void {
    this.#peeked.add(field);
    this.#declare(field, this.#given(field));
    this.when(isDefined(this.names.of(field)), () => checkKind(this.#writing(field), field.shape));
  }

  #fetch(field: Field, present: ir.Expression | null, early: boolean): void {
    const local = this.names.of(field);
    if (this.#peeked.has(field)) this.run(ir.assign(local, ir.conditional(present!, local, ir.nothing())));
    else this.#declare(field, present ? ir.conditional(present, this.#given(field), ir.nothing()) : this.#given(field));
    if (early) this.when(present, () => checkKind(this.#writing(field), field.shape));
  }

  #compute(field: Field, present: ir.Expression | null): void {
    let value = this.derivedValue(field);
    if (isBytes(withoutWindow(field.shape))) value = helperAt(this.#siteOf(field), "listedBytes", value);
    else if (this.lx.types) value = checkedAs(this.lx, value, field.shape);
    this.#declare(field, present ? ir.conditional(present, value, ir.nothing()) : value);
  }

  #survey(count: Field, user: Field, choose: boolean): void {
    const value = this.cast(this.names.of(user), () => [ir.word("unknown")]);
    const subject = this.settled("given", value);
    this.when(this.#conditions.get(user) ?? null, () =>
      this.#counts.survey(count, user.shape, subject, this.#siteOf(user), choose),
    );
  }

  #writing(field: Field): Writing {
    const value = this.names.of(field);
    return {
      coder: this,
      site: this.#siteOf(field),
      value,
      listed: field.node.value !== null && !isBytes(withoutWindow(field.shape)),
      echo: (written) =>
        this.run(
          ir.assign(
            value,
            this.cast(written, () => shapeType(this.lx, field.shape)),
          ),
        ),
      derive: (count, length, site) => this.#counts.derive(field, count, length, site),
    };
  }

  #put(field: Field): void {
    const { shape, padding, node } = field;
    const address = this.#addresses.get(field);
    if (padding && !node.value) {
      if (!address) this.run(helper("reserve", this.cursor, this.#paddingSize(field)));
      return;
    }
    const echoes = field.inspected && holdsLayouts(shape);
    const echo = ir.member(this.cursor, "echo");
    if (echoes) this.run(ir.update(echo));
    if (address) store(this.#writing(field), shape as ir.Scalar, address);
    else writeShape(this.#writing(field), shape);
    if (echoes) this.run(ir.update(echo, "--"));
    this.#normalise(field);
  }

  /** Expressions see in both directions what the bytes hold. */
  #normalise(field: Field): void {
    const normal = field.inspected && normaliser(field.shape);
    if (normal) this.run(ir.assign(this.names.of(field), helper(normal, this.names.of(field))));
  }

  #paddingSize(field: Field): ir.Expression {
    const bits = fixedBits(field.shape);
    if (bits !== null) return ir.literal(bits / 8);
    const { length } = field.shape as BlobShape;
    const site = this.#siteOf(field);
    if (length.kind === "count") return this.countedLength(length, site);
    return helperAt(site, "toLength", this.lx.expression((length as { node: Ast.Expression }).node));
  }

  #fill(field: Field): void {
    const { shape } = field;
    const slot = this.#places.slotOf(field);
    if (isScalar(shape)) {
      store(this.#writing(field), shape, slot);
      this.#normalise(field);
    } else if (shape.kind === "varint") {
      this.#places.shift(field, helperAt(this.#siteOf(field), "setVarint", slot.at, this.names.of(field)));
    } else {
      const from = this.keep("from", this.position);
      this.#put(field);
      this.#places.shift(field, helper("moveBack", this.cursor, slot.at, from));
    }
  }
}
