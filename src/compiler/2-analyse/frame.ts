import type { Expression, Func, Labelled, Statement, Variables } from "../ast/index.ts";

/** What `this`, `arguments`, `super` and `new.target` belong to. Arrows and the dialect's forms share their parent's. */
export interface Receiver {
  kind: "module" | "function" | "method" | "derivedConstructor" | "initializer";
  /** How many forms that may become generator functions are open. */
  forms: number;
}

export type FrameKind =
  "module" | "function" | "arrow" | "field" | "staticBlock" | "deference" | "lazyComprehension" | "layout";

/** Where `break`, `continue` and `return` can go from here. */
export interface DeferredVar {
  node: Variables;
  /** Whether it is the variable of a for-in or for-of loop. */
  inLoopHead: boolean;
}

export interface Exits {
  labels: Labelled[];
  inLoop: boolean;
  inSwitch: boolean;
  /** For a deferred statement, which nothing may leave: the `var`s inside it. */
  deferred: DeferredVar[] | null;
}

export const noExits = (): Exits => ({ labels: [], inLoop: false, inSwitch: false, deferred: null });

/** One function's worth of code: a function, or anything else that runs apart from its surroundings. */
export class Frame {
  readonly kind: FrameKind;
  readonly receiver: Receiver;
  /** For a function or an arrow. */
  node: Func | null = null;
  isConstructor = false;
  async = false;
  /** Whether `yield` is allowed. A def is a generator only if it does yield. */
  mayYield = false;
  generator = false;
  awaits = 0;
  yields = 0;
  inParameters = false;
  /** Whether a `defer` or an `extenuate` has to see a returned promise settle. */
  guardsReturns = false;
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
