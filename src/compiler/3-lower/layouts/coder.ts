// What the functions of a layout share: names for fields and temporaries, and the user's expressions in terms of them.
import type { Span } from "../../../diagnostics/lines.ts";
import { innermost, isBigint, isOpaque } from "../../2-analyse/layouts/measures.ts";
import type {
  Clause,
  Count,
  Field,
  LayoutModel,
  LayoutShape,
  Raw,
  Shape,
  VariantShape,
} from "../../2-analyse/layouts/model.ts";
import { namesBoundBy } from "../../2-analyse/layouts/nodes.ts";
import { rawsOf } from "../../2-analyse/layouts/progress.ts";
import { traitsOf } from "../../2-analyse/layouts/traits.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";
import { lowerArms } from "../shared/patterns/arms.ts";
import { helper, helperAt, plus } from "./expressions.ts";
import type { Names } from "./names.ts";
import { normaliser } from "./text.ts";
import type { Typing } from "./typing.ts";

const LONGEST_QUOTE = 80;

/** The layout that is being lowered. */
export interface LayoutContext {
  lx: Lowering;
  node: Ast.Layout;
  model: LayoutModel;
  names: Names;
  typing: Typing;
}

/** Writes one function of a layout. */
export abstract class Coder {
  readonly lx: Lowering;
  readonly node: Ast.Layout;
  readonly model: LayoutModel;
  readonly names: Names;
  readonly typing: Typing;
  readonly cursor: ir.Identifier;
  /** `cursor.at`. */
  readonly position: ir.Expression;
  /** The statements of the block that is being written. */
  #block: ir.Statement[] = [];
  /** The offset of the field that they are for. */
  origin: number;
  /** The variable that says which byte order a condition chose. */
  #little: ir.Identifier | undefined;

  constructor({ lx, node, model, names, typing }: LayoutContext, cursor: string) {
    names.restart();
    this.lx = lx;
    this.node = node;
    this.model = model;
    this.names = names;
    this.typing = typing;
    this.cursor = this.names.temporary(cursor);
    this.position = ir.member(this.cursor, "at");
    this.origin = node.start;
  }

  /** What an expression gets when it names `field`. */
  abstract valueOf(field: Field): ir.Expression;
  /** What a `raw` in a clause of `user` stands for: the bytes, or their length. */
  abstract rawOf(raw: Raw, user: Field): ir.Expression;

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

