// Tests and captures → expressions. `[1]` → `Array.isArray(a) && a.length === 1 && a[0] === 1`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Store } from "../conditions.ts";
import type { Lowering } from "../lowering.ts";
import { isSteady } from "../statements.ts";
import { flatten, type Capture, type Flat, type Path, type Test } from "./flatten.ts";
import { globalName, isBuiltInClass, namedTest, PRIMITIVES, TYPED_ARRAYS } from "./named.ts";
import type { Fact, Reads } from "./reads.ts";

export class Tests {
  readonly #lx: Lowering;
  readonly #reads: Reads;
  readonly #chosen = new Map<string, ir.Identifier>();

  constructor(lx: Lowering, reads: Reads) {
    this.#lx = lx;
    this.#reads = reads;
  }

  /** What a pattern has to test, and what it binds. */
  flatten(pattern: Ast.Pattern, root: Path): Flat {
    const { tests, captures } = flatten(pattern, root, (key) => this.#identify(key));
    return { tests: this.#needed(tests), captures };
  }

  #identify(key: Ast.Expression): string | undefined {
    if (key.type === "Identifier") return isSteady(this.#lx, key) ? `[${key.name}]` : undefined;
    return key.type === "Member" && globalName(this.#lx, key.object) === "Symbol"
      ? `[Symbol.${key.property.name}]`
      : undefined;
  }

  /** Leaves out each test that the one before it implies, as `instanceof Error` implies being an object. */
  #needed(tests: Test[]): Test[] {
    return tests.filter((test, index) => {
      const { kind, path } = test;
      const before = index > 0 ? tests[index - 1] : undefined;
      if (test.kind === "notNil") return !this.#isNeverNil(test.name);
      return !(
        kind === "object" &&
        before?.kind === "named" &&
        before.path === path &&
        isBuiltInClass(this.#lx, before.name)
      );
    });
  }

  /** Tests to be joined by `&&`. Only the first is sure to run, so call this inside `reads.maybe`. */
  all(tests: Test[]): ir.Expression[] {
    return tests.map((test) => {
      const expression = this.one(test);
      this.assume(test);
      return expression;
    });
  }

  /** Notes that the code written from here on runs only if `test` has passed. */
  assume(test: Test): void {
    this.#reads.fact ??= factOf(test);
  }

  one(test: Test): ir.Expression {
    return test.keys ? ir.sequence([...this.keys(test), this.#test(test)]) : this.#test(test);
  }

  /** Evaluates the computed keys that are still to be evaluated before a test. */
  keys({ keys }: Test): ir.Expression[] {
    return !keys ? [] : keys.flatMap((key) => (this.#reads.isWellKnown(key) ? [] : this.#reads.keep(key)));
  }

  #test(test: Test): ir.Expression {
    const read = (): ir.Expression => this.#reads.read(test.path);
    const is = (type: string): ir.Expression => ir.binary(ir.unary("typeof", read()), "===", ir.literal(type));
    switch (test.kind) {
      case "object":
        return ir.binary(
          ir.binary(read(), "!==", ir.literal(null)),
          "&&",
          ir.binary(is("object"), "||", is("function")),
        );
      case "array":
        return ir.call(ir.member(this.#lx.global("Array"), "isArray"), read());
      case "string":
        return is("string");
      case "notNil":
        return ir.binary(read(), "!=", ir.literal(null));
      case "nil":
        return ir.binary(read(), "==", ir.literal(null));
      case "equals":
        return Number.isNaN(test.pattern.value)
          ? ir.binary(read(), "!==", read())
          : ir.binary(read(), "===", this.#constant(test.pattern));
      case "range": {
        const { from, to, inclusive } = test.pattern;
        return ir.all([
          is(typeof from.value),
          ir.binary(read(), ">=", this.#constant(from)),
          ir.binary(read(), inclusive ? "<=" : "<", this.#constant(to)),
        ]);
      }
      case "named":
        return namedTest(this.#lx, read(), test.name);
      case "has":
        return ir.binary(
          typeof test.key === "string" ? ir.literal(test.key) : this.#reads.read(test.key),
          "in",
          read(),
        );
      case "length":
        return ir.binary(read(), test.exact ? "===" : ">=", ir.literal(test.count));
      case "startsWith":
      case "endsWith":
        return ir.call(ir.member(read(), test.kind), ir.literal(test.text));
      case "room": {
        const length = ir.member(read(), "length");
        return ir.binary(length, ">=", this.#reads.offset({ ...test.from, plus: test.from.plus + test.count }));
      }
      case "regex":
        return ir.call(ir.member(this.#lx.expression(test.regex), "test"), read());
      case "found":
        return ir.binary(read(), "!==", ir.literal(test.path.step.kind === "search" ? -1 : null));
      case "either": {
        const [first, ...others] = test.alternatives;
        return ir.any([
          this.#alternative(first),
          ...this.#reads.maybe(() => others.map((other) => this.#alternative(other))),
        ]);
      }
    }
  }

  /** Each alternative's first test runs whenever a later alternative does, so later ones can use what it read. */
  #alternative({ tests, captures }: Flat): ir.Expression {
    const [first, ...others] = this.#needed(tests);
    const head = first ? [this.one(first)] : [];
    const tail = this.#reads.maybe(() => {
      if (first) this.assume(first);
      const passed = this.all(others);
      const stores = captures.map((capture) => ir.assign(this.#chosenFor(capture.name), this.value(capture)));
      return stores.length > 0 ? [...passed, ir.sequence([...stores, ir.literal(true)])] : passed;
    });
    return ir.all([...head, ...tail]);
  }

  value(capture: Capture): ir.Expression {
    if (capture.kind === "chosen") return this.#chosenFor(capture.name);
    const whole = this.#reads.read(capture.path);
    if (capture.kind === "value") return whole;
    if (capture.kind === "slice") return this.#slice(whole, capture);
    const others = this.#lx.fresh("others");
    return ir.call(ir.arrow([this.#without(capture.keys, others, (hint) => this.#lx.fresh(hint))], others), whole);
  }

  store<Step>(capture: Capture, store: Store<Step>): Step {
    if (capture.kind !== "others") return store.bind(capture.name, this.value(capture));
    return store.bind(capture.name, this.#reads.read(capture.path), (name, spare) =>
      this.#without(capture.keys, name, spare),
    );
  }

  #slice(whole: ir.Expression, { before, after, of }: Capture & { kind: "slice" }): ir.Expression {
    const bounds = [ir.literal(before), ...(after > 0 ? [ir.literal(-after)] : [])];
    const name = of ? globalName(this.#lx, of) : "Array";
    if (name === "Array") return ir.call(ir.member(whole, "slice"), ...bounds);
    if (TYPED_ARRAYS.test(name)) return ir.call(ir.member(whole, "subarray"), ...bounds);
    return ir.call(ir.helper("restOf"), whole, ...bounds);
  }

  #isNeverNil(name: Ast.Expression): boolean {
    const global = globalName(this.#lx, name);
    return global === "Array" || PRIMITIVES.has(global) || isBuiltInClass(this.#lx, name);
  }

  #without(keys: (string | Path)[], others: ir.Expression, spare: (hint: string) => ir.Identifier): ir.Expression {
    const property = (key: string | Path): ir.Property =>
      typeof key === "string"
        ? ir.property(key, spare(key))
        : { type: "Property", key: this.#reads.read(key), computed: true, value: spare("value") };
    return ir.object([...keys.map(property), ir.rest(others)]);
  }

  #chosenFor({ name }: Ast.Identifier): ir.Identifier {
    if (!this.#chosen.has(name)) this.#chosen.set(name, this.#reads.declare(name));
    return this.#chosen.get(name)!;
  }

  #constant(pattern: Ast.LiteralPattern): ir.Expression {
    const { value } = pattern;
    if (value === undefined) return ir.nothing();
    if (value !== Infinity && value !== -Infinity) return this.#lx.text(pattern, "unary");
    return value > 0 ? this.#lx.global("Infinity") : ir.unary("-", this.#lx.global("Infinity"));
  }
}

function factOf(test: Test): Fact | undefined {
  if (test.kind === "equals") return { path: test.path, values: [test.pattern.value] };
  if (test.kind === "length") return test.exact ? { path: test.path, values: [test.count] } : undefined;
  if (test.kind !== "either") return undefined;
  const facts = test.alternatives.map(({ tests }) => tests[0] && factOf(tests[0]));
  const path = facts[0]?.path;
  return path && facts.every((fact) => fact?.path === path)
    ? { path, values: facts.flatMap((fact) => fact!.values) }
    : undefined;
}
