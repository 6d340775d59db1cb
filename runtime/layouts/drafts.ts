// Writing a value out of its turn: to see it as it will be written, to try whether it fits, or to put it at an offset.
import { unexpected } from "./errors.ts";
import { erase, moveBack, reserve } from "./output.ts";
import type { Key, Mark, Output, Seal } from "./protocol.ts";
import { begin, unstack } from "./windows.ts";

/** Bytes that have been taken out of the output. The places in them count from their start. */
export interface Draft {
  bytes: Uint8Array;
  seal: Seal | undefined;
  marks: Mark[];
}

/** Takes out what has been written since `begin` returned `from`. */
export function cut(output: Output, from: number): Draft {
  const outside = unstack(output);
  const { seal } = output;
  const marks = output.plan?.marks.splice(outside?.marks ?? 0) ?? [];
  const bytes = output.bytes.slice(from, output.at);
  for (const place of seal ? [seal, ...marks] : marks) place.at -= from;
  output.seal = outside?.seal;
  erase(output, from);
  return { bytes, seal, marks };
}

/** Appends a draft, now that its turn has come. */
export function paste(output: Output, draft: Draft | undefined, key: Key): void {
  if (!draft) throw unexpected(output, "a value", draft, key);
  const { bytes, seal, marks } = draft;
  const from = reserve(output, bytes.length);
  output.bytes.set(bytes, from);
  for (const place of seal ? [seal, ...marks] : marks) place.at += from;
  for (const mark of marks) output.plan!.marks.push(mark);
  output.seal ??= seal;
}

/** Puts a draft in the place of the `kept` bytes at `slot`. Returns how far that pushed the bytes behind them. */
export function pasteAt(output: Output, { bytes, seal, marks }: Draft, slot: number, kept: number): number {
  const from = reserve(output, bytes.length);
  const all = output.plan?.marks;
  const later = all?.splice(all.findLastIndex(({ at }) => at <= slot) + 1) ?? [];
  if (seal && !(output.seal && output.seal.at <= slot)) output.seal = undefined;
  output.bytes.set(bytes, from);
  const by = moveBack(output, slot, from, kept);
  for (const place of seal ? [seal, ...marks] : marks) place.at += slot;
  for (const mark of later) mark.at += by;
  for (const mark of [...marks, ...later]) all!.push(mark);
  output.seal ??= seal;
  return by;
}

/** Remembers the state of an output, and returns a function that goes back to it, even after a failure. */
export function checkpoint(output: Output): () => void {
  const { at, depth, echo, reporting = NaN, seal, windows = 0, outside, plan } = output;
  const lists = [output.trail, (output.inexact ??= [])];
  const planned = plan ? [plan.marks, plan.reviews.pools, plan.reviews.fields, plan.checks] : [];
  const sizes = [...lists, ...planned].map((list) => [list, list.length] as const);
  const state = plan && { pool: plan.pool, standing: plan.standing, doubt: plan.doubt, aside: plan.aside };
  return () => {
    erase(output, at);
    Object.assign(output, { depth, echo, reporting, seal, windows, outside, plan });
    for (const [list, size] of sizes) list.length = size;
    if (plan) Object.assign(plan, state);
  };
}

/** Whether `write`, which writes the field `key` of `record`, succeeds and returns true. It leaves nothing in the output. */
export function takes(output: Output, record: object, key: Key, write: () => boolean): boolean {
  // A value is written again after its trial. If the trials inside it were too, each level would double the work.
  const results = (output.trials ??= new Map()).get(record) ?? new Map<Key, boolean>();
  output.trials.set(record, results);
  if (!results.has(key)) results.set(key, tryOut(output, write));
  return results.get(key)!;
}

function tryOut(output: Output, write: () => boolean): boolean {
  const restore = checkpoint(output);
  try {
    if (output.plan) output.plan.aside = [];
    begin(output);
    return write();
  } catch (error) {
    if (error instanceof output.Failure) return false;
    throw error;
  } finally {
    restore();
  }
}
