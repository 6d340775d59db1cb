// What a careful person would write for each export of forms.def.
import { match, P } from "ts-pattern";

/** What a loop makes goes here, so that V8 cannot skip making it. */
const kept = Array.from({ length: 1024 }, () => null);

/** The least that remembers any result: no cycles, chains or closing. */
class Lazy {
  #compute;
  #value;

  constructor(compute) {
    this.#compute = compute;
  }

  get value() {
    if (this.#compute !== null) {
      this.#value = this.#compute();
      this.#compute = null;
    }
    return this.#value;
  }
}

const scale = new Lazy(() => Number("3"));

export function readName(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum = (sum + numbers[i] * scale.value) | 0;
  return sum;
}

export function firstRead(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i];
    const made = (kept[i & 1023] = new Lazy(() => n * 2));
    sum = (sum + made.value) | 0;
  }
  return sum;
}

class Circle {
  #area;
  get area() {
    return (this.#area ??= this.radius * 3);
  }
  constructor(radius) {
    this.radius = radius;
  }
}

export function firstField(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i];
    const made = (kept[i & 1023] = new Circle(n));
    sum = (sum + made.area) | 0;
  }
  return sum;
}

class Shape {}
class Ring extends Shape {
  #area;
  get area() {
    return (this.#area ??= this.radius * 3);
  }
  constructor(radius) {
    super();
    this.radius = radius;
  }
}

export function firstSubclassField(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i];
    const made = (kept[i & 1023] = new Ring(n));
    sum = (sum + made.area) | 0;
  }
  return sum;
}

function circleOf(radius) {
  let area;
  return {
    radius,
    get area() {
      return (area ??= radius * 3);
    },
  };
}

export function firstProperty(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i];
    const made = (kept[i & 1023] = circleOf(n));
    sum = (sum + made.area) | 0;
  }
  return sum;
}

const circles = Array.from({ length: 1024 }, (_, n) => new Circle(n));

export function laterField(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum = (sum + circles[numbers[i]].area) | 0;
  return sum;
}

function withResource(pool, n) {
  pool.open++;
  try {
    if (n < 0) throw new RangeError("negative");
    return n + pool.open;
  } finally {
    pool.open--;
  }
}

export function cleanUp(numbers) {
  const pool = { open: 0 };
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum = (sum + withResource(pool, numbers[i])) | 0;
  return sum;
}

function weigh(event) {
  if (event === null || event === undefined) return 2;
  if (typeof event !== "object") return 0;
  const { type } = event;
  if (type === "key") {
    const { key } = event;
    return key === "q" || key === "Escape" ? 1 : key.length;
  }
  if (type === "click") {
    const { at } = event;
    if (Array.isArray(at) && at.length === 2 && at[0] > 0) return at[0] + at[1];
  }
  if (type === "scroll") return event.by;
  return 0;
}

export function matchEvents(events) {
  let sum = 0;
  for (let i = 0; i < events.length; i++) sum += weigh(events[i]);
  return sum;
}

export function matchOperand(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const low = numbers[i] & 3;
    sum = (sum + (low === 0 ? 5 : low === 1 ? i : 1)) | 0;
  }
  return sum;
}

const half = (n) => (n < 0 ? raise(n) : n >> 1);
function raise(n) {
  throw new RangeError(`${n} is negative`);
}

export function extenuateOperand(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    try {
      sum = (sum + half(numbers[i])) | 0;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return sum;
}

export function comprehend(users) {
  const ages = [];
  for (let i = 0; i < users.length; i++) if (users[i].active) ages.push(users[i].age * 2);
  return ages;
}

export function comprehendOperand(groups) {
  let sum = 0;
  for (let i = 0; i < groups.length; i++) {
    const users = groups[i];
    const ages = [];
    for (let j = 0; j < users.length; j++) if (users[j].active) ages.push(users[j].age);
    sum += (kept[i & 1023] = ages).length;
  }
  return sum;
}

class Tally {
  total = 0;
  add(items) {
    this.total += (kept[this.total & 1023] = items).length;
  }
}

export function comprehendArgument(groups) {
  const tally = new Tally();
  for (let i = 0; i < groups.length; i++) {
    const users = groups[i];
    const ages = [];
    for (let j = 0; j < users.length; j++) if (users[j].active) ages.push(users[j].age);
    tally.add(ages);
  }
  return tally.total;
}

export function comprehendObject(groups) {
  for (let i = 0; i < groups.length; i++) {
    const users = groups[i];
    const ages = {};
    for (let j = 0; j < users.length; j++) {
      const { name, age } = users[j];
      if (!(name in Object.prototype)) ages[name] = age;
      else Object.defineProperty(ages, name, { value: age, writable: true, enumerable: true, configurable: true });
    }
    kept[i & 1023] = ages;
  }
  return kept[0];
}

export function blockValues(numbers) {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const low = numbers[i] & 7;
    if (low === 0) continue;
    if (low === 1 || low === 2) sum += 1;
    else {
      const square = low * low;
      sum += square > 20 ? square - 20 : square;
    }
  }
  return sum;
}

