import { advanced as $advanced, agree as $agree, allocate as $allocate, append as $append, asBytes as $asBytes, asList as $asList, asRecord as $asRecord, asString as $asString, asyncDeference as $asyncDeference, between as $between, checkCount as $checkCount, checkLength as $checkLength, checkValue as $checkValue, countRest as $countRest, deference as $deference, enter as $enter, fieldOwner as $fieldOwner, force as $force, fork as $fork, getAscii as $getAscii, getBase64 as $getBase64, getBitList as $getBitList, getBits as $getBits, getBool as $getBool, getBytes as $getBytes, getHex as $getHex, getInt24 as $getInt24, getLatin1 as $getLatin1, getUint24 as $getUint24, getUtf16be as $getUtf16be, getUtf16le as $getUtf16le, getUtf8 as $getUtf8, isInteger as $isInteger, isList as $isList, joined as $joined, lacks as $lacks, lacksTerminator as $lacksTerminator, lacksVarint as $lacksVarint, layout as $layout, lazyObject as $lazyObject, lazyProperty as $lazyProperty, leave as $leave, listedBytes as $listedBytes, makeRoom as $makeRoom, moveBack as $moveBack, narrow as $narrow, normalFloat as $normalFloat, normalHex as $normalHex, normalPadded as $normalPadded, outOfRange as $outOfRange, overwrite as $overwrite, padTo as $padTo, putAscii as $putAscii, putBase64 as $putBase64, putBytes as $putBytes, putHex as $putHex, putLatin1 as $putLatin1, putUtf16be as $putUtf16be, putUtf16le as $putUtf16le, putUtf8 as $putUtf8, putVarint as $putVarint, reserve as $reserve, setBitList as $setBitList, setBits as $setBits, setInt24 as $setInt24, setVarint as $setVarint, sizeOfText as $sizeOfText, take as $take, takeUntil as $takeUntil, takeVarint as $takeVarint, terminate as $terminate, toLength as $toLength, truncated as $truncated, unexpected as $unexpected, unpadded as $unpadded, widen as $widen } from "deference/runtime";
// What one package offers to another. `user.def` uses it.
import { crc32 } from "deference/runtime";
export * as runtime from "deference/runtime";

