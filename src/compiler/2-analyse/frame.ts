import type { Expression, Func, Labelled, LazyMark, Statement, Variables } from "../ast/index.ts";

/** What `this`, `arguments`, `super` and `new.target` belong to. Arrows and the dialect's forms share their parent's. */
export interface Receiver {
  kind: "module" | "function" | "method" | "derivedConstructor" | "initializer";
  /** How many forms that may become generator functions are open. */
  forms: number;
}

export type FrameKind =
  "module" | "function" | "arrow" | "field" | "staticBlock" | "deference" | "lazyComprehension" | "layout";

/** A `var` in code that may become a generated function, which must not keep it. */
export interface InnerVar {
  node: Variables;
  /** Whether it is the variable of a for-in or for-of loop. */
  inLoopHead: boolean;
}

/** Where `break`, `continue` and `return` can go from here. */
export interface Exits {
  labels: Labelled[];
  inLoop: boolean;
  inSwitch: boolean;
  /** Whether this is in a deferred statement, which nothing may leave. */
  deferred: boolean;
  /** In a form that is an operand, which no jump may leave: the exits outside it. */
  outsideOperand: Exits | null;
}

export const noExits = (): Exits => ({
  labels: [],
  inLoop: false,
  inSwitch: false,
  deferred: false,
  outsideOperand: null,
});

/** These exits, and those outside each operand that they are in. */
export const exitsAround = (exits: Exits): Exits[] => [
  exits,
  ...(exits.outsideOperand ? exitsAround(exits.outsideOperand) : []),
];

/** One function's worth of code: a function, or anything else that runs apart from its surroundings. */
export class Frame {
  readonly kind: FrameKind;
  readonly receiver: Receiver;
  /** For a function or an arrow. */
  node: Func | null = null;
  /** For a deference, unless it is the default of a parameter. */
  mark: LazyMark | null = null;
  isConstructor = false;
  async = false;
  /** Whether `yield` is allowed. A def is a generator only if it does yield. */
  mayYield = false;
  generator = false;
  awaits = 0;
  yields = 0;
  /** How many `return`s, `break`s and `continue`s there are so far. */
  jumps = 0;
  readonly innerVars: InnerVar[] = [];
  inParameters = false;
  /** Whether a `defer` or an `extenuate` has to see a returned promise settle. */
  guardsReturns = false;
  /** In the body of a def that has an `extenuate` and is not async: the calls that it returns. */
  returnedCalls: Expression[] | null = null;
  exits = noExits();
  /**
   * Where temporary variables can be declared: before a statement, in an arrow's body, at the top of a function
   * that lowering writes ("generated"), or nowhere.
   */
  host: Statement | Expression | "generated" | null = null;
  hostKind: "listed" | "alone" | "arrowBody" = "listed";

  constructor(kind: FrameKind, receiver: Receiver) {
    this.kind = kind;
    this.receiver = receiver;
  }
}
