import { advanced as $advanced, append as $append, asList as $asList, asRecord as $asRecord, checkCount as $checkCount, checkLength as $checkLength, deference as $deference, enter as $enter, fieldOwner as $fieldOwner, force as $force, fork as $fork, getBytes as $getBytes, getUtf8 as $getUtf8, isInteger as $isInteger, joined as $joined, lacks as $lacks, layout as $layout, leave as $leave, narrow as $narrow, outOfRange as $outOfRange, overwrite as $overwrite, putBytes as $putBytes, putUtf8 as $putUtf8, reserve as $reserve, take as $take, toLength as $toLength, truncated as $truncated, unexpected as $unexpected, widen as $widen } from "deference/runtime";
// Uses `library.def`, which may come from another compiler and bring another runtime, and prints all that it sees.
import { EncumberError, force, isDeference } from "deference/runtime";
import * as library from "library";
import { settings, Around, Counted, Frame, Point, Shape } from "library";

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const plain = (_, value) => (typeof value === "bigint" ? `${value}n` : value instanceof Uint8Array ? hex(value) : value);
const show = (label, ...values) => console.log(label, JSON.stringify(values, plain));
function failure(action, Failure) {
  try {
    return action();
  } catch (error$) {
    {
      const error = error$;
      return [error instanceof Failure, error.path, error.offset];
    }
  }
}

function roundTrip(label, layout, value, ...rest) {
  const bytes = layout.encode(value, ...rest);
  show(label, bytes, layout.decode(bytes, ...rest), layout.read(bytes, 0, ...rest).end);
  return bytes;
}

async function streamed(layout, values, ...rest) {
  const bytes$ = [];
  for await (const chunk of ReadableStream.from(values).pipeThrough(layout.encoder(...rest))) {
    bytes$.push(chunk);
  }
  const bytes = bytes$;
  const single$ = [];
  for (const chunk of bytes) {
    for (const byte of chunk) {
      single$.push(Uint8Array.of(byte));
    }
  }
  const single = single$;
  const items$ = [];
  for await (const value of ReadableStream.from(single).pipeThrough(layout.decoder({}, ...rest))) {
    items$.push(value);
  }
  return items$;
}

