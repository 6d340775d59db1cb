// Giving each field's variable its value. `x: u8 if wide` → `const x = xPresent ? fields.x : void 0;`
import { echoes, isBytes, withoutWindow } from "../../../2-analyse/layouts/measures.ts";
import type { Field } from "../../../2-analyse/layouts/model.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt, isDefined } from "../expressions.ts";
import { normaliser } from "../text.ts";
import type { Encoder } from "./encoder.ts";
import { isObserved } from "./fields.ts";
import { checkKind } from "./kinds.ts";
import { staysUnread } from "./offsets.ts";

/** Whether it is rounded or trimmed as soon as it has a value, so that expressions see in both directions what the bytes hold. */
export const isNormalised = ({ inspected, shape }: Field): boolean => inspected && normaliser(shape) !== null;

export class Values {
  readonly #coder: Encoder;
  readonly #previewed = new Set<Field>();

  constructor(coder: Encoder) {
    this.#coder = coder;
  }

  /** What the value holds for a field. One that may be left out must not then be found on the prototype. */
  given(field: Field): ir.Expression {
    const { model, typing, record, parameter, lx } = this.#coder;
    if (model.alias) return typing.cast(parameter, { field });
    const given = ir.member(record, field.key);
    const mayBeLeftOut = field.measures.length > 0 || field.node.pool;
    if (!mayBeLeftOut) return typing.cast(given, { field });
    if (!(field.key in Object.prototype)) return given;
    return ir.conditional(
      ir.call(ir.member(lx.global("Object"), "hasOwn"), record, ir.literal(field.key)),
      given,
      ir.nothing(),
    );
  }

  /** A field that is looked at ahead of its turn, and so has not been checked. */
  ahead(field: Field): ir.Expression {
    const coder = this.#coder;
    return coder.repeatable("given", coder.typing.cast(coder.valueOf(field), "unchecked"));
  }

  preview(field: Field): void {
    const coder = this.#coder;
    if (staysUnread(field)) return;
    this.#previewed.add(field);
    this.#declare(field, this.#taken(field));
    this.#checkKind(field, isDefined(coder.names.of(field)));
  }

  fetch(field: Field, present: ir.Expression | null, early: boolean): void {
    const coder = this.#coder;
    const local = coder.names.of(field);
    if (staysUnread(field)) return;
    if (this.#previewed.has(field)) coder.run(ir.assign(local, ir.conditional(present!, local, ir.nothing())));
    else this.#declare(field, this.#taken(field), present);
    if (early) this.#checkKind(field, present);
  }

  compute(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    const { shape } = field;
    const value = coder.clause(field, "value");
    const isListed = isBytes(withoutWindow(shape));
    this.#declare(
      field,
      isListed ? helperAt(coder.blameOf(field), "listedBytes", value) : coder.typing.checked(value, shape),
      present,
    );
  }

  #taken(field: Field): ir.Expression {
    return field.node.pool ? helper("poolContent", this.#coder.cursor) : this.given(field);
  }

  #checkKind(field: Field, present: ir.Expression | null): void {
    const coder = this.#coder;
    const checks = coder.block(() => checkKind(coder.fields.writing(field), field.shape));
    if (checks.length > 0) coder.when(present, () => coder.add(...checks));
  }

  #declare(field: Field, given: ir.Expression, present: ir.Expression | null = null): void {
    const coder = this.#coder;
    const value = isNormalised(field) ? helper(normaliser(field.shape)!, given) : given;
    const changes = echoes(field.shape) || isObserved(field) || field.offset || this.#previewed.has(field);
    const local = coder.names.of(field);
    const target = this.#previewed.has(field) ? coder.typing.declared(local, { field }) : local;
    coder.add(
      (changes ? ir.variable : ir.constant)(target, present ? ir.conditional(present, value, ir.nothing()) : value),
    );
    coder.known.add(field);
  }
}
