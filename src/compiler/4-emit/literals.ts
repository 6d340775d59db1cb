import type * as ir from "../ir/index.ts";

const PLAIN = /^[\w ]*$/;

export function literalText(value: ir.Literal["value"]): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  if (PLAIN.test(value)) return `"${value}"`;
  // Escaped, these cannot end a line or a script element.
  return JSON.stringify(value).replace(
    /[\u2028\u2029]|<(?=[/!])/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
