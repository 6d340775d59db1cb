// `Item[count]` → `for (let i = 0; i < count; i++) …`, with no more checks in the loop than its elements need.
import { fixedBits, mayBeEmpty } from "../../../2-analyse/layouts/measures.ts";
import type { ArrayShape, LayoutShape, Length, Shape } from "../../../2-analyse/layouts/model.ts";
import { cannotFail, hasLoad, sizeOfLayout } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt, onlyIf, plus, times, unlessZero } from "../expressions.ts";
import { load, readLength, remaining, take, wait, type Reading } from "./reading.ts";
import { trace } from "./tracing.ts";

type ReadShape = (reading: Reading, shape: Shape) => ir.Expression;

export function readArray(reading: Reading, shape: ArrayShape, readShape: ReadShape): ir.Expression {
  const { element, length, before } = shape;
  const into = reading.into ?? reading.coder.names.temporary("list");
  const isNumber = element.kind === "number" || (element.kind === "bits" && element.count === null);
  if ("arrow" in length || before) readEach(reading, shape, into, readShape);
  else if (isNumber) readNumbers(reading, element, length, into);
  else if (cannotFail(element) && !reading.streaming && !reading.traced)
    readRecords(reading, element as LayoutShape, length, into);
  else readEach(reading, shape, into, readShape);
  return into;
}

/** Numbers cannot be invalid, so one bounds check covers them all. */
function readNumbers(reading: Reading, element: ir.Scalar, length: Length, into: ir.Identifier): void {
  const { coder, blame } = reading;
  const size = fixedBits(element)! / 8;
  const count =
    length.kind === "rest"
      ? coder.keep("count", helper("countRest", blame.cursor, ir.literal(size), blame.key, ...unlessZero(length.room)))
      : readLength(reading, length, "count");
  const from = coder.keep("from", take(reading, times(count, size)));
  coder.add(ir.constant(coder.typing.declared(into, { listOf: element }), helper("allocate", count)));
  fill(reading, into, count, (index) =>
    load(reading, element, { at: ir.binary(from, "+", times(index, size)), skip: 0 }),
  );
}

/** Nor can these, so they need no path either. */
function readRecords(reading: Reading, element: LayoutShape, length: Length, into: ir.Identifier): void {
  const { coder, blame } = reading;
  const size = ir.literal(sizeOfLayout(element)!);
  const count =
    length.kind === "rest"
      ? coder.keep(
          "count",
          ir.call(ir.member(coder.lx.global("Math"), "ceil"), ir.binary(remaining(blame, length.room), "/", size)),
        )
      : readCount(reading, length);
  const layout = (): ir.Expression => coder.lx.expression(element.node.name);
  const method = (name: string): ir.Expression => ir.member(ir.member(layout(), "wire"), name);
  const list = helper("listOf", blame.cursor, count, size, ir.arrow([], layout()), blame.key);
  coder.add(ir.constant(coder.typing.declared(into, { listOf: element }), list));
  if (!hasLoad(element.local!)) return fill(reading, into, count, () => ir.call(method("read"), blame.cursor));
  const from = coder.keep("from", take(reading, ir.binary(count, "*", size)));
  fill(reading, into, count, (index) =>
    ir.call(coder.typing.present(method("load")), blame.cursor, ir.binary(from, "+", ir.binary(index, "*", size))),
  );
}

function fill(
  { coder, blame }: Reading,
  list: ir.Identifier,
  count: ir.Expression,
  element: (index: ir.Identifier) => ir.Expression,
): void {
  const index = coder.names.temporary("i");
  const body = [ir.run(ir.assign(ir.member(list, index), element(index)))];
  coder.add({ type: "Elements", blame, index, test: ir.binary(index, "<", count), canFail: false, body });
}

/** A count that the input gives is checked before anything is made for it. */
function readCount(reading: Reading, length: Length): ir.Expression {
  const count = readLength(reading, length, "count");
  if (length.kind === "literal") return count;
  wait(reading, "lacks", count);
  reading.coder.run(helperAt(reading.blame, "checkCount", count));
  return count;
}

function readEach(
  reading: Reading,
  { element, length, before }: ArrayShape,
  into: ir.Identifier,
  readShape: ReadShape,
): void {
  const { coder, blame } = reading;
  const { names, typing, lx } = coder;
  const position = ir.member(blame.cursor, "at");
  const index = names.temporary("i");
  const test = goesOn(reading, length, index);
  const batches = before ? null : names.temporary("batches");

  const body = coder.block(() => {
    const start = coder.keep("start", position);
    const inner: Reading = { ...reading, blame: { cursor: blame.cursor, key: index, start }, into: undefined };
    if (before) coder.add(ir.constant(lx.text(before), into));
    trace(inner, "open", index, start);
    const value = readShape(inner, element);
    const item = length.kind === "until" || reading.traced ? coder.repeatable("item", value) : value;
    coder.run(batches ? helper("append", batches, item) : ir.call(ir.member(into, "push"), item));
    if (mayBeEmpty(element)) coder.run(helperAt(inner.blame, "advanced", start));
    trace(inner, "close", item, position);
    if (length.kind === "until") coder.add(onlyIf(coder.apply(length.arrow, item), ir.breaks()));
  });

  const loop: ir.Statement = { type: "Elements", blame, index, test, canFail: true, body };
  const list = typing.declared(into, { listOf: element });
  if (!batches) return coder.add(ir.constant(list, ir.array()), loop);
  const started = ir.constant(typing.declared(batches, { batchesOf: element }), ir.array(ir.array()));
  coder.add(started, loop, ir.constant(list, helper("joined", batches)));
}

/** The test before each element. */
function goesOn(reading: Reading, length: ArrayShape["length"], index: ir.Identifier): ir.Expression | null {
  const { cursor } = reading.blame;
  const hasMore = (room: number): ir.Expression =>
    ir.binary(ir.member(cursor, "at"), "<", plus(ir.member(cursor, "end"), -room));
  if (!("arrow" in length))
    return length.kind === "rest" ? hasMore(length.room) : ir.binary(index, "<", readCount(reading, length));
  return length.kind === "until"
    ? null
    : ir.all([hasMore(0), reading.coder.apply(length.arrow, helper("ahead", cursor))]);
}
