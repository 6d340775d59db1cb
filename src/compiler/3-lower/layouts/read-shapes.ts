// Reading one shape. Each function adds what must run first, and returns an expression to evaluate straight after.
import { fixedBits, isBigint, isScalar, mayBeEmpty, scalarBits } from "../../2-analyse/layouts/measures.ts";
import type { ArrayShape, BlobShape, Length, Shape, VariantShape, WindowShape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { helper, helperAt, plus, times, type Coder } from "./coder.ts";
import { isPadded, textHelper, unitOrder } from "./encodings.ts";
import { listType, shapeType } from "./types.ts";

/** Where a shape is being read. */
export interface Reading {
  coder: Coder;
  site: ir.Site;
  /** Whether the input may still be arriving. */
  streaming: boolean;
  /** A name that the shape may declare, if it needs a variable for its value. */
  into?: ir.Identifier;
}

export function readShape(reading: Reading, shape: Shape): ir.Expression {
  const { coder, site } = reading;
  if (isScalar(shape))
    return { type: "Load", site, scalar: shape, at: take(reading, ir.literal(scalarBits(shape) / 8)), skip: 0 };
  switch (shape.kind) {
    case "varint":
      wait(reading, "lacksVarint");
      return helperAt(site, "takeVarint");
    case "blob":
      return blobAt(site, shape, ...locateBlob(reading, shape));
    case "layout":
      return coder.nested(shape, site, reading.streaming ? "stream" : "read");
    case "array":
      return readArray(reading, shape);
    case "variant":
      return readVariant(reading, shape);
    case "window":
      return readWindow(reading, shape, readLength(reading, shape.length));
  }
}

export function wait({ coder, site, streaming }: Reading, lacks: string, ...args: ir.Expression[]): void {
  if (streaming) coder.add({ type: "Wait", lacking: helper(lacks, site.cursor, ...args) });
}

/** Moves past `size` bytes, and gives where they begin. */
export function take(reading: Reading, size: ir.Expression): ir.Expression {
  wait(reading, "lacks", size);
  return helperAt(reading.site, "take", size);
}

/** Gives an expression that is safe to repeat. */
export function readLength(reading: Reading, length: Length, base = "size"): ir.Expression {
  const { coder, site } = reading;
  switch (length.kind) {
    case "literal":
      return ir.literal(length.value);
    case "rest":
      return coder.keep(base, ir.binary(ir.member(site.cursor, "end"), "-", ir.member(site.cursor, "at")));
    case "count":
      return coder.settled(base, coder.countedLength(length, site));
    case "expression":
      return coder.keep(base, helperAt(site, "toLength", coder.lx.expression(length.node)));
    case "prefix": {
      const { type } = length;
      const prefix = readShape(reading, type);
      const plain = type.kind === "varint" || (type.form === "unsigned" && !isBigint(type));
      return coder.keep(base, plain ? prefix : helperAt(site, "toLength", prefix));
    }
  }
}

/** Moves past a blob, and gives where its content begins, and its size. */
export function locateBlob(reading: Reading, shape: BlobShape): [from: ir.Expression, size: ir.Expression] {
  const { coder, site } = reading;
  if (shape.length.kind !== "until") {
    const size = readLength(reading, shape.length);
    const from = take(reading, size);
    return [isPadded(shape) ? coder.keep("from", from) : from, size];
  }
  const terminator = ir.literal(shape.length.terminator);
  wait(reading, "lacksTerminator", terminator, ...unitOrder(shape));
  const from = coder.keep("from", ir.member(site.cursor, "at"));
  return [
    from,
    coder.keep("size", helper("takeUntil", site.cursor, terminator, site.key, site.start!, ...unitOrder(shape))),
  ];
}

export function blobAt(site: ir.Site, shape: BlobShape, from: ir.Expression, size: ir.Expression): ir.Expression {
  const unit = shape.encoding === "utf16" ? [ir.literal(2)] : [];
  const content = isPadded(shape) ? helper("unpadded", site.cursor, from, size, ...unit) : size;
  const name = textHelper("get", shape);
  if (!["utf8", "utf16", "ascii"].includes(shape.encoding)) return helper(name, site.cursor, from, content);
  return helperAt(site.start === from ? { ...site, start: null } : site, name, from, content);
}

export function readWindow(reading: Reading, shape: WindowShape, size: ir.Expression): ir.Expression {
  const { coder, site } = reading;
  const into = reading.into ?? coder.names.temporary("content");
  wait(reading, "lacks", size);
  const body = coder.block(() => readInto({ coder, site, streaming: false }, shape.inner, into));
  coder.add({ type: "Window", site, size, outerEnd: coder.names.temporary("end"), body });
  return into;
}

/** Declares `into`, with the value of `shape`. */
export function readInto(reading: Reading, shape: Shape, into: ir.Identifier): void {
  const value = readShape({ ...reading, into }, shape);
  if (value !== into) reading.coder.add(ir.constant(into, value));
}

function readVariant(
  { coder, site, streaming, into = coder.names.temporary("choice") }: Reading,
  shape: VariantShape,
): ir.Expression {
  coder.add(ir.variable(coder.annotated(into, () => shapeType(coder.lx, shape))));
  coder.choose(shape, site, (arm) => coder.run(ir.assign(into, readShape({ coder, site, streaming }, arm))));
  return into;
}

function readArray(reading: Reading, { element, length }: ArrayShape): ir.Expression {
  const { coder, site, streaming, into = coder.names.temporary("list") } = reading;
  const list = coder.annotated(into, () => listType(coder.lx, element));
  const index = coder.names.temporary("i");

  // Numbers cannot be invalid, so one bounds check covers them all.
  if (element.kind === "number" || (element.kind === "bits" && element.count === null)) {
    const size = fixedBits(element)! / 8;
    const count =
      length.kind === "rest"
        ? coder.keep("count", helper("countRest", site.cursor, ir.literal(size), site.key))
        : readLength(reading, length, "count");
    const from = coder.keep("from", take(reading, times(count, size)));
    const load: ir.Load = {
      type: "Load",
      site,
      scalar: element,
      at: ir.binary(from, "+", times(index, size)),
      skip: 0,
    };
    coder.add(ir.constant(list, helper("allocate", count)));
    coder.add({
      type: "Elements",
      site,
      index,
      count,
      canFail: false,
      body: [ir.run(ir.assign(ir.member(into, index), load))],
    });
    return into;
  }

  const count = length.kind === "rest" ? null : readLength(reading, length, "count");
  if (count && length.kind !== "literal") {
    wait(reading, "lacks", count);
    coder.run(helperAt(site, "checkCount", count));
  }
  const batches = coder.names.temporary("batches");
  const body = coder.block(() => {
    const start = coder.keep("start", ir.member(site.cursor, "at"));
    const inner = { cursor: site.cursor, key: index, start };
    coder.run(helper("append", batches, readShape({ coder, site: inner, streaming }, element)));
    if (mayBeEmpty(element)) coder.run(helperAt(inner, "advanced", start));
  });
  coder.add(
    ir.constant(
      coder.annotated(batches, () => [...listType(coder.lx, element), ir.word("[]")]),
      ir.array(ir.array()),
    ),
    { type: "Elements", site, index, count, canFail: true, body },
    ir.constant(list, helper("joined", batches)),
  );
  return into;
}

/** The place of a field that is `bit` bits into a run. */
export function addressIn(run: ir.Expression, bit: number): ir.Address {
  return { at: plus(run, Math.floor(bit / 8)), skip: bit % 8 };
}
