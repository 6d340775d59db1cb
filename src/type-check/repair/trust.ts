import { Lines } from "../../diagnostics/lines.ts";
import type { Finding } from "../engine.ts";
import { sourceSpan } from "../pieces.ts";
import type { TypedModule } from "../typed-module.ts";
import { toSource } from "./trials.ts";

/** TypeScript numbers its complaints about syntax below this. */
const FIRST_OF_TYPES = 2000;
/** These say that a `return`, an assignment or a member is missing, and it may be on the broken line. */
const OF_OMISSION = new Set([2355, 2366, 2377, 2378, 2420, 2454, 2515, 2564, 2739, 2740, 2741, 7005, 7030, 7034]);
const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** Whether a finding in a mended file would stand however the user mends it. */
export function survivesRepair({ source, pieces, repair }: TypedModule, finding: Finding): boolean {
  const { at, code, unnecessary } = finding;
  if (!repair || !at || unnecessary || code < FIRST_OF_TYPES || OF_OMISSION.has(code)) return false;

  const lines = new Lines(source);
  const span = sourceSpan(pieces, at, source);
  const { line, endLine } = lines.position(span);
  const inserted = repair.insertions.map((insertion, index) =>
    lines.lineOf(toSource({ insertions: repair.insertions.slice(0, index) }, insertion.at)),
  );
  if (inserted.some((mended) => line <= mended && mended <= endLine)) return false;

  // What was given up may have declared or narrowed the name.
  const [name] = source.slice(span.start, span.end).match(NAME) ?? [];
  return !repair.dropped.some((text) => text.match(NAME)?.some((each) => each === name));
}
