/** The step of a range, which must move. */
export function rangeStep(step: number): number {
  if (Math.abs(Number(step)) > 0) return step;
  throw new RangeError(`The step of a range cannot be ${step}`);
}
