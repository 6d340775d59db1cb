class Stack {
  #items = [];
  push(...args$) {
    return this.#items.push(...args$);
  }
  pop(...args$) {
    return this.#items.pop(...args$);
  }
  get length() {
    return this.#items.length;
  }
  set length(value$) {
    this.#items.length = value$;
  }
  [Symbol.iterator](...args$) {
    return this.#items[Symbol.iterator](...args$);
  }
}
const stack = new Stack()
stack.push(1, 2, 3)
console.log(stack.pop(), stack.length, [...stack])
stack.length = 0
console.log([...stack])