export function bindingIs(events) {
  let sum = 0;
  for (let i = 0; i < events.length; i++) {
    const event = events[i];
    if (typeof event !== "object" || event === null || event.type !== "click") continue;
    const { at } = event;
    if (Array.isArray(at) && at.length === 2 && at[0] > 0) sum += at[0] + at[1];
  }
  return sum;
}

function route(line) {
  if (typeof line !== "string") return 0;
  if (line.length >= 13 && line.startsWith("GET ") && line.endsWith(" HTTP/1.1")) return line.slice(4, -9).length;
  const cut = line.indexOf("=");
  return cut < 0 ? 0 : line.slice(0, cut).length + line.slice(cut + 1).length;
}

export function templates(lines) {
  let sum = 0;
  for (let i = 0; i < lines.length; i++) sum += route(lines[i]);
  return sum;
}

const SETTING = /^(?<key>\w+)=(?<value>\d+)$/;
const REQUEST = /^GET /;

function scan(line) {
  if (typeof line !== "string") return 0;
  const groups = SETTING.exec(line)?.groups;
  if (groups) return groups.key.length + groups.value.length;
  return REQUEST.test(line) ? 1 : 0;
}

export function regexes(lines) {
  let sum = 0;
  for (let i = 0; i < lines.length; i++) sum += scan(lines[i]);
  return sum;
}

function sniff(packet) {
  if (!(packet instanceof Uint8Array) || packet.length < 2) return 0;
  if (packet[0] === 0 && packet.length === 2) return packet[1];
  return packet[0] === 1 ? packet[1] + packet.subarray(2).length : 0;
}

export function typedArrays(packets) {
  let sum = 0;
  for (let i = 0; i < packets.length; i++) sum += sniff(packets[i]);
  return sum;
}

function pick(record, key) {
  if (typeof record !== "object" || record === null) return 0;
  const value = record[key];
  return typeof value === "number" ? value : 0;
}

export function computedKeys(users) {
  let sum = 0;
  for (let i = 0; i < users.length; i++) sum += pick(users[i], i & 1 ? "age" : "name");
  return sum;
}

export function countFractions(n) {
  let sum = 0;
  const end = n / 10;
  const rounds = Math.round(end / 0.1);
  for (let round = 0; round <= rounds; round++) sum += round === rounds ? end : round * 0.1;
  return Math.round(sum);
}

export function count(n) {
  let sum = 0;
  for (let i = 0; i < n; i++) sum = (sum + i * 3) | 0;
  return sum;
}

// Made once, because building these takes far longer than matching with them.
const QUIT = P.union("q", "Escape");
const POSITIVE = P.number.gt(0);

const weighWithLibrary = (event) =>
  match(event)
    .with({ type: "key", key: QUIT }, () => 1)
    .with({ type: "key" }, ({ key }) => key.length)
    .with({ type: "click", at: [POSITIVE, P._] }, ({ at: [x, y] }) => x + y)
    .with({ type: "scroll" }, ({ by }) => by)
    .with(P.nullish, () => 2)
    .otherwise(() => 0);

function assignEach(groups) {
  for (let i = 0; i < groups.length; i++) {
    const ages = {};
    for (const user of groups[i]) ages[user.name] = user.age;
    kept[i & 1023] = ages;
  }
  return kept[0];
}

/** What people reach for instead. */
export const alternatives = {
  matchEvents: ["ts-pattern", (events) => events.reduce((sum, event) => sum + weighWithLibrary(event), 0)],
  comprehendObject: ["assigning, which runs inherited setters", assignEach],
  comprehend: ["filter().map()", (users) => users.filter((user) => user.active).map((user) => user.age * 2)],
};
