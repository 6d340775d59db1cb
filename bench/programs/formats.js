// The cases of bench/layouts.js: each format as a layout, for the two libraries, and as hand-written DataView code.
import { Parser } from "binary-parser";
import * as r from "restructure";
import { compile } from "../../dist/index.js";

const source = `
  encumber Event { id: u32, time: u32, level: i16, channel: u16, kind: u8, flags: u8 }
  export encumber Events { items: Event[u32] }
  encumber Reading { id: u32, time: f64, x: f32, y: f32, level: i16, channel: u16, kind: u8, flags: u8 }
  export encumber Readings { items: Reading[u32] }
  encumber Person { id: u32, name: utf8[u8], email: utf8[u8], about: utf8[u16] }
  export encumber People { items: Person[u32] }
  export encumber Message { kind: u8, id: u32, time: f64, topic: utf8[u8] }`;
const { code } = compile(source, { runtime: new URL("../../dist/runtime.js", import.meta.url).href });
const { Events, Readings, People, Message } = await import(`data:text/javascript;base64,${btoa(code)}`);

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const decoder = new TextDecoder();
const encoder = new TextEncoder();
const listParser = (type) => new Parser().uint32("count").array("items", { type, length: "count" });
const listStruct = (fields) => new r.Struct({ items: new r.Array(new r.Struct(fields), r.uint32) });

const integers = {
  title: "100,000 fixed-size records of integers",
  calls: 1,
  make: () => ({
    items: Array.from({ length: 100_000 }, (_, id) => ({
      id,
      time: id * 15,
      level: (id % 2000) - 1000,
      channel: id % 65536,
      kind: id % 7,
      flags: id % 256,
    })),
  }),
  layout: Events,
  parser: listParser(
    new Parser().uint32("id").uint32("time").int16("level").uint16("channel").uint8("kind").uint8("flags"),
  ),
  struct: listStruct({
    id: r.uint32,
    time: r.uint32,
    level: r.int16,
    channel: r.uint16,
    kind: r.uint8,
    flags: r.uint8,
  }),
  decode(bytes) {
    const view = viewOf(bytes);
    const items = [];
    for (let left = view.getUint32(0), at = 4; left > 0; left--, at += 14) {
      items.push({
        id: view.getUint32(at),
        time: view.getUint32(at + 4),
        level: view.getInt16(at + 8),
        channel: view.getUint16(at + 10),
        kind: view.getUint8(at + 12),
        flags: view.getUint8(at + 13),
      });
    }
    return { items };
  },
  encode({ items }) {
    const bytes = new Uint8Array(4 + items.length * 14);
    const view = viewOf(bytes);
    view.setUint32(0, items.length);
    for (let index = 0, at = 4; index < items.length; index++, at += 14) {
      const item = items[index];
      view.setUint32(at, item.id);
      view.setUint32(at + 4, item.time);
      view.setInt16(at + 8, item.level);
      view.setUint16(at + 10, item.channel);
      view.setUint8(at + 12, item.kind);
      view.setUint8(at + 13, item.flags);
    }
    return bytes;
  },
};

// V8 boxes each fraction in a decoded object, so here every decoder spends most of its time collecting garbage.
const floats = {
  title: "100,000 fixed-size records with floats",
  calls: 1,
  make: () => ({
    items: Array.from({ length: 100_000 }, (_, id) => ({
      id,
      time: id * 1.5,
      x: id / 4,
      y: -id / 8,
      level: (id % 2000) - 1000,
      channel: id % 65536,
      kind: id % 7,
      flags: id % 256,
    })),
  }),
  layout: Readings,
  parser: listParser(
    new Parser()
      .uint32("id")
      .doublebe("time")
      .floatbe("x")
      .floatbe("y")
      .int16("level")
      .uint16("channel")
      .uint8("kind")
      .uint8("flags"),
  ),
  struct: listStruct({
    id: r.uint32,
    time: r.double,
    x: r.float,
    y: r.float,
    level: r.int16,
    channel: r.uint16,
    kind: r.uint8,
    flags: r.uint8,
  }),
  decode(bytes) {
    const view = viewOf(bytes);
    const items = [];
    for (let left = view.getUint32(0), at = 4; left > 0; left--, at += 26) {
      items.push({
        id: view.getUint32(at),
        time: view.getFloat64(at + 4),
        x: view.getFloat32(at + 12),
        y: view.getFloat32(at + 16),
        level: view.getInt16(at + 20),
        channel: view.getUint16(at + 22),
        kind: view.getUint8(at + 24),
        flags: view.getUint8(at + 25),
      });
    }
    return { items };
  },
  encode({ items }) {
    const bytes = new Uint8Array(4 + items.length * 26);
    const view = viewOf(bytes);
    view.setUint32(0, items.length);
    for (let index = 0, at = 4; index < items.length; index++, at += 26) {
      const item = items[index];
      view.setUint32(at, item.id);
      view.setFloat64(at + 4, item.time);
      view.setFloat32(at + 12, item.x);
      view.setFloat32(at + 16, item.y);
      view.setInt16(at + 20, item.level);
      view.setUint16(at + 22, item.channel);
      view.setUint8(at + 24, item.kind);
      view.setUint8(at + 25, item.flags);
    }
    return bytes;
  },
};

