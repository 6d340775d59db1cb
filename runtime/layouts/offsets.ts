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
/** The cursors whose codecs are running. A layout that decodes the same memory again gets no fresh budget by it. */
export const converting: Input[] = [];

export function routeOf(input: Input): Route {
  const { route, origin = 0, reach = input.limit ? input.end : input.bytes.length } = input;
  if (route) return route.reach === STILL_ARRIVING ? { ...route, reach } : route;
  let budget = budgets.get(input.view);
  if (!budget) {
    const outer = converting.find((each) => each.bytes.buffer === input.bytes.buffer && each.view !== input.view);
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
  const { at, end, viewed = 0 } = input;
  input.route = { outer: input.route, origin, reach, budget, jump: { owner, key, to, at, end, viewed: viewed || 0 } };
  input.viewed = viewed || 0;
  input.end = reach;
  spend(input, 1, key, to);
  return (input.at = to);
}

/** Goes back to where the field stands, and returns where its bytes ended. */
export function jumpBack(input: Input): number {
  const { outer, jump: from } = input.route!;
  const { key, to, at, end, viewed } = from!;
  const reached = input.at;
  spend(input, Math.max(reached - to - (input.viewed! - viewed) - 1, 0), key, to);
  input.route = outer;
  input.at = at;
  input.end = end;
  input.viewed = viewed;
  return reached;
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
