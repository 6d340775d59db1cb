import fc from "fast-check";

/**
 * Looks for a case with a fault, and shrinks it to one with a fault of the same kind.
 * A check is `{ cases, fault(case), show(case) }`, where `fault` gives `{ kind, detail }` or nothing.
 * Gives `{ runs, report }`, with no report if all was well.
 */
export async function search({ cases, fault, show }, { seed, count, shrink = true }) {
  let found;
  const property = fc.asyncProperty(cases, async (input) => {
    const next = await fault(input);
    if (!next || (found && next.kind !== found.kind)) return true;
    found = next;
    return false;
  });
  const { failed, numRuns, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: count,
    endOnFailure: !shrink,
  });
  if (failed && !found) throw errorInstance;
  return { runs: numRuns, report: failed ? `${found.kind}\n${show(counterexample[0])}\n${found.detail}` : undefined };
}
