import type { Receiver } from "../../2-analyse/frame.ts";
import type { BlockSite } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { BoundTest, Store } from "./conditions.ts";
import type { Declared, Destination, Evaluation } from "./destinations.ts";
import type { Choice } from "./patterns/arms.ts";
import type { HeldSubject } from "./patterns/match.ts";
import { Rewriter } from "./rewriter.ts";

/** What a generated generator function is given, because it has a `this` and `arguments` of its own. */
export interface Captures {
  receiver: Receiver;
  taken: Map<string, { name: ir.Identifier; value: ir.Expression }>;
}

/** What the lowering of every form is given. The abstract methods are the choices that shared code leaves to each output. */
export abstract class Lowering extends Rewriter {
  abstract readonly types: boolean;
  captures: Captures | null = null;
  /** The `var`s that have been declared further out, and are now only assignments. */
  readonly hoistedVars = new Set<Ast.Variables>();
  readonly #temporaries: { names: ir.Target[]; hoisted: ir.Statement[] }[] = [{ names: [], hoisted: [] }];

  abstract module(): ir.Module;
  /** A type annotation, or null if the output has none there. */
  abstract keptAnnotation(annotation: Ast.Span | null): Ast.Span | null;
  /** Evaluates `node` ahead of the statement that uses it. A variable for it is named after `hint`. */
  abstract evaluate(node: Ast.Expression, hint: string, declared?: Declared): Evaluation;
  /** Evaluates ahead of its statement those operands of `node` that are better off there, and replaces them. */
  abstract liftOperands(node: Ast.Expression): ir.Statement[];
  /** Evaluates anything but a `match` or an `extenuate`, and sends its value to `destination`. */
  abstract deliverValue(node: Ast.Expression, destination: Destination): ir.Statement[];
  /** A statement that assigns the value of a form. */
  abstract assignForm(statement: Ast.Statement, assignment: Ast.Assignment): ir.Statement[];
  /** Evaluates the subject of a match, so that its arms can test it many times. */
  abstract holdSubject(node: Ast.Match): HeldSubject;
  /** Runs the body of the first arm that takes the subject. */
  abstract chooseArm(choice: Choice): ir.Statement[];
  /** An `is` that binds: its test, and what gives its names their values once it has passed. */
  abstract testAndBind<Step>(node: Ast.Is, store: Store<Step>): BoundTest<Step>;
  /** Declares a `var` that a generated function assigns. */
  abstract hoistedTarget(name: Ast.Identifier, annotation: Ast.Span | null): ir.Target;
  /** The test of `value` against a name in a pattern, other than `String` and the other primitives. */
  abstract testName(value: ir.Expression, name: Ast.Expression): ir.Expression;
  /** An end of a range, which has to be of `type`. */
  abstract rangeBound(node: Ast.Expression, value: ir.Expression, type: string): ir.Expression;
  /** Whether moving what follows a `defer` into a `try` would hide a name from the code before it. */
  abstract hidesNames(site: BlockSite): boolean;

  /** A global of the language, even if the file has taken its name. */
  global(name: string): ir.Expression {
    return this.names.isDeclared(name) ? ir.member(ir.helper("globals"), name) : ir.name(name);
  }

  /** Has the nearest `withTemporaries` declare variables. */
  host(names: ir.Target[]): void {
    this.#temporaries.at(-1)!.names.push(...names);
  }

  /** Has the nearest `withTemporaries` put declarations first. */
  hoist(declarations: ir.Statement[]): void {
    this.#temporaries.at(-1)!.hoisted.push(...declarations);
  }

  withTemporaries(lower: () => ir.Statement[]): ir.Statement[] {
    this.openTemporaries();
    return this.closeTemporaries(lower());
  }

  /** The halves of `withTemporaries`, for the paths on which nested forms would otherwise run out of stack. */
  openTemporaries(): void {
    this.#temporaries.push({ names: [], hoisted: [] });
  }

  closeTemporaries(body: ir.Statement[]): ir.Statement[] {
    const { names, hoisted } = this.#temporaries.pop()!;
    if (names.length > 0)
      hoisted.push(
        ir.declare(
          "let",
          names.map((name) => ir.declarator(name)),
        ),
      );
    return hoisted.length === 0 ? body : [...hoisted, ...body];
  }
}
