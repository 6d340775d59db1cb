// The steps of a layout's decoder and encoder. Each has one expansion, in 4-emit/layouts.
import type { Expression, Identifier, Located, Spread, Statement } from "./operations.ts";

/** Whether the low end comes first. It is "chosen" where a condition decides that as the program runs. */
export type ByteOrder = boolean | "chosen";

export interface NumberType {
  kind: "number";
  form: "unsigned" | "signed" | "float";
  bits: number;
  little: ByteOrder;
}

export interface BitsType {
  kind: "bits";
  width: number;
  /** For an array of bit fields, which are packed. */
  count: number | null;
  little: ByteOrder;
}

/** A value that is loaded from, and stored at, a place that is known to be there. */
export type Scalar = NumberType | BitsType | { kind: "bool" };

/** What an error is about: the field or element `key`. Only decoding has a `start`. */
export interface Blame {
  cursor: Identifier;
  key: Expression;
  start: Expression | null;
  /** Set for the whole of an alias, whose key is undefined and adds no step to a path. */
  keyless?: boolean;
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

export interface LoadScalar extends Located, Address {
  type: "LoadScalar";
  blame: Blame;
  scalar: Scalar;
  /** The scalar's byte order. */
  little: Expression;
}

/** Stores `value`, once it is known to fit. A length is a whole number already, and can only be too large. */
export interface StoreScalar extends Located, Address {
  type: "StoreScalar";
  blame: Blame;
  scalar: Scalar;
  /** The scalar's byte order. */
  little: Expression;
  value: Identifier;
  isLength: boolean;
}

/** Fails unless `test` holds. If `provisional`, only in the last of an encoder's passes. */
export interface Verify extends Located {
  type: "Verify";
  blame: Blame;
  test: Expression;
  expected: string;
  found: Expression;
  provisional?: boolean;
}

/** Pauses a stream for as long as input is `lacking`. */
export interface Wait extends Located {
  type: "Wait";
  lacking: Expression;
}

/** Calls another layout. */
export interface Nested extends Located {
  type: "Nested";
  blame: Blame;
  method: "read" | "write" | "stream";
  /** Whether anything inside it depends on where the output ends, and so must know that no older layout is open. */
  reports: boolean;
  layout: Expression;
  arguments: (Expression | Spread)[];
}

/** Runs `body` with the input cut down to `size` bytes, which it must use up. */
export interface Window extends Located {
  type: "Window";
  blame: Blame;
  size: Expression;
  outerEnd: Identifier;
  body: Statement[];
}

/** Runs `body` while `test` holds, or until it breaks. If it `canFail`, its errors' paths go through the array. */
export interface Elements extends Located {
  type: "Elements";
  blame: Blame;
  index: Identifier;
  test: Expression | null;
  canFail: boolean;
  body: Statement[];
}

export type LayoutExpressionStep = LoadScalar | Nested;
export type LayoutStatementStep = Claim | StoreScalar | Verify | Wait | Window | Elements;
