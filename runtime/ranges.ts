/** The step of a range, which must move. */
export function rangeStep(step: number): number {
  if (Math.abs(Number(step)) > 0) return step;
  throw new RangeError(`The step of a range cannot be ${step}`);
}

/** A fraction of a step that is taken for an error of rounding. */
const TOLERANCE = 1e-9;

/** The round, counted from 0, in which a range with a fraction in it lands on its end. It is 0 if there is none. */
export function landing(start: number, end: number | bigint, step: number): number {
  if (typeof end === "bigint") end = Number(end);
  if (Number.isInteger(start) && Number.isInteger(+end) && Number.isInteger(+step)) return 0;
  const rounds = (end - start) / step;
  const nearest = Math.round(rounds);
  return nearest > 0 && Math.abs(rounds - nearest) <= TOLERANCE ? nearest : 0;
}

/** What a whole counter has to stop short of: the end, or the whole number that the end is taken for. */
export function rangeEnd<End extends number | bigint>(start: number, end: End, step: number): End | number {
  const rounds = landing(start, end, step);
  return rounds > 0 ? start + rounds * step : end;
}
