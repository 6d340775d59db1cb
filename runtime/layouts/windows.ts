// A `[]` reads up to the end of its `within` or of the input, so encoding has to see that nothing is written after it.
import { counted, failure } from "./errors.ts";
import type { Key, Output, Outside, Seal } from "./protocol.ts";

/** Notes that a `[]` ends here, and leaves `room` for the fields after it. */
export function seal(output: Output, key: Key, room = 0): void {
  if (output.reporting === output.depth) output.seal ??= { at: output.at, room, key, check: checkSeal };
}

/** At the end of a `within` or of the output. */
function checkSeal(output: Output, key?: Key): void {
  const { seal: last, at } = output;
  output.seal = undefined;
  if (last && at !== last.at + last.room) throw afterSeal(output, last, at, key);
}

export function afterSeal(output: Output, { at, room, key: field }: Seal, end: number, key: Key): Error {
  const name = typeof field === "string" ? field : "a value";
  return failure(output, `nothing after ${name}, which reads to the end`, counted(end - at - room), key);
}

/** Opens a `within` whose content may look for its end. Returns where it begins. */
export function begin(output: Output): number {
  output.windows = (output.windows ?? 0) + 1;
  // Most have nothing to go back to, and then this and `finish` are small enough for V8 to inline.
  if (output.seal ?? output.plan) stack(output);
  return output.at;
}

function stack(output: Output): void {
  const { outside: outer, windows, plan } = output;
  output.outside = { outer, level: windows!, seal: output.seal, marks: plan?.marks.length ?? 0 };
  output.seal = undefined;
}

/** Takes the innermost `within` off the output, and returns what it began after, if anything. */
export function unstack(output: Output): Outside | undefined {
  const { outside } = output;
  const level = output.windows!--;
  if (outside?.level !== level) return undefined;
  output.outside = outside.outer;
  return outside;
}

/** Closes it, and returns where it ends. */
export function finish(output: Output, key: Key): number {
  if (output.seal ?? output.plan ?? output.outside) close(output, key);
  else output.windows!--;
  return output.at;
}

function close(output: Output, key: Key): void {
  const outside = unstack(output);
  checkSeal(output, key);
  output.plan?.close(output, outside?.marks ?? 0);
  output.seal = outside?.seal;
}
