const LONGEST_SHOWN = 200;

/** No arm of a `match` took the value. */
export class MatchError extends Error {
  override name = "MatchError";
  readonly value: unknown;

  constructor(value: unknown) {
    const shown = show(value, 2);
    super(`No arm matches ${shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}…` : shown}`);
    this.value = value;
  }
}

/** Describes a value without running its getters or `toJSON`, which could force a deference or throw. */
function show(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_SHOWN));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;

  const isArray = Array.isArray(value);
  const keys = Object.keys(value);
  const parts = keys.slice(0, depth > 0 ? 10 : 0).map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key)!;
    return (isArray ? "" : `${key}: `) + (property.get ? "(getter)" : show(property.value, depth - 1));
  });
  if (parts.length < keys.length) parts.push("…");
  if (isArray) return `[${parts.join(", ")}]`;
  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "Object";
  return (kind === "Object" ? "" : `${kind} `) + (parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}");
}

/** The pattern `Name`, where what the name holds is known only at run time. */
export function matches(value: unknown, named: unknown): boolean {
  if (typeof named !== "function") return value === named;
  if (named === String) return typeof value === "string";
  if (named === Number) return typeof value === "number";
  if (named === Boolean) return typeof value === "boolean";
  if (named === BigInt) return typeof value === "bigint";
  if (named === Symbol) return typeof value === "symbol";
  return named === Array ? Array.isArray(value) : value instanceof named;
}

/** The `...rest` of `Name [ … ]`, where what the name holds is known only at run time. */
export function restOf(items: ArrayLike<unknown>, start: number, end?: number): ArrayLike<unknown> {
  if (ArrayBuffer.isView(items)) return (items as Uint8Array).subarray(start, end);
  return Array.prototype.slice.call(items, start, end);
}

/** `throw`, where only an expression can stand. */
export function raise(error: unknown): never {
  throw error;
}
