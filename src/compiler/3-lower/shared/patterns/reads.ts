// Each part of the subject is read at most once, however many arms look at it. It needs a variable only if a later test
// uses it again, so each read starts as an empty node, which `finish` fills in once all the tests have been written.
import type { Constant } from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import type { Offset, Path } from "./paths.ts";

/** A path that is known to hold one of some values, such as `type` in the arm `{ type: "a" | "b" }`. */
export interface Fact {
  path: Path;
  values: Constant[];
}

export interface Read {
  path: Path;
  /** Stands where the read happens, and is filled in by `finish`. */
  node: ir.Expression;
  value: ir.Expression;
  /** Set once something uses the value again. */
  variable: ir.Identifier | undefined;
  /** What was known to hold when it happened. Two reads under facts that exclude each other never both run. */
  fact: Fact | undefined;
  /** Whether no other arm can run after it. */
  last: boolean;
  /** Before `finish`: whether it may become a `const` just before its test. After: whether it did. */
  leading: boolean;
}

export class Reads {
  /** To be declared before the tests run. */
  readonly variables: ir.Identifier[] = [];
  /** Those of them that must start out false. */
  readonly #flags: ir.Identifier[] = [];
  readonly #lx: Lowering;
  readonly #subject: ir.Expression;
  readonly #steady: boolean;
  readonly #all = new Map<Path, Read[]>();
  /** The reads that are sure to have happened on the way to the code being written. */
  readonly #done: Read[] = [];
  readonly #known = new Map<Path, Read>();
  fact: Fact | undefined;
  last = false;

  /** A `steady` subject can be repeated. Any other is read once, like a property. */
  constructor(lx: Lowering, subject: ir.Expression, steady: boolean) {
    this.#lx = lx;
    this.#subject = subject;
    this.#steady = steady;
  }

