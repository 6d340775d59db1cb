for (let i = 0; i < 2; i++) console.log(i)
for (let i = 10; i >= 0; i += -5) console.log(i)
console.log((() => {
  const items$ = [];
  for (let start$ = 0, x = start$, round$ = 1; x <= 1; x = start$ + round$++ * 0.25) {
    items$.push(x);
  }
  return items$;
})(), (() => {
  const items$2 = [];
  for (let x = 1; x <= 0; x++) {
    items$2.push(x);
  }
  return items$2;
})())
