// Writes a missing case as a pattern.
import type { Cell } from "./cells.ts";
import type { ObjectVariant, Single, Type, Variant } from "./types.ts";

/** Values that fall through: the pattern for those of a cell, and the patterns for the later columns. */
export interface Case {
  cell: Cell;
  pattern: string;
  later: string[];
}

const NAMES = { string: "String", number: "Number", bigint: "BigInt", symbol: "Symbol" };

/** `parts` has the pattern for each property and item that some arm looks at. */
export function caseOf(cell: Cell, whole: Type, parts: Map<string | number, string>): string {
  const { variant, from } = cell;
  if (cell.unnamed && from?.kind === "primitive") return whole.variants().length > 1 ? NAMES[from.of] : "_";
  if (variant.kind === "absent") return "nil";
  if (variant.kind === "single") return singleCase(variant);
  if (variant.kind !== "object") return "_";

  const others = whole.variants().filter((other) => other !== variant);
  const name = variant.lineage[0]?.isClass && !variant.array ? variant.lineage[0].name : "";
  const keyed = [...parts].filter(
    ([key, pattern]) => typeof key === "string" && pattern !== "_" && variant.property(key),
  );
  if (cell.length && keyed.length === 0) {
    const items = Array.from({ length: cell.length.count }, (_, index) => parts.get(index) ?? "_");
    if (cell.length.open) items.splice(cell.length.front, 0, "...");
    return `${name && `${name} `}[${items.join(", ")}]`;
  }
  const tag = name ? undefined : tagOf(variant, others);
  const entries = new Map([...(tag ? [tag] : []), ...keyed]);
  const shape = [...entries].map(([key, pattern]) => `${keyText(String(key))}: ${pattern}`).join(", ");
  if (shape) return `${name && `${name} `}{ ${shape} }`;
  if (variant.array) return "[...]";
  return name || (variant.callable ? "Function" : others.length > 0 ? "{}" : "_");
}

/** `null`, `undefined` and a missing key are all written `nil`, which takes them all. */
function singleCase({ value, name }: Single): string {
  // A name with neither a capital nor a dot would bind.
  if (name && /^\p{Lu}|\./u.test(name)) return name;
  if (value == null) return "nil";
  if (typeof value === "object") return "_";
  return typeof value === "string" ? JSON.stringify(value) : `${value}${typeof value === "bigint" ? "n" : ""}`;
}

/** A property that tells one member of a union from the others: best of all a literal, or else a key of its own. */
function tagOf(variant: ObjectVariant, others: Variant[]): [string, string] | undefined {
  const rivals = others.filter((other) => other.kind === "object");
  if (rivals.length === 0 || variant.array || variant.callable) return undefined;
  const keys = variant.keys().filter(({ optional, isSymbol }) => !optional && !isSymbol);
  for (const { name } of keys) {
    const [value, ...more] = variant.property(name)!.type.variants();
    if (value?.kind !== "single" || more.length > 0) continue;
    const isShared = (other: ObjectVariant): boolean =>
      other
        .property(name)
        ?.type.variants()
        .some((each) => each.kind === "single" && each.value === value.value) ?? false;
    if (!rivals.every(isShared)) return [name, singleCase(value)];
  }
  const own = keys.find(({ name }) => !rivals.some((other) => other.property(name)));
  return own && [own.name, "_"];
}

const keyText = (key: string): string =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);

/** Leaves out what the type only might hold, and a literal whose whole primitive type is missing too. */
export function withoutRepeats(cases: Case[]): string[][] {
  const isImplied = ({ cell, later }: Case): boolean =>
    !cell.unnamed &&
    cases.some((other) => other.cell.unnamed && other.cell.from === cell.from && `${other.later}` === `${later}`);
  const kept = cases.filter((each) => each.cell.from !== null && !isImplied(each));
  const patterns = kept.map(({ pattern, later }) => [pattern, ...later]);
  return [...new Map(patterns.map((each) => [each.join("\n"), each])).values()];
}
