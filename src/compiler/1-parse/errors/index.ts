// The parser records only how far it got. Everything else about a syntax error is worked out here, after the fact.
import type { Reporter } from "../../../diagnostics/reporter.ts";
import type { ParserResult } from "../parser.generated.js";
import { TokenStarts } from "../token-starts.ts";
import { explainBadToken } from "./bad-token.ts";
import { explainExpectation } from "./expectation.ts";
import { explainHabit } from "./habits.ts";
import { explainPatternHabit } from "./pattern-habits.ts";
import { Scene } from "./scene.ts";
import { explainSlip } from "./slips.ts";
import { explainElementAfterOperand, explainTags } from "./tags.ts";

/** Each explanation throws if it applies, so the most specific come first. */
export function explainFailure(reporter: Reporter, result: ParserResult): never {
  const failure = explainTags(reporter, result);
  const scene = new Scene(reporter, new TokenStarts(failure.tokenWords), failure.farthest);
  explainElementAfterOperand(scene, failure);
  explainPatternHabit(scene);
  explainHabit(scene);
  explainBadToken(scene);
  explainSlip(scene);
  return explainExpectation(scene);
}
