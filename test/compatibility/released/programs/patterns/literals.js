function describe(value) {
  const subject$ = value;
  if (subject$ === 0 || subject$ === -2.5 || subject$ === 3n) {
    return "listed";
  }
  if (subject$ !== subject$) {
    return "not a number";
  }
  if (typeof subject$ === "number" && subject$ >= 1 && subject$ <= 9) {
    return "digit";
  }
  if (typeof subject$ === "number" && subject$ >= 9 && subject$ < 100) {
    return "small";
  }
  if (subject$ === "a" || subject$ === true) {
    return "a or true";
  }
  if (subject$ == null) {
    return "nothing";
  }
  return "other";
}
for (const value of [3n, NaN, 9, 99, 100, true, undefined, "5"]) console.log(describe(value))
