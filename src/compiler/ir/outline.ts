import type { Module } from "./text.ts";

const WIDTH = 100;
const LONGEST_COPY = 60;

/** The IR as text for people. The user's own text stands in «guillemets». */
export function outlineModule({ prologue, body }: Module, source: string): string {
  return outline({ type: "Module", parts: [...prologue.parts, ...body] }, source, "");
}

function outline(value: unknown, source: string, indent: string): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  const deeper = `${indent}  `;
  if (Array.isArray(value))
    return group(
      "[",
      value.map((item) => outline(item, source, deeper)),
      "]",
      indent,
    );

  const {
    type,
    origin: _origin,
    closedAt: _closedAt,
    accountsFor: _accountsFor,
    cleanupOrigin: _cleanupOrigin,
    tightness: _tightness,
    ...fields
  } = value as Record<string, unknown>;
  if (type === "Identifier") return String(fields.name);
  if (type === "Literal") return outline(fields.value, source, indent);
  if (type === "Copy" || type === "Blank") {
    const text = source.slice(fields.start as number, fields.end as number);
    const shown =
      text.length > LONGEST_COPY ? `${text.slice(0, LONGEST_COPY / 2)} … ${text.slice(-LONGEST_COPY / 2)}` : text;
    return `${type === "Blank" ? "erase " : ""}«${JSON.stringify(shown).slice(1, -1).replaceAll('\\"', '"')}»`;
  }
  if (Array.isArray(fields.parts)) {
    if (type === "Text" && fields.parts.length === 1) return outline(fields.parts[0], source, indent);
    return group(
      `${String(type)}(`,
      fields.parts.map((part) => outline(part, source, deeper)),
      ")",
      indent,
    );
  }
  const present = Object.entries(fields).filter(
    ([, field]) => field !== null && field !== undefined && field !== false,
  );
  const name = typeof type === "string" ? type.replace(/(?:Expression|Statement)$/, "") : "";
  return group(
    `${name}(`,
    present.map(([key, field]) => `${key}: ${outline(field, source, deeper)}`),
    ")",
    indent,
  );
}

function group(open: string, items: string[], close: string, indent: string): string {
  const line = open + items.join(", ") + close;
  if (indent.length + line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `${indent}  ${item}\n`).join("")}${indent}${close}`;
}
