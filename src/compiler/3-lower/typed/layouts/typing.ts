// The annotations and casts in a layout's functions.
import { isBytes, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { Shape } from "../../../2-analyse/layouts/model.ts";
import * as ir from "../../../ir/index.ts";
import type { Holds, Returns, Typing } from "../../layouts/typing.ts";
import { mention } from "../pattern-parts.ts";
import { cast, joined, runtimeType, typed, unchecked } from "../syntax.ts";
import type { Types } from "./types.ts";

export function typingOf(types: Types, name: string): Typing {
  const loose = (text: ir.Text): ir.Expression => ({ ...text, tightness: "assignment" });
  // A recursive layout's type cannot be inferred, so each function states its result.
  const results: Record<Returns, string> = {
    value: name,
    written: "unknown",
    pausing: `${types.global("Generator")}<undefined, ${name}, unknown>`,
    layouts: "unknown[]",
  };
  const signature = (parameters: ir.Expression[], returns: Returns): ir.Text =>
    typed`(${joined(parameters, ", ")}): ${results[returns]}`;

  return {
    declared: (variable, holds) => typed`${variable}: ${typeOf(types, holds)}`,
    cast: (value, holds) =>
      holds === "codec"
        ? loose(typed`${ir.parenthesized(value)} satisfies ${runtimeType("Encodes")} as ${runtimeType("Encodes")}`)
        : cast(value.type === "Literal" ? cast(value, "unknown") : value, typeOf(types, holds)),
    checked(value, shape) {
      const check = isLoose(shape) ? "" : typed` satisfies ${types.of(shape)}`;
      return loose(typed`${ir.parenthesized(value)}${check} as unknown as ${types.of(shape)}`);
    },
    present: (value) => ({ ...typed`${value}!`, tightness: "call" }),
    used: (names) => mention([], names).map(ir.run),
    arrow: (parameters, returns, body) => loose(typed`${signature(parameters, returns)} => ${body}`),
    generator: (parameters, body) => loose(typed`function* ${signature(parameters, "pausing")} ${body}`),
  };
}

/** Bytes and arrays may be given in more ways than their types say, and a computed field has no type to suit. */
function isLoose(shape: Shape): boolean {
  if (shape.kind === "converted") return false;
  return shapesIn(shape).some(
    (part) =>
      isBytes(part) ||
      part.kind === "array" ||
      part.kind === "computed" ||
      (part.kind === "bits" && part.count !== null),
  );
}

function typeOf(types: Types, holds: Holds): ir.Part {
  if (holds === "tally") return ir.word("number | undefined");
  if (holds === "draft") return typed`${runtimeType("Draft")} | undefined`;
  if (typeof holds === "string") return unchecked();
  if ("field" in holds) return types.ofField(holds.field);
  if ("value" in holds) return types.of(holds.value);
  if ("listOf" in holds) return types.listOf(holds.listOf);
  if ("batchesOf" in holds) return typed`${types.listOf(holds.batchesOf)}[]`;
  if ("placed" in holds) return typed`${runtimeType("Placed")}<${types.of(holds.placed.shape)}> | undefined`;
  const value = types.of(holds.lazy.shape);
  return holds.lazy.offset
    ? typed`${runtimeType("Pointer")}<${value}> | undefined`
    : typed`{ readonly value: ${value} } | undefined`;
}
