// The body of `read`, and of `stream`, which is the same but for waiting before it touches bytes.
import { fixedBits, inRuns, isScalar } from "../../2-analyse/layouts/measures.ts";
import type { BlobShape, Field, Raw, Run, Shape, WindowShape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { commentsOf } from "../comments.ts";
import { Coder, helper, isDefined, plus, type Subject } from "./coder.ts";
import {
  addressIn,
  blobAt,
  locateBlob,
  readInto,
  readLength,
  readShape,
  readWindow,
  take,
  wait,
  type Reading,
} from "./read-shapes.ts";
import { fieldType, shapeType } from "./types.ts";

/** The index of the field after which an `= value` can be checked. */
const lastNamed = ({ index, uses }: Field): number => Math.max(index, ...uses.value.map((used) => used.index));

export class Decoder extends Coder {
  readonly #streaming: boolean;
  readonly #comments: ir.Text[][];
  readonly #edges = { start: new Map<Field, ir.Expression>(), end: new Map<Field, ir.Expression>() };
  /** The fields that a `raw` ends with. */
  readonly #rawEnds = new Set(this.model.fields.flatMap(({ raws }) => raws.map(({ last }) => last)));
  /** The fields whose `= value` has to wait, under the index of the last field that it names. */
  readonly #postponed = new Map<number, Field[]>();
  /** Inside a `deference` field's own function, the variable that has its value. */
  #forcing: { field: Field; value: ir.Identifier } | null = null;

  constructor(subject: Subject, streaming: boolean) {
    super(subject, "input");
    this.#streaming = streaming;
    const { lx, node } = subject;
    this.#comments = commentsOf(lx, { list: node.fields, start: (node.parameters ?? node.name).end, end: node.end });
  }

  override valueOf(field: Field): ir.Expression {
    if (this.#forcing?.field === field) return this.#forcing.value;
    const local = this.names.of(field);
    if (!field.node.lazy) return local;
    const value = ir.member(local, "value");
    return field.node.condition ? ir.parenthesized(ir.binary(local, "&&", value)) : value;
  }

  override bytesOf({ first, last }: Raw): ir.Expression {
    return helper("between", this.cursor, this.#edges.start.get(first)!, this.#edges.end.get(last)!);
  }

  body(): ir.Statement[] {
    const { fields } = this.model;
    const fits = ({ shape, padding }: Field): boolean => padding || isScalar(shape) || shape.kind === "blob";
    // An `= value` is checked before the bounds of what follows: a wrong signature says more than a short file does.
    const checked = new Set(fields.filter(({ node, padding }) => node.value && !padding).map(lastNamed));
    return this.block(() => {
      for (const group of inRuns(fields, fits, ({ index }) => checked.has(index))) {
        if ("fields" in group) this.#readRun(group);
        else this.#readField(group);
      }
      this.add(ir.returns(ir.object(fields.flatMap((field) => this.#members(field)))));
    });
  }

  #siteOf(field: Field): ir.Site {
    return { cursor: this.cursor, key: ir.literal(field.key), start: this.#edges.start.get(field)! };
  }

  #reading(field: Field): Reading {
    return { coder: this, site: this.#siteOf(field), streaming: this.#streaming };
  }

  #readRun({ fields }: Run): void {
    const at = this.names.temporary("at");
    for (const { field, bit, bits } of fields) {
      this.#edges.start.set(field, addressIn(at, bit).at);
      this.#edges.end.set(field, plus(at, (bit + bits) / 8));
    }
    const [first, last] = [fields[0], fields.at(-1)!];
    this.origin = first.field.node.start;
    wait(this.#reading(first.field), "lacks", ir.literal((last.bit + last.bits) / 8));
    this.add({
      type: "Claim",
      cursor: this.cursor,
      at,
      fields: fields.map(({ field, bits }) => ({ key: field.key, bits })),
    });

    for (const { field, bit, bits } of fields) {
      this.focus(field);
      this.add(...this.#comments[field.index]);
      const { shape } = field;
      const site = this.#siteOf(field);
      if (!field.padding) {
        const value: ir.Expression = isScalar(shape)
          ? { type: "Load", site, scalar: shape, ...addressIn(at, bit) }
          : blobAt(site, shape as BlobShape, site.start!, ir.literal(bits / 8));
        this.add(ir.constant(this.names.of(field), value));
      }
      this.#check(field);
      this.#checkPostponed(field);
    }
  }

  #readField(field: Field): void {
    const { node, shape, padding } = field;
    this.focus(field);
    this.add(...this.#comments[field.index]);
    this.#edges.start.set(field, this.keep(this.names.about(field, "Start"), this.position));
    const reading = this.#reading(field);
    const local = this.names.of(field);
    if (node.condition && !padding) this.add(ir.variable(this.annotated(local, () => this.#localType(field))));

    this.when(node.condition && this.lx.expression(node.condition), () => {
      if (padding) this.#skip(reading, shape);
      else if (node.lazy) this.#putOff(reading, field);
      else if (node.condition) this.run(ir.assign(local, readShape(reading, shape)));
      else readInto(reading, shape, local);
      if (!node.lazy) this.#check(field);
    });
    if (this.#rawEnds.has(field)) this.#edges.end.set(field, this.keep(this.names.about(field, "End"), this.position));
    this.#checkPostponed(field);
  }

  #localType(field: Field): ir.Part[] {
    if (!field.node.lazy) return fieldType(this.lx, field);
    return [ir.word("{ readonly value: "), ...shapeType(this.lx, field.shape), ir.word(" } | undefined")];
  }

  #skip(reading: Reading, shape: Shape): void {
    const bits = fixedBits(shape);
    this.run(bits === null ? locateBlob(reading, shape as BlobShape)[0] : take(reading, ir.literal(bits / 8)));
  }

  /** Moves past a `deference` field, and leaves a deference that reads it with a cursor of its own. */
  #putOff(reading: Reading, field: Field): void {
    const shape = field.shape as BlobShape | WindowShape;
    const length = shape.kind === "window" ? readLength(reading, shape.length) : null;
    const [begin, size] = length ? [take(reading, length), length] : locateBlob(reading, shape as BlobShape);
    const from = this.settled("from", begin);
    const saved = this.keep(this.names.about(field, "Input"), helper("fork", this.cursor, from));

    const value = this.names.temporary("value");
    const body = this.block(() => {
      this.#forcing = { field, value };
      this.focus(field);
      // A copy of the copy, since a failure is not remembered and the next read starts again.
      this.add(ir.constant(this.cursor, helper("fork", saved)));
      if (shape.kind === "window") readWindow({ ...reading, streaming: false, into: value }, shape, size);
      else this.add(ir.constant(value, blobAt(reading.site, shape, from, size)));
      this.#check(field);
      this.add(ir.returns(value));
      this.#forcing = null;
    });
    const thunk: ir.Thunk = { type: "Thunk", async: false, body: ir.block(body), name: field.key };
    const local = this.names.of(field);
    this.add(field.node.condition ? ir.run(ir.assign(local, thunk)) : ir.constant(local, thunk));
  }

  #check(field: Field): void {
    if (field.node.value && !field.padding) {
      const last = lastNamed(field);
      if (last === field.index) this.checkValue(field, this.#siteOf(field));
      else this.#postponed.set(last, [...(this.#postponed.get(last) ?? []), field]);
    }
    if (field.node.where) this.test(field, this.#siteOf(field));
  }

  #checkPostponed({ index }: Field): void {
    for (const field of this.#postponed.get(index) ?? []) {
      this.focus(field);
      this.when(field.node.condition && isDefined(this.names.of(field)), () =>
        this.checkValue(field, this.#siteOf(field)),
      );
    }
  }

  #members(field: Field): ir.Member[] {
    const { key, node, padding } = field;
    if (padding) return [];
    const property = ir.at(node.start, ir.property(key, this.valueOf(field)));
    if (!node.lazy) return [property];
    const value = this.names.temporary("value");
    const name = property.computed ? ir.literal(key) : property.key;
    return [
      ir.method("get", name, [], [ir.returns(property.value)]),
      ir.method("set", name, [value], [ir.run(helper("overwrite", ir.self(), ir.literal(key), value))]),
    ];
  }
}
