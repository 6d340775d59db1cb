// The parser records only how far it got. Everything else about a syntax error is worked out here, after the fact.
import type { Reporter } from "../../../diagnostics/reporter.ts";
import { explainBadToken } from "./bad-token.ts";
import { explainExpectation } from "./expectation.ts";
import { explainHabit } from "./habits.ts";
import { explainPatternHabit } from "./pattern-habits.ts";
import { Scene } from "./scene.ts";
import { explainSlip } from "./slips.ts";

/** Each explanation throws if it applies, so the most specific come first. */
export function explainFailure(reporter: Reporter, tokenStarts: Uint8Array, farthest: number): never {
  const scene = new Scene(reporter, tokenStarts, farthest);
  explainPatternHabit(scene);
  explainHabit(scene);
  explainBadToken(scene);
  explainSlip(scene);
  return explainExpectation(scene);
}
