import fc from "fast-check";

/**
 * Looks for a case with a fault, and shrinks it to one with a fault of the same kind.
 * A check is `{ cases, fault(case), show(case) }`, where `fault` gives `{ kind, detail }` or nothing.
 * Gives `{ runs, report }`, with no report if all was well.
 */
export async function search({ cases, fault, show }, { seed, count, shrink = true }) {
  let kind;
  const property = fc.asyncProperty(cases, async (input) => {
    const found = await fault(input);
    kind ??= found?.kind;
    return !found || found.kind !== kind;
  });
  // Most cases throw, and recording stacks would take much of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const outcome = await fc.check(property, { seed, numRuns: count, endOnFailure: !shrink });
  Error.stackTraceLimit = stackTraceLimit;
  if (!outcome.failed) return { runs: outcome.numRuns };

  const [smallest] = outcome.counterexample;
  const { detail } = await fault(smallest);
  return { runs: outcome.numRuns, report: `${kind}\n${show(smallest)}\n${detail}` };
}
