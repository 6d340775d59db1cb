// A layout as the compiler understands it: types resolved to shapes, and who depends on whom.
import type * as Ast from "../../ast/index.ts";
import type { NumberType, Scalar } from "../../ir/layouts.ts";
import type { Receiver } from "../frame.ts";

export type Encoding = "bytes" | "utf8" | "utf16" | "ascii" | "latin1" | "hex" | "base64";

/** `[count]` or `[count - 8]`: the length is the field's value plus `plus`. */
export interface Count {
  kind: "count";
  field: Field;
  plus: number;
  name: Ast.Identifier;
}

/** What may follow `within`. */
export type Size =
  | { kind: "literal"; value: number }
  | { kind: "expression"; node: Ast.Expression }
  | { kind: "prefix"; type: NumberType | { kind: "varint" } }
  | Count;

export type Length = Size | { kind: "rest" };

/** Bytes or text. */
export interface BlobShape {
  kind: "blob";
  encoding: Encoding;
  little: boolean;
  length: Length | { kind: "until"; terminator: number };
}

export interface LayoutShape {
  kind: "layout";
  node: Ast.NamedType;
  /** The first word of its name. */
  root: Ast.Identifier;
  /** Whether that is a parameter or a pattern's name, which only the layout's own code can see. */
  inner: boolean;
}

export interface ArrayShape {
  kind: "array";
  element: Shape;
  length: Length;
}

export interface VariantShape {
  kind: "variant";
  node: Ast.VariantType;
  arms: Shape[];
}

export interface WindowShape {
  kind: "window";
  length: Size;
  inner: Shape;
}

export type Shape = Scalar | { kind: "varint" } | BlobShape | LayoutShape | ArrayShape | VariantShape | WindowShape;

/** `raw(first, last)`. */
export interface Raw {
  node: Ast.Call;
  first: Field;
  last: Field;
}

export interface Field {
  node: Ast.LayoutField;
  index: number;
  key: string;
  padding: boolean;
  shape: Shape;
  /** The fields whose lengths this one is derived from. */
  measures: Field[];
  /** Those of them that say `within`. */
  windows: Field[];
  /** The fields that its expressions name. `shape` leaves out derived counts; `choice` is its variants' part of that. */
  uses: Record<"condition" | "shape" | "choice" | "value" | "where", Field[]>;
  raws: Raw[];
  /** Whether an expression looks at more of it than an array's length. */
  inspected: boolean;
}

/** Fixed-size fields side by side. They share one bounds check. */
export interface Run {
  fields: { field: Field; bit: number; bits: number }[];
}

/** One thing that an encoder does. schedule.ts puts them in order. */
export type Action =
  /** Evaluates the field's condition. */
  | { do: "decide"; field: Field }
  /** Takes the field from the value. Ahead of its turn to be written, that needs a check of its own. */
  | { do: "fetch"; field: Field; early: boolean }
  /** Takes the field from the value before its condition is known. */
  | { do: "peek"; field: Field }
  /** Evaluates its `= value`. */
  | { do: "compute"; field: Field }
  /** Checks an `= value` that was computed from a peek, now that the conditions are known. */
  | { do: "recheck"; field: Field }
  /** Measures `user` for the count `field` without writing it. Its variants are guessed unless it can `choose`. */
  | { do: "survey"; field: Field; user: Field; choose: boolean }
  /** Gives a count its value, from what has been measured. */
  | { do: "settle"; field: Field }
  | { do: "reserve"; run: Run }
  | { do: "put"; field: Field }
  /** Keeps the place of a field whose value is not known yet. */
  | { do: "hold"; field: Field }
  | { do: "fill"; field: Field }
  /** Checks its `where`. */
  | { do: "test"; field: Field };

export interface LayoutModel {
  /** What `this` belongs to, just outside it. */
  receiver: Receiver;
  fields: Field[];
  /** Each place where an expression names a field, in source order. */
  references: Map<Ast.Identifier, Field>;
  /** The names that mean something other than a field somewhere in the layout. */
  otherNames: Set<string>;
  encoding: Action[];
}
