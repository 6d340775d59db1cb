// Which of the runtime's helpers a kind of text, or of number, needs.
import { isPadded } from "../../2-analyse/layouts/measures.ts";
import type { BlobShape, Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import type { Coder } from "./coder.ts";

/** `getUtf8`, `putUtf16le`. */
export function textHelper(coder: Coder, verb: "get" | "put", { encoding, little }: BlobShape): ir.Expression {
  const name = verb + encoding[0].toUpperCase() + encoding.slice(1);
  if (encoding !== "utf16") return ir.helper(name);
  const [low, high] = [ir.helper(`${name}le`), ir.helper(`${name}be`)];
  return little === "chosen" ? ir.conditional(coder.order(little), low, high) : little ? low : high;
}

/** The last argument of a terminator's helpers, which only UTF-16 has. */
export function unitOrder(coder: Coder, { encoding, little }: BlobShape): ir.Expression[] {
  return encoding === "utf16" ? [coder.order(little)] : [];
}

/** The helper that gives what a value would be after a round trip, for the shapes where that can differ. */
export function normaliser(shape: Shape): string | null {
  if (shape.kind === "window") return normaliser(shape.inner);
  if (shape.kind === "number" && shape.form === "float")
    return { 16: "normalHalf", 32: "normalFloat" }[shape.bits] ?? null;
  if (shape.kind !== "blob") return null;
  return shape.encoding === "hex" ? "normalHex" : isPadded(shape) ? "normalPadded" : null;
}
