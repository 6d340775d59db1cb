// While encoding, an expression must see what a decoder would. A nested layout hands back its own derived fields. What
// its types rounded or trimmed is put right here, so that a layout which nobody looks into carries no code for that.
import { normalPadded } from "./derived.ts";
import { isList } from "./output.ts";
import type { Inexact, Key, Output } from "./protocol.ts";

type Container = Record<string | number, unknown>;

/** Goes before writing a value that an expression is going to look into. */
export function watch(output: Output): void {
  output.echo++;
  (output.inexact ??= []).push(null);
}

/** Goes after it, and gives the value as it will be read back. The given value is copied where it differs. */
export function asWritten<Value>(output: Output, value: Value, key: Key): Value {
  const inexact = output.inexact!;
  output.echo--;
  if (inexact.at(-1) === null) return (inexact.pop(), value);
  const first = inexact.lastIndexOf(null);
  const depth = output.trail.length + (key === undefined ? 0 : 1);
  const copies = new Set<unknown>();

  function corrected(part: unknown, path: Key[], entry: Inexact): unknown {
    const [step, ...rest] = path;
    const [, from, to] = entry;
    if (step === undefined) return from === undefined ? normalPadded(part) : part === from ? to : part;
    if (typeof part !== "object" || part === null) return part;
    const given = (part as Container)[step];
    const written = corrected(given, rest, entry);
    if (Object.is(written, given)) return part;
    const copy = copies.has(part) ? part : isList(part) ? [...part] : { ...part };
    copies.add(copy);
    (copy as Container)[step] = written;
    return copy;
  }

  let result: unknown = value;
  for (const entry of inexact.splice(first).slice(1) as Inexact[]) {
    result = corrected(
      result,
      entry[0].slice(depth).filter((step) => step !== undefined),
      entry,
    );
    // Whoever looks into the value around this one may still be given the original.
    if (first > 0) inexact.push(entry);
  }
  return result as Value;
}