export const Numbers = /* @__PURE__ */ $layout({
  name: "Numbers",
  read: (input) => {
    const at = input.at;
    if ((input.at += 33) > input.end) throw $truncated(input, at, ["a", 1], ["b", 2], ["c", 3], ["d", 3], ["e", 4], ["f", 8], ["g", 4], ["h", 8]);
    const a = input.view.getUint8(at);
    const b = input.view.getInt16(at + 1, true);
    const c = $getUint24(input.view, at + 3);
    const d = $getInt24(input.view, at + 6, true);
    const e = input.view.getUint32(at + 9);
    const f = input.view.getBigInt64(at + 13);
    const g = input.view.getFloat32(at + 21);
    const h = input.view.getFloat64(at + 25, true);
    const iStart = input.at;
    const i = $takeVarint(input, "i", iStart);
    const at2 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at2, ["j", 1], ["version", 0.5], ["lights", 0.375], ["_", 0.125], ["offset", 1.625], ["mode", 0.375]);
    const j = $getBool(input, at2, "j");
    const version = input.view.getUint8(at2 + 1) >>> 4;
    const lights = $getBitList(input.bytes, at2 + 1, 4, 1, 3);
    const offset = input.view.getUint16(at2 + 2) >>> 3;
    const mode = input.view.getUint8(at2 + 3) & 7;
    return {
      a,
      b,
      c,
      d,
      e,
      f,
      g,
      h,
      i,
      j,
      version,
      lights,
      offset,
      mode
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 33);
    const a = fields.a;
    if (!$isInteger(a) || a < 0 || a > 255) throw $outOfRange(output, a, 0, 255, "a");
    output.view.setUint8(at, a);
    const b = fields.b;
    if (!$isInteger(b) || b < -32768 || b > 32767) throw $outOfRange(output, b, -32768, 32767, "b");
    output.view.setInt16(at + 1, b, true);
    const c = fields.c;
    if (!$isInteger(c) || c < 0 || c > 16777215) throw $outOfRange(output, c, 0, 16777215, "c");
    $setInt24(output.view, at + 3, c);
    const d = fields.d;
    if (!$isInteger(d) || d < -8388608 || d > 8388607) throw $outOfRange(output, d, -8388608, 8388607, "d");
    $setInt24(output.view, at + 6, d, true);
    const e = fields.e;
    if (!$isInteger(e) || e < 0 || e > 4294967295) throw $outOfRange(output, e, 0, 4294967295, "e");
    output.view.setUint32(at + 9, e);
    const f = fields.f;
    if (typeof f !== "bigint" || f < -9223372036854775808n || f > 9223372036854775807n) throw $outOfRange(output, f, -9223372036854775808n, 9223372036854775807n, "f");
    output.view.setBigInt64(at + 13, f);
    const g = fields.g;
    if (typeof g !== "number") throw $unexpected(output, "a number", g, "g");
    output.view.setFloat32(at + 21, g);
    const h = fields.h;
    if (typeof h !== "number") throw $unexpected(output, "a number", h, "h");
    output.view.setFloat64(at + 25, h, true);
    const i = fields.i;
    $putVarint(output, i, "i");
    const at2 = $reserve(output, 4);
    const j = fields.j;
    if (typeof j !== "boolean") throw $unexpected(output, "a boolean", j, "j");
    output.bytes[at2] = j ? 1 : 0;
    const version = fields.version;
    if (!$isInteger(version) || version < 0 || version > 15) throw $outOfRange(output, version, 0, 15, "version");
    output.view.setUint8(at2 + 1, output.view.getUint8(at2 + 1) | version << 4);
    const lights = fields.lights;
    $setBitList(output, at2 + 1, 4, 1, 3, lights, "lights");
    const offset = fields.offset;
    if (!$isInteger(offset) || offset < 0 || offset > 8191) throw $outOfRange(output, offset, 0, 8191, "offset");
    $setBits(output.bytes, at2 + 2, 0, 13, offset);
    const mode = fields.mode;
    if (!$isInteger(mode) || mode < 0 || mode > 7) throw $outOfRange(output, mode, 0, 7, "mode");
    output.view.setUint8(at2 + 3, output.view.getUint8(at2 + 3) | mode);
    return value;
  },
  stream: function*(input) {
    while ($lacks(input, 33)) yield;
    const at = input.at;
    if ((input.at += 33) > input.end) throw $truncated(input, at, ["a", 1], ["b", 2], ["c", 3], ["d", 3], ["e", 4], ["f", 8], ["g", 4], ["h", 8]);
    const a = input.view.getUint8(at);
    const b = input.view.getInt16(at + 1, true);
    const c = $getUint24(input.view, at + 3);
    const d = $getInt24(input.view, at + 6, true);
    const e = input.view.getUint32(at + 9);
    const f = input.view.getBigInt64(at + 13);
    const g = input.view.getFloat32(at + 21);
    const h = input.view.getFloat64(at + 25, true);
    const iStart = input.at;
    while ($lacksVarint(input)) yield;
    const i = $takeVarint(input, "i", iStart);
    while ($lacks(input, 4)) yield;
    const at2 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at2, ["j", 1], ["version", 0.5], ["lights", 0.375], ["_", 0.125], ["offset", 1.625], ["mode", 0.375]);
    const j = $getBool(input, at2, "j");
    const version = input.view.getUint8(at2 + 1) >>> 4;
    const lights = $getBitList(input.bytes, at2 + 1, 4, 1, 3);
    const offset = input.view.getUint16(at2 + 2) >>> 3;
    const mode = input.view.getUint8(at2 + 3) & 7;
    return {
      a,
      b,
      c,
      d,
      e,
      f,
      g,
      h,
      i,
      j,
      version,
      lights,
      offset,
      mode
    };
  }
});
export const Texts = /* @__PURE__ */ $layout({
  name: "Texts",
  read: (input) => {
    const aStart = input.at;
    const size = $takeVarint(input, "a", aStart);
    const a = $getUtf8(input, $take(input, size, "a", aStart), size, "a", aStart);
    const bStart = input.at;
    const size2 = input.view.getUint8($take(input, 1, "b", bStart));
    const b = $getUtf16le(input, $take(input, size2, "b", bStart), size2, "b", bStart);
    const at = input.at;
    if ((input.at += 6) > input.end) throw $truncated(input, at, ["c", 6]);
    const c = $getAscii(input, at, $unpadded(input, at, 6), "c");
    const dStart = input.at;
    const from = input.at;
    const size3 = $takeUntil(input, 0, "d", dStart);
    const d = $getLatin1(input, from, size3);
    const at2 = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at2, ["e", 2]);
    const e = $getHex(input, at2, 2);
    const fStart = input.at;
    const size4 = input.view.getUint8($take(input, 1, "f", fStart));
    const f = $getBase64(input, $take(input, size4, "f", fStart), size4);
    const gStart = input.at;
    const size5 = input.view.getUint16($take(input, 2, "g", gStart), true);
    const g = $getBytes(input, $take(input, size5, "g", gStart), size5);
    const wideStart = input.at;
    const wide = $leave(input, Wide.wire.read($enter(input, "wide", wideStart)));
    return {
      a,
      b,
      c,
      d,
      e,
      f,
      g,
      wide
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const a = fields.a;
    const at = $reserve(output, 1);
    $setVarint(output, at, $putUtf8(output, a, "a"), "a");
    const b = fields.b;
    const at2 = $reserve(output, 1);
    const length = $putUtf16le(output, b, "b");
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "b");
    output.view.setUint8(at2, length);
    const c = fields.c;
    $padTo(output, $putAscii(output, c, "c"), 6, "c");
    const d = fields.d;
    $terminate(output, $putLatin1(output, d, "d"), 0, "d");
    const e = fields.e;
    $checkLength(output, $putHex(output, e, "e"), 2, "e");
    const f = fields.f;
    const at3 = $reserve(output, 1);
    const length2 = $putBase64(output, f, "f");
    if (length2 > 255) throw $unexpected(output, "a length of at most 255", length2, "f");
    output.view.setUint8(at3, length2);
    const g = fields.g;
    const at4 = $reserve(output, 2);
    const length3 = $putBytes(output, g, "g");
    if (length3 > 65535) throw $unexpected(output, "a length of at most 65535", length3, "g");
    output.view.setUint16(at4, length3, true);
    let wide = fields.wide;
    wide = $leave(output, Wide.wire.write($enter(output, "wide"), wide));
    return output.echo ? {
      a,
      b,
      c,
      d,
      e,
      f,
      g,
      wide
    } : value;
  },
  stream: function*(input) {
    const aStart = input.at;
    while ($lacksVarint(input)) yield;
    const size = $takeVarint(input, "a", aStart);
    while ($lacks(input, size)) yield;
    const a = $getUtf8(input, $take(input, size, "a", aStart), size, "a", aStart);
    const bStart = input.at;
    while ($lacks(input, 1)) yield;
    const size2 = input.view.getUint8($take(input, 1, "b", bStart));
    while ($lacks(input, size2)) yield;
    const b = $getUtf16le(input, $take(input, size2, "b", bStart), size2, "b", bStart);
    while ($lacks(input, 6)) yield;
    const at = input.at;
    if ((input.at += 6) > input.end) throw $truncated(input, at, ["c", 6]);
    const c = $getAscii(input, at, $unpadded(input, at, 6), "c");
    const dStart = input.at;
    while ($lacksTerminator(input, 0)) yield;
    const from = input.at;
    const size3 = $takeUntil(input, 0, "d", dStart);
    const d = $getLatin1(input, from, size3);
    while ($lacks(input, 2)) yield;
    const at2 = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at2, ["e", 2]);
    const e = $getHex(input, at2, 2);
    const fStart = input.at;
    while ($lacks(input, 1)) yield;
    const size4 = input.view.getUint8($take(input, 1, "f", fStart));
    while ($lacks(input, size4)) yield;
    const f = $getBase64(input, $take(input, size4, "f", fStart), size4);
    const gStart = input.at;
    while ($lacks(input, 2)) yield;
    const size5 = input.view.getUint16($take(input, 2, "g", gStart), true);
    while ($lacks(input, size5)) yield;
    const g = $getBytes(input, $take(input, size5, "g", gStart), size5);
    const wideStart = input.at;
    const wide = $leave(input, yield* Wide.wire.stream($enter(input, "wide", wideStart)));
    return {
      a,
      b,
      c,
      d,
      e,
      f,
      g,
      wide
    };
  },
  nested: () => [Wide]
});
const Wide = /* @__PURE__ */ $layout({
  name: "Wide",
  read: (input) => {
    const textStart = input.at;
    const from = input.at;
    const size = $takeUntil(input, 0, "text", textStart, false);
    const text = $getUtf16be(input, from, size, "text", textStart);
    return { text };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const text = fields.text;
    $terminate(output, $putUtf16be(output, text, "text"), 0, "text", false);
    return value;
  },
  stream: function*(input) {
    const textStart = input.at;
    while ($lacksTerminator(input, 0, false)) yield;
    const from = input.at;
    const size = $takeUntil(input, 0, "text", textStart, false);
    const text = $getUtf16be(input, from, size, "text", textStart);
    return { text };
  }
});
export const Frame = /* @__PURE__ */ $layout({
  name: "Frame",
  read: (input, version) => {
    const at = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at, ["magic", 2]);
    const magic = $getBytes(input, at, 2);
    $checkValue(input, magic, [0xca, 0xfe], "magic", at);
    const at2 = input.at;
    if ((input.at += 3) > input.end) throw $truncated(input, at2, ["kind", 1], ["size", 2]);
    const kind = input.view.getUint8(at2);
    const size = input.view.getUint16(at2 + 1);
    const bodyStart = input.at;
    const end = $narrow(input, size, "body", bodyStart);
    let body;
    if (kind === 1) {
      const batches = [[]];
      input.trail.push("body");
      for (let i = 0; input.at < input.end; i++) {
        const start = input.at;
        $append(batches, $leave(input, Point.wire.read($enter(input, i, start))));
        $advanced(input, start, i, start);
      }
      input.trail.pop();
      const list = $joined(batches);
      body = list;
    } else if (kind === 2) {
      const size2 = input.end - input.at;
      body = $getUtf8(input, $take(input, size2, "body", bodyStart), size2, "body", bodyStart);
    } else {
      const size3 = input.end - input.at;
      body = $getBytes(input, $take(input, size3, "body", bodyStart), size3);
    }
    $widen(input, end, "body", bodyStart);
    const bodyEnd = input.at;
    const priorityStart = input.at;
    let priority;
    if (version >= 2) {
      priority = input.view.getUint8($take(input, 1, "priority", priorityStart));
      if (!(priority < 8)) throw $unexpected(input, "a value where priority < 8", priority, "priority", priorityStart);
    }
    const paddingStart = input.at;
    const size4 = $toLength(input, size % 2, "_", paddingStart);
    $take(input, size4, "_", paddingStart);
    const at3 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at3, ["crc", 4]);
    const crc = input.view.getUint32(at3);
    $checkValue(input, crc, crc32($between(input, at2, bodyEnd)), "crc", at3);
    return {
      magic,
      kind,
      size,
      body,
      priority,
      crc
    };
  },
  write: (output, value, version) => {
    const fields = $asRecord(output, value);
    const magic = $listedBytes(output, [0xca, 0xfe], "magic");
    $checkLength(output, $putBytes(output, magic, "magic"), 2, "magic");
    const at = $reserve(output, 3);
    const kind = fields.kind;
    if (!$isInteger(kind) || kind < 0 || kind > 255) throw $outOfRange(output, kind, 0, 255, "kind");
    output.view.setUint8(at, kind);
    let body = fields.body;
    const from = output.at;
    if (kind === 1) {
      const list = $asList(output, body, "body");
      $makeRoom(output, list.length * 2);
      output.trail.push("body");
      for (let i = 0; i < list.length; i++) {
        const item = list[i];
        const written = $leave(output, Point.wire.write($enter(output, i), item));
        if (output.echo) list[i] = written;
      }
      output.trail.pop();
      body = list;
    } else if (kind === 2) {
      $putUtf8(output, body, "body");
    } else {
      $putBytes(output, body, "body");
    }
    const size = output.at - from;
    const bodyEnd = output.at;
    if (!$isInteger(size) || size < 0 || size > 65535) throw $outOfRange(output, size, 0, 65535, "size");
    output.view.setUint16(at + 1, size);
    const priorityPresent = version >= 2;
    const priority = priorityPresent ? fields.priority : void 0;
    if (priorityPresent) {
      const at2 = $reserve(output, 1);
      if (!$isInteger(priority) || priority < 0 || priority > 255) throw $outOfRange(output, priority, 0, 255, "priority");
      output.view.setUint8(at2, priority);
    }
    if (priorityPresent) {
      if (!(priority < 8)) throw $unexpected(output, "a value where priority < 8", priority, "priority");
    }
    $reserve(output, $toLength(output, size % 2, "_"));
    const at3 = $reserve(output, 4);
    const crc = crc32($between(output, at, bodyEnd));
    if (!$isInteger(crc) || crc < 0 || crc > 4294967295) throw $outOfRange(output, crc, 0, 4294967295, "crc");
    output.view.setUint32(at3, crc);
    return output.echo ? {
      magic,
      kind,
      size,
      body,
      priority,
      crc
    } : value;
  },
  stream: function*(input, version) {
    while ($lacks(input, 2)) yield;
    const at = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at, ["magic", 2]);
    const magic = $getBytes(input, at, 2);
    $checkValue(input, magic, [0xca, 0xfe], "magic", at);
    while ($lacks(input, 3)) yield;
    const at2 = input.at;
    if ((input.at += 3) > input.end) throw $truncated(input, at2, ["kind", 1], ["size", 2]);
    const kind = input.view.getUint8(at2);
    const size = input.view.getUint16(at2 + 1);
    const bodyStart = input.at;
    while ($lacks(input, size)) yield;
    const end = $narrow(input, size, "body", bodyStart);
    let body;
    if (kind === 1) {
      const batches = [[]];
      input.trail.push("body");
      for (let i = 0; input.at < input.end; i++) {
        const start = input.at;
        $append(batches, $leave(input, Point.wire.read($enter(input, i, start))));
        $advanced(input, start, i, start);
      }
      input.trail.pop();
      const list = $joined(batches);
      body = list;
    } else if (kind === 2) {
      const size2 = input.end - input.at;
      body = $getUtf8(input, $take(input, size2, "body", bodyStart), size2, "body", bodyStart);
    } else {
      const size3 = input.end - input.at;
      body = $getBytes(input, $take(input, size3, "body", bodyStart), size3);
    }
    $widen(input, end, "body", bodyStart);
    const bodyEnd = input.at;
    const priorityStart = input.at;
    let priority;
    if (version >= 2) {
      while ($lacks(input, 1)) yield;
      priority = input.view.getUint8($take(input, 1, "priority", priorityStart));
      if (!(priority < 8)) throw $unexpected(input, "a value where priority < 8", priority, "priority", priorityStart);
    }
    const paddingStart = input.at;
    const size4 = $toLength(input, size % 2, "_", paddingStart);
    while ($lacks(input, size4)) yield;
    $take(input, size4, "_", paddingStart);
    while ($lacks(input, 4)) yield;
    const at3 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at3, ["crc", 4]);
    const crc = input.view.getUint32(at3);
    $checkValue(input, crc, crc32($between(input, at2, bodyEnd)), "crc", at3);
    return {
      magic,
      kind,
      size,
      body,
      priority,
      crc
    };
  }
});
export const Point = /* @__PURE__ */ $layout({
  name: "Point",
  read: (input) => {
    const at = input.at;
    if ((input.at += 2) > input.end) throw $truncated(input, at, ["x", 1], ["y", 1]);
    const x = input.view.getInt8(at);
    const y = input.view.getInt8(at + 1);
    return { x, y };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 2);
    const x = fields.x;
    if (!$isInteger(x) || x < -128 || x > 127) throw $outOfRange(output, x, -128, 127, "x");
    output.view.setInt8(at, x);
    const y = fields.y;
    if (!$isInteger(y) || y < -128 || y > 127) throw $outOfRange(output, y, -128, 127, "y");
    output.view.setInt8(at + 1, y);
    return value;
  },
  size: 2
});
export const Counted = /* @__PURE__ */ $layout({
  name: "Counted",
  read: (input) => {
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["count", 1]);
    const count = input.view.getUint8(at);
    const itemsStart = input.at;
    let items;
    if (count > 0) {
      const from = $take(input, count * 2, "items", itemsStart);
      const list = $allocate(count);
      for (let i = 0; i < count; i++) {
        list[i] = input.view.getUint16(from + i * 2);
      }
      items = list;
    }
    const gridStart = input.at;
    const count2 = input.view.getUint8($take(input, 1, "grid", gridStart));
    $checkCount(input, count2, "grid", gridStart);
    const batches = [[]];
    input.trail.push("grid");
    for (let i2 = 0; i2 < count2; i2++) {
      const start = input.at;
      const from2 = $take(input, 2, i2, start);
      const list2 = $allocate(2);
      for (let i3 = 0; i3 < 2; i3++) {
        list2[i3] = input.view.getUint8(from2 + i3);
      }
      $append(batches, list2);
    }
    input.trail.pop();
    const grid = $joined(batches);
    return { count, items, grid };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let countNeeded;
    const at = $reserve(output, 1);
    let items = fields.items;
    if (items !== void 0) {
      $asList(output, items, "items");
    }
    if ($isList(items)) {
      countNeeded ??= items.length;
    }
    const count = countNeeded !== void 0 ? countNeeded : fields.count ?? 0;
    const itemsPresent = count > 0;
    items = itemsPresent ? items : void 0;
    if (itemsPresent) {
      const list = $asList(output, items, "items");
      $checkLength(output, list.length, count, "items", "element");
      const at2 = $reserve(output, list.length * 2);
      output.trail.push("items");
      for (let i = 0; i < list.length; i++) {
        const item = list[i];
        if (!$isInteger(item) || item < 0 || item > 65535) throw $outOfRange(output, item, 0, 65535, i);
        output.view.setUint16(at2 + i * 2, item);
      }
      output.trail.pop();
    }
    if (!$isInteger(count) || count < 0 || count > 255) throw $outOfRange(output, count, 0, 255, "count");
    output.view.setUint8(at, count);
    const grid = fields.grid;
    const list2 = $asList(output, grid, "grid");
    const at3 = $reserve(output, 1);
    const length = list2.length;
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "grid");
    output.view.setUint8(at3, length);
    output.trail.push("grid");
    for (let i2 = 0; i2 < list2.length; i2++) {
      const item2 = list2[i2];
      const list3 = $asList(output, item2, i2);
      $checkLength(output, list3.length, 2, i2, "element");
      const at4 = $reserve(output, list3.length);
      output.trail.push(i2);
      for (let i3 = 0; i3 < list3.length; i3++) {
        const item3 = list3[i3];
        if (!$isInteger(item3) || item3 < 0 || item3 > 255) throw $outOfRange(output, item3, 0, 255, i3);
        output.view.setUint8(at4 + i3, item3);
      }
      output.trail.pop();
    }
    output.trail.pop();
    return output.echo ? { count, items, grid } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 1)) yield;
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["count", 1]);
    const count = input.view.getUint8(at);
    const itemsStart = input.at;
    let items;
    if (count > 0) {
      while ($lacks(input, count * 2)) yield;
      const from = $take(input, count * 2, "items", itemsStart);
      const list = $allocate(count);
      for (let i = 0; i < count; i++) {
        list[i] = input.view.getUint16(from + i * 2);
      }
      items = list;
    }
    const gridStart = input.at;
    while ($lacks(input, 1)) yield;
    const count2 = input.view.getUint8($take(input, 1, "grid", gridStart));
    while ($lacks(input, count2)) yield;
    $checkCount(input, count2, "grid", gridStart);
    const batches = [[]];
    input.trail.push("grid");
    for (let i2 = 0; i2 < count2; i2++) {
      const start = input.at;
      while ($lacks(input, 2)) yield;
      const from2 = $take(input, 2, i2, start);
      const list2 = $allocate(2);
      for (let i3 = 0; i3 < 2; i3++) {
        list2[i3] = input.view.getUint8(from2 + i3);
      }
      $append(batches, list2);
    }
    input.trail.pop();
    const grid = $joined(batches);
    return { count, items, grid };
  }
});
export const Packed = /* @__PURE__ */ $layout({
  name: "Packed",
  read: (input) => {
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["count", 0.5], ["flags", 0.5]);
    const count = input.view.getUint8(at) >>> 4;
    const flags = input.view.getUint8(at) & 15;
    const firstStart = input.at;
    const from = $take(input, count, "first", firstStart);
    const first = $allocate(count);
    for (let i = 0; i < count; i++) {
      first[i] = input.view.getUint8(from + i);
    }
    const secondStart = input.at;
    const from2 = $take(input, count, "second", secondStart);
    const second = $allocate(count);
    for (let i2 = 0; i2 < count; i2++) {
      second[i2] = input.view.getUint8(from2 + i2);
    }
    const sizeStart = input.at;
    const size = $takeVarint(input, "size", sizeStart);
    const restStart = input.at;
    const end = $narrow(input, size, "rest", restStart);
    const size2 = input.end - input.at;
    const rest = $getUtf8(input, $take(input, size2, "rest", restStart), size2, "rest", restStart);
    $widen(input, end, "rest", restStart);
    return {
      count,
      flags,
      first,
      second,
      size,
      rest
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 1);
    const flags = fields.flags;
    if (!$isInteger(flags) || flags < 0 || flags > 15) throw $outOfRange(output, flags, 0, 15, "flags");
    output.view.setUint8(at, output.view.getUint8(at) | flags);
    const first = fields.first;
    const list = $asList(output, first, "first");
    const count = list.length;
    const at2 = $reserve(output, list.length);
    output.trail.push("first");
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      if (!$isInteger(item) || item < 0 || item > 255) throw $outOfRange(output, item, 0, 255, i);
      output.view.setUint8(at2 + i, item);
    }
    output.trail.pop();
    if (!$isInteger(count) || count < 0 || count > 15) throw $outOfRange(output, count, 0, 15, "count");
    output.view.setUint8(at, output.view.getUint8(at) | count << 4);
    const second = fields.second;
    const list2 = $asList(output, second, "second");
    $checkLength(output, list2.length, count, "second", "element");
    const at3 = $reserve(output, list2.length);
    output.trail.push("second");
    for (let i2 = 0; i2 < list2.length; i2++) {
      const item2 = list2[i2];
      if (!$isInteger(item2) || item2 < 0 || item2 > 255) throw $outOfRange(output, item2, 0, 255, i2);
      output.view.setUint8(at3 + i2, item2);
    }
    output.trail.pop();
    const sizeStart = output.at;
    $reserve(output, 1);
    const rest = fields.rest;
    const from = output.at;
    $putUtf8(output, rest, "rest");
    const size = output.at - from;
    $setVarint(output, sizeStart, size, "size");
    return output.echo ? {
      count,
      flags,
      first,
      second,
      size,
      rest
    } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 1)) yield;
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["count", 0.5], ["flags", 0.5]);
    const count = input.view.getUint8(at) >>> 4;
    const flags = input.view.getUint8(at) & 15;
    const firstStart = input.at;
    while ($lacks(input, count)) yield;
    const from = $take(input, count, "first", firstStart);
    const first = $allocate(count);
    for (let i = 0; i < count; i++) {
      first[i] = input.view.getUint8(from + i);
    }
    const secondStart = input.at;
    while ($lacks(input, count)) yield;
    const from2 = $take(input, count, "second", secondStart);
    const second = $allocate(count);
    for (let i2 = 0; i2 < count; i2++) {
      second[i2] = input.view.getUint8(from2 + i2);
    }
    const sizeStart = input.at;
    while ($lacksVarint(input)) yield;
    const size = $takeVarint(input, "size", sizeStart);
    const restStart = input.at;
    while ($lacks(input, size)) yield;
    const end = $narrow(input, size, "rest", restStart);
    const size2 = input.end - input.at;
    const rest = $getUtf8(input, $take(input, size2, "rest", restStart), size2, "rest", restStart);
    $widen(input, end, "rest", restStart);
    return {
      count,
      flags,
      first,
      second,
      size,
      rest
    };
  }
});
export const Normalised = /* @__PURE__ */ $layout({
  name: "Normalised",
  read: (input) => {
    const at = input.at;
    if ((input.at += 10) > input.end) throw $truncated(input, at, ["ratio", 4], ["tag", 1], ["name", 4], ["length", 1]);
    const ratio = input.view.getFloat32(at);
    const tag = $getHex(input, at + 4, 1);
    const name = $getAscii(input, at + 5, $unpadded(input, at + 5, 4), "name");
    const length = input.view.getUint8(at + 9);
    const noteStart = input.at;
    let note;
    if (length > 0) {
      note = $getUtf8(input, $take(input, length, "note", noteStart), length, "note", noteStart);
    }
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["sum", 1]);
    const sum = input.view.getUint8(at2);
    $checkValue(input, sum, (ratio > 0 ? 1 : 0) + tag.length + name.length, "sum", at2);
    const samplesStart = input.at;
    const count = input.view.getUint32($take(input, 4, "samples", samplesStart));
    $checkCount(input, count, "samples", samplesStart);
    const batches = [[]];
    input.trail.push("samples");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, Point.wire.read($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const samples = $joined(batches);
    return {
      ratio,
      tag,
      name,
      length,
      note,
      sum,
      samples
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let lengthNeeded;
    const at = $reserve(output, 4);
    let ratio = fields.ratio;
    if (typeof ratio !== "number") throw $unexpected(output, "a number", ratio, "ratio");
    output.view.setFloat32(at, ratio);
    ratio = $normalFloat(ratio);
    let tag = fields.tag;
    $checkLength(output, $putHex(output, tag, "tag"), 1, "tag");
    tag = $normalHex(tag);
    let name = fields.name;
    $padTo(output, $putAscii(output, name, "name"), 4, "name");
    name = $normalPadded(name);
    const at2 = $reserve(output, 1);
    let note = fields.note;
    if (note !== void 0) {
      $asString(output, note, "note");
    }
    if (typeof note === "string") {
      lengthNeeded ??= $sizeOfText(output, note, $putUtf8, "note");
    }
    const length = lengthNeeded !== void 0 ? lengthNeeded : fields.length ?? 0;
    const notePresent = length > 0;
    note = notePresent ? note : void 0;
    if (notePresent) {
      $checkLength(output, $putUtf8(output, note, "note"), length, "note");
    }
    if (!$isInteger(length) || length < 0 || length > 255) throw $outOfRange(output, length, 0, 255, "length");
    output.view.setUint8(at2, length);
    const at3 = $reserve(output, 1);
    const sum = (ratio > 0 ? 1 : 0) + tag.length + name.length;
    if (!$isInteger(sum) || sum < 0 || sum > 255) throw $outOfRange(output, sum, 0, 255, "sum");
    output.view.setUint8(at3, sum);
    let samples = fields.samples;
    const list = $asList(output, samples, "samples");
    const at4 = $reserve(output, 4);
    const length2 = list.length;
    if (length2 > 4294967295) throw $unexpected(output, "a length of at most 4294967295", length2, "samples");
    output.view.setUint32(at4, length2);
    $makeRoom(output, list.length * 2);
    output.trail.push("samples");
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      const written = $leave(output, Point.wire.write($enter(output, i), item));
      if (output.echo) list[i] = written;
    }
    output.trail.pop();
    samples = list;
    return output.echo ? {
      ratio,
      tag,
      name,
      length,
      note,
      sum,
      samples
    } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 10)) yield;
    const at = input.at;
    if ((input.at += 10) > input.end) throw $truncated(input, at, ["ratio", 4], ["tag", 1], ["name", 4], ["length", 1]);
    const ratio = input.view.getFloat32(at);
    const tag = $getHex(input, at + 4, 1);
    const name = $getAscii(input, at + 5, $unpadded(input, at + 5, 4), "name");
    const length = input.view.getUint8(at + 9);
    const noteStart = input.at;
    let note;
    if (length > 0) {
      while ($lacks(input, length)) yield;
      note = $getUtf8(input, $take(input, length, "note", noteStart), length, "note", noteStart);
    }
    while ($lacks(input, 1)) yield;
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["sum", 1]);
    const sum = input.view.getUint8(at2);
    $checkValue(input, sum, (ratio > 0 ? 1 : 0) + tag.length + name.length, "sum", at2);
    const samplesStart = input.at;
    while ($lacks(input, 4)) yield;
    const count = input.view.getUint32($take(input, 4, "samples", samplesStart));
    while ($lacks(input, count)) yield;
    $checkCount(input, count, "samples", samplesStart);
    const batches = [[]];
    input.trail.push("samples");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, yield* Point.wire.stream($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const samples = $joined(batches);
    return {
      ratio,
      tag,
      name,
      length,
      note,
      sum,
      samples
    };
  },
  nested: () => [Point]
});
export const Columns = /* @__PURE__ */ $layout({
  name: "Columns",
  read: (input) => {
    const at = input.at;
    if ((input.at += 6) > input.end) throw $truncated(input, at, ["count", 1], ["flag", 0.5], ["wide", 4], ["_", 0.5]);
    const count = input.view.getUint8(at);
    const flag = input.view.getUint8(at + 1) >>> 4;
    const wide = $getBits(input.bytes, at + 1, 4, 32);
    const leftStart = input.at;
    let left;
    if (flag > 0) {
      const from = $take(input, count, "left", leftStart);
      const list = $allocate(count);
      for (let i = 0; i < count; i++) {
        list[i] = input.view.getUint8(from + i);
      }
      left = list;
    }
    const rightStart = input.at;
    let right;
    if (flag > 1) {
      const from2 = $take(input, count, "right", rightStart);
      const list2 = $allocate(count);
      for (let i2 = 0; i2 < count; i2++) {
        list2[i2] = input.view.getUint8(from2 + i2);
      }
      right = list2;
    }
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["size", 1]);
    const size = input.view.getUint8(at2);
    const dataStart = input.at;
    let data;
    if (size > 0) {
      data = $getBytes(input, $take(input, size, "data", dataStart), size);
    }
    const totalStart = input.at;
    const total = $takeVarint(input, "total", totalStart);
    const tailStart = input.at;
    const end = $narrow(input, total, "tail", tailStart);
    const count2 = $countRest(input, 2, "tail");
    const from3 = $take(input, count2 * 2, "tail", tailStart);
    const tail = $allocate(count2);
    for (let i3 = 0; i3 < count2; i3++) {
      tail[i3] = input.view.getUint16(from3 + i3 * 2);
    }
    $widen(input, end, "tail", tailStart);
    return {
      count,
      flag,
      wide,
      left,
      right,
      size,
      data,
      total,
      tail
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    let countNeeded;
    let sizeNeeded;
    const at = $reserve(output, 6);
    const flag = fields.flag;
    if (!$isInteger(flag) || flag < 0 || flag > 15) throw $outOfRange(output, flag, 0, 15, "flag");
    output.view.setUint8(at + 1, output.view.getUint8(at + 1) | flag << 4);
    const wide = fields.wide;
    if (!$isInteger(wide) || wide < 0 || wide > 4294967295) throw $outOfRange(output, wide, 0, 4294967295, "wide");
    $setBits(output.bytes, at + 1, 4, 32, wide);
    const leftPresent = flag > 0;
    const left = leftPresent ? fields.left : void 0;
    if (leftPresent) {
      const list = $asList(output, left, "left");
      countNeeded = $agree(output, "count", countNeeded, list.length, "left");
      const at2 = $reserve(output, list.length);
      output.trail.push("left");
      for (let i = 0; i < list.length; i++) {
        const item = list[i];
        if (!$isInteger(item) || item < 0 || item > 255) throw $outOfRange(output, item, 0, 255, i);
        output.view.setUint8(at2 + i, item);
      }
      output.trail.pop();
    }
    const rightPresent = flag > 1;
    const right = rightPresent ? fields.right : void 0;
    if (rightPresent) {
      const list2 = $asList(output, right, "right");
      countNeeded = $agree(output, "count", countNeeded, list2.length, "right");
      const at3 = $reserve(output, list2.length);
      output.trail.push("right");
      for (let i2 = 0; i2 < list2.length; i2++) {
        const item2 = list2[i2];
        if (!$isInteger(item2) || item2 < 0 || item2 > 255) throw $outOfRange(output, item2, 0, 255, i2);
        output.view.setUint8(at3 + i2, item2);
      }
      output.trail.pop();
    }
    const count = countNeeded !== void 0 ? countNeeded : fields.count ?? 0;
    if (!$isInteger(count) || count < 0 || count > 255) throw $outOfRange(output, count, 0, 255, "count");
    output.view.setUint8(at, count);
    const at4 = $reserve(output, 1);
    let data = fields.data;
    if (data !== void 0) {
      $asBytes(output, data, "data");
    }
    if ($isList(data)) {
      sizeNeeded ??= data.length;
    }
    const size = sizeNeeded !== void 0 ? sizeNeeded : fields.size ?? 0;
    const dataPresent = size > 0;
    data = dataPresent ? data : void 0;
    if (dataPresent) {
      $checkLength(output, $putBytes(output, data, "data"), size, "data");
    }
    if (!$isInteger(size) || size < 0 || size > 255) throw $outOfRange(output, size, 0, 255, "size");
    output.view.setUint8(at4, size);
    const totalStart = output.at;
    $reserve(output, 1);
    const tail = fields.tail;
    const from = output.at;
    const list3 = $asList(output, tail, "tail");
    const at5 = $reserve(output, list3.length * 2);
    output.trail.push("tail");
    for (let i3 = 0; i3 < list3.length; i3++) {
      const item3 = list3[i3];
      if (!$isInteger(item3) || item3 < 0 || item3 > 65535) throw $outOfRange(output, item3, 0, 65535, i3);
      output.view.setUint16(at5 + i3 * 2, item3);
    }
    output.trail.pop();
    const total = output.at - from;
    $setVarint(output, totalStart, total, "total");
    return output.echo ? {
      count,
      flag,
      wide,
      left,
      right,
      size,
      data,
      total,
      tail
    } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 6)) yield;
    const at = input.at;
    if ((input.at += 6) > input.end) throw $truncated(input, at, ["count", 1], ["flag", 0.5], ["wide", 4], ["_", 0.5]);
    const count = input.view.getUint8(at);
    const flag = input.view.getUint8(at + 1) >>> 4;
    const wide = $getBits(input.bytes, at + 1, 4, 32);
    const leftStart = input.at;
    let left;
    if (flag > 0) {
      while ($lacks(input, count)) yield;
      const from = $take(input, count, "left", leftStart);
      const list = $allocate(count);
      for (let i = 0; i < count; i++) {
        list[i] = input.view.getUint8(from + i);
      }
      left = list;
    }
    const rightStart = input.at;
    let right;
    if (flag > 1) {
      while ($lacks(input, count)) yield;
      const from2 = $take(input, count, "right", rightStart);
      const list2 = $allocate(count);
      for (let i2 = 0; i2 < count; i2++) {
        list2[i2] = input.view.getUint8(from2 + i2);
      }
      right = list2;
    }
    while ($lacks(input, 1)) yield;
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["size", 1]);
    const size = input.view.getUint8(at2);
    const dataStart = input.at;
    let data;
    if (size > 0) {
      while ($lacks(input, size)) yield;
      data = $getBytes(input, $take(input, size, "data", dataStart), size);
    }
    const totalStart = input.at;
    while ($lacksVarint(input)) yield;
    const total = $takeVarint(input, "total", totalStart);
    const tailStart = input.at;
    while ($lacks(input, total)) yield;
    const end = $narrow(input, total, "tail", tailStart);
    const count2 = $countRest(input, 2, "tail");
    const from3 = $take(input, count2 * 2, "tail", tailStart);
    const tail = $allocate(count2);
    for (let i3 = 0; i3 < count2; i3++) {
      tail[i3] = input.view.getUint16(from3 + i3 * 2);
    }
    $widen(input, end, "tail", tailStart);
    return {
      count,
      flag,
      wide,
      left,
      right,
      size,
      data,
      total,
      tail
    };
  }
});
export const Titled = /* @__PURE__ */ $layout({
  name: "Titled",
  read: (input) => {
    const titleStart = input.at;
    const size = input.view.getUint8($take(input, 1, "title", titleStart));
    const title = $getUtf8(input, $take(input, size, "title", titleStart), size, "title", titleStart);
    const nameStart = input.at;
    const size2 = input.view.getUint8($take(input, 1, "name", nameStart));
    const name = $getUtf8(input, $take(input, size2, "name", nameStart), size2, "name", nameStart);
    $checkValue(input, title, name, "title", titleStart);
    return { title, name };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const titleStart = output.at;
    const name = fields.name;
    const at = $reserve(output, 1);
    const length = $putUtf8(output, name, "name");
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "name");
    output.view.setUint8(at, length);
    const title = name;
    const from = output.at;
    const at2 = $reserve(output, 1);
    const length2 = $putUtf8(output, title, "title");
    if (length2 > 255) throw $unexpected(output, "a length of at most 255", length2, "title");
    output.view.setUint8(at2, length2);
    $moveBack(output, titleStart, from);
    return output.echo ? { title, name } : value;
  },
  stream: function*(input) {
    const titleStart = input.at;
    while ($lacks(input, 1)) yield;
    const size = input.view.getUint8($take(input, 1, "title", titleStart));
    while ($lacks(input, size)) yield;
    const title = $getUtf8(input, $take(input, size, "title", titleStart), size, "title", titleStart);
    const nameStart = input.at;
    while ($lacks(input, 1)) yield;
    const size2 = input.view.getUint8($take(input, 1, "name", nameStart));
    while ($lacks(input, size2)) yield;
    const name = $getUtf8(input, $take(input, size2, "name", nameStart), size2, "name", nameStart);
    $checkValue(input, title, name, "title", titleStart);
    return { title, name };
  }
});
export const Page = /* @__PURE__ */ $layout({
  name: "Page",
  read: (input) => {
    const titleStart = input.at;
    const size = input.view.getUint8($take(input, 1, "title", titleStart));
    const title = $getUtf8(input, $take(input, size, "title", titleStart), size, "title", titleStart);
    const bodyStart = input.at;
    const size2 = input.view.getUint32($take(input, 4, "body", bodyStart));
    const from = $take(input, size2, "body", bodyStart);
    const bodyInput = $fork(input, from);
    const body = $deference(() => {
      const input = $fork(bodyInput);
      const value = $getUtf8(input, from, size2, "body", bodyStart);
      return value;
    }, "body");
    return {
      title,
      get body() {
        return body.value;
      },
      set body(value2) {
        $overwrite(this, "body", value2);
      }
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const title = fields.title;
    const at = $reserve(output, 1);
    const length = $putUtf8(output, title, "title");
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "title");
    output.view.setUint8(at, length);
    const body = fields.body;
    const at2 = $reserve(output, 4);
    const length2 = $putUtf8(output, body, "body");
    if (length2 > 4294967295) throw $unexpected(output, "a length of at most 4294967295", length2, "body");
    output.view.setUint32(at2, length2);
    return value;
  },
  stream: function*(input) {
    const titleStart = input.at;
    while ($lacks(input, 1)) yield;
    const size = input.view.getUint8($take(input, 1, "title", titleStart));
    while ($lacks(input, size)) yield;
    const title = $getUtf8(input, $take(input, size, "title", titleStart), size, "title", titleStart);
    const bodyStart = input.at;
    while ($lacks(input, 4)) yield;
    const size2 = input.view.getUint32($take(input, 4, "body", bodyStart));
    while ($lacks(input, size2)) yield;
    const from = $take(input, size2, "body", bodyStart);
    const bodyInput = $fork(input, from);
    const body = $deference(() => {
      const input = $fork(bodyInput);
      const value = $getUtf8(input, from, size2, "body", bodyStart);
      return value;
    }, "body");
    return {
      title,
      get body() {
        return body.value;
      },
      set body(value2) {
        $overwrite(this, "body", value2);
      }
    };
  }
});
export const Tree = /* @__PURE__ */ $layout({
  name: "Tree",
  read: (input) => {
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["label", 1]);
    const label = input.view.getUint8(at);
    const childrenStart = input.at;
    const count = input.view.getUint8($take(input, 1, "children", childrenStart));
    $checkCount(input, count, "children", childrenStart);
    const batches = [[]];
    input.trail.push("children");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, Tree.wire.read($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const children = $joined(batches);
    return { label, children };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 1);
    const label = fields.label;
    if (!$isInteger(label) || label < 0 || label > 255) throw $outOfRange(output, label, 0, 255, "label");
    output.view.setUint8(at, label);
    let children = fields.children;
    const list = $asList(output, children, "children");
    const at2 = $reserve(output, 1);
    const length = list.length;
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "children");
    output.view.setUint8(at2, length);
    output.trail.push("children");
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      const start = output.at;
      const written = $leave(output, Tree.wire.write($enter(output, i), item));
      if (output.echo) list[i] = written;
      $advanced(output, start, i);
    }
    output.trail.pop();
    children = list;
    return output.echo ? { label, children } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 1)) yield;
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["label", 1]);
    const label = input.view.getUint8(at);
    const childrenStart = input.at;
    while ($lacks(input, 1)) yield;
    const count = input.view.getUint8($take(input, 1, "children", childrenStart));
    while ($lacks(input, count)) yield;
    $checkCount(input, count, "children", childrenStart);
    const batches = [[]];
    input.trail.push("children");
    for (let i = 0; i < count; i++) {
      const start = input.at;
      $append(batches, $leave(input, yield* Tree.wire.stream($enter(input, i, start))));
      $advanced(input, start, i, start);
    }
    input.trail.pop();
    const children = $joined(batches);
    return { label, children };
  },
  nested: () => [Tree]
});
export const Rest = /* @__PURE__ */ $layout({
  name: "Rest",
  read: (input) => {
    const dataStart = input.at;
    const size = input.end - input.at;
    const data = $getBytes(input, $take(input, size, "data", dataStart), size);
    return { data };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const data = fields.data;
    $putBytes(output, data, "data");
    return value;
  }
});
export const Around = /* @__PURE__ */ $layout({
  name: "Around",
  read: (input, Inner) => {
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["before", 1]);
    const before = input.view.getUint8(at);
    const innerStart = input.at;
    const inner = $leave(input, Inner.wire.read($enter(input, "inner", innerStart)));
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["after", 1]);
    const after = input.view.getUint8(at2);
    return { before, inner, after };
  },
  write: (output, value, Inner) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 1);
    const before = fields.before;
    if (!$isInteger(before) || before < 0 || before > 255) throw $outOfRange(output, before, 0, 255, "before");
    output.view.setUint8(at, before);
    let inner = fields.inner;
    inner = $leave(output, Inner.wire.write($enter(output, "inner"), inner));
    const at2 = $reserve(output, 1);
    const after = fields.after;
    if (!$isInteger(after) || after < 0 || after > 255) throw $outOfRange(output, after, 0, 255, "after");
    output.view.setUint8(at2, after);
    return output.echo ? { before, inner, after } : value;
  },
  stream: function*(input, Inner) {
    while ($lacks(input, 1)) yield;
    const at = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at, ["before", 1]);
    const before = input.view.getUint8(at);
    const innerStart = input.at;
    const inner = $leave(input, yield* Inner.wire.stream($enter(input, "inner", innerStart)));
    while ($lacks(input, 1)) yield;
    const at2 = input.at;
    if ((input.at += 1) > input.end) throw $truncated(input, at2, ["after", 1]);
    const after = input.view.getUint8(at2);
    return { before, inner, after };
  }
});

