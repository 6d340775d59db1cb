function sum(numbers) { return [...numbers].reduce((a, b) => a + b); }

const squares = (function*() {
  for (let n = 1, end$ = Infinity; n <= end$; n++) {
    yield n * n;
  }
})()
const [first, second, third] = squares
console.log(first, second, third, squares.next().done)
console.log(sum((function*() {
  for (let n = 1; n <= 10; n++) {
    if (n % 2 === 0) {
      yield n;
    }
  }
})()))
