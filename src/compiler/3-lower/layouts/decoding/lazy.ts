// `deference body: utf8[n]` → a step past its bytes, and a deference that reads them with a cursor of its own.
import { countsOf, fixedBits, stored } from "../../../2-analyse/layouts/measures.ts";
import type { BlobShape, Field } from "../../../2-analyse/layouts/model.ts";
import { saysItsSize } from "../../../2-analyse/layouts/rules.ts";
import { traitsOf } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { helper } from "../expressions.ts";
import { offsetOf, type Reading } from "./reading.ts";
import { blobAt, converted, locate, readInto, readWindow } from "./shapes.ts";
import { trace } from "./tracing.ts";

/** Runs `read`, which declares `value`, and then checks that against the field's clauses. */
export type Forcing = (reading: Reading, read: (value: ir.Identifier) => void) => ir.Identifier;

export function putOff(reading: Reading, field: Field, forcing: Forcing): ir.Expression {
  const { coder, blame } = reading;
  const { shape } = field;
  const [begin, size] = locate(reading, shape);
  const from = coder.repeatable("from", begin);
  const saved = coder.keep(coder.names.about(field, "Input"), helper("fork", blame.cursor, from));

  const body = coder.lx.withTemporaries(() =>
    coder.block(() => {
      // A copy of the copy, since a failure is not remembered and the next read starts again.
      coder.add(ir.constant(blame.cursor, helper("fork", saved)));
      const result = forcing(reading, (value) => {
        if (shape.kind === "window") readWindow({ ...reading, streaming: false, into: value }, shape, size);
        else
          coder.add(
            ir.constant(value, converted(reading, shape, blobAt(reading, stored(shape) as BlobShape, from, size))),
          );
      });
      coder.add(ir.returns(result));
    }),
  );
  return { type: "Thunk", async: false, body: ir.block(body), name: field.key };
}

/** With `at`, nothing is stepped past: `$point(input, { owner, key, offset, read: (input) => … })`. */
export function point(outside: Reading, field: Field, forcing: Forcing): ir.Expression {
  const { coder, blame } = outside;
  const { shape } = field;
  const atOffset = (write: (reading: Reading) => ir.Expression): ir.Expression =>
    coder.closure([blame.cursor], () =>
      write({ ...outside, blame: { ...blame, start: coder.keep("start", coder.position) } }),
    );

  const members = [
    ir.property("owner", ir.literal(coder.node.name.name)),
    ir.property("key", blame.key),
    ir.property("offset", offsetOf(coder, field)),
  ];
  const needs = [...countsOf(shape).map((count) => coder.valueOf(count)), ...coder.needsOf(field)];
  if (needs.length > 0) members.push(ir.property("needs", ir.arrow([], ir.array(...needs))));
  const canSkip = saysItsSize(shape) || fixedBits(shape) !== null;
  if (canSkip)
    members.push(
      ir.property(
        "skip",
        atOffset((reading) => locate(reading, shape)[0]),
      ),
    );
  const { offsets, seeksEnd } = traitsOf(shape);
  if (!offsets && (canSkip || !seeksEnd)) members.push(ir.property("contained", ir.literal(true)));

  const read = atOffset((reading) => {
    trace(reading, "resume", reading.blame.start!);
    const result = forcing(reading, (value) => readInto(reading, shape, value));
    trace(reading, "close", result, coder.position);
    return result;
  });
  return helper("point", blame.cursor, ir.object([...members, ir.property("read", read)]));
}
