// The steps of a layout's decoder and encoder. Each has one expansion, in 4-emit/layouts.
import type { Expression, Identifier, Located, Spread, Statement } from "./operations.ts";

export interface NumberType {
  kind: "number";
  form: "unsigned" | "signed" | "float";
  bits: number;
  little: boolean;
}

export interface BitsType {
  kind: "bits";
  width: number;
  /** For an array of bit fields, which are packed. */
  count: number | null;
  little: boolean;
}

/** A value that is loaded from, and stored at, a place that is known to be there. */
export type Scalar = NumberType | BitsType | { kind: "bool" };

/** What an error is about: the field or element `key`. Only decoding has a `start`. */
export interface Site {
  cursor: Identifier;
  key: Expression;
  start: Expression | null;
}

/** `skip` bits past the byte at `at`. */
export interface Address {
  at: Expression;
  skip: number;
}

/** Moves past a run of fixed-size fields with one bounds check, and declares `at`, where the run begins. */
export interface Claim extends Located {
  type: "Claim";
  cursor: Identifier;
  at: Identifier;
  fields: { key: string; bits: number }[];
}

export interface Load extends Located, Address {
  type: "Load";
  site: Site;
  scalar: Scalar;
}

/** Stores `value`, once it is known to fit. A length is a whole number already, and can only be too large. */
export interface Store extends Located, Address {
  type: "Store";
  site: Site;
  scalar: Scalar;
  value: Identifier;
  isLength: boolean;
}

/** Fails unless `test` holds. */
export interface Verify extends Located {
  type: "Verify";
  site: Site;
  test: Expression;
  expected: string;
  found: Expression;
}

/** Pauses a stream for as long as input is `lacking`. */
export interface Wait extends Located {
  type: "Wait";
  lacking: Expression;
}

/** Calls another layout. */
export interface Nested extends Located {
  type: "Nested";
  site: Site;
  method: "read" | "write" | "stream";
  layout: Expression;
  arguments: (Expression | Spread)[];
}

/** Runs `body` with the input cut down to `size` bytes, which it must use up. */
export interface Window extends Located {
  type: "Window";
  site: Site;
  size: Expression;
  outerEnd: Identifier;
  body: Statement[];
}

/** Runs `body` `count` times, or to the end of the input. If it `canFail`, its errors' paths go through the array. */
export interface Elements extends Located {
  type: "Elements";
  site: Site;
  index: Identifier;
  count: Expression | null;
  canFail: boolean;
  body: Statement[];
}

export type LayoutExpressionStep = Load | Nested;
export type LayoutStatementStep = Claim | Store | Verify | Wait | Window | Elements;
