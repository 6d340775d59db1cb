// Encoding the forms whose tests see an element or the bytes ahead: `until`, `while` and `peek`.
import { equal } from "./equality.ts";
import { failure, show } from "./errors.ts";
import { endFrom, frozen, markAt, planOf, positionOf } from "./passes.ts";
import type { Key, Output } from "./protocol.ts";

/** Runs `check` on the bytes from `at` on, once they are finished. It returns the error, if there is one. */
function checkAhead(output: Output, at: number, check: (rest: Uint8Array, place: Output) => Error | false): void {
  const mark = markAt(output, at);
  const place = frozen(output);
  planOf(output).checks.push((finished) => {
    const upTo = (end: number): Error | false => check(finished.subarray(positionOf(mark), end), place);
    const error = upTo(endFrom(mark, finished));
    if (error && (!mark.possibleEnd || upTo(positionOf(mark.possibleEnd)))) throw error;
  });
}

/** `held` is a function because a count has its value only later. A derived count may be peeked as a bigint. */
export function expectPeek(
  output: Output,
  at: number,
  peek: (rest: Uint8Array) => unknown,
  held: () => unknown,
  key: Key,
  derived?: boolean,
): void {
  if (!derived) planOf(output).aside?.push(held);
  checkAhead(output, at, (rest, place) => {
    const [found, value] = [peek(rest), held()];
    if (equal(value, found) || (derived && typeof found === "bigint" && Number(found) === value)) return false;
    return failure(place, `${show(found)}, which the finished bytes give`, show(value), key);
  });
}

/** Goes before each element of a `while` list. */
export function expectMore(output: Output, test: (rest: Uint8Array) => unknown, key: Key): void {
  checkAhead(
    output,
    output.at,
    (rest, place) =>
      !test(rest) && failure(place, "an element whose bytes pass the list's test", "one that would end the list", key),
  );
}

/** Goes after the last. */
export function expectNoMore(output: Output, test: (rest: Uint8Array) => unknown, key: Key): void {
  checkAhead(
    output,
    output.at,
    (rest, place) =>
      rest.length > 0 && !!test(rest) && failure(place, "bytes after the list that end it", show(rest), key),
  );
}

/** In an `until` list, the last element must pass the test and no other may. */
export function checkEnding(output: Output, passes: unknown, index: number, count: number): void {
  if (!passes === index < count - 1) return;
  const [expected, found] = passes
    ? ["an element that goes on", "one that ends the list"]
    : ["a last element that ends the list", "one that does not"];
  throw failure(output, expected, found, index);
}
