// The one thing in which the two outputs of a layout differ: TypeScript has to be told what its variables hold.
import type { Field, Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";

export type Holds =
  /** A field's value, which is undefined if its condition is false. */
  | { field: Field }
  | { value: Shape }
  | { listOf: Shape }
  | { batchesOf: Shape }
  /** What a `deference` field with a condition is read through. */
  | { lazy: Field }
  | { placed: Field }
  | "tally"
  | "draft"
  | "codec"
  | "unchecked";

/** What one of a layout's functions returns. */
export type Returns = "value" | "written" | "pausing" | "layouts";

export interface Typing {
  /** A name where it is declared. */
  declared(name: ir.Identifier, holds: Holds): ir.Expression;
  cast(value: ir.Expression, holds: Holds): ir.Expression;
  /** An `= value`, which has to suit its field. */
  checked(value: ir.Expression, shape: Shape): ir.Expression;
  /** A field with a condition, in code that has tested the condition in a way that the checker cannot follow. */
  present(value: ir.Expression): ir.Expression;
  /** Keeps names that one copy of the user's code has no use for from being reported. */
  used(names: ir.Identifier[]): ir.Statement[];
  arrow(parameters: ir.Expression[], returns: Returns, body: ir.Block | ir.Expression): ir.Expression;
  generator(parameters: ir.Expression[], body: ir.Block): ir.Expression;
}

export const UNTYPED: Typing = {
  declared: (name) => name,
  cast: (value) => value,
  checked: (value) => value,
  present: (value) => value,
  used: () => [],
  arrow: (parameters, _returns, body) => ir.arrow(parameters, body),
  generator: (params, body) => ({ type: "FunctionExpression", async: false, generator: true, params, body }),
};
