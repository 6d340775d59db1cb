// runtime/disposal.ts
var wellKnown = (name) => Symbol[name] ?? /* @__PURE__ */ Symbol.for(`Symbol.${name}`);
var dispose = /* @__PURE__ */ wellKnown("dispose");
var asyncDispose = /* @__PURE__ */ wellKnown("asyncDispose");

// runtime/deference.ts
var STEP = /* @__PURE__ */ Symbol.for("deference.step");
var INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
var PENDING = 0;
var RUNNING = 1;
var FORCED = 2;
var CLOSED = 3;
var DeferenceError = class extends Error {
  name = "DeferenceError";
};
var Lazy = /* @__PURE__ */ (() => class Deference {
  #state = PENDING;
  #result;
  #compute;
  #name;
  #async;
  constructor(compute, name, async) {
    this.#compute = compute;
    this.#name = name;
    this.#async = async;
  }
  get value() {
    return this.#state === FORCED ? this.#result : evaluate(this);
  }
  get forced() {
    return this.#state === FORCED;
  }
  /** Evaluates one link of a chain, and leaves in `waiting` what to call when the chain's end is known. */
  [STEP](waiting) {
    if (this.#state === FORCED) return this.#result;
    if (this.#state !== PENDING) this.#refuse();
    const compute = this.#compute;
    this.#state = RUNNING;
    waiting.push((failed, result) => {
      if (this.#state === CLOSED) return;
      this.#state = failed ? PENDING : FORCED;
      this.#compute = failed ? compute : void 0;
      this.#result = result;
    });
    if (!this.#async) return compute();
    const promise = compute().then((result) => force(result) === promise ? this.#refuse() : force(result)).catch((error) => {
      for (const settle of waiting) settle(true);
      throw error;
    });
    return promise;
  }
  #refuse() {
    const problem = this.#state === CLOSED ? "is closed" : "needs its own value";
    throw new DeferenceError(`Deference ${this.#name ? `"${this.#name}" ` : ""}${problem}`);
  }
  close() {
    const result = this.#result;
    this.#state = CLOSED;
    this.#result = this.#compute = void 0;
    return this.#async && result ? result.then(release, () => {
    }) : release(result);
  }
  [dispose]() {
    return this.close();
  }
  [asyncDispose]() {
    return this.close();
  }
  toJSON() {
    return this.value;
  }
  [INSPECT](_depth, options, inspect) {
    const state = this.#state === CLOSED ? "<closed>" : "<pending>";
    return `Deference { ${this.forced ? inspect(this.#result, options) : state} }`;
  }
})();
function evaluate(value) {
  const waiting = [];
  let failed = true;
  try {
    while (isDeference(value)) value = value[STEP](waiting);
    failed = false;
    return value;
  } finally {
    for (const settle of waiting) settle(failed, failed ? void 0 : value);
  }
}
function release(value) {
  const resource = value;
  const method = resource?.[dispose] ?? resource?.[asyncDispose] ?? resource?.close;
  return typeof method === "function" ? method.call(resource) : void 0;
}
function deference(compute, name) {
  return new Lazy(compute, name);
}
function asyncDeference(compute, name) {
  return new Lazy(compute, name, true);
}
function isDeference(value) {
  return typeof value === "object" && value !== null && STEP in value;
}
function force(value) {
  return isDeference(value) ? value.value : value;
}

