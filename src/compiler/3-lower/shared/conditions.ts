// A condition that binds is tested in stages, and each `is` declares its names before the next stage.
// `if (a is [b] && b > 0) c` → `if (Array.isArray(a) && a.length === 1) { const b = a[0]; if (b > 0) { c } }`
import { binds, bindsNames, conjunctsOf } from "../../2-analyse/dialect/conditions.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

/** Makes a destructuring pattern around a name. `spare` gives a variable for a part that is not wanted. */
type Shape = (name: ir.Expression, spare: (hint: string) => ir.Identifier) => ir.Expression;

/** How names get their values: by statements that declare them, or by expressions that assign. */
export interface Store<Step> {
  bind: (name: Ast.Identifier, value: ir.Expression, shape?: Shape) => Step;
  keep: (variable: ir.Identifier, value: ir.Expression) => Step;
  run: (expression: ir.Expression) => Step;
}

export interface BoundTest<Step> {
  test: ir.Expression;
  /** To run once the test has passed. */
  steps: Step[];
}

export type Stage = BoundTest<ir.Statement>;

export function declaring(lx: Lowering): Store<ir.Statement> {
  return {
    bind: (name, value, shape = (target) => target) =>
      ir.at(
        name.start,
        ir.constant(
          shape(lx.text(name), (hint) => lx.fresh(hint)),
          value,
        ),
      ),
    keep: ir.constant,
    run: ir.run,
  };
}

/** Each name becomes a temporary variable, which its uses in `scope` then read. */
export function assigning(lx: Lowering, scope: Ast.Span): Store<ir.Expression> {
  return {
    bind: (name, value, shape = (target) => target) =>
      ir.at(
        name.start,
        ir.assign(
          shape(rename(lx, scope, name), (hint) => temporary(lx, hint)),
          value,
        ),
      ),
    keep(variable, value) {
      lx.host([variable]);
      return ir.assign(variable, value);
    },
    run: (expression) => expression,
  };
}

function temporary(lx: Lowering, hint: string): ir.Identifier {
  const variable = lx.fresh(hint);
  lx.host([variable]);
  return variable;
}

function rename(lx: Lowering, scope: Ast.Span, name: Ast.Identifier): ir.Identifier {
  const variable = temporary(lx, name.name);
  const binding = lx.analysis.bindingOf(name);
  for (const use of lx.analysis.referencesIn(scope)) {
    if (lx.analysis.bindingOf(use) !== binding) continue;
    const read = ir.at(use.start, variable);
    lx.replace(use, lx.analysis.shorthands.has(use) ? ir.text([ir.at(use.start, ir.property(use.name, read))]) : read);
  }
  return variable;
}

/** Whether names can become temporary variables. Closures would share those, and assigning to one would not throw. */
export function canRename(lx: Lowering, names: Ast.Identifier[]): boolean {
  return names.map((name) => lx.analysis.bindingOf(name)!).every(({ captured, assigned }) => !captured && !assigned);
}

function stagesWith<Step>(lx: Lowering, condition: Ast.Expression, store: Store<Step>): BoundTest<Step>[] {
  if (!bindsNames(condition)) return [{ test: lx.expression(condition), steps: [] }];
  const stages: BoundTest<Step>[] = [];
  let tests: ir.Expression[] = [];
  for (const part of conjunctsOf(condition)) {
    if (!binds(part)) {
      tests.push(lx.expression(part));
      continue;
    }
    const { test, steps } = lx.testAndBind(part, store);
    stages.push({ test: ir.all([...tests, ir.at(part.start, test)]), steps });
    tests = [];
  }
  return tests.length > 0 ? [...stages, { test: ir.all(tests), steps: [] }] : stages;
}

export const stagesOf = (lx: Lowering, condition: Ast.Expression): Stage[] => stagesWith(lx, condition, declaring(lx));

/** `body`, inside an `if` for each stage. */
export function inStages(stages: Stage[], body: ir.Statement[]): ir.Statement[] {
  return stages.reduceRight((inner, { test, steps }) => {
    const statement = ir.when(test, ir.concat(steps, inner));
    return [test.origin === undefined ? statement : ir.at(test.origin, statement)];
  }, body);
}

/** `a is [b] && b > 0` → `Array.isArray(a) && a.length === 1 && (b$ = a[0], true) && b$ > 0` */
export function conditionAsExpression(lx: Lowering, condition: Ast.Expression, scope: Ast.Span): ir.Expression {
  const stages = stagesWith(lx, condition, assigning(lx, scope));
  // The checker does not see into `step, a && b`, so the steps have a part of the chain to themselves.
  return ir.all(
    stages.flatMap(({ test, steps }) =>
      steps.length > 0 ? [test, ir.sequence([...steps, ir.literal(true)])] : [test],
    ),
  );
}
