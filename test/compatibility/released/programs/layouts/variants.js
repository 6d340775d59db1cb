import { append as $append, asList as $asList, asRecord as $asRecord, checkLength as $checkLength, deference as $deference, enter as $enter, fork as $fork, getAscii as $getAscii, getLatin1 as $getLatin1, getUtf8 as $getUtf8, isInteger as $isInteger, joined as $joined, lacks as $lacks, lacksTerminator as $lacksTerminator, lacksVarint as $lacksVarint, layout as $layout, leave as $leave, narrow as $narrow, outOfRange as $outOfRange, overwrite as $overwrite, putAscii as $putAscii, putLatin1 as $putLatin1, putUtf8 as $putUtf8, putVarint as $putVarint, reserve as $reserve, take as $take, takeUntil as $takeUntil, takeVarint as $takeVarint, terminate as $terminate, truncated as $truncated, unexpected as $unexpected, widen as $widen } from "deference/runtime"; const Point = /* @__PURE__ */ $layout({
  name: "Point",
  read: (input, scale) => {
    const at = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at, ["x", 2], ["y", 2]);
    const x = input.view.getInt16(at, true);
    const y = input.view.getInt16(at + 2, true);
    if (!(y % scale === 0)) throw $unexpected(input, "a value where y % scale === 0", y, "y", at + 2);
    return { x, y };
  },
  write: (output, value, scale) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 4);
    const x = fields.x;
    if (!$isInteger(x) || x < -32768 || x > 32767) throw $outOfRange(output, x, -32768, 32767, "x");
    output.view.setInt16(at, x, true);
    const y = fields.y;
    if (!$isInteger(y) || y < -32768 || y > 32767) throw $outOfRange(output, y, -32768, 32767, "y");
    output.view.setInt16(at + 2, y, true);
    if (!(y % scale === 0)) throw $unexpected(output, "a value where y % scale === 0", y, "y");
    return value;
  },
  size: 4
});
const Message = /* @__PURE__ */ $layout({
  name: "Message",
  read: (input) => {
    const at = input.at;
    if ((input.at += 3) > input.end) throw $truncated(input, at, ["urgent", 0.125], ["kind", 0.875], ["_", 1], ["size", 1]);
    const urgent = input.view.getUint8(at) >>> 7;
    const kind = input.view.getUint8(at) & 127;
    const size = input.view.getUint8(at + 2);
    const bodyStart = input.at;
    const end = $narrow(input, size, "body", bodyStart);
    let body;
    if (kind === 1) {
      body = $leave(input, Point.wire.read($enter(input, "body", bodyStart), 2));
    } else {
      const size2 = input.end - input.at;
      body = $getUtf8(input, $take(input, size2, "body", bodyStart), size2, "body", bodyStart);
    }
    $widen(input, end, "body", bodyStart);
    const deadlineStart = input.at;
    let deadline;
    if (urgent === 1) {
      deadline = $takeVarint(input, "deadline", deadlineStart);
    }
    const noteStart = input.at;
    const size3 = input.view.getUint8($take(input, 1, "note", noteStart));
    const from = $take(input, size3, "note", noteStart);
    const noteInput = $fork(input, from);
    const note = $deference(() => {
      const input = $fork(noteInput);
      const value = $getAscii(input, from, size3, "note", noteStart);
      return value;
    }, "note");
    const tagsStart = input.at;
    const batches = [[]];
    input.trail.push("tags");
    for (let i = 0; i < 2; i++) {
      const start = input.at;
      const from2 = input.at;
      const size4 = $takeUntil(input, 0, i, start);
      $append(batches, $getLatin1(input, from2, size4));
    }
    input.trail.pop();
    const tags = $joined(batches);
    return {
      urgent,
      kind,
      size,
      body,
      deadline,
      get note() {
        return note.value;
      },
      set note(value2) {
        $overwrite(this, "note", value2);
      },
      tags
    };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 3);
    const urgent = fields.urgent;
    if (!$isInteger(urgent) || urgent < 0 || urgent > 1) throw $outOfRange(output, urgent, 0, 1, "urgent");
    output.view.setUint8(at, output.view.getUint8(at) | urgent << 7);
    const kind = fields.kind;
    if (!$isInteger(kind) || kind < 0 || kind > 127) throw $outOfRange(output, kind, 0, 127, "kind");
    output.view.setUint8(at, output.view.getUint8(at) | kind);
    let body = fields.body;
    const from = output.at;
    if (kind === 1) {
      body = $leave(output, Point.wire.write($enter(output, "body"), body, 2));
    } else {
      $putUtf8(output, body, "body");
    }
    const size = output.at - from;
    if (!$isInteger(size) || size < 0 || size > 255) throw $outOfRange(output, size, 0, 255, "size");
    output.view.setUint8(at + 2, size);
    const deadlinePresent = urgent === 1;
    const deadline = deadlinePresent ? fields.deadline : void 0;
    if (deadlinePresent) {
      $putVarint(output, deadline, "deadline");
    }
    const note = fields.note;
    const at2 = $reserve(output, 1);
    const length = $putAscii(output, note, "note");
    if (length > 255) throw $unexpected(output, "a length of at most 255", length, "note");
    output.view.setUint8(at2, length);
    const tags = fields.tags;
    const list = $asList(output, tags, "tags");
    $checkLength(output, list.length, 2, "tags", "element");
    output.trail.push("tags");
    for (let i = 0; i < list.length; i++) {
      const item = list[i];
      $terminate(output, $putLatin1(output, item, i), 0, i);
    }
    output.trail.pop();
    return output.echo ? {
      urgent,
      kind,
      size,
      body,
      deadline,
      note,
      tags
    } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 3)) yield;
    const at = input.at;
    if ((input.at += 3) > input.end) throw $truncated(input, at, ["urgent", 0.125], ["kind", 0.875], ["_", 1], ["size", 1]);
    const urgent = input.view.getUint8(at) >>> 7;
    const kind = input.view.getUint8(at) & 127;
    const size = input.view.getUint8(at + 2);
    const bodyStart = input.at;
    while ($lacks(input, size)) yield;
    const end = $narrow(input, size, "body", bodyStart);
    let body;
    if (kind === 1) {
      body = $leave(input, Point.wire.read($enter(input, "body", bodyStart), 2));
    } else {
      const size2 = input.end - input.at;
      body = $getUtf8(input, $take(input, size2, "body", bodyStart), size2, "body", bodyStart);
    }
    $widen(input, end, "body", bodyStart);
    const deadlineStart = input.at;
    let deadline;
    if (urgent === 1) {
      while ($lacksVarint(input)) yield;
      deadline = $takeVarint(input, "deadline", deadlineStart);
    }
    const noteStart = input.at;
    while ($lacks(input, 1)) yield;
    const size3 = input.view.getUint8($take(input, 1, "note", noteStart));
    while ($lacks(input, size3)) yield;
    const from = $take(input, size3, "note", noteStart);
    const noteInput = $fork(input, from);
    const note = $deference(() => {
      const input = $fork(noteInput);
      const value = $getAscii(input, from, size3, "note", noteStart);
      return value;
    }, "note");
    const tagsStart = input.at;
    const batches = [[]];
    input.trail.push("tags");
    for (let i = 0; i < 2; i++) {
      const start = input.at;
      while ($lacksTerminator(input, 0)) yield;
      const from2 = input.at;
      const size4 = $takeUntil(input, 0, i, start);
      $append(batches, $getLatin1(input, from2, size4));
    }
    input.trail.pop();
    const tags = $joined(batches);
    return {
      urgent,
      kind,
      size,
      body,
      deadline,
      get note() {
        return note.value;
      },
      set note(value2) {
        $overwrite(this, "note", value2);
      },
      tags
    };
  }
});
const message = Message.decode(Uint8Array.of(0x81, 0, 4, 1, 0, 2, 0, 0x80, 1, 2, 104, 105, 97, 0, 0))
console.log(message.body, message.deadline, message.note, message.tags)
console.log(Message.encode({ ...message, urgent: 0, kind: 2, body: "A" }).join(" "))
