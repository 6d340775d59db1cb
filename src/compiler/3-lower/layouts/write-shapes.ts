// Writing one shape, with every check that its value needs.
import {
  derives,
  fixedBits,
  fixedSize,
  holdsLayouts,
  isBigint,
  isScalar,
  mayBeEmpty,
  scalarBits,
} from "../../2-analyse/layouts/measures.ts";
import type { ArrayShape, BlobShape, Count, Length, Shape } from "../../2-analyse/layouts/model.ts";
import * as ir from "../../ir/index.ts";
import { helper, helperAt, times, type Coder } from "./coder.ts";
import { isPadded, textHelper, unitOrder } from "./encodings.ts";

/** Where a shape is being written. */
export interface Writing {
  coder: Coder;
  site: ir.Site;
  value: ir.Identifier;
  /** Whether bytes may be given as an array, as an `= value` may give them. */
  listed: boolean;
  /** Takes the value as nested layouts wrote it, derived fields and all. */
  echo(written: ir.Expression): void;
  /** Offers a length to the count that is derived from it. False if the count has its value already. */
  derive(count: Count, length: ir.Expression, site: ir.Site): boolean;
}

export function writeShape(writing: Writing, shape: Shape): void {
  const { coder, site, value } = writing;
  if (isScalar(shape)) return store(writing, shape, { at: reserve(coder, ir.literal(scalarBits(shape) / 8)), skip: 0 });
  switch (shape.kind) {
    case "varint":
      return coder.run(helperAt(site, "putVarint", value));
    case "blob":
      return writeBlob(writing, shape);
    case "layout":
      return writing.echo(coder.nested(shape, site, "write", value));
    case "array":
      return writeArray(writing, shape);
    case "variant":
      return coder.choose(shape, site, (arm) => writeShape(writing, arm));
    case "window":
      return measure(writing, shape.length, () => {
        const from = coder.keep("from", coder.position);
        writeShape(writing, shape.inner);
        return ir.binary(coder.position, "-", from);
      });
  }
}

export function reserve(coder: Coder, size: ir.Expression): ir.Identifier {
  return coder.keep("at", helper("reserve", coder.cursor, size));
}

export function store({ coder, site, value }: Writing, scalar: ir.Scalar, address: ir.Address, isLength = false): void {
  coder.add({ type: "Store", site, scalar, ...address, value, isLength });
}

function writeBlob(writing: Writing, shape: BlobShape): void {
  const { coder, site, value } = writing;
  const { length } = shape;
  const put = helperAt(
    site,
    textHelper("put", shape),
    writing.listed && shape.encoding === "bytes" ? helperAt(site, "listedBytes", value) : value,
  );
  if (length.kind === "until") {
    coder.run(helper("terminate", site.cursor, put, ir.literal(length.terminator), site.key, ...unitOrder(shape)));
  } else if (length.kind === "literal" && isPadded(shape)) {
    coder.run(helperAt(site, "padTo", put, ir.literal(length.value)));
  } else {
    measure(writing, length, () => put);
  }
}

/** For bytes whose size is known only once they are there. `write` gives an expression for that size. */
function measure(writing: Writing, length: Length, write: () => ir.Expression): void {
  const { coder, site } = writing;
  if (length.kind === "rest") return coder.run(write());
  if (length.kind === "expression") {
    const expected = coder.keep("size", helperAt(site, "toLength", coder.lx.expression(length.node)));
    return coder.run(helperAt(site, "checkLength", write(), expected));
  }
  if (length.kind !== "prefix") return checkLength(writing, length, write());

  const { type } = length;
  const slot = reserve(coder, ir.literal(type.kind === "varint" ? 1 : type.bits / 8));
  if (type.kind === "varint") coder.run(helperAt(site, "setVarint", slot, write()));
  else storePrefix(writing, type, slot, write());
}

function storePrefix(writing: Writing, type: ir.NumberType, at: ir.Identifier, length: ir.Expression): void {
  const { coder } = writing;
  const value = coder.keep("length", isBigint(type) ? ir.call(coder.lx.global("BigInt"), length) : length);
  store({ ...writing, value }, type, { at, skip: 0 }, true);
}

function checkLength(
  writing: Writing,
  length: Exclude<Length, { kind: "rest" | "prefix" }>,
  found: ir.Expression,
  ...unit: ir.Expression[]
): void {
  const { coder, site } = writing;
  if (derives(length) && writing.derive(length, found, site)) return;
  const expected =
    length.kind === "literal"
      ? ir.literal(length.value)
      : length.kind === "count"
        ? coder.countedLength(length, site)
        : helperAt(site, "toLength", coder.lx.expression(length.node));
  coder.run(helper("checkLength", site.cursor, found, expected, site.key, ...unit));
}

/** Null unless the shape is a layout of this file, with a fixed size. */
function sizeOfLayout({ lx }: Coder, shape: Shape): number | null {
  if (shape.kind !== "layout" || shape.node.name !== shape.root) return null;
  const declared = lx.analysis.bindingOf(shape.root)?.node;
  for (const [{ name }, model] of lx.analysis.layouts) if (name === declared) return fixedSize(model);
  return null;
}

function writeArray(writing: Writing, { element, length }: ArrayShape): void {
  const { coder, site } = writing;
  const list = coder.keep("list", helperAt(site, "asList", writing.value));
  const count = ir.member(list, "length");
  if (length.kind !== "prefix") {
    if (length.kind !== "rest") checkLength(writing, length, count, ir.literal("element"));
  } else if (length.type.kind === "varint") {
    coder.run(helperAt(site, "putVarint", count));
  } else {
    storePrefix(writing, length.type, reserve(coder, ir.literal(length.type.bits / 8)), count);
  }

  const index = coder.names.temporary("i");
  const size = isScalar(element) ? fixedBits(element)! / 8 : 0;
  const from = size > 0 ? reserve(coder, times(count, size)) : null;
  const each = sizeOfLayout(coder, element);
  if (each) coder.run(helper("makeRoom", site.cursor, times(count, each)));
  const body = coder.block(() => {
    const inner: Writing = {
      ...writing,
      site: { ...site, key: index },
      value: coder.keep("item", ir.member(list, index)),
      echo(written) {
        const replace = ir.run(ir.assign(ir.member(list, index), coder.settled("written", written)));
        coder.add({ type: "IfStatement", test: ir.member(site.cursor, "echo"), consequent: replace, alternate: null });
      },
    };
    if (from) return store(inner, element as ir.Scalar, { at: ir.binary(from, "+", times(index, size)), skip: 0 });
    const start = mayBeEmpty(element) && !each ? coder.keep("start", coder.position) : null;
    writeShape(inner, element);
    if (start) coder.run(helperAt(inner.site, "advanced", start));
  });
  coder.add({ type: "Elements", site, index, count, canFail: true, body });
  if (holdsLayouts(element)) writing.echo(list);
}
