// Encoding an `at` field. It is first taken to stay where the value says it is. If the finished bytes do not bear that
// out, every later pass moves it: to the end of the pool, or with no pool, to an earlier copy of its bytes.
import { cut, type Draft } from "./drafts.ts";
import { sameBytes } from "./equality.ts";
import { failure, show } from "./errors.ts";
import { doubt, endFrom, frozen, markAt, pathOf, planOf, positionOf } from "./passes.ts";
import { valueIn, type Placed, type Placing, type Size } from "./placing.ts";
import { unreadIn } from "./pointers.ts";
import { addToPool, poolOf, type Pool } from "./pools.ts";
import type { Key, Mark, Output } from "./protocol.ts";
import { judge, rehearse, type Verdict } from "./staying.ts";
import { afterSeal, begin } from "./windows.ts";

/** What earlier passes have found out about one field. */
interface Learnt {
  moves?: boolean;
  /** The offsets at which it has been found not to stand. */
  tried?: Set<number>;
  verdict?: Verdict;
  /** With no pool, the offset of the first copy. */
  copy?: number | undefined;
}

const START: Mark = { at: 0 };

const asNumber = (held: unknown): Size =>
  typeof held === "number" || typeof held === "bigint" ? Number(held) : undefined;

export function place<Value>(output: Output, field: Placing<Value>): Placed<Value> {
  const { memory, aside } = planOf(output);
  const offset = asNumber(field.offset);
  if (aside) {
    const [{ bytes }, value, ...sizes] = draft(output, field);
    aside.push(() => bytes);
    return { value, unread: false, offset: offset ?? 0, sizes, bytes };
  }
  const name = pathOf(output, field.key);
  const learnt = (memory.get(name) ?? {}) as Learnt;
  memory.set(name, learnt);
  return mayStay(field, learnt, offset) ? stay(output, field, learnt, offset) : move(output, field, learnt);
}

function mayStay<Value>({ fixed, range }: Placing<Value>, learnt: Learnt, offset: Size): offset is number {
  if (offset === undefined) return false;
  if (range && !(Number.isInteger(offset) && offset >= range[0] && offset < range[1])) return false;
  // An offset that it shares with a field that has moved since is worth another look.
  return !learnt.moves || (fixed === "settled" && learnt.tried?.has(offset) === false);
}

function draft<Value>(output: Output, field: Placing<Value>): [Draft, Value, ...Size[]] {
  const from = begin(output);
  const written = field.write(output, valueIn(field));
  return [cut(output, from), ...written];
}

function stay<Value>(output: Output, field: Placing<Value>, learnt: Learnt, offset: number): Placed<Value> {
  const plan = planOf(output);
  const { verdict } = learnt;
  const pointer = field.record && unreadIn(field.record, field.key);
  const reject = (): true => {
    (learnt.tried ??= new Set()).add(offset);
    return (learnt.moves = true);
  };
  const placed: Placed<Value> = {
    get value() {
      return verdict?.differs ? (verdict.value as Value) : valueIn(field);
    },
    unread: !!pointer,
    offset,
    sizes: field.sizes?.map(asNumber) ?? [],
    bytes: verdict?.bytes ?? (field.raw && pointer ? pointer.bytes : new Uint8Array()),
    evict: () => plan.reviews.fields.push(reject),
  };
  const rehearsed =
    !verdict && !pointer && (plan.cautious || field.raw) ? rehearse(output, field, valueIn(field)) : undefined;
  plan.guessed ||= !verdict && !rehearsed;

  const [cursor, pool] = [frozen(output), poolOf(output)];
  plan.reviews.fields.push((finished) => {
    const found = judge(cursor, field, offset + (field.base ?? 0), pool, finished);
    if (!found) return reject();
    learnt.verdict = found;
    if (rehearsed || found.differs !== (verdict?.differs ?? false)) return true;
    return !!field.raw && !sameBytes(found.bytes, placed.bytes);
  });
  return rehearsed ? { ...placed, ...rehearsed } : placed;
}

/** For a field whose offset stands in its own condition: it was placed if the value holds it, and `present` must agree. */
export function confirm(output: Output, placed: Placed<unknown> | undefined, present: unknown, key: Key): void {
  if (!placed === !present) return;
  if (placed?.evict) placed.evict();
  else
    doubt(
      output,
      failure(output, placed ? "no value, since its condition is false" : "a value", placed ? "one" : "undefined", key),
    );
}

function move<Value>(output: Output, field: Placing<Value>, learnt: Learnt): Placed<Value> {
  const plan = planOf(output);
  const { key, fixed, base = 0 } = field;
  const outermost = !plan.standing;
  const standing = (plan.standing ??= markAt(output));
  const [{ bytes, seal, marks }, value, ...sizes] = draft(output, field);
  if (outermost) plan.standing = undefined;

  const [cursor, pool] = [frozen(output), poolOf(output)];
  const refuse = (expected: string, found: string): void =>
    void plan.checks.push(() => {
      throw failure(cursor, expected, found, key);
    });
  const held = asNumber(field.offset);
  let target: number | undefined;
  if (fixed === "foreign")
    refuse(`the value that stands at offset ${show(field.offset)}, which cannot be derived`, "another");
  else target = pool ? append(cursor, pool, bytes, key) : findCopy(output, bytes, field, learnt, standing);
  if (fixed === "settled" && target !== held! + base)
    refuse(`a place at offset ${held! + base}, which is fixed`, `one at ${target}`);

  // Any offset will do for a pass that cannot be the last, but a condition or a codec may want one that is not 0.
  const offset = fixed ? (held ?? 0) : target === undefined ? (pool?.learnt.alignment ?? 1) : target - base;
  const start: Mark = { at: offset + base, base: pool?.origin ?? START };
  for (const mark of marks) mark.base = start;
  if (seal) {
    plan.checks.push((finished) => {
      const end = endFrom(start, finished) - positionOf(start);
      if (end !== seal.at + seal.room) throw afterSeal(cursor, seal, end, key);
    });
  }
  return { value, unread: false, offset, sizes, bytes };
}

function append(cursor: Output, pool: Pool, bytes: Uint8Array, key: Key): number | undefined {
  planOf(cursor).checks.push(() => {
    if (!pool.mark) throw failure(cursor, "a pool to add it to", "that the pool's condition is false", key);
  });
  return addToPool(pool, bytes);
}

function findCopy<Value>(
  output: Output,
  bytes: Uint8Array,
  { key, base = 0 }: Placing<Value>,
  learnt: Learnt,
  standing: Mark,
): number | undefined {
  const plan = planOf(output);
  const cursor = frozen(output);
  const search = (all: Uint8Array): number | undefined =>
    indexOf(all.subarray(0, positionOf(standing)), bytes, Math.max(base, 0));
  const assumed = "copy" in learnt ? learnt.copy : search(output.bytes);
  plan.reviews.fields.push((finished) => (learnt.copy = search(finished)) !== assumed);
  plan.checks.push(() => {
    if (assumed === undefined)
      throw failure(cursor, "its bytes earlier in the output, since there is no pool", `no ${show(bytes)}`, key);
  });
  return assumed;
}

function indexOf(all: Uint8Array, bytes: Uint8Array, from: number): number | undefined {
  if (bytes.length === 0) return from <= all.length ? from : undefined;
  for (let at = all.indexOf(bytes[0], from); at >= 0; at = all.indexOf(bytes[0], at + 1)) {
    if (sameBytes(all.subarray(at, at + bytes.length), bytes)) return at;
  }
  return undefined;
}