const samples = {
  Numbers: { a: 255, b: -2, c: 70000, d: -70000, e: 2 ** 31, f: -(2n ** 60n), g: 0.1, h: 0.1, i: 2 ** 40, j: true, version: 9, lights: [1, 0, 1], offset: 4097, mode: 5 },
  Texts: { a: "é𝒳", b: "é𝒳", c: "abc", d: "café", e: "C0DE", f: "aGk=", g: Uint8Array.of(1, 2), wide: { text: "ā" } },
  Counted: { items: [1, 515], grid: [[1, 2], [3, 4]] },
  Packed: { flags: 3, first: [1, 2], second: [3, 4], rest: "x".repeat(130) },
  Normalised: { ratio: 0.1, tag: "AB", name: "ab", note: "é", samples: [{ x: 1, y: -1 }] },
  Columns: { flag: 2, wide: 2 ** 32 - 2, left: [1], right: [2], data: Uint8Array.of(3), tail: [4, 5] },
  Titled: { name: "ab" },
  Page: { title: "Title", body: "Body" },
  Tree: { label: 1, children: [{ label: 2, children: [{ label: 3, children: [] }] }] },
};
const Holder = /* @__PURE__ */ $layout({
  name: "Holder",
  read: (input, Inner) => {
    const at = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at, ["size", 2]);
    const size = input.view.getUint16(at, true);
    const innerStart = input.at;
    const end = $narrow(input, size, "inner", innerStart);
    const inner = $leave(input, Inner.wire.read($enter(input, "inner", innerStart)));
    $widen(input, end, "inner", innerStart);
    const moreStart = input.at;
    const count = input.view.getUint8($take(input, 1, "more", moreStart));
    $checkCount(input, count, "more", moreStart);
    const batches = [[]];
    input.trail.push("more");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, Inner.wire.read($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const more = $joined(batches);
    return { size, inner, more };
  },
  write: (output, value, Inner) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 2);
    let inner = fields.inner;
    const from = output.at;
    inner = $leave(output, Inner.wire.write($enter(output, "inner"), inner));
    const size = output.at - from;
    if (!$isInteger(size) || size < 0 || size > 65535) throw $outOfRange(output, size, 0, 65535, "size");
    output.view.setUint16(at, size, true);
    let more = fields.more;
    const list = $asList(output, more, "more");
    const at2 = $reserve(output, 1);
    const length = list.length;
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "more");
    output.view.setUint8(at2, length);
    output.trail.push("more");
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      const start = output.at;
      const written = $leave(output, Inner.wire.write($enter(output, i), item));
      if (output.echo) list[i] = written;
      $advanced(output, start, i);
    }
    output.trail.pop();
    more = list;
    return output.echo ? { size, inner, more } : value;
  },
  stream: function*(input, Inner) {
    while ($lacks(input, 2)) yield;
    const at = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at, ["size", 2]);
    const size = input.view.getUint16(at, true);
    const innerStart = input.at;
    while ($lacks(input, size)) yield;
    const end = $narrow(input, size, "inner", innerStart);
    const inner = $leave(input, Inner.wire.read($enter(input, "inner", innerStart)));
    $widen(input, end, "inner", innerStart);
    const moreStart = input.at;
    while ($lacks(input, 1)) yield;
    const count = input.view.getUint8($take(input, 1, "more", moreStart));
    while ($lacks(input, count)) yield;
    $checkCount(input, count, "more", moreStart);
    const batches = [[]];
    input.trail.push("more");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, yield* Inner.wire.stream($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const more = $joined(batches);
    return { size, inner, more };
  }
});
for (const [name, value] of Object.entries(samples)) {
  const layout = library[name];
  const bytes = roundTrip(name, layout, value);
  roundTrip(`${name}, held`, Holder, { inner: value, more: [value] }, layout);
  show(`${name}, streamed`, await streamed(Holder, [{ inner: value, more: [value] }], layout));
  show(`${name}, cut short`, failure(() => layout.decode(bytes.subarray(0, -1)), library.runtime.EncumberError));
}
roundTrip("Frame 1", Frame, { kind: 1, body: [{ x: 1, y: 2 }] }, 1);
roundTrip("Frame 2", Frame, { kind: 2, body: "odd", priority: 7 }, 2);

// The outer layout reads a field that the inner one derives.
const Echo = /* @__PURE__ */ $layout({
  name: "Echo",
  read: (input) => {
    const headStart = input.at;
    const head = $leave(input, Counted.wire.read($enter(input, "head", headStart)));
    const tailStart = input.at;
    const size = $toLength(input, head.count, "tail", tailStart);
    const tail = $getBytes(input, $take(input, size, "tail", tailStart), size);
    const frameStart = input.at;
    const frame = $leave(input, Frame.wire.read($enter(input, "frame", frameStart), 2));
    return { head, tail, frame };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let head = fields.head;
    output.echo++;
    head = $leave(output, Counted.wire.write($enter(output, "head"), head));
    output.echo--;
    const tail = fields.tail;
    const size = $toLength(output, head.count, "tail");
    $checkLength(output, $putBytes(output, tail, "tail"), size, "tail");
    let frame = fields.frame;
    frame = $leave(output, Frame.wire.write($enter(output, "frame"), frame, 2));
    return output.echo ? { head, tail, frame } : value;
  },
  stream: function*(input) {
    const headStart = input.at;
    const head = $leave(input, yield* Counted.wire.stream($enter(input, "head", headStart)));
    const tailStart = input.at;
    const size = $toLength(input, head.count, "tail", tailStart);
    while ($lacks(input, size)) yield;
    const tail = $getBytes(input, $take(input, size, "tail", tailStart), size);
    const frameStart = input.at;
    const frame = $leave(input, yield* Frame.wire.stream($enter(input, "frame", frameStart), 2));
    return { head, tail, frame };
  },
  nested: () => [Counted, Frame]
});
const echo = { head: samples.Counted, tail: Uint8Array.of(8, 9), frame: { kind: 3, body: Uint8Array.of(7), priority: 1 } };
const echoed = roundTrip("Echo", Echo, echo);
echoed[echoed.length - 1]++;
show("bad checksum inside", failure(() => Echo.decode(echoed), EncumberError));
show("bad value inside", failure(() => Echo.encode({ ...echo, head: { items: [1, -1], grid: [] } }), EncumberError));