  read(path: Path): ir.Expression {
    const { step } = path;
    if (step.kind === "subject" && this.#steady) return this.#subject;
    if (step.kind === "key" && this.isWellKnown(path)) return this.#lx.expression(step.expression);
    const known = this.#known.get(path);
    if (known) return (known.variable ??= this.#name(path));

    const value = this.#valueOf(path);
    const read: Read = {
      path,
      node: ir.name(""),
      value,
      variable: undefined,
      fact: this.fact,
      last: this.last,
      leading: false,
    };
    const others = this.#all.get(path);
    if (others) others.push(read);
    else this.#all.set(path, [read]);
    this.#known.set(path, read);
    this.#done.push(read);
    return read.node;
  }

  /** Whether a computed key is `Symbol.iterator` or its like, which is written out at each use. */
  isWellKnown({ step }: Path): boolean {
    if (step.kind !== "key" || step.expression.type !== "Member") return false;
    const { object } = step.expression;
    return object.type === "Identifier" && object.name === "Symbol" && !this.#lx.names.isDeclared("Symbol");
  }

  /** Reads a path into a variable now. Gives nothing if it is in one already. */
  keep(path: Path): ir.Expression[] {
    const first = this.#known.has(path) ? [] : [this.read(path)];
    this.read(path);
    return first;
  }

  offset({ found, plus }: Offset): ir.Expression {
    return found ? ir.binary(this.read(found), "+", ir.literal(plus)) : ir.literal(plus);
  }

  /** Writes code that may be skipped at run time. Later code therefore cannot rely on what it has read. */
  maybe<T>(write: () => T): T {
    const { fact, last } = this;
    const { length } = this.#done;
    const result = write();
    while (this.#done.length > length) this.#known.delete(this.#done.pop()!.path);
    this.fact = fact;
    this.last = last;
    return result;
  }

  /** Writes code that starts a statement, and returns the reads that could go before that statement. */
  leading<T>(write: () => T): { result: T; reads: Read[] } {
    const { length } = this.#done;
    const result = write();
    const reads = this.#done.slice(length);
    for (const read of reads) read.leading = true;
    return { result, reads };
  }

  declare(hint: string): ir.Identifier {
    const name = this.#lx.fresh(hint);
    this.variables.push(name);
    return name;
  }

  /** Sets the flags back to false. That is needed where the tests can run twice with the same variables. */
  resets(): ir.Expression[] {
    return this.#flags.map((flag) => ir.assign(flag, ir.literal(false)));
  }

  finish(): void {
    for (const reads of this.#all.values()) {
      if (reads.length > 1 && mayRepeat(reads)) this.#remember(reads[0].path, reads);
      else for (const read of reads) this.#fill(read);
    }
  }

  #fill(read: Read): void {
    const { node, value, variable } = read;
    read.leading &&= variable !== undefined;
    if (variable && !read.leading) this.variables.push(variable);
    Object.assign(node, !variable ? value : read.leading ? variable : ir.assign(variable, value));
  }

  /**
   * An earlier arm may or may not have read this path, so a flag records that at run time:
   * `subject.a` → `read$ ? a$ : (read$ = true, a$ = subject.a)`
   */
  #remember(path: Path, reads: Read[]): void {
    const shared = this.#name(path);
    const flag = this.declare("read");
    this.variables.push(shared);
    this.#flags.push(flag);
    reads.forEach((read, index) => {
      const first = ir.sequence([ir.assign(flag, ir.literal(true)), ir.assign(shared, read.value)]);
      Object.assign(read.node, index === 0 ? first : ir.conditional(flag, shared, first));
      if (read.variable) read.variable.name = shared.name;
      read.leading = false;
    });
  }

  #valueOf({ parent, step }: Path): ir.Expression {
    const whole = (): ir.Expression => this.read(parent!);
    switch (step.kind) {
      case "subject":
        return this.#subject;
      case "property":
        return ir.member(whole(), step.key);
      case "element":
        if (step.index >= 0) return ir.member(whole(), ir.literal(step.index));
        return ir.member(whole(), ir.binary(this.read(parent!.child("length")), "-", ir.literal(-step.index)));
      case "key":
        return this.#lx.expression(step.expression);
      case "computed":
        return ir.member(whole(), this.read(step.key));
      case "search": {
        const indexOf = ir.member(whole(), "indexOf");
        return ir.call(indexOf, ir.literal(step.text), ...(step.from.plus > 0 ? [this.offset(step.from)] : []));
      }
      case "piece": {
        const [slice, from, { to }] = [ir.member(whole(), "slice"), this.offset(step.from), step];
        return ir.call(slice, from, ...(typeof to !== "number" ? [this.read(to)] : to > 0 ? [ir.literal(-to)] : []));
      }
      case "exec":
        return ir.call(ir.member(this.#lx.expression(step.regex), "exec"), whole());
      case "noGroups":
        return ir.call(ir.member(this.#lx.global("Object"), "create"), ir.literal(null));
    }
  }

  #name({ step }: Path): ir.Identifier {
    return this.#lx.fresh(step.kind === "property" ? step.key : HINTS[step.kind]);
  }
}

const HINTS = {
  subject: "subject",
  element: "element",
  key: "key",
  computed: "value",
  search: "at",
  piece: "piece",
  exec: "found",
  noGroups: "groups",
};

/** Whether one run could reach two of these reads. It cannot if their facts clash, as `type: "a"` and `type: "b"` do. */
function mayRepeat(reads: Read[]): boolean {
  let earlier: { path: Path | undefined; values: Set<Constant> } | undefined;
  for (const { fact, last } of reads) {
    if (earlier && (!fact || fact.path !== earlier.path || fact.values.some((value) => earlier!.values.has(value))))
      return true;
    if (last) continue;
    earlier ??= { path: fact?.path, values: new Set() };
    for (const value of fact?.values ?? []) earlier.values.add(value);
  }
  return false;
}
