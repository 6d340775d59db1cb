// What the dialect needs beyond plain operations. Each step has one expansion, in 4-emit/steps.ts.
import type { LayoutExpressionStep, LayoutStatementStep } from "./layouts.ts";
import type { Block, Expression, Identifier, Located, Statement } from "./operations.ts";

/** An export of the runtime. The module imports it if it is printed. */
export interface Helper extends Located {
  type: "Helper";
  name: string;
}

/** Work put off: a `Deference`. */
export interface Thunk extends Located {
  type: "Thunk";
  async: boolean;
  body: Block | Expression;
  /** For the message when it needs its own value. */
  name: string | null;
}

/** The value of a deference. Unless it is `certain` to be one, a plain value passes through. */
export interface Force extends Located {
  type: "Force";
  certain: boolean;
  argument: Expression;
}

/** Runs `body`, then `cleanup` however that ends, and loses no error of either. */
export interface Cleanup extends Located {
  type: "Cleanup";
  body: Statement[];
  cleanup: Statement[];
  cleanupOrigin: number;
  failure: Identifier;
  error: Identifier;
}

/** Runs `body`, then the functions that it pushed on `stack`, last first. */
export interface CleanupStack extends Located {
  type: "CleanupStack";
  async: boolean;
  body: Statement[];
  stack: Identifier;
  failure: Identifier;
  error: Identifier;
}

/** Statements side by side, in the scope around them. */
export interface Statements extends Located {
  type: "Statements";
  body: Statement[];
}

export type ExpressionStep = Helper | Thunk | Force | LayoutExpressionStep;
export type StatementStep = Cleanup | CleanupStack | Statements | LayoutStatementStep;
