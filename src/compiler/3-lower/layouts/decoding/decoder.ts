// The body of `read`, and of `stream`, which is the same but for waiting before it touches bytes.
// `{ a: u8, b: u16 }` → `const at = input.at; …; const a = input.view.getUint8(at); …; return { a, b };`
import { inRuns, isScalar, isWeightless, stored } from "../../../2-analyse/layouts/measures.ts";
import type { BlobShape, Field, Raw, Run } from "../../../2-analyse/layouts/model.ts";
import { rawsOf } from "../../../2-analyse/layouts/progress.ts";
import { coversOwn } from "../../../2-analyse/layouts/raw.ts";
import * as ir from "../../../ir/index.ts";
import { commentsOf } from "../../shared/comments.ts";
import { Coder, type LayoutContext } from "../coder.ts";
import { addressIn, helper, isDefined, plus } from "../expressions.ts";
import { Edges } from "./edges.ts";
import { point, putOff, type Forcing } from "./lazy.ts";
import { load, offsetOf, wait, type Reading } from "./reading.ts";
import { blobAt, converted, locate, readInto, readShape } from "./shapes.ts";
import { trace } from "./tracing.ts";

type Mode = Required<Pick<Reading, "streaming" | "traced">>;

const isChecked = ({ node, padding, shape }: Field): boolean => !!node.value && !padding && shape.kind !== "computed";

/** The index of the field after which an `= value` can be checked. */
function lastNamed(field: Field): number {
  const named = [field, ...field.uses.value, ...rawsOf(field, "value").map(({ last }) => last)];
  return Math.max(...named.map(({ index }) => index));
}

/** Whether its `= value` is checked apart from reading it. */
const checksLater = (field: Field): boolean =>
  lastNamed(field) > field.index || field.raws.some((raw) => coversOwn(field, raw));

export class Decoder extends Coder {
  readonly #mode: Mode;
  readonly #comments: ir.Text[][];
  readonly #edges: Edges = new Edges(this);
  /** The fields whose `= value` has to wait, under the index of the last field that it names. */
  readonly #postponed = new Map<number, Field[]>();
  /** Inside a `deference` field's own function, the variable that has its value. */
  #forced: { field: Field; value: ir.Identifier } | null = null;

