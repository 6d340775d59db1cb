// What the functions of a layout share: names for fields and temporaries, and the user's expressions in terms of them.
import type { Span } from "../../../diagnostics/lines.ts";
import { innermost, isBigint } from "../../2-analyse/layouts/measures.ts";
import type {
  Count,
  Field,
  LayoutModel,
  LayoutShape,
  Raw,
  Shape,
  VariantShape,
} from "../../2-analyse/layouts/model.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { lowerArms } from "../patterns/arms.ts";
import { normaliser } from "./encodings.ts";
import type { Names } from "./names.ts";
import type { Type } from "./types.ts";

const LONGEST_QUOTE = 80;

export const helper = (name: string, ...args: ir.Expression[]): ir.Expression => ir.call(ir.helper(name), ...args);

/** Calls a helper that can fail at `site`. */
export function helperAt({ cursor, key, start }: ir.Site, name: string, ...args: ir.Expression[]): ir.Expression {
  return helper(name, cursor, ...args, key, ...(start ? [start] : []));
}

export function plus(base: ir.Expression, offset: number): ir.Expression {
  return offset === 0 ? base : ir.binary(base, offset > 0 ? "+" : "-", ir.literal(Math.abs(offset)));
}

export function times(count: ir.Expression, size: number): ir.Expression {
  if (count.type === "Literal") return ir.literal(Number(count.value) * size);
  return size === 1 ? count : ir.binary(count, "*", ir.literal(size));
}

export const isUndefined = (value: ir.Expression): ir.Expression => ir.binary(value, "===", ir.nothing());
export const isDefined = (value: ir.Expression): ir.Expression => ir.binary(value, "!==", ir.nothing());

/** The layout that is being lowered. */
export interface Subject {
  lx: Lowering;
  node: Ast.Layout;
  model: LayoutModel;
  names: Names;
}

/** Writes one function of a layout. */
export abstract class Coder {
  readonly lx: Lowering;
  readonly model: LayoutModel;
  readonly names: Names;
  readonly cursor: ir.Identifier;
  /** `cursor.at`. */
  readonly position: ir.Expression;
  /** The statements of the block that is being written. */
  #block: ir.Statement[] = [];
  /** The offset of the field that they are for. */
  origin: number;

  constructor({ lx, node, model, names }: Subject, cursor: string) {
    names.restart();
    this.lx = lx;
    this.model = model;
    this.names = names;
    this.cursor = this.names.temporary(cursor);
    this.position = ir.member(this.cursor, "at");
    this.origin = node.start;
  }

  /** What an expression gets when it names `field`. */
  abstract valueOf(field: Field): ir.Expression;
  /** The bytes that a `raw` stands for. */
  abstract bytesOf(raw: Raw): ir.Expression;

  add(...statements: ir.Statement[]): void {
    for (const statement of statements) this.#block.push(ir.at(this.origin, statement));
  }

  run(expression: ir.Expression): void {
    this.add(ir.run(expression));
  }

