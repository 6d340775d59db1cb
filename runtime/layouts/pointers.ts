// A `deference` field with `at`. It is read when it is wanted, and encoding can tell that it has not been.
import { equal, sameBytes } from "./equality.ts";
import { fork } from "./input.ts";
import { bytesAt, jump, jumpBack, routeOf } from "./offsets.ts";
import type { Input, Key } from "./protocol.ts";

/** A place in some input, and the values that a field's type is read with there. */
export interface Spot {
  input: Input;
  offset: number | bigint | null | undefined;
  needs?: () => unknown[];
}

interface Target<Value> extends Omit<Spot, "input"> {
  owner: string;
  key: Key;
  read: (input: Input) => Value;
  /** Moves past the field without decoding it, if its type says where it ends. */
  skip?: (input: Input) => unknown;
  /** Whether its value depends on no bytes but its own. */
  contained?: boolean;
}

export interface Pointer<Value = unknown> extends Target<Value>, Spot {
  forced: boolean;
  readonly value: Value;
  /** `raw` of the field. */
  readonly bytes: Uint8Array;
}

/** By the getter of the property, which is gone once the property is assigned to. */
const pointers = /* @__PURE__ */ new WeakMap<object, Pointer>();

export function point<Value>(input: Input, target: Target<Value>): Pointer<Value> {
  let value: Value;
  let reached: number | undefined;
  const saved = fork(input);

  function follow(read: (input: Input) => unknown): void {
    const own = fork(saved);
    jump(own, target.offset, target.owner, target.key);
    read(own);
    reached = jumpBack(own);
  }

  return {
    ...target,
    input: saved,
    forced: false,
    get value() {
      if (!this.forced) follow((own) => (value = target.read(own)));
      this.forced = true;
      return value;
    },
    get bytes() {
      if (reached === undefined) follow(target.skip ?? target.read);
      return bytesAt(saved, routeOf(saved).origin + Number(target.offset), reached!, target.key);
    },
  };
}

const getterOf = (record: object, key: string): object | undefined => Object.getOwnPropertyDescriptor(record, key)?.get;

/** Ties a decoded value's `deference` property to its pointer, which a false condition leaves undefined. */
export function withPointer<Value extends object>(record: Value, key: string, pointer: Pointer | undefined): Value {
  if (pointer) pointers.set(getterOf(record, key)!, pointer);
  return record;
}

/** The pointer of a property that has been neither read nor assigned. */
export function unreadIn(record: object, key: string): Pointer | undefined {
  const getter = getterOf(record, key);
  const pointer = getter && pointers.get(getter);
  return pointer?.forced ? undefined : pointer;
}

/** Whether a value has something for a field, without reading a `deference` one. */
export function holds(record: object, key: string): boolean {
  return unreadIn(record, key) !== undefined || (record as Record<string, unknown>)[key] !== undefined;
}

/** Tells whether reading at a new spot would give what an unread pointer gives, by their bytes alone. */
export type StillThere = (pointer: Pointer, spot: Spot) => boolean;

/** `pool` is where the given pool's bytes stand in the output. Long comparisons are made once for all fields. */
export function stillThereTest(pool: [from: number, to: number]): StillThere {
  const known = new Map<DataView, Map<string, boolean>>();

  return (pointer, { input, offset, needs }) => {
    if (!equal(pointer.needs?.() ?? [], needs?.() ?? [], () => false)) return false;
    const [old, now] = [routeOf(pointer.input), routeOf(input)];
    const [before, after] = [
      pointer.input.bytes.subarray(old.origin, old.reach),
      input.bytes.subarray(now.origin, now.reach),
    ];
    const unchanged = (from: number, to?: number): boolean => {
      const results = known.get(pointer.input.view) ?? new Map<string, boolean>();
      const name = [old.origin, old.reach, now.origin, now.reach, from, to].join();
      if (!results.has(name)) results.set(name, sameBytes(before.subarray(from, to), after.subarray(from, to)));
      known.set(pointer.input.view, results);
      return results.get(name)!;
    };

    const at = Number(offset);
    const moved = at !== Number(pointer.offset);
    if (!moved && unchanged(0)) return true;
    if (!pointer.contained) return false;
    if (pointer.skip) return sameBytes(skipped(pointer, pointer), skipped(pointer, { input, offset }));
    // Only reading would show where it ends, so the pool that it lies in stands for its bytes.
    const [from, to] = [pool[0] - now.origin, pool[1] - now.origin];
    return !moved && from >= 0 && from <= at && at < to && unchanged(from, to);
  };
}

function skipped({ skip, owner, key }: Pointer, { input, offset }: Spot): Uint8Array {
  const own = fork(input);
  const from = jump(own, offset, owner, key);
  skip!(own);
  return own.bytes.subarray(from, own.at);
}
