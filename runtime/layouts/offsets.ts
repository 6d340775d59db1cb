// Decoding `at` and `pool`.
import { failure, unexpected } from "./errors.ts";
import type { Input, Key, Route } from "./protocol.ts";

/** Following offsets may read this many times the input's size, and 1 MiB more. */
const TIMES_THE_INPUT = 16;
const ALLOWANCE = 0x10_0000;
/** The reach of a pool's layout in a stream, which grows with each `within` that is read. */
const STILL_ARRIVING = -1;

/** By the view, since the cursors of `deference` fields are copies, and that is what they share. */
const budgets = /* @__PURE__ */ new WeakMap<DataView, Route["budget"]>();
/** The cursors whose codecs are running. */
export const converting: Input[] = [];

/** A codec earns no fresh budget by decoding the same memory again, or by handing its own layout a copy. */
function sharesBudget(outer: Input, inner: Input): boolean {
  if (outer.view === inner.view) return false;
  return (
    outer.bytes.buffer === inner.bytes.buffer || (outer.name === inner.name && inner.bytes.length <= outer.bytes.length)
  );
}

export function routeOf(input: Input): Route {
  const { route, origin = 0, reach = input.limit ? input.end : input.bytes.length } = input;
  if (route) return route.reach === STILL_ARRIVING ? { ...route, reach } : route;
  let budget = budgets.get(input.view);
  if (!budget) {
    const outer = converting.find((each) => sharesBudget(each, input));
    budget = outer ? routeOf(outer).budget : { left: reach * TIMES_THE_INPUT + ALLOWANCE };
    budgets.set(input.view, budget);
  }
  return { outer: undefined, origin, reach, budget };
}

/** At the start of a layout with a pool. */
export function enterPool(input: Input, streaming?: boolean): void {
  input.route = {
    outer: input.route,
    origin: input.at,
    reach: streaming ? STILL_ARRIVING : input.end,
    budget: routeOf(input).budget,
  };
}

export function leavePool(input: Input): void {
  input.route = input.route!.outer;
}

/** Moves the cursor to an offset, for the field `key` of the layout named `owner`. Returns where that is. */
export function jump(input: Input, offset: number | bigint | null | undefined, owner: string, key: Key): number {
  const { origin, reach, budget } = routeOf(input);
  const to = origin + (typeof offset === "number" || typeof offset === "bigint" ? Number(offset) : NaN);
  if (!Number.isInteger(to) || to < origin || to > reach) {
    throw unexpected(
      input,
      `an offset from 0 to ${reach - origin}`,
      offset,
      key,
      to > reach && Number.isSafeInteger(to) ? to : input.at,
    );
  }
  for (let route = input.route; route; route = route.outer) {
    // The same target is not enough: an empty list may stand where the list around it does.
    const earlier = route.jump;
    if (earlier?.to !== to || earlier.at !== input.at || earlier.key !== key || earlier.owner !== owner) continue;
    throw failure(input, "offsets with no cycle", `${offset} again`, key, to);
  }
  // A chain of offsets comes back from none of them until its end, so what it has read so far is counted now.
  pay(input);
  const { at, end } = input;
  const viewed = (input.viewed ||= 0);
  input.route = { outer: input.route, origin, reach, budget, jump: { owner, key, to, at, end, viewed, paid: 1 } };
  input.end = reach;
  spend(input, 1, key, to);
  return (input.at = to);
}

/** Goes back to where the field stands, and returns where its bytes ended. */
export function jumpBack(input: Input): number {
  const { outer, jump: from } = input.route!;
  const { at, end, viewed } = from!;
  const reached = input.at;
  pay(input);
  input.route = outer;
  input.at = at;
  input.end = end;
  input.viewed = viewed;
  return reached;
}

/** Counts what has been read through the innermost offset, as far as that has not been done. */
function pay(input: Input): void {
  let { route } = input;
  while (route && !route.jump) route = route.outer;
  const open = route?.jump;
  if (!open) return;
  const due = input.at - open.to - (input.viewed! - open.viewed) - open.paid;
  if (!(due > 0)) return;
  open.paid += due;
  spend(input, due, open.key, open.to);
}

function spend(input: Input, size: number, key: Key, start: number): void {
  if ((routeOf(input).budget.left -= size) >= 0) return;
  throw failure(input, `offsets that lead to at most ${TIMES_THE_INPUT} times the input and 1 MiB`, "more", key, start);
}

/** `raw(a)` of an `at` field. An expression is going to look at every byte, so they count in full. */
export function bytesAt(input: Input, from: number, to: number, key: Key): Uint8Array {
  spend(input, to - from, key, from);
  return input.bytes.subarray(from, to);
}
