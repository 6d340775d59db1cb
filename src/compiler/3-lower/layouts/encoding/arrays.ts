// `Item[u8]` → `const list = $asList(output, items, …); …; for (let i = 0; i < list.length; i++) { const item = list[i]; … }`
import { echoes, fixedBits, isScalar, looksAhead, mayBeEmpty, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { ArrayShape, Shape } from "../../../2-analyse/layouts/model.ts";
import { sizeOfLayout } from "../../../2-analyse/layouts/traits.ts";
import * as ir from "../../../ir/index.ts";
import { helper, helperAt, onlyIf, times } from "../expressions.ts";
import { checkLength, mayChange, observed, reserve, seal, storePrefix, varintHelper, type Writing } from "./writing.ts";

type WriteShape = (writing: Writing, shape: Shape) => void;

export function writeArray(writing: Writing, shape: ArrayShape, writeShape: WriteShape): void {
  const { coder, blame } = writing;
  const { names, typing, lx } = coder;
  const { element, length, before } = shape;
  const list = coder.keep("list", helperAt(blame, "asList", writing.value));
  const count = ir.member(list, "length");
  writeCount(writing, length, count);

  const index = names.temporary("i");
  const size = isScalar(element) && length.kind !== "while" ? fixedBits(element)! / 8 : 0;
  const from = size > 0 ? reserve(coder, times(count, size)) : null;
  const each = sizeOfLayout(element);
  if (each) coder.run(helper("makeRoom", blame.cursor, times(count, each)));
  const earlier = before && names.temporary("earlier");
  if (earlier) coder.add(ir.constant(typing.declared(earlier, { listOf: element }), ir.array()));

  const body = coder.block(() => {
    const inner: Writing = {
      ...writing,
      blame: { cursor: blame.cursor, key: index, start: null },
      value: names.temporary("item"),
      address: from ? { at: ir.binary(from, "+", times(index, size)), skip: 0 } : undefined,
      capacity: undefined,
    };
    if (length.kind === "while") coder.run(helperAt(inner.blame, "expectMore", lx.expression(length.arrow)));
    // The test of a `while` runs last of all, when the list has grown.
    if (earlier)
      coder.add(
        ir.constant(
          lx.text(before),
          shapesIn(element).some(looksAhead) ? ir.call(ir.member(earlier, "slice")) : earlier,
        ),
      );
    writeElement(inner, shape, ir.member(list, index), writeShape);
    const item = typing.cast(inner.value, { value: element });
    if (earlier) coder.run(ir.call(ir.member(earlier, "push"), item));
    if (length.kind === "until")
      coder.run(helper("checkEnding", blame.cursor, coder.apply(length.arrow, item), index, count));
  });
  coder.add({ type: "Elements", blame, index, test: ir.binary(index, "<", count), canFail: true, body });

  if (length.kind === "rest") seal(writing, length);
  if (length.kind === "while") coder.run(helperAt(blame, "expectNoMore", lx.expression(length.arrow)));
  if (echoes(element)) writing.echo!(list);
}

function writeCount(writing: Writing, length: ArrayShape["length"], count: ir.Expression): void {
  const { coder, blame } = writing;
  if (length.kind === "until") {
    const expected = "at least the element that ends the list";
    coder.add({ type: "Verify", blame, test: count, expected, found: writing.value });
  } else if (length.kind === "prefix") {
    const { type } = length;
    if (type.kind === "varint") coder.run(helperAt(blame, varintHelper("put", type), count));
    else storePrefix(writing, type, reserve(coder, ir.literal(type.bits / 8)), count);
  } else if (length.kind !== "rest" && !("arrow" in length)) {
    checkLength(writing, length, count, ir.literal("element"));
  }
}

/** Declares the element's variable, and writes it. Under `echo` the list is a copy, whose `slot` takes what was written. */
function writeElement(
  writing: Writing,
  { element, length, before }: ArrayShape,
  slot: ir.Expression,
  writeShape: WriteShape,
): void {
  const { coder, blame, value } = writing;
  const isObserved = (before !== null || length.kind === "until") && mayChange(element);
  const replace = (written: ir.Expression): void => {
    const assignment = ir.run(ir.assign(slot, coder.repeatable("written", written)));
    coder.add(onlyIf(ir.member(blame.cursor, "echo"), assignment));
  };

  coder.add((isObserved ? ir.variable : ir.constant)(value, slot));
  const start = mayBeEmpty(element) && !sizeOfLayout(element) ? coder.keep("start", coder.position) : null;
  if (isObserved) {
    observed(writing, element, () =>
      writeShape({ ...writing, echo: (written) => coder.run(ir.assign(value, written)) }, element),
    );
    replace(value);
  } else {
    writeShape({ ...writing, echo: replace }, element);
  }
  if (start) coder.run(helperAt(blame, "advanced", start));
}
