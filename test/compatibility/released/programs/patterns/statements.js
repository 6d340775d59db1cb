function sum(items) {
  let total = 0
  for (const item of items) {
    const subject$ = item;
    if (subject$ == null) {
      continue
    } else if (subject$ === "stop") {
      break
    } else if (typeof subject$ === "number") {
      const n = subject$;
      total += n
    } else {
      throw new TypeError("not a number");
    }
  }
  return total
}
console.log(sum([1, null, 2, "stop", 4]))