// Theirs around ours around theirs. The long text makes the buffer grow under all three.
const Middle = /* @__PURE__ */ $layout({
  name: "Middle",
  read: (input) => {
    const pointStart = input.at;
    const point = $leave(input, Point.wire.read($enter(input, "point", pointStart)));
    const textStart = input.at;
    const size = input.view.getUint32($take(input, 4, "text", textStart));
    const text = $getUtf8(input, $take(input, size, "text", textStart), size, "text", textStart);
    const lazyStart = input.at;
    const from = $take(input, 2, "lazy", lazyStart);
    const lazyInput = $fork(input, from);
    const lazy = $deference(() => {
      const input = $fork(lazyInput);
      const end = $narrow(input, 2, "lazy", lazyStart);
      const value = $leave(input, Point.wire.read($enter(input, "lazy", lazyStart)));
      $widen(input, end, "lazy", lazyStart);
      return value;
    }, "lazy");
    return {
      point,
      text,
      get lazy() {
        return lazy.value;
      },
      set lazy(value2) {
        $overwrite(this, "lazy", value2);
      }
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let point = fields.point;
    point = $leave(output, Point.wire.write($enter(output, "point"), point));
    const text = fields.text;
    const at = $reserve(output, 4);
    const length = $putUtf8(output, text, "text");
    if (length > 4294967295) throw $unexpected(output, "a length of at most 4294967295", length, "text");
    output.view.setUint32(at, length);
    let lazy = fields.lazy;
    const from = output.at;
    lazy = $leave(output, Point.wire.write($enter(output, "lazy"), lazy));
    $checkLength(output, output.at - from, 2, "lazy");
    return output.echo ? { point, text, lazy } : value;
  },
  stream: function*(input) {
    const pointStart = input.at;
    const point = $leave(input, yield* Point.wire.stream($enter(input, "point", pointStart)));
    const textStart = input.at;
    while ($lacks(input, 4)) yield;
    const size = input.view.getUint32($take(input, 4, "text", textStart));
    while ($lacks(input, size)) yield;
    const text = $getUtf8(input, $take(input, size, "text", textStart), size, "text", textStart);
    const lazyStart = input.at;
    while ($lacks(input, 2)) yield;
    const from = $take(input, 2, "lazy", lazyStart);
    const lazyInput = $fork(input, from);
    const lazy = $deference(() => {
      const input = $fork(lazyInput);
      const end = $narrow(input, 2, "lazy", lazyStart);
      const value = $leave(input, Point.wire.read($enter(input, "lazy", lazyStart)));
      $widen(input, end, "lazy", lazyStart);
      return value;
    }, "lazy");
    return {
      point,
      text,
      get lazy() {
        return lazy.value;
      },
      set lazy(value2) {
        $overwrite(this, "lazy", value2);
      }
    };
  },
  nested: () => [Point]
});
const sandwich = { before: 1, inner: { point: { x: 2, y: 3 }, text: "ab", lazy: { x: 4, y: 5 } }, after: 6 };
roundTrip("sandwich", Around, sandwich, Middle);
show("sandwich, streamed", await streamed(Around, [sandwich, sandwich], Middle));
const long = Around.decode(Around.encode({ ...sandwich, inner: { ...sandwich.inner, text: "x".repeat(1e5) } }, Middle), Middle);
show("sandwich, long", long.inner.text.length, long.inner.lazy, long.after);
show("sandwich, cut short", failure(() => Around.decode(Uint8Array.of(1, 2), Middle), library.runtime.EncumberError));
const Endless = /* @__PURE__ */ $layout({
  name: "Endless",
  read: (input) => {
    const restStart = input.at;
    const rest = $leave(input, library.Rest.wire.read($enter(input, "rest", restStart)));
    return { rest };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let rest = fields.rest;
    rest = $leave(output, library.Rest.wire.write($enter(output, "rest"), rest));
    return output.echo ? { rest } : value;
  },
  stream: function*(input) {
    const restStart = input.at;
    const rest = $leave(input, yield* library.Rest.wire.stream($enter(input, "rest", restStart)));
    return { rest };
  },
  nested: () => [library.Rest]
});
show("endless", (() => {
  try {
    return Endless.decoder();
  } catch (error$2) {
    if (error$2 instanceof TypeError) {
      return "refused";
    }
    throw error$2;
  }
})());
const Deep = /* @__PURE__ */ $layout({
  name: "Deep",
  read: (input) => {
    const treeStart = input.at;
    const tree = $leave(input, library.Tree.wire.read($enter(input, "tree", treeStart)));
    return { tree };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let tree = fields.tree;
    tree = $leave(output, library.Tree.wire.write($enter(output, "tree"), tree));
    return output.echo ? { tree } : value;
  },
  stream: function*(input) {
    const treeStart = input.at;
    const tree = $leave(input, yield* library.Tree.wire.stream($enter(input, "tree", treeStart)));
    return { tree };
  },
  nested: () => [library.Tree]
});
show("too deep", failure(() => Deep.decode(new Uint8Array(1000).fill(1)), EncumberError)[0]);

show("imported name", library.log.length, $force(settings), $force(settings), isDeference(library.settings), force(library.settings));
function ours(n) { return n === 0 ? "end" : $deference(() => library.chain(2, $deference(() => ours(n - 1)))); }
show("chain through both", ours(20_000).value);
let reads = 0;
show("their parameter", library.twice($deference(() => ++reads)), library.twice(5));
function pair(value) { return [$force(value), $force(value)]; }
show("our parameter", pair(library.chain(3, "theirs")), library.runtime.force($deference(() => 1)), library.runtime.isDeference($deference(() => 1)));
show("async", await ($deference(() => library.later(4))).value, await library.later($deference(() => 5)).value);
const retried = library.failingOnce();
const wrapped = $deference(() => retried, "wrapped");
show("retry", (() => {
  try {
    return wrapped.value;
  } catch (error$3) {
    if (error$3 instanceof RangeError) {
      return "failed";
    }
    throw error$3;
  }
})(), wrapped.forced, wrapped.value, retried.forced);
const cycle = $deference(() => library.chain(1, cycle), "cycle");
show("cycle", (() => {
  try {
    return cycle.value;
  } catch (error$4) {
    if (error$4 !== null && (typeof error$4 === "object" || typeof error$4 === "function") && "name" in error$4) {
      const name = error$4.name;
      return name;
    }
    throw error$4;
  }
})());
const held = $deference(() => library.resource(), "held");
held.value;
held[Symbol.dispose]();
show("property", library.record($deference(() => "lazy")));

class Square extends Shape {
  #volume$ = $deference(() => this.area * this.side, "volume");
  get volume() {
    return (#volume$ in this ? this : $fieldOwner(this, (object$) => #volume$ in object$, "volume")).#volume$.value;
  }
  static #pair$ = $deference(() => [this.unit.area, this.unit.area], "pair");
  static get pair() {
    return (#pair$ in this ? this : $fieldOwner(this, (object$2) => #pair$ in object$2, "pair")).#pair$.value;
  }
}
const square = Object.freeze(new Square(3));
show("fields", Object.keys(square), square.volume, square.area, square.reveal(), Square.pair, square.push(1, 2), square.length);
show("field of a child", Object.create(square).area);
class Early extends Shape {
  first = (() => {
    try {
      return this.second;
    } catch (error$5) {
      if (error$5 !== null && (typeof error$5 === "object" || typeof error$5 === "function") && "name" in error$5) {
        const name = error$5.name;
        return name;
      }
      throw error$5;
    }
  })();
  #second$ = $deference(() => 2, "second");
  get second() {
    return (#second$ in this ? this : $fieldOwner(this, (object$3) => #second$ in object$3, "second")).#second$.value;
  }
}
show("field too soon", new Early(1).first, new Early(1).second);
show("log", library.log);
