// Under `deference inspect`, and only there, a decoder reports each field and element as it reads it.
// `a: u8` → `tracer?.open(input, "a", at); const a = …; tracer?.close(input, a, at + 1);`
import * as ir from "../../../ir/index.ts";
import type { Reading } from "./reading.ts";

/** The global that takes the reports. It is global so that a layout which a codec runs, with a new cursor, reports too. */
export const TRACER = "$deferenceTracer";

export function trace(
  { coder, blame, traced }: Reading,
  method: "open" | "resume" | "close" | "putOff",
  ...args: ir.Expression[]
): void {
  if (!traced || blame.keyless) return;
  const report = ir.text([coder.lx.global("globalThis"), ir.word(`.${TRACER}?.${method}`)]);
  coder.run(ir.call(report, blame.cursor, ...args));
}
