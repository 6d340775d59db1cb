// Reading one shape. `utf8[u8] via json` → `$decodeVia(input, $getUtf8(input, $take(input, size, …), size, …), json, …)`
import { fixedBits, isPadded, stored } from "../../../2-analyse/layouts/measures.ts";
import type { BlobShape, Shape, VariantShape, WindowShape } from "../../../2-analyse/layouts/model.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt } from "../expressions.ts";
import { textHelper, unitOrder } from "../text.ts";
import { readArray } from "./arrays.ts";
import { readLength, readNumber, take, wait, type Reading } from "./reading.ts";

/** Adds what must run first, and returns an expression to evaluate straight after. */
export function readShape(reading: Reading, shape: Shape): ir.Expression {
  const { coder, blame } = reading;
  switch (shape.kind) {
    case "blob":
      return blobAt(reading, shape, ...locateBlob(reading, shape));
    case "layout":
      return coder.nested(shape, blame, reading.streaming ? "stream" : "read");
    case "array":
      return readArray(reading, shape, readShape);
    case "variant":
      return readVariant(reading, shape);
    case "window":
      return readWindow(reading, shape, readLength(reading, shape.length));
    case "converted":
      return converted(reading, shape, readShape({ ...reading, into: undefined }, stored(shape)));
    case "computed":
      return coder.lx.expression(shape.value);
    case "peek":
      return coder.apply(shape.arrow, helper("ahead", blame.cursor, blame.start!));
    default:
      return readNumber(reading, shape);
  }
}

/** Puts what has been read through the codecs of `shape`, if it has any. */
export function converted(reading: Reading, shape: Shape, value: ir.Expression): ir.Expression {
  if (shape.kind !== "converted") return value;
  const inner = converted(reading, shape.inner, value);
  return helperAt(
    reading.blame,
    shape.each ? "decodeEach" : "decodeVia",
    inner,
    reading.coder.lx.expression(shape.codec),
  );
}

/** Declares `into`, with the value of `shape`. */
export function readInto(reading: Reading, shape: Shape, into: ir.Identifier): void {
  const value = readShape({ ...reading, into }, shape);
  if (value !== into) reading.coder.add(ir.constant(into, value));
}

/** Moves past a shape that says its size, and gives where its content begins, and the size of that. */
export function locate(reading: Reading, shape: Shape): [from: ir.Expression, size: ir.Expression] {
  const inner = stored(shape);
  if (inner.kind === "blob") return locateBlob(reading, inner);
  const size = inner.kind === "window" ? readLength(reading, inner.length) : ir.literal(fixedBits(inner)! / 8);
  return [take(reading, size), size];
}

function locateBlob(reading: Reading, shape: BlobShape): [from: ir.Expression, size: ir.Expression] {
  const { coder, blame } = reading;
  const { length } = shape;
  if (length.kind !== "terminator") {
    const size = readLength(reading, length);
    const from = take(reading, size);
    return [isPadded(shape) ? coder.keep("from", from) : from, size];
  }
  const [terminator, order] = [ir.literal(length.value), unitOrder(coder, shape)];
  wait(reading, "lacksTerminator", terminator, ...order);
  const from = coder.keep("from", ir.member(blame.cursor, "at"));
  const size = length.fills
    ? helper("takeBuffer", blame.cursor, terminator, ...order)
    : helper("takeUntil", blame.cursor, terminator, blame.key, blame.start!, ...order);
  return [from, coder.keep("size", size)];
}

export function blobAt(
  { coder, blame }: Reading,
  shape: BlobShape,
  from: ir.Expression,
  size: ir.Expression,
): ir.Expression {
  if (shape.encoding === "bytes" && shape.length.kind === "terminator")
    return helper("getFound", blame.cursor, from, size);
  const unit = shape.encoding === "utf16" ? [ir.literal(2)] : [];
  const content = isPadded(shape) ? helper("unpadded", blame.cursor, from, size, ...unit) : size;
  const canFail = ["utf8", "utf16", "ascii"].includes(shape.encoding);
  const place = !canFail ? [] : blame.start === from ? [blame.key] : [blame.key, blame.start!];
  return ir.call(textHelper(coder, "get", shape), blame.cursor, from, content, ...place);
}

export function readWindow(reading: Reading, shape: WindowShape, size: ir.Expression): ir.Expression {
  const { coder, blame } = reading;
  const into = reading.into ?? coder.names.temporary("content");
  wait(reading, "lacks", size);
  const body = coder.block(() => readInto({ ...reading, streaming: false }, shape.inner, into));
  coder.add({ type: "Window", blame, size, outerEnd: coder.names.temporary("end"), body });
  return into;
}

function readVariant(reading: Reading, shape: VariantShape): ir.Expression {
  const { coder, blame, into = coder.names.temporary("choice") } = reading;
  coder.add(ir.variable(coder.typing.declared(into, { value: shape })));
  coder.choose(shape, blame, (arm) => coder.run(ir.assign(into, readShape({ ...reading, into: undefined }, arm))));
  return into;
}