// runtime/patterns.ts
var LONGEST_SHOWN = 200;
var MatchError = class extends Error {
  name = "MatchError";
  value;
  constructor(value) {
    const shown = show(value, 2);
    super(`No arm matches ${shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}\u2026` : shown}`);
    this.value = value;
  }
};
function show(value, depth) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_SHOWN));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  const isArray = Array.isArray(value);
  const keys = Object.keys(value);
  const parts = keys.slice(0, depth > 0 ? 10 : 0).map((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return (isArray ? "" : `${key}: `) + (property.get ? "(getter)" : show(property.value, depth - 1));
  });
  if (parts.length < keys.length) parts.push("\u2026");
  if (isArray) return `[${parts.join(", ")}]`;
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  return (kind === "Object" ? "" : `${kind} `) + (parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}");
}
function matches(value, named) {
  if (typeof named !== "function") return value === named;
  if (named === String) return typeof value === "string";
  if (named === Number) return typeof value === "number";
  if (named === Boolean) return typeof value === "boolean";
  if (named === BigInt) return typeof value === "bigint";
  if (named === Symbol) return typeof value === "symbol";
  return named === Array ? Array.isArray(value) : value instanceof named;
}
function raise(error) {
  throw error;
}

// runtime/defer.ts
function suppress(error, earlier) {
  if (!earlier) return error;
  const message = "A deferred statement failed after an earlier error";
  return typeof SuppressedError === "function" ? new SuppressedError(error, earlier.error, message) : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed: earlier.error });
}
function unwind(stack, failure2) {
  for (const cleanup of stack.reverse()) {
    try {
      cleanup();
    } catch (error) {
      failure2 = { error: suppress(error, failure2) };
    }
  }
  if (failure2) throw failure2.error;
}
async function unwindAsync(stack, failure2) {
  for (const cleanup of stack.reverse()) {
    try {
      const pending = cleanup();
      if (pending) await pending;
    } catch (error) {
      failure2 = { error: suppress(error, failure2) };
    }
  }
  if (failure2) throw failure2.error;
}
function disposable(cleanup, async) {
  return { [async ? asyncDispose : dispose]: cleanup };
}

// runtime/members.ts
var Placeholder = class {
  deference;
  constructor(deference2) {
    this.deference = deference2;
  }
};
function lazyProperty(deference2) {
  return new Placeholder(deference2);
}
function lazyObject(object) {
  for (const key of Reflect.ownKeys(object)) {
    const held = Object.getOwnPropertyDescriptor(object, key).value;
    if (held instanceof Placeholder) Object.defineProperty(object, key, { get: () => held.deference.value });
  }
  return object;
}
function fieldOwner(receiver, owns, name) {
  for (let object = receiver; object; object = Object.getPrototypeOf(object)) {
    if (owns(object)) return object;
  }
  throw new ReferenceError(`Cannot read deference "${name}" before its declaration has run, or through a Proxy`);
}

// runtime/ranges.ts
function rangeStep(step) {
  if (Math.abs(Number(step)) > 0) return step;
  throw new RangeError(`The step of a range cannot be ${step}`);
}

// runtime/surroundings.ts
var globals = /* @__PURE__ */ (() => globalThis)();
function superProxy(get, set, receiver) {
  return new Proxy(
    {},
    {
      get(_, key) {
        const value = get(key);
        return receiver && typeof value === "function" ? value.bind(receiver()) : value;
      },
      set: (_, key, value) => (set(key, value), true)
    }
  );
}

// runtime/layouts/errors.ts
var LONGEST_TEXT = 40;
var LONGEST_LIST = 16;
var EncumberError = class extends Error {
  name = "EncumberError";
  /** The field at fault, such as "chunks[2].crc". It is "" for the value as a whole. */
  path;
  /** Where that field starts in the input. Encoding has no offsets. */
  offset;
  constructor(message, path = "", offset) {
    super(message);
    this.path = path;
    this.offset = offset;
  }
};
function failure(cursor, expected, found, key, start) {
  const keys = key === void 0 ? cursor.trail : [...cursor.trail, key];
  const path = keys.map((step) => typeof step === "number" ? `[${step}]` : `.${step}`).join("");
  const offset = start === void 0 ? start : cursor.base + start;
  const place = cursor.name + path + (offset === void 0 ? "" : ` at offset ${offset}`);
  return new cursor.Failure(`${place}: expected ${expected}, found ${found}`, path.slice(1), offset);
}
function unexpected(cursor, expected, value, key, start) {
  return failure(cursor, expected, show2(value), key, start);
}
function counted(count, unit = "byte") {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
function show2(value, nested) {
  if (typeof value === "string") {
    return JSON.stringify(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? "\u2026" : "");
  }
  if (typeof value === "bigint") return `${value}n`;
  if (!nested && (Array.isArray(value) || value instanceof Uint8Array)) {
    const items = Array.from(value.slice(0, LONGEST_LIST), (item) => show2(item, true));
    return `[${items.join(", ")}${value.length > LONGEST_LIST ? ", \u2026" : ""}]`;
  }
  return Object(value) === value ? "an object" : String(value);
}

// runtime/layouts/cursor.ts
var DEEPEST = 256;
function enter(cursor, key, start) {
  if (cursor.depth++ >= DEEPEST) throw failure(cursor, `at most ${DEEPEST} nested layouts`, "more", key, start);
  cursor.trail.push(key);
  return cursor;
}
function leave(cursor, value) {
  cursor.depth--;
  cursor.trail.pop();
  return value;
}
function toLength(cursor, length, key, start) {
  const number = typeof length === "bigint" ? Number(length) : length;
  if (Number.isInteger(number) && number >= 0) return number;
  throw unexpected(cursor, "a length that is a whole number, 0 or more", length, key, start);
}
function advanced(cursor, from, key, start) {
  if (cursor.at === from) throw failure(cursor, "a value of at least 1 byte", "one of 0 bytes", key, start);
}
function between(cursor, from, to) {
  return cursor.bytes.subarray(from, to);
}
function viewOf(bytes) {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function classOf(value) {
  return value?.[Symbol.toStringTag];
}
function toBytes(source) {
  if (ArrayBuffer.isView(source)) {
    if (source.constructor === Uint8Array) return source;
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (classOf(source)?.endsWith("ArrayBuffer")) return new Uint8Array(source);
  throw new TypeError(`Expected an ArrayBuffer or a view of one, found ${typeof source}`);
}

// runtime/layouts/crc32.ts
var TABLES = /* @__PURE__ */ (() => {
  const tables = new Int32Array(1024);
  for (let index = 0; index < 1024; index++) {
    let crc = index < 256 ? index : tables[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 3988292384 : 0);
    tables[index] = crc;
  }
  return tables;
})();
function crc32(source, previous = 0) {
  const bytes = toBytes(source);
  let crc = ~previous;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc = TABLES[768 + ((crc ^ bytes[at]) & 255)] ^ TABLES[512 + ((crc >>> 8 ^ bytes[at + 1]) & 255)] ^ TABLES[256 + ((crc >>> 16 ^ bytes[at + 2]) & 255)] ^ TABLES[crc >>> 24 ^ bytes[at + 3]];
  }
  while (at < bytes.length) crc = crc >>> 8 ^ TABLES[(crc ^ bytes[at++]) & 255];
  return ~crc >>> 0;
}

// runtime/layouts/input.ts
function createInput(name, bytes, at) {
  return {
    bytes,
    view: viewOf(bytes),
    at,
    name,
    trail: [],
    depth: 1,
    Failure: EncumberError,
    end: bytes.length,
    base: 0,
    limit: 0,
    tooLarge: false,
    searched: 0
  };
}
function shortage(input, expected, from, key, start) {
  const found = input.tooLarge ? `that the value would pass maxSize (${input.limit})` : `only ${input.end - from}`;
  return failure(input, expected, found, key, start);
}
function truncated(input, at, ...fields) {
  const end = (input.tooLarge ? input.limit : input.end) * 8;
  let bit = at * 8;
  const [key, size] = fields.find(([, size2]) => (bit += size2 * 8) > end);
  const start = Math.floor(bit / 8 - size);
  return shortage(input, counted(Math.ceil(bit / 8) - start), start, key, start);
}
function take(input, size, key, start) {
  const from = input.at;
  if (size > input.end - from) throw shortage(input, counted(size), from, key, start);
  input.at = from + size;
  return from;
}
function checkCount(input, count, key, start) {
  if (count > input.end - input.at) throw shortage(input, `at least ${counted(count)}`, input.at, key, start);
}
function countRest(input, size, key) {
  const count = Math.floor((input.end - input.at) / size);
  const start = input.at + count * size;
  if (start === input.end) return count;
  input.trail.push(key);
  throw shortage(input, counted(size), start, count, start);
}
function narrow(input, size, key, start) {
  const { end } = input;
  const from = take(input, size, key, start);
  input.end = input.at;
  input.at = from;
  return end;
}
function widen(input, end, key, start = input.at) {
  if (input.at < input.end) {
    throw failure(input, "no more bytes", `${counted(input.end - input.at)} left over`, key, start);
  }
  input.end = end;
}
function fork(input, at = input.at, end = input.end) {
  return { ...input, at, end, trail: [...input.trail] };
}
function overwrite(object, key, value) {
  Object.defineProperty(object, key, { value, writable: true });
}
function lacks(input, size) {
  const end = input.at + size;
  if (end <= input.end || input.limit === 0) return false;
  input.tooLarge = end > input.limit;
  return !input.tooLarge;
}

// runtime/layouts/output.ts
var FIRST_CAPACITY = 256;
var HUGE_LIST = 1048576;
function createOutput(name) {
  const bytes = new Uint8Array(FIRST_CAPACITY);
  return { bytes, view: viewOf(bytes), at: 0, name, trail: [], depth: 1, Failure: EncumberError, echo: 0 };
}
function reserve(output, size) {
  const from = output.at;
  if ((output.at = from + size) > output.bytes.length) grow(output);
  return from;
}
function makeRoom(output, size) {
  output.at = reserve(output, size);
}
function grow(output) {
  const bytes = new Uint8Array(Math.max(output.at, output.bytes.length * 2));
  bytes.set(output.bytes);
  output.bytes = bytes;
  output.view = viewOf(bytes);
}
function erase(output, from) {
  output.bytes.fill(0, from, output.at);
  output.at = from;
}
function moveBack(output, slot, from) {
  const moved = output.bytes.slice(from, output.at);
  output.bytes.copyWithin(slot + moved.length, slot, from).set(moved, slot);
  return moved.length;
}
function asRecord(output, value, key) {
  if (typeof value === "object" && value !== null) return value;
  throw unexpected(output, "an object", value, key);
}
function isList(value) {
  return Array.isArray(value) || ArrayBuffer.isView(value) && "length" in value;
}
function asList(output, value, key) {
  if (!isList(value)) throw unexpected(output, "an array", value, key);
  if (value.length > HUGE_LIST && value.includes(void 0)) throw unexpected(output, "no missing element", value, key);
  return output.echo ? [...value] : value;
}
function asBytes(output, value, key) {
  if (value instanceof Uint8Array || classOf(value) === "Uint8Array") return value;
  throw unexpected(output, "a Uint8Array", value, key);
}
function asString(output, value, key) {
  if (typeof value === "string") return value;
  throw unexpected(output, "a string", value, key);
}
function putBytes(output, value, key) {
  const bytes = asBytes(output, value, key);
  const from = reserve(output, bytes.length);
  output.bytes.set(bytes, from);
  return bytes.length;
}
function checkLength(output, found, expected, key, unit) {
  if (found !== expected) throw failure(output, counted(expected, unit), `${found}`, key);
}
function padTo(output, found, size, key) {
  if (found > size) throw failure(output, `at most ${counted(size)}`, `${found}`, key);
  reserve(output, size - found);
}

// runtime/layouts/numbers.ts
var LONGEST_VARINT = 10;
var isInteger = /* @__PURE__ */ (() => Number.isInteger)();
function outOfRange(output, value, min, max, key) {
  return unexpected(output, `${typeof min === "bigint" ? "a bigint" : "an integer"} from ${min} to ${max}`, value, key);
}
function getBool(input, at, key) {
  const byte = input.bytes[at];
  if (byte > 1) throw unexpected(input, "0 or 1", byte, key, at);
  return byte === 1;
}
function getUint24(view, at, little) {
  return little ? view.getUint16(at, true) | view.getUint8(at + 2) << 16 : view.getUint16(at) << 8 | view.getUint8(at + 2);
}
function getInt24(view, at, little) {
  return getUint24(view, at, little) << 8 >> 8;
}
function setInt24(view, at, value, little) {
  view.setUint16(at, little ? value : value >> 8, little);
  view.setUint8(at + 2, little ? value >> 16 : value);
}
function takeVarint(input, key, start) {
  const from = input.at;
  let value = 0;
  for (let scale = 1; input.at < input.end; scale *= 128) {
    const byte = input.bytes[input.at++];
    value += (byte & 127) * scale;
    if (value > Number.MAX_SAFE_INTEGER) throw failure(input, "a varint below 2^53", "a larger one", key, start);
    if (byte < 128) return value;
    if (input.at - from === LONGEST_VARINT) throw failure(input, "a varint of at most 10 bytes", "more", key, start);
  }
  throw shortage(input, "a varint's last byte", from, key, start);
}
function lacksVarint(input) {
  let size = 1;
  while (size < LONGEST_VARINT && input.at + size <= input.end && input.bytes[input.at + size - 1] > 127) size++;
  return lacks(input, size);
}
function putVarint(output, value, key) {
  setVarint(output, reserve(output, 1), value, key);
}
function setVarint(output, slot, value, key) {
  if (!isInteger(value) || value < 0 || value > Number.MAX_SAFE_INTEGER) {
    throw outOfRange(output, value, 0, Number.MAX_SAFE_INTEGER, key);
  }
  let extra = 0;
  for (let limit = 128; value >= limit; limit *= 128) extra++;
  if (extra > 0) {
    const end = reserve(output, extra);
    if (end > slot + 1) output.bytes.copyWithin(slot + 1 + extra, slot + 1, end);
  }
  let rest = value;
  for (; rest > 127; rest = Math.floor(rest / 128)) output.bytes[slot++] = rest | 128;
  output.bytes[slot] = rest;
  return extra;
}

// runtime/layouts/bits.ts
function getBits(bytes, at, skip, width, little) {
  let value = 0;
  for (let done = 0; done < width; ) {
    const used = skip + done & 7;
    const count = Math.min(8 - used, width - done);
    const piece = bytes[at + (skip + done >> 3)] >> (little ? used : 8 - used - count) & (1 << count) - 1;
    value |= piece << (little ? done : width - done - count);
    done += count;
  }
  return value >>> 0;
}
function setBits(bytes, at, skip, width, value, little) {
  for (let done = 0; done < width; ) {
    const used = skip + done & 7;
    const count = Math.min(8 - used, width - done);
    const piece = value >>> (little ? done : width - done - count) & (1 << count) - 1;
    bytes[at + (skip + done >> 3)] |= piece << (little ? used : 8 - used - count);
    done += count;
  }
}
function getBitList(bytes, at, skip, width, count, little) {
  return Array.from({ length: count }, (_, index) => getBits(bytes, at, skip + index * width, width, little));
}
function setBitList(output, at, skip, width, count, value, key, little) {
  const list = asList(output, value, key);
  const max = 2 ** width - 1;
  checkLength(output, list.length, count, key, "element");
  output.trail.push(key);
  for (const [index, item] of list.entries()) {
    if (!isInteger(item) || item < 0 || item > max) throw outOfRange(output, item, 0, max, index);
    setBits(output.bytes, at, skip + index * width, width, item, little);
  }
  output.trail.pop();
}

// runtime/layouts/derived.ts
function checkValue(cursor, found, expected, key, start, normalise) {
  if (found !== expected && !same(found, expected, normalise))
    throw unexpected(cursor, show2(expected), found, key, start);
}
function same(found, expected, normalise) {
  if (typeof found !== "object") {
    const normal = normalise ? normalise(expected) : expected;
    return found === normal || Object.is(found, normal);
  }
  if (isList(found)) {
    if (!isList(expected) || found.length !== expected.length) return false;
    return found.every((item, index) => same(item, expected[index], normalise));
  }
  if (typeof expected !== "object" || expected === null) return false;
  return Object.entries(expected).every(([key, value]) => same(found[key], value));
}
function normalFloat(value) {
  return typeof value === "number" ? Math.fround(value) : value;
}
function normalHex(value) {
  return typeof value === "string" ? value.toLowerCase() : value;
}
function normalPadded(value) {
  if (typeof value !== "string") return value;
  let end = value.length;
  while (value[end - 1] === "\0") end--;
  return value.slice(0, end);
}
function listedBytes(output, value, key) {
  if (!Array.isArray(value)) return asBytes(output, value, key);
  for (const item of value) {
    if (!Number.isInteger(item) || item < 0 || item > 255) throw unexpected(output, "bytes from 0 to 255", item, key);
  }
  return new Uint8Array(value);
}
function agree(output, count, known, found, key) {
  if (known === void 0 || known === found) return found;
  throw failure(
    output,
    `a length that makes ${count} ${known}, as an earlier one did`,
    `one that makes it ${found}`,
    key
  );
}
function sizeOfText(output, text, put, key) {
  const from = output.at;
  const size = put(output, text, key);
  erase(output, from);
  return size;
}

// runtime/layouts/streams.ts
var SMALLEST_BUFFER = 4096;
function decodingStream(name, maxSize, begin) {
  let input = createInput(name, new Uint8Array(), 0);
  let filled = 0;
  let paused;
  function append2(chunk) {
    if (filled + chunk.length > input.bytes.length) {
      const bytes = new Uint8Array(Math.max(filled * 2 + chunk.length, SMALLEST_BUFFER));
      bytes.set(input.bytes.subarray(0, filled));
      input.bytes = bytes;
      input.view = viewOf(bytes);
    }
    input.bytes.set(chunk, filled);
    filled += chunk.length;
  }
  function decode(controller, limit) {
    const values = [];
    try {
      while (filled > 0) {
        input.end = Math.min(filled, maxSize);
        input.limit = limit;
        const step = (paused ??= begin(input)).next();
        if (!step.done) break;
        advanced(input, 0, void 0, 0);
        values.push(step.value);
        const { bytes, at, base } = input;
        input = createInput(name, bytes.subarray(at), 0);
        input.base = base + at;
        filled -= at;
        paused = void 0;
      }
    } finally {
      if (values.length > 0) controller.enqueue(values);
    }
  }
  return unbatched(
    new TransformStream({
      transform(chunk, controller) {
        append2(toBytes(chunk));
        decode(controller, maxSize);
      },
      flush: (controller) => decode(controller, 0)
    })
  );
}
function unbatched(stream) {
  const reader = stream.readable.getReader();
  let batch = [];
  let next = 0;
  const source = {
    async pull(controller) {
      if (next === batch.length) {
        batch = (await reader.read()).value;
        next = 0;
      }
      if (batch) controller.enqueue(batch[next++]);
      else controller.close();
    },
    cancel: (reason) => reader.cancel(reason)
  };
  const value = new ReadableStream(source, { highWaterMark: 0 });
  return Object.defineProperty(stream, "readable", { value });
}

// runtime/layouts/layout.ts
var DEFAULT_MAX_SIZE = 67108864;
var LARGEST_SPARE = 65536;
function wireOf(compiled) {
  const { name, read, write, size, stream, nested } = compiled;
  return {
    read,
    write,
    stream: stream ?? function* (input, ...parameters) {
      if (size === void 0) throw cannotStream(name);
      while (lacks(input, size)) yield;
      return read(input, ...parameters);
    },
    endless(seen) {
      if (!stream) return size === void 0;
      return !seen.has(this) && !!nested?.().some((inner) => inner.wire.endless(seen.add(this)));
    }
  };
}
function cannotStream(name) {
  return new TypeError(`${name} reads to the end of its input, so it cannot be streamed`);
}
function layout(compiled) {
  const { name, read, write } = compiled;
  const wire = wireOf(compiled);
  let spare;
  function encode(value, ...parameters) {
    const output = spare ?? createOutput(name);
    spare = void 0;
    write(output, value, ...parameters);
    const { bytes, at } = output;
    const kept = bytes.length <= LARGEST_SPARE;
    const result = kept || at < bytes.length ? bytes.slice(0, at) : bytes;
    if (kept) erase(spare = output, 0);
    return result;
  }
  return {
    decode(bytes, ...parameters) {
      const input = createInput(name, toBytes(bytes), 0);
      const value = read(input, ...parameters);
      widen(input, input.end);
      return value;
    },
    read(bytes, offset = 0, ...parameters) {
      const input = createInput(name, toBytes(bytes), offset);
      if (!Number.isInteger(offset) || offset < 0 || offset > input.end) {
        throw unexpected(input, `an offset from 0 to ${input.end}`, offset, void 0, Number(offset));
      }
      return { value: read(input, ...parameters), end: input.at };
    },
    encode,
    decoder(options, ...parameters) {
      const maxSize = options?.maxSize ?? DEFAULT_MAX_SIZE;
      if (!(maxSize >= 1)) throw new RangeError("maxSize must be 1 or more");
      if (wire.endless(/* @__PURE__ */ new Set())) throw cannotStream(name);
      return decodingStream(name, Math.floor(maxSize), (input) => wire.stream(input, ...parameters));
    },
    encoder(...parameters) {
      if (wire.endless(/* @__PURE__ */ new Set())) throw cannotStream(name);
      return new TransformStream({
        transform: (value, controller) => controller.enqueue(encode(value, ...parameters))
      });
    },
    wire
  };
}

// runtime/layouts/lists.ts
var BATCH = 8192;
function allocate(count) {
  return new Array(count);
}
function append(batches, element) {
  if (batches[batches.length - 1].push(element) === BATCH) batches.push([]);
}
function joined(batches) {
  return batches.length === 1 ? batches[0] : batches[0].concat(...batches.slice(1));
}

// runtime/layouts/text.ts
var SHORT = 24;
var BATCH2 = 4096;
var LONE_SURROGATE = /[\ud800-\udfff]/u;
var decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
var encoder = /* @__PURE__ */ new TextEncoder();
function getBytes(input, from, size) {
  return input.bytes.subarray(from, from + size);
}
function unpadded(input, from, size, unit = 1) {
  const { bytes } = input;
  if (size % unit !== 0) return size;
  while (size > 0 && bytes[from + size - 1] === 0 && bytes[from + size - unit] === 0) size -= unit;
  return size;
}
function fromCodes(codes, from, to) {
  if (to - from <= SHORT) {
    const list = allocate(to - from);
    for (let index = 0; index < list.length; index++) list[index] = codes[from + index];
    return String.fromCharCode.apply(null, list);
  }
  let text = "";
  for (; from < to; from += BATCH2) {
    text += String.fromCharCode.apply(null, codes.subarray(from, Math.min(from + BATCH2, to)));
  }
  return text;
}
function isAscii(bytes, from, to) {
  while (from < to) if (bytes[from++] > 127) return false;
  return true;
}
function getLatin1(input, from, size) {
  return fromCodes(input.bytes, from, from + size);
}
function getAscii(input, from, size, key, start = from) {
  if (isAscii(input.bytes, from, from + size)) return fromCodes(input.bytes, from, from + size);
  throw unexpected(input, "ASCII", getBytes(input, from, size), key, start);
}
function getUtf8(input, from, size, key, start = from) {
  if (size <= SHORT && isAscii(input.bytes, from, from + size)) return fromCodes(input.bytes, from, from + size);
  const bytes = getBytes(input, from, size);
  try {
    return decoder.decode(input.view.buffer instanceof ArrayBuffer ? bytes : bytes.slice());
  } catch {
    throw unexpected(input, "valid UTF-8", bytes, key, start);
  }
}
function getUtf16(input, from, size, key, start, little) {
  const units = new Uint16Array(size >>> 1);
  for (let index = 0; index < units.length; index++) units[index] = input.view.getUint16(from + index * 2, little);
  const text = fromCodes(units, 0, units.length);
  if (size % 2 === 0 && !LONE_SURROGATE.test(text)) return text;
  throw unexpected(input, "valid UTF-16", getBytes(input, from, size), key, start);
}
function getUtf16be(input, from, size, key, start = from) {
  return getUtf16(input, from, size, key, start, false);
}
function getUtf16le(input, from, size, key, start = from) {
  return getUtf16(input, from, size, key, start, true);
}
function putCodes(output, text) {
  const from = reserve(output, text.length);
  const { bytes } = output;
  let seen = 0;
  for (let index = 0; index < text.length; index++) seen |= bytes[from + index] = text.charCodeAt(index);
  return seen;
}
function putAscii(output, value, key) {
  const text = asString(output, value, key);
  if (putCodes(output, text) > 127) throw unexpected(output, "ASCII", text, key);
  return text.length;
}
function putLatin1(output, value, key) {
  const text = asString(output, value, key);
  if (putCodes(output, text) > 255) throw unexpected(output, "Latin-1", text, key);
  return text.length;
}
function wellFormed(output, text, key) {
  if (LONE_SURROGATE.test(text)) throw unexpected(output, "text with no lone surrogate", text, key);
  return text;
}
function putUtf8(output, value, key) {
  const text = asString(output, value, key);
  const from = output.at;
  if (text.length <= SHORT && putCodes(output, text) <= 127) return text.length;
  output.at = from;
  reserve(output, text.length * 3);
  const { written } = encoder.encodeInto(wellFormed(output, text, key), output.bytes.subarray(from));
  output.at = from + written;
  return written;
}
function putUtf16(output, value, key, little) {
  const text = wellFormed(output, asString(output, value, key), key);
  const from = reserve(output, text.length * 2);
  for (let index = 0; index < text.length; index++)
    output.view.setUint16(from + index * 2, text.charCodeAt(index), little);
  return text.length * 2;
}
function putUtf16be(output, value, key) {
  return putUtf16(output, value, key, false);
}
function putUtf16le(output, value, key) {
  return putUtf16(output, value, key, true);
}

// runtime/layouts/notations.ts
var DIGITS = "0123456789abcdef";
function getHex(input, from, size) {
  const codes = new Uint8Array(size * 2);
  for (let index = 0; index < size; index++) {
    const byte = input.bytes[from + index];
    codes[index * 2] = DIGITS.charCodeAt(byte >> 4);
    codes[index * 2 + 1] = DIGITS.charCodeAt(byte & 15);
  }
  return fromCodes(codes, 0, codes.length);
}
var digit = (code) => (code & 15) + (code >> 6) * 9;
function putHex(output, value, key) {
  const text = asString(output, value, key);
  if (text.length % 2 !== 0 || /[^\da-f]/i.test(text)) throw unexpected(output, "pairs of hex digits", text, key);
  const size = text.length / 2;
  const from = reserve(output, size);
  for (let index = 0; index < size; index++) {
    output.bytes[from + index] = digit(text.charCodeAt(index * 2)) * 16 + digit(text.charCodeAt(index * 2 + 1));
  }
  return size;
}
function getBase64(input, from, size) {
  return btoa(getLatin1(input, from, size));
}
function putBase64(output, value, key) {
  const text = asString(output, value, key);
  const binary = text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text) ? atob(text) : void 0;
  if (binary === void 0 || btoa(binary) !== text) throw unexpected(output, "padded base64", text, key);
  putCodes(output, binary);
  return binary.length;
}

// runtime/layouts/terminators.ts
var unitOf = (little) => little === void 0 ? 1 : 2;
function search(cursor, from, to, terminator, little) {
  const { bytes, view } = cursor;
  if (little === void 0) while (from < to && bytes[from] !== terminator) from++;
  else while (from + 2 <= to && view.getUint16(from, little) !== terminator) from += 2;
  return from;
}
function takeUntil(input, terminator, key, start, little) {
  const from = input.at;
  const found = search(input, from, input.end, terminator, little);
  input.at = found + unitOf(little);
  if (input.at > input.end) throw shortage(input, `bytes that end in ${terminator}`, from, key, start);
  return found - from;
}
function lacksTerminator(input, terminator, little) {
  input.searched = search(input, Math.max(input.at, input.searched), input.end, terminator, little);
  return lacks(input, input.searched + unitOf(little) - input.at);
}
function terminate(output, size, terminator, key, little) {
  const from = output.at - size;
  const found = search(output, from, output.at, terminator, little);
  if (found < output.at) throw failure(output, `no ${terminator}, which ends it`, `one at byte ${found - from}`, key);
  const at = reserve(output, unitOf(little));
  if (little === void 0) output.bytes[at] = terminator;
  else output.view.setUint16(at, terminator, little);
}

// runtime/typescript/carriers.ts
function collector() {
  const all = [];
  let seen = 0;
  return {
    all,
    add: (element) => (all.push(element), all),
    added: () => seen < (seen = all.length)
  };
}
function unbox(box) {
  return box[0];
}
function like(_example, value) {
  return value;
}
function unnarrowed(read) {
  return read();
}
function deferrable(value) {
  return value;
}
function cell() {
  return {};
}
function load(into, source) {
  into.value = force(source);
}

// runtime/typescript/guards.ts
var passes = (test) => (value) => typeof test === "function" ? test(value) : test;
var is = passes;
var fits = passes;
var tells = passes;
function instance(test) {
  return { [Symbol.hasInstance]: passes(test) };
}
var perhaps = true;
var missed = (() => () => true);
var apart = (() => false);
var refine = void 0;
var mention = void 0;
export {
  DeferenceError,
  EncumberError,
  MatchError,
  advanced,
  agree,
  allocate,
  apart,
  append,
  asBytes,
  asList,
  asRecord,
  asString,
  asyncDeference,
  between,
  cell,
  checkCount,
  checkLength,
  checkValue,
  collector,
  countRest,
  crc32,
  deference,
  deferrable,
  disposable,
  enter,
  fieldOwner,
  fits,
  force,
  fork,
  getAscii,
  getBase64,
  getBitList,
  getBits,
  getBool,
  getBytes,
  getHex,
  getInt24,
  getLatin1,
  getUint24,
  getUtf16be,
  getUtf16le,
  getUtf8,
  globals,
  instance,
  is,
  isDeference,
  isInteger,
  isList,
  joined,
  lacks,
  lacksTerminator,
  lacksVarint,
  layout,
  lazyObject,
  lazyProperty,
  leave,
  like,
  listedBytes,
  load,
  makeRoom,
  matches,
  mention,
  missed,
  moveBack,
  narrow,
  normalFloat,
  normalHex,
  normalPadded,
  outOfRange,
  overwrite,
  padTo,
  perhaps,
  putAscii,
  putBase64,
  putBytes,
  putHex,
  putLatin1,
  putUtf16be,
  putUtf16le,
  putUtf8,
  putVarint,
  raise,
  rangeStep,
  refine,
  reserve,
  setBitList,
  setBits,
  setInt24,
  setVarint,
  sizeOfText,
  superProxy,
  suppress,
  take,
  takeUntil,
  takeVarint,
  tells,
  terminate,
  toLength,
  truncated,
  unbox,
  unexpected,
  unnarrowed,
  unpadded,
  unwind,
  unwindAsync,
  widen
};
