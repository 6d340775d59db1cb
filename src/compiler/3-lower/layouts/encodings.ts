import type { BlobShape } from "../../2-analyse/layouts/model.ts";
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