export const log = [];
export const settings = $deference(() => (log.push("settings"), { depth: 2 }), "settings");
export function chain(n, last) { return n === 0 ? last : $deference(() => chain(n - 1, last)); }
export function twice(value) { return [$force(value), $force(value)]; }
export function later(value) { return $asyncDeference(async () => await value); }
export function resource() { return $deference(() => ({ close: () => log.push("closed") })); }
export function failingOnce() {
  let tries = 0;
  return $deference(() => { if (tries++ === 0) throw new RangeError("once"); return tries; });
}
export function record(value) { return ($lazyObject({ eager: 1, lazy: $lazyProperty($deference(() => $force(value), "lazy")) })); }
export class Shape {
  #parts = [];
  constructor(side) { this.side = side; }
  #area$ = $deference(() => (log.push("area"), this.side ** 2), "area");
  get area() {
    return (#area$ in this ? this : $fieldOwner(this, (object$) => #area$ in object$, "area")).#area$.value;
  }
  #secret$ = $deference(() => this.side + 1, "#secret");
  get #secret() {
    return (#secret$ in this ? this : $fieldOwner(this, (object$2) => #secret$ in object$2, "#secret")).#secret$.value;
  }
  static #unit$ = $deference(() => new Shape(1), "unit");
  static get unit() {
    return (#unit$ in this ? this : $fieldOwner(this, (object$3) => #unit$ in object$3, "unit")).#unit$.value;
  }
  push(...args$) {
    return this.#parts.push(...args$);
  }
  get length() {
    return this.#parts.length;
  }
  set length(value$) {
    this.#parts.length = value$;
  }
  reveal() { return this.#secret; }
}
