// How much of a cell one test takes.
import type { Cell } from "./cells.ts";
import { optionsOf, type KeyTest, type ListTest, type Test } from "./tests.ts";
import { admits, inherits, type ObjectVariant, type Primitive, type Single } from "./types.ts";

/**
 * "unsure" is for what the types leave open. It counts as "all" when looking for a missing case and as "some" when
 * looking for an unreachable arm, so it never causes a warning.
 */
export type Share = "none" | "some" | "unsure" | "all";

export interface Verdict {
  share: Share;
  /** The tests that the value's properties and items must pass as well. */
  parts?: Map<string | number, Test>;
}

const SHARES: Share[] = ["none", "some", "unsure", "all"];
const SAMPLES: Record<string, unknown> = { string: "", number: 0, boolean: true, bigint: 0n, symbol: Symbol() };

export const least = (shares: Share[]): Share => SHARES.find((share) => shares.includes(share)) ?? "all";
const most = (shares: Share[]): Share => SHARES.findLast((share) => shares.includes(share)) ?? "none";
const when = (holds: boolean, share: Share = "all"): Share => (holds ? share : "none");

export function verdictOf(test: Test, cell: Cell): Verdict {
  const { variant } = cell;
  if (test.kind === "any") return { share: "all" };
  if (test.kind === "present") return { share: when(variant.kind !== "absent") };
  if (variant.kind === "unknown") return { share: variant.unchecked ? "unsure" : "some" };
  if (variant.kind === "object") return ofObject(test, variant, cell);
  if (variant.kind === "primitive") return { share: ofPrimitive(test, variant) };
  return { share: ofSingle(test, variant.kind === "single" ? variant.value : undefined) };
}

function ofSingle(test: Test, value: Single["value"]): Share {
  // A computed enum member or a unique symbol.
  const isHidden = typeof value === "object" && value !== null;
  switch (test.kind) {
    case "any":
    case "present":
      return "all";
    case "either":
      return most(optionsOf(test).map((option) => ofSingle(option, value)));
    case "nil":
      return when(value == null);
    case "equals":
      if (test.value === value || Object.is(test.value, value)) return "all";
      return when(isHidden && typeof test.value === "number", "some");
    case "range": {
      if (typeof value !== typeof test.from) return when(isHidden, "unsure");
      const n = value as number;
      return when(n >= test.from && (test.inclusive ? n <= test.to : n < test.to));
    }
    case "typeof":
      if (isHidden) return when(test.name === "symbol" || test.name === "number", "unsure");
      return when(typeof value === test.name, test.shape ? "unsure" : "all");
    case "template":
      return typeof value === "string" ? ofText(test.texts, test.holes, value) : "none";
    case "regex":
      if (typeof value !== "string" || test.regex?.test(value) === false) return "none";
      return test.regex && !test.groups ? "all" : "unsure";
    case "opaque":
      return ofOpaque(test);
    default:
      return "none";
  }
}

/** A name of no known type could be anything, a class that covers the cell included. */
function ofOpaque({ type }: Test & { kind: "opaque" }): Share {
  return type.variants().some(({ kind }) => kind === "unknown") ? "unsure" : "some";
}

function ofText(texts: string[], holes: Test[], value: string): Share {
  const end = value.length - texts.at(-1)!.length;
  let at = texts[0].length;
  if (at > end || !value.startsWith(texts[0]) || !value.endsWith(texts.at(-1)!)) return "none";
  return least(
    holes.map((hole, index) => {
      const next = index < holes.length - 1 ? texts[index + 1] : "";
      const found = index < holes.length - 1 ? value.slice(0, end).indexOf(next, at) : end;
      if (found < at) return "none";
      const piece = value.slice(at, found);
      at = found + next.length;
      return ofSingle(hole, piece);
    }),
  );
}

/** The values of a primitive type that no test names. */
function ofPrimitive(test: Test, { of, ends }: Primitive): Share {
  switch (test.kind) {
    case "typeof":
      return when(test.name === of, test.shape ? "some" : "all");
    case "regex":
      return when(of === "string", ends ? "unsure" : "some");
    case "template": {
      if (of !== "string") return "none";
      const [prefix, suffix] = ends ?? ["", ""];
      const [first, last] = [test.texts[0], test.texts.at(-1)!];
      if (!(prefix.startsWith(first) || first.startsWith(prefix))) return "none";
      if (!(suffix.endsWith(last) || last.endsWith(suffix))) return "none";
      if (ends) return "unsure";
      return test.texts.join("") === "" && test.holes[0].kind === "any" ? "all" : "some";
    }
    case "opaque":
      return ofOpaque(test);
    default:
      return "none";
  }
}

function ofObject(test: Test, variant: ObjectVariant, cell: Cell): Verdict {
  const ifAdmitted = (sample: unknown): Verdict => ({ share: when(sample != null && admits(variant, sample), "some") });
  switch (test.kind) {
    case "object":
      return ofKeys(test.keys, variant);
    case "list":
      return variant.array ? ofItems(test, cell) : ifAdmitted([]);
    case "instance": {
      const share = ofClass(test.of, variant);
      if (share !== "all" || !test.shape) return { share };
      return test.shape.kind === "list" ? ofItems(test.shape, cell) : ofObject(test.shape, variant, cell);
    }
    case "opaque": {
      const isLike = test.type.variants().some((held) => held.kind === "object" && variant.isAssignableTo(held));
      return { share: isLike ? "unsure" : ofOpaque(test) };
    }
    case "typeof":
      return ifAdmitted(SAMPLES[test.name]);
    case "equals":
      return ifAdmitted(test.value);
    case "range":
      return ifAdmitted(test.from);
    case "template":
    case "regex":
      return ifAdmitted("");
    default:
      return { share: "none" };
  }
}

function ofClass(of: (Test & { kind: "instance" })["of"], variant: ObjectVariant): Share {
  const [own] = variant.lineage;
  if (of === "Object") return admits(variant, "") ? "unsure" : "all";
  if (of === "Function") return variant.callable ? "all" : when(!own?.isClass && !variant.array, "some");
  if (of === "Array") return variant.array ? "all" : when(admits(variant, []), "some");
  const [tested] = of.lineage;
  if (tested && inherits(variant, tested)) return "all";
  // Each subclass that is tested has a cell of its own, so this cell is the rest.
  if (own && inherits(of, own)) return "none";
  if (tested && (own?.isClass || variant.array)) return when(of.isAssignableTo(variant), "some");
  return variant.isAssignableTo(of) || own?.name === `Readonly${tested?.name}` ? "unsure" : "some";
}

function ofKeys(keys: KeyTest[], variant: ObjectVariant): Verdict {
  const parts = new Map<string | number, Test>();
  let share: Share = "all";
  for (const { key, test } of keys) {
    if (key === undefined || parts.has(key) || (variant.array && /^\d+$/.test(key))) share = "unsure";
    else parts.set(key, test);
  }
  return { share, parts };
}

function ofItems({ first, last }: ListTest, { length }: Cell): Verdict {
  if (!length) return { share: "unsure" };
  const fits = last ? length.count >= first.length + last.length : length.count === first.length && !length.open;
  if (!fits) return { share: "none" };
  const fromEnd = (last ?? []).map((test, index): [number, Test] => [length.count - last!.length + index, test]);
  return { share: "all", parts: new Map([...first.entries(), ...fromEnd]) };
}
