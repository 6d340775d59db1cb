const users = [{ name: "Ada", active: true }, { name: "Bo", active: false }]
const grid = [["a", "b"], ["c"]]

console.log((() => {
  const items$ = [];
  for (const { name, active } of users) {
    if (active) {
      items$.push(name);
    }
  }
  return items$;
})())
console.log((() => {
  const items$2 = [];
  for (const row of grid) {
    let index$ = 0;
    for (const cell of row) {
      const i = index$++;
      items$2.push(`${i}${cell}`);
    }
  }
  return items$2;
})())