  /** The statements that `write` adds, as a block of their own. */
  block(write: () => void): ir.Statement[] {
    const outer = this.#block;
    const inner = (this.#block = []);
    write();
    this.#block = outer;
    return inner;
  }

  /** Adds `write`'s statements, under `test` if there is one. */
  when(test: ir.Expression | null, write: () => void): void {
    if (test) this.add(ir.when(test, this.block(write)));
    else write();
  }

  /** Evaluates `value` now, into a temporary. */
  keep(base: string, value: ir.Expression): ir.Identifier {
    const name = this.names.temporary(base);
    this.add(ir.constant(name, value));
    return name;
  }

  /** Like `keep`, unless `value` is safe to repeat as it is. */
  settled(base: string, value: ir.Expression): ir.Expression {
    return value.type === "Identifier" || value.type === "Literal" ? value : this.keep(base, value);
  }

  annotated(name: ir.Identifier, type: () => Type): ir.Expression {
    return this.lx.types ? ir.text([name, ir.word(": "), ...type()]) : name;
  }

  cast(value: ir.Expression, type: () => Type): ir.Expression {
    return this.lx.types ? ir.text([value, ir.word(" as "), ...type()], "assignment") : value;
  }

  /** Makes the user's expressions in `field` mean this function's variables. */
  focus(field: Field): void {
    this.origin = field.node.name.start;
    const { shorthands } = this.lx.analysis;
    for (const reference of this.lx.analysis.referencesIn(field.node)) {
      const used = this.model.references.get(reference);
      if (!used) continue;
      const { name, start, end } = reference;
      const value = this.valueOf(used);
      const same = value.type === "Identifier" && value.name === name;
      const part: ir.Part = same
        ? { type: "Copy", start, end }
        : shorthands.has(reference)
          ? ir.property(name, value)
          : value;
      this.lx.replace(reference, ir.at(start, ir.text([part])));
    }
  }

  /** The `= value` of a field. */
  derivedValue(field: Field): ir.Expression {
    for (const raw of field.raws) this.lx.replace(raw.node, ir.at(raw.node.start, this.bytesOf(raw)));
    return this.lx.expression(field.node.value!);
  }

  /** Checks a field against its `= value`. */
  checkValue(field: Field, site: ir.Site): void {
    const normal = normaliser(innermost(field.shape));
    const found = this.valueOf(field);
    const rest = [site.start ?? ir.nothing(), ...(normal ? [ir.helper(normal)] : [])];
    this.run(helper("checkValue", site.cursor, found, this.derivedValue(field), site.key, ...rest));
  }

  /** The length that a count field gives. */
  countedLength({ field, plus: offset }: Count, site: ir.Site): ir.Expression {
    const { shape, node } = field;
    const count = this.valueOf(field);
    if (node.condition) return helperAt(site, "toLength", plus(helperAt(site, "toLength", count), offset));
    const length = plus(isBigint(shape) ? ir.call(this.lx.global("Number"), count) : count, offset);
    const unsigned = shape.kind === "number" ? shape.form === "unsigned" : shape.kind !== "window";
    return unsigned && offset >= 0 ? length : helperAt(site, "toLength", length);
  }

  /** Checks a field's `where`. */
  test(field: Field, site: ir.Site): void {
    const where = field.node.where!;
    const found = field.padding ? ir.nothing() : this.valueOf(field);
    this.add({
      type: "Verify",
      site,
      test: this.lx.expression(where),
      expected: `a value where ${this.#quote(where)}`,
      found,
    });
  }

  nested({ node }: LayoutShape, site: ir.Site, method: ir.Nested["method"], ...first: ir.Expression[]): ir.Expression {
    const { lx } = this;
    const rest = (node.arguments ?? []).map((argument) =>
      argument.type === "Spread" ? ir.spread(lx.expression(argument.argument)) : lx.expression(argument),
    );
    return { type: "Nested", site, method, layout: lx.expression(node.name), arguments: [...first, ...rest] };
  }

  /** Runs `arm` for the first arm that matches. With a `site`, it is an error if none does. */
  choose({ node, arms }: VariantShape, site: ir.Site | null, arm: (shape: Shape) => void): void {
    const named = this.model.references.get(node.subject as Ast.Identifier);
    const local = named && this.valueOf(named);
    const subject =
      local?.type === "Identifier"
        ? ir.at(node.subject.start, local)
        : this.keep("subject", this.lx.expression(node.subject));
    const expected = ir.literal(`${this.#quote(node.subject)} to match an arm`);
    const noMatch = site ? [ir.throws(helperAt(site, "unexpected", expected, subject))] : [];
    const bodies = arms.map((shape) => this.block(() => arm(shape)));
    this.add(...lowerArms(this.lx, subject, node.arms, bodies, noMatch));
  }

  #quote({ start, end }: Span): string {
    const text = this.lx.source.slice(start, end).replace(/\s*\n\s*/g, " ");
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "")}…` : text;
  }
}
