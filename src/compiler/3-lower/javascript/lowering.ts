// The lowering for code that runs. Types are erased, and each form becomes the fastest plain code that means the same.
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { BlockSite, Site } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { BoundTest, Store } from "../shared/conditions.ts";
import { hidesVariables } from "../shared/defer.ts";
import type { Destination, Evaluation } from "../shared/destinations.ts";
import { Lowering } from "../shared/lowering.ts";
import { endOfPrologue } from "../shared/module.ts";
import type { Choice } from "../shared/patterns/arms.ts";
import type { HeldSubject } from "../shared/patterns/match.ts";
import type { Lowered } from "../shared/rewriter.ts";
import { chooseArm } from "./patterns/arms.ts";
import { testAndBind } from "./patterns/is.ts";
import { testName } from "./patterns/named.ts";
import { lowerSite } from "./sites.ts";
import { assignForm, deliverValue, evaluate, liftOperands } from "./values.ts";

export class JavaScriptLowering extends Lowering {
  readonly types = false;

  readonly #traceLayouts: boolean;

  constructor(source: string, analysis: Analysis, traceLayouts: boolean) {
    super(source, analysis, analysis.sites);
    this.#traceLayouts = traceLayouts;
  }

  module(): ir.Module {
    const start = endOfPrologue(this);
    return {
      prologue: this.text({ start: 0, end: start }),
      body: this.parts({ start, end: this.source.length }),
      keepsLines: this.analysis.sites.some(({ kind }) => kind === "type"),
      nameOf: (helper) => this.names.forHelper(helper),
    };
  }

  protected lowerSite(site: Site): Lowered | ir.Blank {
    return lowerSite(this, site, this.#traceLayouts);
  }

  keptAnnotation(): null {
    return null;
  }

  evaluate(node: Ast.Expression, hint: string): Evaluation {
    return evaluate(this, node, hint);
  }

  liftOperands(node: Ast.Expression): ir.Statement[] {
    return liftOperands(this, node);
  }

  deliverValue(node: Ast.Expression, destination: Destination): ir.Statement[] {
    return deliverValue(this, node, destination);
  }

  assignForm(statement: Ast.Statement, assignment: Ast.Assignment): ir.Statement[] {
    return assignForm(this, statement, assignment);
  }

  holdSubject(node: Ast.Match): HeldSubject {
    const held = this.fresh("subject");
    return { statements: [ir.at(node.start, ir.constant(held, this.expression(node.subject)))], held };
  }

  chooseArm(choice: Choice): ir.Statement[] {
    return chooseArm(this, choice);
  }

  testAndBind<Step>(node: Ast.Is, store: Store<Step>): BoundTest<Step> {
    return testAndBind(this, node, store);
  }

  hoistedTarget({ name }: Ast.Identifier): ir.Target {
    return ir.name(name);
  }

  testName(value: ir.Expression, name: Ast.Expression): ir.Expression {
    return testName(this, value, name);
  }

  rangeBound(_node: Ast.Expression, value: ir.Expression): ir.Expression {
    return value;
  }

  hidesNames(site: BlockSite): boolean {
    return hidesVariables(site);
  }
}