  /** An arrow function with the statements that `write` adds, which returns what `write` does. */
  closure(parameters: ir.Expression[], write: () => ir.Expression): ir.Expression {
    const body = this.lx.withTemporaries(() => this.block(() => this.add(ir.returns(write()))));
    const [first] = body;
    return ir.arrow(
      parameters,
      body.length === 1 && first.type === "ReturnStatement" ? first.argument! : ir.block(body),
    );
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
  repeatable(base: string, value: ir.Expression): ir.Expression {
    return value.type === "Identifier" || value.type === "Literal" ? value : this.keep(base, value);
  }

  blameOf({ key }: Field, start: ir.Expression | null = null): ir.Blame {
    const { alias } = this.model;
    return { cursor: this.cursor, key: alias ? ir.nothing() : ir.literal(key), start, keyless: alias };
  }

  /** `little if (wide)` → `const little = !!wide;` */
  chooseOrder(): void {
    const { order } = this.node;
    if (!order?.condition) return;
    const fails = ir.unary("!", this.lx.expression(order.condition));
    this.#little = this.keep("little", order.order === "big" ? fails : ir.unary("!", fails));
    this.add(...this.typing.used([this.#little]));
  }

  /** Whether the low end comes first. */
  order(little: ir.ByteOrder): ir.Expression {
    return little === "chosen" ? this.#little! : ir.literal(little);
  }

  orderOf(scalar: ir.Scalar): ir.Expression {
    return this.order(scalar.kind !== "bool" && scalar.little);
  }

  /** Makes the names of fields in the expressions of `field` mean this function's variables. */
  focus(field: Field): void {
    this.origin = this.model.alias ? field.node.start : field.node.name.start;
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

  /** Does the same for the `raw`s of some clauses, whose bytes must be there by now. */
  focusRaws(field: Field, clauses: Clause[], take = (raw: Raw): ir.Expression => this.rawOf(raw, field)): void {
    for (const raw of clauses.flatMap((clause) => rawsOf(field, clause))) {
      this.lx.replace(raw.node, ir.at(raw.node.start, ir.text([take(raw)], "call")));
    }
  }

  /** A field's `if`, `= value` or `where`. */
  clause(field: Field, clause: "condition" | "value" | "where"): ir.Expression {
    this.focusRaws(field, [clause]);
    return this.lx.expression(field.node[clause]!);
  }

  /** The values that a field's type names, but for its counts. The same bytes read differently if these differ. */
  needsOf({ needs }: Field): ir.Expression[] {
    return needs.map((name) => {
      const field = this.model.references.get(name);
      return field ? this.valueOf(field) : ir.name(name.name);
    });
  }

  /** Calls the arrow function of a `peek`, an `until` or a `while`. */
  apply(arrow: Ast.Func, argument: ir.Expression): ir.Expression {
    return ir.call(this.lx.expression(arrow), argument);
  }

  /** Checks a field against its `= value`. */
  checkValue(field: Field, blame: ir.Blame, expected = this.clause(field, "value")): void {
    const normal = normaliser(innermost(field.shape));
    const rest = [blame.start ?? ir.nothing(), ...(normal ? [ir.helper(normal)] : [])];
    this.run(helper("checkValue", blame.cursor, this.valueOf(field), expected, blame.key, ...rest));
  }

  /** The length that a count field gives. An `untrusted` one has not been through its type, and may be anything. */
  countedLength({ field, plus: offset, name }: Count, blame: ir.Blame, untrusted = false): ir.Expression {
    const { shape, node } = field;
    const count = ir.at(name.start, this.valueOf(field));
    if (node.condition || untrusted || isOpaque(shape)) {
      const length = helperAt(blame, "toLength", count);
      return offset === 0 ? length : helperAt(blame, "toLength", plus(length, offset));
    }
    const length = plus(isBigint(shape) ? ir.call(this.lx.global("Number"), count) : count, offset);
    const unsigned =
      shape.kind === "number"
        ? shape.form === "unsigned"
        : shape.kind === "varint"
          ? !shape.signed
          : shape.kind === "bits";
    return unsigned && offset >= 0 ? length : helperAt(blame, "toLength", length);
  }

  /** Checks a field's `where`. */
  test(field: Field, blame: ir.Blame, provisional = false): void {
    const found = field.padding ? ir.nothing() : this.valueOf(field);
    const expected = `a value where ${this.#quote(field.node.where!)}`;
    this.add({ type: "Verify", blame, test: this.clause(field, "where"), expected, found, provisional });
  }

  nested(shape: LayoutShape, blame: ir.Blame, method: ir.Nested["method"], ...first: ir.Expression[]): ir.Expression {
    const { lx } = this;
    const { node } = shape;
    const { seeksEnd, offsets } = traitsOf(shape);
    const rest = (node.arguments ?? []).map((argument) =>
      argument.type === "Spread" ? ir.spread(lx.expression(argument.argument)) : lx.expression(argument),
    );
    return {
      type: "Nested",
      blame,
      method,
      reports: seeksEnd || offsets,
      layout: lx.expression(node.name),
      arguments: [...first, ...rest],
    };
  }

  /** Runs `arm` for the first arm that matches. If none does, that is an error with a blame, or else runs statements. */
  choose({ node, arms }: VariantShape, otherwise: ir.Blame | ir.Statement[], arm: (shape: Shape) => void): void {
    const named = this.model.references.get(node.subject as Ast.Identifier);
    const local = named && this.valueOf(named);
    const subject =
      local?.type === "Identifier"
        ? ir.at(node.subject.start, local)
        : this.keep("subject", this.lx.expression(node.subject));
    const expected = ir.literal(`${this.#quote(node.subject)} to match an arm`);
    const isPartial = Array.isArray(otherwise);
    const noMatch = isPartial ? otherwise : [ir.throws(helperAt(otherwise, "unexpected", expected, subject))];
    const bodies = arms.map((shape, index) => [
      ...(isPartial ? this.typing.used(namesBoundBy(node.arms.list[index].pattern).map(ir.name)) : []),
      ...this.block(() => arm(shape)),
    ]);
    this.add(...lowerArms(this.lx, subject, node.arms, bodies, noMatch));
  }

  #quote({ start, end }: Span): string {
    const text = this.lx.source.slice(start, end).replace(/\s*\n\s*/g, " ");
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "")}…` : text;
  }
}
