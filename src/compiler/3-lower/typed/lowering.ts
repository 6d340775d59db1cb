// The lowering for the type checker. Its output runs as the JavaScript does, but keeps the user's types, and is shaped
// so that TypeScript's inference can follow each form.
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Binding } from "../../2-analyse/scope.ts";
import { isTypeScript, type BlockSite, type Site, type TypeScriptSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { BoundTest, Store } from "../shared/conditions.ts";
import { hidesVariables } from "../shared/defer.ts";
import type { Declared, Destination, Evaluation } from "../shared/destinations.ts";
import { Lowering } from "../shared/lowering.ts";
import type { Choice } from "../shared/patterns/arms.ts";
import type { HeldSubject } from "../shared/patterns/match.ts";
import type { Lowered } from "../shared/rewriter.ts";
import { testAndBindTyped } from "./is.ts";
import type { Loop } from "./loops.ts";
import { chooseTypedArm } from "./match.ts";
import { lowerTypedModule } from "./module.ts";
import { lowerTypedSite } from "./sites.ts";
import { holdTypedSubject } from "./subjects.ts";
import { typed, untyped } from "./syntax.ts";
import { asNumber, assignTyped, deliverTypedValue, evaluateTyped, hidesTypes } from "./values.ts";

export class TypedLowering extends Lowering {
  readonly types = true;
  /** The module that exports the type `Deference`. */
  readonly runtime: string;
  /** What a `deference` parameter or import is read through, `from` an offset on. */
  readonly cells = new Map<Binding, { name: ir.Identifier; from: number }>();
  /** The loop around each `match` and `is`, found when first wanted. */
  loops: Map<object, Loop> | undefined;

  constructor(source: string, analysis: Analysis, runtime: string) {
    super(
      source,
      analysis,
      analysis.sites.filter((site) => !isTypeScript(site)),
    );
    this.runtime = runtime;
  }

  module(): ir.Module {
    return lowerTypedModule(this);
  }

  protected lowerSite(site: Exclude<Site, TypeScriptSite>): Lowered {
    return lowerTypedSite(this, site);
  }

  override expression(node: Ast.Expression): ir.Expression {
    return ir.extended(super.expression(node), { standsFor: node });
  }

  keptAnnotation(annotation: Ast.Span | null): Ast.Span | null {
    return annotation;
  }

  evaluate(node: Ast.Expression, hint: string, declared?: Declared): Evaluation {
    return evaluateTyped(this, node, hint, declared);
  }

  /** Where they stand, operands have their expected types. */
  liftOperands(): ir.Statement[] {
    return [];
  }

  deliverValue(node: Ast.Expression, destination: Destination): ir.Statement[] {
    return deliverTypedValue(this, node, destination);
  }

  assignForm(statement: Ast.Statement, assignment: Ast.Assignment): ir.Statement[] {
    return assignTyped(this, statement, assignment);
  }

  holdSubject(node: Ast.Match): HeldSubject {
    return holdTypedSubject(this, node);
  }

  chooseArm(choice: Choice): ir.Statement[] {
    return chooseTypedArm(this, choice);
  }

  testAndBind<Step>(node: Ast.Is, store: Store<Step>): BoundTest<Step> {
    return testAndBindTyped(this, node, store);
  }

  hoistedTarget({ name }: Ast.Identifier, annotation: Ast.Span | null): ir.Target {
    // The checker does not follow the assignments in a function, so it could infer no type.
    return annotation ? typed`${name}${this.text(annotation)}` : untyped(ir.name(name));
  }

  testName(value: ir.Expression, name: Ast.Expression): ir.Expression {
    // A test that TypeScript understands would narrow the untyped subject, and refuse the keys that are read next.
    return ir.call(ir.helper("matches"), value, this.expression(name));
  }

  rangeBound(node: Ast.Expression, value: ir.Expression, type: string): ir.Expression {
    return asNumber(node, value, type);
  }

  hidesNames(site: BlockSite): boolean {
    return hidesVariables(site) || hidesTypes(this, site);
  }
}
