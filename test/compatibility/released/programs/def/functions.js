console.log(square(4)) // hoisted

function square(n) { return n * n; }
function greet(name, greeting = "Hello") {
  return `${greeting}, ${name}`
}
async function total(...parts) { return (await Promise.all(parts)).reduce((a, b) => a + b); }

console.log(greet("Ada"), await total(Promise.resolve(1), Promise.resolve(2)))
