// `[until 0]`. A terminator is a byte, or with `little` given, a UTF-16 code unit in that byte order.
import { counted, failure } from "./errors.ts";
import { lacks, shortage } from "./input.ts";
import { erase, reserve } from "./output.ts";
import type { Cursor, Input, Key, Output } from "./protocol.ts";

const unitOf = (little: boolean | undefined): number => (little === undefined ? 1 : 2);

/** Where the terminator is, or else where a search of more input would go on. */
function search(cursor: Cursor, from: number, to: number, terminator: number, little?: boolean): number {
  const { bytes, view } = cursor;
  if (little === undefined) while (from < to && bytes[from] !== terminator) from++;
  else while (from + 2 <= to && view.getUint16(from, little) !== terminator) from += 2;
  return from;
}

/** Moves past the terminator, and returns how many bytes came before it. */
export function takeUntil(input: Input, terminator: number, key: Key, start: number, little?: boolean): number {
  const from = input.at;
  const found = search(input, from, input.end, terminator, little);
  input.at = found + unitOf(little);
  if (input.at > input.end) throw shortage(input, `bytes that end in ${terminator}`, from, key, start);
  return found - from;
}

/** Bytes that were searched for their end, and so are not free to follow an offset to, as other views are. */
export function getFound(input: Input, from: number, size: number): Uint8Array {
  return input.bytes.subarray(from, from + size);
}

/** Whether a stream should wait for the terminator. No byte is searched again when more arrive. */
export function lacksTerminator(input: Input, terminator: number, little?: boolean): boolean {
  input.searched = search(input, Math.max(input.at, input.searched), input.end, terminator, little);
  return lacks(input, input.searched + unitOf(little) - input.at);
}

/** Ends the `size` bytes that were just written. */
export function terminate(output: Output, size: number, terminator: number, key: Key, little?: boolean): void {
  const from = output.at - size;
  const found = search(output, from, output.at, terminator, little);
  if (found < output.at) throw failure(output, `no ${terminator}, which ends it`, `one at byte ${found - from}`, key);
  const at = reserve(output, unitOf(little));
  if (little === undefined) output.bytes[at] = terminator;
  else output.view.setUint16(at, terminator, little);
}

/** Moves to the end of a `within`, and returns how many bytes came before the terminator, or before that end. */
export function takeBuffer(input: Input, terminator: number, little?: boolean): number {
  const { at: from, end } = input;
  const found = search(input, from, end, terminator, little);
  input.at = end;
  return (found + unitOf(little) > end ? end : found) - from;
}

/** Fills a buffer of `capacity` bytes, after the `size` that were just written. Text that fills it needs no terminator. */
export function fillBuffer(
  output: Output,
  size: number,
  capacity: number,
  terminator: number,
  key: Key,
  little?: boolean,
): void {
  const from = output.at - size;
  terminate(output, size, terminator, key, little);
  if (size === capacity) erase(output, from + size);
  else if (output.at - from <= capacity) reserve(output, from + capacity - output.at);
  else if (size > capacity) throw failure(output, `at most ${counted(capacity)}`, `${size}`, key);
  else throw failure(output, "room for the terminator", "1 byte", key);
}
