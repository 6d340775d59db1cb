// What a careful person would write for each export of forms.def.
import { match, P } from "ts-pattern";

class Lazy {
  #done = false;
  #value;
  #compute;

  constructor(compute) {
    this.#compute = compute;
  }

  get value() {
    if (!this.#done) {
      this.#value = this.#compute();
      this.#done = true;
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

export function comprehend(users) {
  const ages = [];
  for (const user of users) if (user.active) ages.push(user.age * 2);
  return ages;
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

/** What people reach for instead. */
export const alternatives = {
  matchEvents: ["ts-pattern", (events) => events.reduce((sum, event) => sum + weighWithLibrary(event), 0)],
  comprehend: ["filter().map()", (users) => users.filter((user) => user.active).map((user) => user.age * 2)],
};
