// The cases of bench/layouts.js: each format as a layout, for the two libraries, and as hand-written code.
// The hand-written decoders check only the input's length, and the encoders check nothing. Their text goes through
// Node's Buffer, which is faster than TextDecoder and TextEncoder, and does not refuse invalid text as a layout does.
import { Parser } from "binary-parser";
import * as r from "restructure";
import { compile } from "../../dist/index.js";

const source = `
  encumber Event { id: u32, time: u32, level: i16, channel: u16, kind: u8 }
  export encumber Events { items: Event[u32] }
  encumber Reading { id: u32, time: f64, x: f32, y: f32, kind: u8 }
  export encumber Readings { items: Reading[u32] }
  encumber Person { id: u32, name: utf8[u8], email: utf8[u8], about: utf8[u16] }
  export encumber People { items: Person[u32] }
  export encumber Message { kind: u8, id: u32, time: f64, topic: utf8[u8] }`;
const { code } = compile(source, { runtime: new URL("../../dist/runtime.js", import.meta.url).href });
const { Events, Readings, People, Message } = await import(`data:text/javascript;base64,${btoa(code)}`);

const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const listOf = (item) => (length) => ({ items: Array.from({ length }, (_, id) => item(id)) });
const listParser = (type) => new Parser().uint32("count").array("items", { type, length: "count" });
const listStruct = (fields) => new r.Struct({ items: new r.Array(new r.Struct(fields), r.uint32) });

// oxlint-disable-next-line no-new-array -- filling an array of the right length is faster than growing one
const allocate = (count) => new Array(count);

function expectLength(bytes, length) {
  if (bytes.length !== length) throw new RangeError("The input has the wrong length");
}

const integers = {
  make: listOf((id) => ({ id, time: id * 15, level: (id % 2000) - 1000, channel: id % 65536, kind: id % 7 })),
  layout: Events,
  parser: listParser(new Parser().uint32("id").uint32("time").int16("level").uint16("channel").uint8("kind")),
  struct: listStruct({ id: r.uint32, time: r.uint32, level: r.int16, channel: r.uint16, kind: r.uint8 }),
  decode(bytes) {
    const view = viewOf(bytes);
    const count = view.getUint32(0);
    expectLength(bytes, 4 + count * 13);
    const items = allocate(count);
    for (let index = 0, at = 4; index < count; index++, at += 13) {
      items[index] = {
        id: view.getUint32(at),
        time: view.getUint32(at + 4),
        level: view.getInt16(at + 8),
        channel: view.getUint16(at + 10),
        kind: view.getUint8(at + 12),
      };
    }
    return { items };
  },
  encode({ items }) {
    const bytes = Buffer.allocUnsafe(4 + items.length * 13);
    const view = viewOf(bytes);
    view.setUint32(0, items.length);
    for (let index = 0, at = 4; index < items.length; index++, at += 13) {
      const item = items[index];
      view.setUint32(at, item.id);
      view.setUint32(at + 4, item.time);
      view.setInt16(at + 8, item.level);
      view.setUint16(at + 10, item.channel);
      view.setUint8(at + 12, item.kind);
    }
    return bytes;
  },
};

const floats = {
  make: listOf((id) => ({ id, time: id * 1.5, x: id / 4, y: (1 - id) / 8, kind: id % 7 })),
  layout: Readings,
  parser: listParser(new Parser().uint32("id").doublebe("time").floatbe("x").floatbe("y").uint8("kind")),
  struct: listStruct({ id: r.uint32, time: r.double, x: r.float, y: r.float, kind: r.uint8 }),
  decode(bytes) {
    const view = viewOf(bytes);
    const count = view.getUint32(0);
    expectLength(bytes, 4 + count * 21);
    const items = allocate(count);
    for (let index = 0, at = 4; index < count; index++, at += 21) {
      items[index] = {
        id: view.getUint32(at),
        time: view.getFloat64(at + 4),
        x: view.getFloat32(at + 12),
        y: view.getFloat32(at + 16),
        kind: view.getUint8(at + 20),
      };
    }
    return { items };
  },
  encode({ items }) {
    const bytes = Buffer.allocUnsafe(4 + items.length * 21);
    const view = viewOf(bytes);
    view.setUint32(0, items.length);
    for (let index = 0, at = 4; index < items.length; index++, at += 21) {
      const item = items[index];
      view.setUint32(at, item.id);
      view.setFloat64(at + 4, item.time);
      view.setFloat32(at + 12, item.x);
      view.setFloat32(at + 16, item.y);
      view.setUint8(at + 20, item.kind);
    }
    return bytes;
  },
};

const text = {
  make: listOf((id) => ({
    id,
    name: `${id % 4 ? "Ada" : "Zoë"} Number ${id}`,
    email: `user${id}@example.org`,
    about: `Joined as number ${id}. `.repeat(1 + (id % 8)),
  })),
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
    const items = allocate(view.getUint32(0));
    let at = 4;
    for (let index = 0; index < items.length; index++) {
      const id = view.getUint32(at);
      const name = bytes.toString("utf8", at + 5, (at += 5 + bytes[at + 4]));
      const email = bytes.toString("utf8", at + 1, (at += 1 + bytes[at]));
      const about = bytes.toString("utf8", at + 2, (at += 2 + view.getUint16(at)));
      items[index] = { id, name, email, about };
    }
    expectLength(bytes, at);
    return { items };
  },
  encode({ items }) {
    let most = 4;
    for (const { name, email, about } of items) most += 8 + 3 * (name.length + email.length + about.length);
    const bytes = Buffer.allocUnsafe(most);
    const view = viewOf(bytes);
    let at = 4;
    view.setUint32(0, items.length);
    for (const { id, name, email, about } of items) {
      view.setUint32(at, id);
      at += 5 + (bytes[at + 4] = bytes.write(name, at + 5));
      at += 1 + (bytes[at] = bytes.write(email, at + 1));
      const size = bytes.write(about, at + 2);
      view.setUint16(at, size);
      at += 2 + size;
    }
    return bytes.subarray(0, at);
  },
};

const message = {
  make: () => ({ kind: 3, id: 123456, time: 1.7e12, topic: "sensors/roof" }),
  layout: Message,
  parser: new Parser().uint8("kind").uint32("id").doublebe("time").uint8("size").string("topic", { length: "size" }),
  struct: new r.Struct({ kind: r.uint8, id: r.uint32, time: r.double, topic: new r.String(r.uint8, "utf8") }),
  decode(bytes) {
    expectLength(bytes, 14 + bytes[13]);
    return {
      kind: bytes[0],
      id: bytes.readUInt32BE(1),
      time: bytes.readDoubleBE(5),
      topic: bytes.toString("utf8", 14),
    };
  },
  encode({ kind, id, time, topic }) {
    const bytes = Buffer.allocUnsafe(14 + Buffer.byteLength(topic));
    bytes[0] = kind;
    bytes.writeUInt32BE(id, 1);
    bytes.writeDoubleBE(time, 5);
    bytes[13] = bytes.write(topic, 14);
    return bytes;
  },
};

export const CASES = {
  short: { ...integers, records: 10, title: "10 records of five integers" },
  records: { ...integers, records: 1000, title: "1,000 records of five integers" },
  long: { ...integers, records: 100_000, title: "100,000 records of five integers" },
  floats: { ...floats, records: 1000, title: "1,000 records with floats" },
  text: { ...text, records: 1000, title: "1,000 records of text" },
  message: { ...message, records: 1, title: "one message of 26 bytes" },
};
