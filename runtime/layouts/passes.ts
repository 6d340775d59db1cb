// `at`, `pool`, `peek` and `while` are judged on the finished output, and that output depends on the judgement. So the
// encoder writes the whole value, reviews the bytes, and writes it again until a pass changes nothing.
import { checkpoint } from "./drafts.ts";
import { failure } from "./errors.ts";
import type { Key, Mark, Output, Plan, Review } from "./protocol.ts";

/** Each level of nested offsets can take two passes, and layouts nest 256 deep. */
const MOST_PASSES = 600;

/** `restore` takes the output back to where the value began. */
export function createPlan(restore: (output: Output) => void): Plan {
  let passes = 0;

  function restart(output: Output): true {
    restore(output);
    Object.assign(plan, emptyPass());
    output.plan = plan;
    if (++passes < MOST_PASSES) return true;
    throw failure(output, "offsets that settle", "that each pass moves them again");
  }

  const plan: Plan = {
    ...emptyPass(),
    memory: new Map(),
    cautious: false,
    aside: undefined,
    shift(slot, by) {
      const { marks } = plan;
      for (let index = marks.length - 1; index >= 0 && marks[index].at > slot; index--) marks[index].at += by;
    },
    close(output, count) {
      const inside = plan.marks.slice(count);
      const end = inside.length > 0 && markAt(output);
      if (end) for (const mark of inside) mark.end ??= end;
    },
    afterFailure(output) {
      // The failure may come from a stale size or derived field in a value that was taken on trust.
      if (plan.guessed && !plan.cautious) return (plan.cautious = restart(output));
      if (plan.doubt) throw plan.doubt;
      return false;
    },
    afterPass(output) {
      // A copy, since what a review reads from it is a view, and may be used in the next pass.
      const finished = output.bytes.slice(0, output.at);
      const changes = (reviews: Review[]): boolean => reviews.filter((review) => review(finished)).length > 0;
      if (changes(plan.reviews.pools) || changes(plan.reviews.fields)) return restart(output);
      output.plan = undefined;
      if (plan.doubt) throw plan.doubt;
      for (const check of plan.checks) check(finished);
      return false;
    },
  };
  return plan;
}

function emptyPass(): Pick<Plan, "marks" | "reviews" | "checks" | "doubt" | "pool" | "standing" | "guessed"> {
  return {
    marks: [],
    reviews: { pools: [], fields: [] },
    checks: [],
    doubt: undefined,
    pool: undefined,
    standing: undefined,
    guessed: false,
  };
}

function empty(output: Output): void {
  output.bytes.fill(0);
  Object.assign(output, {
    at: 0,
    trail: [],
    depth: 1,
    reporting: 1,
    echo: 0,
    seal: undefined,
    windows: 0,
    outside: undefined,
    inexact: [],
  });
}

export function planOf(output: Output): Plan {
  return (output.plan ??= createPlan(empty));
}

/** Wraps the `write` of a layout that makes a plan, for when a layout of the first release is the one that calls it. */
export function planned<Arguments extends unknown[]>(
  write: (output: Output, value: unknown, ...parameters: Arguments) => unknown,
): typeof write {
  return (output, value, ...parameters) => {
    if (output.reporting === output.depth) return write(output, value, ...parameters);
    if (!output.plan && !output.reporting) return writeAlone(output, () => write(output, value, ...parameters));
    const { marks } = planOf(output);
    const earlier = marks.length;
    const written = write(output, value, ...parameters);
    const inside = marks.slice(earlier);
    const end = markAt(output);
    for (const mark of inside) mark.possibleEnd = end;
    return written;
  };
}

/** The first release's `encode` knows of no passes, so the output counts as finished where this value ends. */
function writeAlone(output: Output, write: () => unknown): unknown {
  const plan = (output.plan = createPlan(checkpoint(output)));
  for (;;) {
    let written: unknown;
    try {
      written = write();
    } catch (error) {
      if (plan.afterFailure(output)) continue;
      throw error;
    }
    if (!plan.afterPass(output)) return written;
  }
}

export function markAt(output: Output, at = output.at): Mark {
  const mark = { at };
  planOf(output).marks.push(mark);
  return mark;
}

export function positionOf({ at, base }: Mark): number {
  return base ? at + positionOf(base) : at;
}

/** Where the input will end for a decoder that stands at `mark`. */
export function endFrom({ end, base }: Mark, finished: Uint8Array): number {
  return end ? positionOf(end) : base ? endFrom(base, finished) : finished.length;
}

/** Puts off a failure, since the offsets and sizes of this pass may not be the last. */
export function doubt(output: Output, error: Error): void {
  planOf(output).doubt ??= error;
}

/** A copy of the cursor, from which an error with today's path can be made later. */
export function frozen(output: Output): Output {
  return { ...output, trail: [...output.trail] };
}

/** Names a field across passes. */
export function pathOf({ trail, depth }: Output, key: Key): string {
  return JSON.stringify([depth, trail, key]);
}
