// Cuts a type into cells: sets of values so alike that each of some given tests takes all of a cell or none of it.
import { listOf, type Test } from "./tests.ts";
import {
  inherits,
  UNDEFINED,
  type ObjectVariant,
  type Primitive,
  type Single,
  type Type,
  type Variant,
} from "./types.ts";

export interface Cell {
  variant: Variant;
  /** The variant of the type that it was cut from. Null for a `nil` that the type hides. */
  from: Variant | null;
  /** Whether it stands for values that no test names. */
  unnamed?: boolean;
  /** For a list, how many items it has. An `open` cell also stands for all longer lists, which grow after `front` items. */
  length?: { count: number; open: boolean; front: number };
}

export function cellsOf(type: Type, tests: Test[]): Cell[] {
  const isNamed = ({ value }: Single): boolean => tests.some((test) => test.kind === "equals" && test.value === value);
  const cells = type.variants().flatMap((variant): Cell[] => {
    if (variant.kind === "primitive") return primitiveCells(variant, tests);
    if (variant.kind === "single" && variant.hidden) return [{ variant, from: null }].filter(() => isNamed(variant));
    if (variant.kind !== "object") return [{ variant, from: variant }];
    return [...subclassesOf(variant, tests), variant].flatMap((each) => listCells(each, variant, tests));
  });
  if (!type.hidesNil) return cells;
  const hidden = tests.filter(isNil).map((test) => (test.kind === "equals" ? test.value : undefined));
  return [...cells, ...[...new Set(hidden)].map((value) => ({ variant: { ...UNDEFINED, value }, from: null }))];
}

export const isNil = (test: Test): boolean => test.kind === "nil" || (test.kind === "equals" && test.value == null);

function primitiveCells(from: Primitive, tests: Test[]): Cell[] {
  const [prefix, suffix] = from.ends ?? ["", ""];
  const fits = (value: unknown): boolean =>
    typeof value === "object"
      ? value !== null && from.of !== "string"
      : typeof value === from.of && String(value).startsWith(prefix) && String(value).endsWith(suffix);
  const named = [...new Set(tests.flatMap((test) => (test.kind === "equals" ? [test.value] : [])))].filter(fits);
  const cells = named.map((value): Cell => ({ variant: { kind: "single", value }, from }));

  const bounds = tests.flatMap((test) => (test.kind === "range" ? [test.from, test.to] : [])).filter(fits);
  if (bounds.length === 0) return [...cells, { variant: from, from, unnamed: true }];
  const points = [...bounds, ...named.filter((value) => typeof value !== "object")] as (number | bigint)[];
  const samples = samplesAround(points).filter((value) => !named.includes(value));
  return [...cells, ...samples.map((value): Cell => ({ variant: { kind: "single", value }, from, unnamed: true }))];
}

/** The points, and a value from each stretch that they leave. */
function samplesAround(points: (number | bigint)[]): (number | bigint)[] {
  if (typeof points[0] === "bigint") return [...new Set((points as bigint[]).flatMap((n) => [n - 1n, n, n + 1n]))];
  const finite = [-Number.MAX_VALUE, ...(points as number[]).filter(Number.isFinite), Number.MAX_VALUE].sort(
    (a, b) => a - b,
  );
  const between = finite.slice(1).map((point, index) => point / 2 + finite[index] / 2);
  return [...new Set([...finite, ...between, -Infinity, Infinity, NaN])];
}

function subclassesOf(variant: ObjectVariant, tests: Test[]): ObjectVariant[] {
  const [own] = variant.lineage;
  const named = tests.flatMap((test) => (test.kind === "instance" && typeof test.of === "object" ? [test.of] : []));
  return [...new Set(named)].filter((each) => own && inherits(each, own) && !inherits(variant, each.lineage[0]));
}

/** Each length up to the first that no test can tell from longer ones. */
function listCells(variant: ObjectVariant, from: Variant, tests: Test[]): Cell[] {
  const lists = tests.flatMap((test) => (variant.array || test.kind === "instance" ? (listOf(test) ?? []) : []));
  const items = lists.length > 0 ? variant.items() : undefined;
  if (!items) return [{ variant, from }];

  const most = (lengths: number[]): number => Math.max(0, ...lengths);
  const exact = most(lists.map(({ first, last }) => (last ? 0 : first.length + 1)));
  const front = most([items.first.length, ...lists.map(({ first, last }) => (last ? first.length : 0))]);
  const back = most([items.last.length, ...lists.map(({ last }) => last?.length ?? 0)]);
  const longest = items.rest ? Math.max(exact, front + back) : items.first.length;
  return Array.from({ length: longest - items.least + 1 }, (_, index) => {
    const count = items.least + index;
    return {
      variant,
      from,
      length: { count, open: count === longest && items.rest !== undefined, front: count - back },
    };
  });
}