  constructor(context: LayoutContext, mode: Mode) {
    super(context, "input");
    this.#mode = mode;
    const { lx, node } = context;
    this.#comments = commentsOf(lx, {
      list: node.fields,
      start: (node.order ?? node.parameters ?? node.name).end,
      end: node.end,
    });
  }

  override valueOf(field: Field): ir.Expression {
    if (this.#forced?.field === field) return this.#forced.value;
    const local = this.names.of(field);
    if (!field.node.lazy) return local;
    const value = ir.member(local, "value");
    return field.node.condition ? ir.parenthesized(ir.binary(local, "&&", value)) : value;
  }

  override rawOf(raw: Raw, user: Field): ir.Expression {
    return this.#edges.rawOf(raw, user);
  }

  body(): ir.Statement[] {
    const { fields, alias } = this.model;
    const { streaming, traced } = this.#mode;
    const hasPool = fields.some(({ node }) => node.pool);
    // A trace is to show every field before the one that the input cuts short, so only bit fields share a check there.
    const fits = ({ shape, padding }: Field): boolean =>
      traced ? stored(shape).kind === "bits" : padding || isScalar(stored(shape)) || stored(shape).kind === "blob";
    // An `= value` is checked before the bounds of what follows: a wrong signature says more than a short file does.
    const checked = new Set(fields.filter(isChecked).map(lastNamed));
    return this.block(() => {
      this.chooseOrder();
      if (hasPool) this.run(helper("enterPool", this.cursor, ...(streaming ? [ir.literal(true)] : [])));
      for (const group of alias ? fields : inRuns(fields, fits, ({ index }) => checked.has(index))) {
        if ("fields" in group) this.#readRun(group);
        else this.#readField(group);
      }
      if (hasPool) this.run(helper("leavePool", this.cursor));
      this.add(ir.returns(alias ? this.valueOf(fields[0]) : this.#record()));
    });
  }

  /** For a layout that `hasLoad`: the body of `read`, which only checks the bounds, and that of `load`. */
  halves(at: ir.Identifier): { read: ir.Statement[]; load: ir.Statement[] } {
    const [run] = inRuns(
      this.model.fields,
      () => true,
      () => false,
    ) as Run[];
    const method = ir.member(ir.member(ir.name(this.node.name.name), "wire"), "load");
    const read = this.block(() => {
      this.#claim(run, at);
      this.add(ir.returns(ir.call(this.typing.present(method), this.cursor, at)));
    });
    const load = this.block(() => {
      this.#loadRun(run, at);
      this.add(ir.returns(this.#record()));
    });
    return { read, load };
  }

  #reading(field: Field): Reading {
    const start = this.#edges.targets.get(field)?.from ?? this.#edges.starts.get(field)?.at ?? this.position;
    // Copies set `into`. A spread that adds a field is slow: see `ir.extended`.
    return { coder: this, blame: this.blameOf(field, start), into: undefined, ...this.#mode };
  }

  #begin(field: Field): void {
    this.focus(field);
    this.add(...(this.#comments[field.index] ?? []));
    this.focusRaws(field, ["shape", "ahead", ...(field.shape.kind === "computed" ? (["value"] as const) : [])]);
  }

  #readRun(run: Run): void {
    const at = this.names.temporary("at");
    this.#claim(run, at);
    this.#loadRun(run, at);
  }

  #claim({ fields }: Run, at: ir.Identifier): void {
    for (const { field, bit, bits } of fields) {
      this.#edges.starts.set(field, addressIn(at, bit));
      this.#edges.ends.set(field, plus(at, Math.ceil((bit + bits) / 8)));
    }
    const [first, last] = [fields[0], fields.at(-1)!];
    this.origin = first.field.node.start;
    wait(this.#reading(first.field), "lacks", ir.literal((last.bit + last.bits) / 8));
    const sizes = fields.flatMap(({ field, bits }) => (isWeightless(field) ? [] : [{ key: field.key, bits }]));
    this.add({ type: "Claim", cursor: this.cursor, at, fields: sizes });
  }

  #loadRun({ fields }: Run, at: ir.Identifier): void {
    for (const { field, bit, bits } of fields) {
      this.#begin(field);
      if (isWeightless(field)) this.#readClauses(field);
      else this.#loadField(field, addressIn(at, bit), bits);
      this.#checkPostponed(field);
    }
  }

  #loadField(field: Field, address: ir.Address, bits: number): void {
    const reading = this.#reading(field);
    const { blame } = reading;
    const shape = stored(field.shape);
    trace(reading, "open", blame.key, blame.start!);
    if (!field.padding) {
      const value = isScalar(shape)
        ? load(reading, shape, address)
        : blobAt(reading, shape as BlobShape, blame.start!, ir.literal(bits / 8));
      this.add(ir.constant(this.names.of(field), converted(reading, field.shape, value)));
    }
    this.#check(field, reading.blame);
    trace(reading, "close", field.padding ? ir.nothing() : this.names.of(field), this.#edges.ends.get(field)!);
  }

  #readField(field: Field): void {
    const { starts, ends, wanted } = this.#edges;
    this.#begin(field);
    if (wanted.start.has(field) || !(field.offset || field.shape.kind === "computed")) {
      starts.set(field, { at: this.keep(this.names.about(field, "Start"), this.position), skip: 0 });
    }
    // Its own `where` may cover it. That runs while the cursor stands at its end, but for a `deference` field.
    const end = wanted.end.has(field) ? this.names.temporary(this.names.about(field, "End")) : null;
    if (end) ends.set(field, field.node.lazy || field.offset ? end : this.position);
    if (end && field.offset) this.add(ir.constant(end, this.position));
    this.#readClauses(field);
    if (end && !field.offset) this.add(ir.constant(end, this.position));
    if (end) ends.set(field, end);
    this.#checkPostponed(field);
  }

  /** Reads a field if its condition holds, and checks it. */
  #readClauses(field: Field): void {
    const { node, shape, padding } = field;
    const local = this.names.of(field);
    if (node.condition && !padding)
      this.add(ir.variable(this.typing.declared(local, node.lazy ? { lazy: field } : { field })));
    const jump = field.offset && !node.lazy ? this.#prepareJump(field) : null;
    const assign = (value: ir.Expression): void =>
      this.add(node.condition ? ir.run(ir.assign(local, value)) : ir.constant(local, value));

    this.when(node.condition && this.clause(field, "condition"), () => {
      const reading = this.#reading(field);
      const { key, start } = reading.blame;
      jump?.there();
      trace(reading, "open", key, start!);
      if (padding) this.run(locate(reading, shape)[0]);
      else if (node.lazy) assign((field.offset ? point : putOff)(reading, field, this.#forcing(field)));
      else if (node.condition) assign(readShape(reading, shape));
      else readInto(reading, shape, local);
      const end = jump?.back() ?? this.position;
      if (node.lazy) return trace(reading, "putOff", local, end);
      this.#check(field, reading.blame);
      trace(reading, "close", padding ? ir.nothing() : local, end);
    });
  }

  /** `data: T at offset` → `const dataFrom = $jump(input, offset, "Owner", "data"); …; $jumpBack(input);` */
  #prepareJump(field: Field): { there(): void; back(): ir.Expression } {
    const [from, to] = ["From", "To"].map((edge) => this.names.temporary(this.names.about(field, edge)));
    const keepsEnd = this.#edges.wanted.target.has(field) || this.#mode.traced;
    const { condition } = field.node;
    const set = (name: ir.Identifier, value: ir.Expression): void =>
      this.add(condition ? ir.run(ir.assign(name, value)) : ir.constant(name, value));
    if (condition)
      this.add(
        ir.declare(
          "let",
          (keepsEnd ? [from, to] : [from]).map((name) => ir.declarator(name, ir.literal(0))),
        ),
      );
    this.#edges.targets.set(field, { from, to });
    return {
      there: () =>
        set(
          from,
          helper("jump", this.cursor, offsetOf(this, field), ir.literal(this.node.name.name), ir.literal(field.key)),
        ),
      back: () => {
        if (keepsEnd) set(to, helper("jumpBack", this.cursor));
        else this.run(helper("jumpBack", this.cursor));
        return to;
      },
    };
  }

  #forcing(field: Field): Forcing {
    return ({ blame }, read) => {
      const value = this.names.temporary("value");
      this.#forced = { field, value };
      this.focus(field);
      read(value);
      if (field.offset) this.#edges.targets.set(field, { from: blame.start!, to: this.position });
      this.#check(field, blame);
      this.#edges.targets.delete(field);
      this.#forced = null;
      return value;
    };
  }

  #check(field: Field, blame: ir.Blame): void {
    if (isChecked(field) && !checksLater(field)) this.checkValue(field, blame);
    else if (isChecked(field))
      this.#postponed.set(lastNamed(field), [...(this.#postponed.get(lastNamed(field)) ?? []), field]);
    if (field.node.where) this.test(field, blame);
  }

  #checkPostponed({ index }: Field): void {
    for (const field of this.#postponed.get(index) ?? []) {
      this.focus(field);
      this.when(field.node.condition && isDefined(this.names.of(field)), () =>
        this.checkValue(field, this.#reading(field).blame),
      );
    }
  }

  #record(): ir.Expression {
    const { fields } = this.model;
    const record = ir.object(fields.flatMap((field) => this.#members(field)));
    const pointers = fields.filter(({ node, offset }) => node.lazy && offset);
    return pointers.reduce(
      (object, field) => helper("withPointer", object, ir.literal(field.key), this.names.of(field)),
      record,
    );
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
