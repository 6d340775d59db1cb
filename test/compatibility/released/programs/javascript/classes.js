class Counter {
  static #made = 0
  static { Counter.#made = 10 }
  #count = 0
  constructor() { Counter.#made++ }
  get count() { return this.#count }
  *[Symbol.iterator]() { while (this.#count < 3) yield ++this.#count }
  static describe(value = {}) { return `${#count in value} ${Counter.#made}` }
}
const counter = new Counter()
console.log([...counter], counter.count, Counter.describe(counter))
