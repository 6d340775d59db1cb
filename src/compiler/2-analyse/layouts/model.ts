// A layout as the compiler understands it: types resolved to shapes, and who depends on whom.
import type * as Ast from "../../ast/index.ts";
import type { ByteOrder, NumberType, Scalar } from "../../ir/layouts.ts";
import type { Receiver } from "../frame.ts";

export type Encoding = "bytes" | "utf8" | "utf16" | "ascii" | "latin1" | "hex" | "base64";

export interface Varint {
  kind: "varint";
  signed: boolean;
}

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
  | { kind: "prefix"; type: NumberType | Varint }
  | Count;

/** `[]`. */
export interface Rest {
  kind: "rest";
  /** How many bytes it leaves for the fields after it. */
  room: number;
  /** Whether it is all that a `within` holds, so that nothing can be written after it. */
  fills: boolean;
}

export type Length = Size | Rest;

/** `[until 0]`. If it `fills` a `within`, it is text in a buffer. */
export interface Terminator {
  kind: "terminator";
  value: number;
  fills: boolean;
}

/** `[until element => test]` or `[while rest => test]`. */
export interface ListEnd {
  kind: "until" | "while";
  arrow: Ast.Func;
}

/** Bytes or text. */
export interface BlobShape {
  kind: "blob";
  encoding: Encoding;
  little: ByteOrder;
  length: Length | Terminator;
}

export interface LayoutShape {
  kind: "layout";
  node: Ast.NamedType;
  /** The first word of its name. */
  root: Ast.Identifier;
  /** Whether that is a parameter or a pattern's name, which only the layout's own code can see. */
  inner: boolean;
  /** The layout itself, if this file declares it. */
  local?: LayoutModel | undefined;
}

export interface ArrayShape {
  kind: "array";
  element: Shape;
  length: Length | ListEnd;
  /** The name under which an element's type sees the elements before it. */
  before: Ast.Identifier | null;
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

/** `inner via codec`. */
export interface ConvertedShape {
  kind: "converted";
  inner: Shape;
  codec: Ast.Expression;
  /** Whether `inner` is a packed array of bit fields, and the codec is for each of them. */
  each: boolean;
}

/** The two kinds of field that have no bytes: `name = value`, and `name: peek rest => value`. */
export type UnstoredShape = { kind: "computed"; value: Ast.Expression } | { kind: "peek"; arrow: Ast.Func };

export type Shape =
  Scalar | Varint | BlobShape | LayoutShape | ArrayShape | VariantShape | WindowShape | ConvertedShape | UnstoredShape;

/**
 * Where in a field an expression stands. "shape" is its type, its `within` and its `at`. "ahead" is the test of a `peek`
 * or a `while`, which an encoder runs last of all.
 */
export type Clause = "condition" | "shape" | "value" | "where" | "ahead";

/** `raw(first, last)`. */
export interface Raw {
  /** The call, with the `.length` after it if that is all that is wanted. */
  node: Ast.Call | Ast.Member;
  clause: Clause;
  first: Field;
  last: Field;
  /** Whether it names one `at` field, and so means the bytes at its offset. */
  placed: boolean;
}

/** `at offset`. */
export interface Offset {
  node: Ast.Expression;
  /** The field that it is a sum of, with what else is added or subtracted. Null if there is none that can change. */
  sum: { field: Field; name: Ast.Identifier; base: { sign: "+" | "-"; term: Ast.Expression }[] } | null;
}

/** A field's syntax, in one form for stored fields, computed fields and the whole of an alias. */
export interface FieldNode extends Omit<Ast.LayoutField, "type" | "fieldType"> {
  fieldType: Ast.LayoutField["fieldType"] | null;
}

export interface Field {
  node: FieldNode;
  index: number;
  key: string;
  padding: boolean;
  shape: Shape;
  offset: Offset | null;
  /** The fields whose lengths or offsets this one is derived from. */
  measures: Field[];
  /** Those of them that say `within`. */
  windows: Field[];
  /** The fields that its expressions name, but for derived counts and offsets. `choice` is its variants' part of `shape`. */
  uses: Record<Clause | "choice", Field[]>;
  raws: Raw[];
  /** One use of each field and parameter that its type names, but for derived counts. */
  needs: Ast.Identifier[];
  /** Whether another field's expression names it, and whether any looks at more of it than an array's length. */
  named: boolean;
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
  | { do: "preview"; field: Field }
  /** Writes the field ahead of its turn, and sets the bytes aside until then. */
  | { do: "draft"; field: Field }
  /** Evaluates its `= value`. */
  | { do: "compute"; field: Field }
  /** Checks an `= value` that was computed from fields as they were given, now that they are written. */
  | { do: "recheck"; field: Field }
  /** Measures `user` for the count `field` without writing it. Its variants are guessed unless it can `choose`. */
  | { do: "measure"; field: Field; user: Field; choose: boolean }
  /** Keeps the count that the value holds, if `user` then has no use for it. It chooses `through` computed fields. */
  | { do: "keep"; field: Field; user: Field; through: Field[] }
  /** Gives a count or an offset its value, from what has been measured. */
  | { do: "derive"; field: Field }
  | { do: "reserve"; run: Run }
  | { do: "put"; field: Field }
  /** Keeps the place of a field whose value is not known yet. */
  | { do: "hold"; field: Field }
  | { do: "fill"; field: Field }
  /** Notes where a field that takes no bytes stands. */
  | { do: "stand"; field: Field }
  /** Finds an `at` field its offset. Before its condition is known, it is placed if the value holds it. */
  | { do: "place"; field: Field }
  /** Checks that the condition agrees with that. */
  | { do: "confirm"; field: Field }
  /** Checks its `where`. */
  | { do: "test"; field: Field };

export interface LayoutModel {
  /** What `this` belongs to, just outside it. */
  receiver: Receiver;
  /** An alias has one field, whose value is the layout's. */
  alias: boolean;
  /** Whether it is the element of an array in its own file. */
  listed: boolean;
  /** Whether it has parameters, or a condition for its byte order. */
  varies: boolean;
  fields: Field[];
  /** Each place where an expression names a field, in source order. */
  references: Map<Ast.Identifier, Field>;
  /** The names that mean something other than a field somewhere in the layout. */
  otherNames: Set<string>;
  encoding: Action[];
}