const text = {
  title: "20,000 records of text",
  calls: 1,
  make: () => ({
    items: Array.from({ length: 20_000 }, (_, id) => ({
      id,
      name: `${id % 4 ? "Ada" : "Zoë"} Number ${id}`,
      email: `user${id}@example.org`,
      about: `Joined as number ${id}. `.repeat(1 + (id % 8)),
    })),
  }),
  layout: People,
  parser: listParser(
    new Parser()
      .uint32("id")
      .uint8("a")
      .string("name", { length: "a" })
      .uint8("b")
      .string("email", { length: "b" })
      .uint16("c")
      .string("about", { length: "c" }),
  ),
  struct: listStruct({
    id: r.uint32,
    name: new r.String(r.uint8, "utf8"),
    email: new r.String(r.uint8, "utf8"),
    about: new r.String(r.uint16, "utf8"),
  }),
  decode(bytes) {
    const view = viewOf(bytes);
    const items = [];
    let at = 4;
    const string = (size, prefix) => decoder.decode(bytes.subarray(at + prefix, (at += prefix + size)));
    for (let left = view.getUint32(0); left > 0; left--) {
      const id = view.getUint32(at);
      at += 4;
      items.push({ id, name: string(bytes[at], 1), email: string(bytes[at], 1), about: string(view.getUint16(at), 2) });
    }
    return { items };
  },
  encode({ items }) {
    const most = items.reduce(
      (sum, { name, email, about }) => sum + 8 + 3 * (name.length + email.length + about.length),
      4,
    );
    const bytes = new Uint8Array(most);
    const view = viewOf(bytes);
    let at = 4;
    const string = (value, prefix) => {
      const { written } = encoder.encodeInto(value, bytes.subarray(at + prefix));
      if (prefix === 1) bytes[at] = written;
      else view.setUint16(at, written);
      at += prefix + written;
    };
    view.setUint32(0, items.length);
    for (const { id, name, email, about } of items) {
      view.setUint32(at, id);
      at += 4;
      string(name, 1);
      string(email, 1);
      string(about, 2);
    }
    return bytes.subarray(0, at);
  },
};

const small = {
  title: "50,000 single messages of 26 bytes",
  calls: 50_000,
  make: () => ({ kind: 3, id: 123456, time: 1.7e12, topic: "sensors/roof" }),
  layout: Message,
  parser: new Parser().uint8("kind").uint32("id").doublebe("time").uint8("size").string("topic", { length: "size" }),
  struct: new r.Struct({ kind: r.uint8, id: r.uint32, time: r.double, topic: new r.String(r.uint8, "utf8") }),
  decode(bytes) {
    const view = viewOf(bytes);
    return {
      kind: bytes[0],
      id: view.getUint32(1),
      time: view.getFloat64(5),
      topic: decoder.decode(bytes.subarray(14, 14 + bytes[13])),
    };
  },
  encode({ kind, id, time, topic }) {
    const bytes = new Uint8Array(14 + topic.length * 3);
    const view = viewOf(bytes);
    bytes[0] = kind;
    view.setUint32(1, id);
    view.setFloat64(5, time);
    bytes[13] = encoder.encodeInto(topic, bytes.subarray(14)).written;
    return bytes.subarray(0, 14 + bytes[13]);
  },
};

export const CASES = { integers, floats, text, small };
