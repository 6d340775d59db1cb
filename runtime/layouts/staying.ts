// Whether an `at` field may stay where it is: reading it there, in the finished bytes, must give an equal value.
import { equal } from "./equality.ts";
import { createInput } from "./input.ts";
import { jump } from "./offsets.ts";
import { createOutput } from "./output.ts";
import { endFrom, planOf, positionOf } from "./passes.ts";
import { valueIn, type Placed, type Placing } from "./placing.ts";
import { stillThereTest, unreadIn, type StillThere } from "./pointers.ts";
import type { Pool } from "./pools.ts";
import type { Input, Output, Plan } from "./protocol.ts";

export interface Verdict {
  bytes: Uint8Array;
  /** Set if what was read is equal only once derived fields and rounding are left aside. Expressions must see that. */
  differs: boolean;
  value?: unknown;
}

const tests = /* @__PURE__ */ new WeakMap<object, StillThere>();

/** Returns nothing if the field has to move. */
export function judge<Value>(
  cursor: Output,
  field: Placing<Value>,
  offset: number,
  pool: Pool | undefined,
  finished: Uint8Array,
): Verdict | undefined {
  const { key, record, sizes = [], needs = () => [] } = field;
  const input: Input = {
    ...createInput(cursor.name, finished, pool ? positionOf(pool.origin) : 0),
    depth: cursor.depth,
  };
  if (pool) input.reach = endFrom(pool.origin, finished);
  const start = pool?.mark ? positionOf(pool.mark) : 0;
  const stillThere = tests.get(pool ?? finished) ?? stillThereTest([start, start + (pool?.given.length ?? 0)]);
  tests.set(pool ?? finished, stillThere);

  const pointer = record && unreadIn(record, key);
  if (pointer && succeeds(() => stillThere(pointer, { input, offset, needs: () => [...sizes, ...needs()] }))) {
    return { bytes: field.raw ? pointer.bytes : new Uint8Array(), differs: false };
  }

  const given = valueIn(field);
  const unreadAlike = (one: object, other: object, name: string): boolean => {
    const [old, now] = [unreadIn(one, name), unreadIn(other, name)];
    return !!old && !!now && stillThere(old, now);
  };
  return succeeds(() => {
    // No layout has the empty name, so this jump is part of no cycle.
    const from = jump(input, offset, "", key);
    const value = field.read(input, ...(sizes as never[]));
    const bytes = finished.subarray(from, input.at);
    if (equal(given, value, unreadAlike)) return { bytes, differs: false };
    return encodeAlike(cursor, field, given, value as Value) ? { bytes, differs: true, value } : undefined;
  });
}

/** Whatever stands at a stale offset may fail in any way. A fault in the given value is met again when it is moved. */
function succeeds<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

interface Rehearsal<Value> extends Pick<Placed<Value>, "value" | "sizes" | "bytes"> {
  aside: NonNullable<Plan["aside"]>;
}

/** Writes a field into an output of its own, with every offset inside it as the value holds it. */
export function rehearse<Value>(
  { name, trail, depth, echo, Failure }: Output,
  field: Placing<Value>,
  given: Value,
): Rehearsal<Value> {
  const output: Output = { ...createOutput(name), trail: [...trail], depth, echo, Failure };
  const aside = (planOf(output).aside = []);
  const [value, ...sizes] = field.write(output, given);
  return { value, sizes, bytes: output.bytes.subarray(0, output.at), aside };
}

/** Two values that encode alike decode alike, whatever a codec has made of them. */
function encodeAlike<Value>(cursor: Output, field: Placing<Value>, ...values: [Value, Value]): boolean {
  const [one, other] = values
    .map((value) => rehearse(cursor, field, value))
    .map(({ bytes, sizes, aside }) => [bytes, sizes, aside.map((part) => part())]);
  return equal(one, other);
}
