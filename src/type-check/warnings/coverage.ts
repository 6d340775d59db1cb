// Which values no arm takes, and which arms no value reaches. The arms are the rows of a matrix with a column for each
// part of the subject. Each step cuts the first column into cells, and goes on with the rows that take each cell.
import { caseOf, withoutRepeats, type Case } from "./cases.ts";
import { cellsOf, type Cell } from "./cells.ts";
import { optionsOf, type Test } from "./tests.ts";
import { ABSENT, itemAt, typeOfVariants, UNKNOWN, type ObjectVariant, type Type } from "./types.ts";
import { least, verdictOf, type Share } from "./verdicts.ts";

/** The work can grow exponentially with the arms. Past this many steps a match is left alone. */
const MOST_STEPS = 200_000;
const MOST_CASES = 50;

export interface Coverage {
  /** As patterns. */
  missing: string[];
  reached: Set<number>;
}

interface Row {
  arm: number;
  /** One for each column. Undefined takes any value. */
  tests: (Test | undefined)[];
  share: Share;
}

export function coverageOf(subject: Type, arms: { test: Test; guarded: boolean }[]): Coverage | undefined {
  const reached = new Set<number>();
  let steps = 0;

  /** The values that fall through all the rows, each as a pattern for every column. */
  function explore(rows: Row[], columns: Type[]): string[][] {
    if (steps++ > MOST_STEPS) return [];
    const last = rows.findIndex(({ tests, share }) => share === "all" && tests.every(takesAll));
    if (last >= 0) rows = rows.slice(0, last + 1);
    if (rows.every(({ tests }) => tests.every(takesAll))) {
      for (const { arm } of rows) reached.add(arm);
      return rows.some(({ share }) => share !== "some") ? [] : [columns.map(() => "_")];
    }

    const [type, ...later] = columns;
    if (rows.every(({ tests }) => takesAll(tests[0]))) {
      const shorter = rows.map((row) => ({ ...row, tests: row.tests.slice(1) }));
      return explore(shorter, later).map((patterns) => ["_", ...patterns]);
    }
    const options = rows.flatMap((row) =>
      (row.tests[0] ? optionsOf(row.tests[0]) : [undefined]).map((test) => ({ row, test })),
    );
    const cells = cellsOf(
      type,
      options.flatMap(({ test }) => test ?? []),
    );
    const cases = cells.flatMap((cell): Case[] => {
      const taking = options
        .map(({ row, test }) => ({ row, ...(test ? verdictOf(test, cell) : { share: "all" as const }) }))
        .filter(({ share }) => share !== "none");
      const keys = [...new Set(taking.flatMap(({ parts }) => [...(parts?.keys() ?? [])]))];
      // A tag goes first: it rules out the arms for other members, so that a case does not name their keys.
      const isTag = (key: string | number): boolean => typeof key === "string" && isSingle(partOf(cell, key, type));
      keys.sort((a, b) => Number(isTag(b)) - Number(isTag(a)));
      const narrowed = taking.map(({ row, share, parts }) => ({
        arm: row.arm,
        tests: [...keys.map((key) => parts?.get(key)), ...row.tests.slice(1)],
        share: least([row.share, share]),
      }));
      const missing = explore(narrowed, [...keys.map((key) => partOf(cell, key, type)), ...later]);
      return missing.map((patterns) => ({
        cell,
        pattern: caseOf(cell, type, new Map(keys.map((key, index) => [key, patterns[index]]))),
        later: patterns.slice(keys.length),
      }));
    });
    return withoutRepeats(cases).slice(0, MOST_CASES);
  }

  const rows = arms.map(({ test, guarded }, arm): Row => ({ arm, tests: [test], share: guarded ? "some" : "all" }));
  const missing = explore(rows, [subject]).map(([pattern]) => pattern);
  return steps > MOST_STEPS ? undefined : { missing, reached };
}

const isSingle = (type: Type): boolean => type.variants().length === 1 && type.variants()[0].kind === "single";
const takesAll = (test: Test | undefined): boolean => test === undefined || test.kind === "any";

/** The type of a property or an item of the values in a cell of `whole`. */
function partOf({ variant, length }: Cell, key: string | number, whole: Type): Type {
  const object = variant as ObjectVariant;
  if (typeof key === "number") return itemAt(object.items()!, key, length!.count);
  if (key === "length" && length && !length.open) return typeOfVariants([{ kind: "single", value: length.count }]);
  const property = object.property(key);
  if (property && !property.optional) return property.type;
  // As with `in`, a key picks the members of a union that declare it. If none does, any value may have it.
  const isKnown = property || whole.variants().some((other) => other.kind === "object" && other.property(key));
  const type = property?.type ?? (isKnown ? typeOfVariants([]) : UNKNOWN);
  return { ...type, variants: () => [...type.variants(), ABSENT] };
}
