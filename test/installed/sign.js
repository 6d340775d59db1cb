// A module for test runners to cover.
import { expect } from "vitest";

export const SIGN = `export def sign(n) {
  defer globalThis.calls = 1;
  deference unread =
    Math.random();
  match (n) {
    0 => {
      return "zero";
    }
    _ if n > 0 => {
      return "positive";
    }
    _ => {
      return "negative";
    }
  }
}
export def untested() {
  return unknown();
}
`;

/** `report` is the LCOV of a run that called `sign(0)` and `sign(1)`. */
export function expectCoverage(report) {
  expect(report.match(/^SF:.*/gm)).toEqual(["SF:sign.def"]);
  const hits = Object.fromEntries([...report.matchAll(/^DA:(\d+),(\d+)/gm)].map(([, line, n]) => [line, Number(n)]));
  expect(hits).toMatchObject({ 2: 2, 7: 1, 10: 1, 13: 0, 18: 0 });
}
