// Writing one shape, with every check that its value needs.
// `utf8[n] via json` → `let stored = $encodeVia(output, value, json, …); const n = $putUtf8(output, stored, …);`
import { isPadded, scalarBits } from "../../../2-analyse/layouts/measures.ts";
import type { BlobShape, ConvertedShape, Shape, WindowShape } from "../../../2-analyse/layouts/model.ts";
import { traitsOf } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt, onlyIf } from "../expressions.ts";
import { textHelper, unitOrder } from "../text.ts";
import { writeArray } from "./arrays.ts";
import { mayChange, measure, reserve, store, varintHelper, type Writing } from "./writing.ts";

export function writeShape(writing: Writing, shape: Shape): void {
  const { coder, blame, value } = writing;
  switch (shape.kind) {
    case "varint":
      return coder.run(helperAt(blame, varintHelper("put", shape), value));
    case "blob":
      return writeBlob(writing, shape);
    case "layout":
      return writing.echo!(coder.nested(shape, blame, "write", value));
    case "array":
      return writeArray(writing, shape, writeShape);
    case "variant":
      return coder.choose(shape, blame, (arm) => writeShape(writing, arm));
    case "window":
      return writeWindow(writing, shape);
    case "converted":
      return convert(writing, shape, writeShape);
    case "computed":
    case "peek":
      return;
    default:
      return store(
        writing,
        shape,
        writing.address ?? { at: reserve(coder, ir.literal(scalarBits(shape) / 8)), skip: 0 },
      );
  }
}

function writeBlob(writing: Writing, shape: BlobShape): void {
  const { coder, blame, value, capacity } = writing;
  const { length } = shape;
  const given = writing.listed && shape.encoding === "bytes" ? helperAt(blame, "listedBytes", value) : value;
  const put = ir.call(textHelper(coder, "put", shape), blame.cursor, given, blame.key);
  if (length.kind === "terminator") {
    const rest = [ir.literal(length.value), blame.key, ...unitOrder(coder, shape)];
    coder.run(
      length.fills && capacity
        ? helper("fillBuffer", blame.cursor, put, capacity, ...rest)
        : helper("terminate", blame.cursor, put, ...rest),
    );
  } else if (length.kind === "literal" && isPadded(shape)) {
    coder.run(helperAt(blame, "padTo", put, ir.literal(length.value)));
  } else {
    measure(writing, length, () => put);
  }
}

function writeWindow(writing: Writing, { length, inner }: WindowShape): void {
  const { coder, blame } = writing;
  const { seeksEnd, offsets } = traitsOf(inner);
  const reportsEnd = seeksEnd || offsets;
  measure(writing, length, (capacity) => {
    const from = coder.keep("from", reportsEnd ? helper("begin", blame.cursor) : coder.position);
    writeShape({ ...writing, capacity }, inner);
    return ir.binary(reportsEnd ? helperAt(blame, "finish") : coder.position, "-", from);
  });
}

/** Runs a codec, has `write` write what that gives, and works out what will be read back. */
export function convert(
  writing: Writing,
  shape: ConvertedShape,
  write: (writing: Writing, shape: Shape) => void,
): void {
  const { coder, blame, value, echo } = writing;
  const { typing, names, lx } = coder;
  const codec =
    shape.codec.type === "Identifier"
      ? lx.expression(shape.codec)
      : coder.keep("codec", typing.cast(lx.expression(shape.codec), "codec"));
  const stored = names.temporary("stored");
  const encoded = helperAt(blame, shape.each ? "encodeEach" : echo ? "encodeVia" : "encodeCount", value, codec);
  coder.add((mayChange(shape.inner) ? ir.variable : ir.constant)(typing.declared(stored, "unchecked"), encoded));

  const looking = ir.member(blame.cursor, "echo");
  const isWatched = echo && traitsOf(shape.inner).inexact;
  if (isWatched) coder.add(onlyIf(looking, ir.run(helper("watch", blame.cursor))));
  write(
    { ...writing, value: stored, listed: false, echo: (written) => coder.run(ir.assign(stored, written)) },
    shape.inner,
  );
  if (isWatched) coder.add(onlyIf(looking, ir.run(ir.assign(stored, helperAt(blame, "asWritten", stored)))));
  if (!shape.each) echo?.(helperAt(blame, "echoVia", value, stored, codec));
}
