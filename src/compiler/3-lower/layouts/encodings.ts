import type { BlobShape, Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";

/** `getUtf8`, `putUtf16le`. */
export function textHelper(verb: "get" | "put", { encoding, little }: BlobShape): string {
  const order = encoding !== "utf16" ? "" : little ? "le" : "be";
  return verb + encoding[0].toUpperCase() + encoding.slice(1) + order;
}

/** The last argument of a terminator's helpers, which only UTF-16 has. */
export function unitOrder({ encoding, little }: BlobShape): ir.Expression[] {
  return encoding === "utf16" ? [ir.literal(little)] : [];
}

/** The helper that gives what a value would be after a round trip, for the shapes where that can differ. */
export function normaliser(shape: Shape): string | null {
  if (shape.kind === "window") return normaliser(shape.inner);
  if (shape.kind === "number") return shape.form === "float" && shape.bits === 32 ? "normalFloat" : null;
  if (shape.kind !== "blob") return null;
  return shape.encoding === "hex" ? "normalHex" : isPadded(shape) ? "normalPadded" : null;
}

/** Whether it is text that zeros fill up to its length. */
export function isPadded(shape: Shape): boolean {
  return (
    shape.kind === "blob" && shape.length.kind === "literal" && !["bytes", "hex", "base64"].includes(shape.encoding)
  );
}
