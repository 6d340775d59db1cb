// Arms → `if`s, nested so that arms which start with the same test make it once.
// `[] => a, [b] => b` → `if (Array.isArray(s)) { if (s.length === 0) { … } if (s.length === 1) { … } }`
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { declaring, stagesOf, type Stage } from "../../shared/conditions.ts";
import type { Lowering } from "../../shared/lowering.ts";
import type { Choice } from "../../shared/patterns/arms.ts";
import { search } from "../../shared/search.ts";
import { assemble, type Decision } from "../../shared/patterns/assemble.ts";
import { Path, sameTest, type Flat, type Test } from "../../shared/patterns/flatten.ts";
import { Reads } from "../../shared/patterns/reads.ts";
import { Tests } from "../../shared/patterns/tests.ts";

/** How many groups an arm may move ahead of, to join others that share its first test. */
const LOOK_BACK = 8;

/** An arm, with the tests that it has yet to make. */
interface Row extends Flat {
  origin: number;
  guard: Stage[] | null;
  body: ir.Statement[];
  declares: boolean;
}

export function chooseArm(lx: Lowering, { subject, arms, bodies, noMatch }: Choice): ir.Statement[] {
  const reads = new Reads(lx, subject, true);
  const tests = new Tests(lx, reads);
  const root = new Path();
  const rows = arms.list.map(({ pattern, guard, start }, index): Row => {
    const { tests: own, captures } = tests.flatten(pattern, root);
    const statements = bodies[index];
    const declares = statements.some((statement) => statement.type === "Text" && !statement.isComment);
    return {
      tests: own,
      captures,
      origin: start,
      guard: guard && stagesOf(lx, guard),
      body: statements,
      declares,
    };
  });

  const taken = new Set<ir.Statement[]>();

  function decide(remaining: Row[]): Decision[] {
    const decisions: Decision[] = [];
    for (const group of groupRows(remaining)) {
      const row = group[0];
      if (row.tests.length === 0) {
        decisions.push(take(row));
        if (!row.guard) break;
        continue;
      }
      const first = reads.leading(() => {
        // Reading the computed keys here makes them constants before the test.
        tests.keys(row.tests[0]);
        return tests.one(row.tests[0]);
      });
      const decision = reads.maybe((): Decision => {
        tests.assume(row.tests[0]);
        const others = tests.all(row.tests.slice(1, sharedLength(group)));
        const then = decide(group.map((each) => withoutTests(each, others.length + 1)));
        return {
          kind: "test",
          origin: row.origin,
          reads: first.reads,
          test: ir.all([first.result].concat(others)),
          then,
        };
      });
      decisions.push(decision);
    }
    return decisions;
  }

  function take({ captures, origin, guard, body, declares }: Row): Decision {
    taken.add(body);
    reads.last = guard === null;
    const bindings = reads.leading(() => captures.map((capture) => tests.store(capture, declaring(lx))));
    return { kind: "arm", origin, reads: bindings.reads, bindings: bindings.result, guard, body, declares };
  }

  const decisions = decide(rows);
  reads.finish();
  lx.host(reads.variables);
  // An arm that cannot be reached is left out, unless it may declare a `var` for the code around it.
  const dormant = rows
    .filter(
      ({ body }, index) =>
        !taken.has(body) && search<Ast.Variables>(arms.list[index], "Variables").some(({ kind }) => kind === "var"),
    )
    .map(({ origin, body }) => ir.at(origin, ir.when(ir.literal(false), body)));
  return ir.concat(dormant, assemble(lx, decisions, noMatch));
}

function withoutTests({ tests, captures, origin, guard, body, declares }: Row, count: number): Row {
  return { tests: tests.slice(count), captures, origin, guard, body, declares };
}

function groupRows(rows: Row[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) {
    const test = row.tests.at(0);
    let index = groups.length - 1;
    while (index > groups.length - LOOK_BACK && index > 0 && excludes(groups[index][0].tests[0], test)) index--;
    if (index >= 0 && sameTest(groups[index][0].tests[0], test)) groups[index].push(row);
    else groups.push([row]);
  }
  return groups;
}

/** Whether `earlier` takes only primitives and `later` only objects, so that their order cannot matter. */
function excludes(earlier: Test | undefined, later: Test | undefined): boolean {
  if (!earlier || !later || earlier.path !== later.path) return false;
  return (
    !earlier.keys &&
    ["nil", "equals", "range", "string"].includes(earlier.kind) &&
    (later.kind === "object" || later.kind === "array")
  );
}

/** How many tests every row of a group starts with. A row alone shares them all. */
function sharedLength(group: Row[]): number {
  const first = group[0];
  if (group.length === 1) return first.tests.length;
  let length = 1;
  while (length < first.tests.length && group.every(({ tests }) => sameTest(tests[length], first.tests[length])))
    length++;
  return length;
}
