async function double(n) { return n * 2; }

const doubles = (async function*() {
  for (let n = 1; n <= 3; n++) {
    yield await double(n);
  }
})()
console.log((await (async () => {
  const items$ = [];
  for await (const n of doubles) {
    items$.push(n + 1);
  }
  return [items$];
})())[0])
