function describe(list) {
  const subject$ = list;
  let read$, element$, read$2, element$2;
  if (Array.isArray(subject$)) {
    const length$ = subject$.length;
    if (length$ === 0) {
      return "empty";
    }
    if (length$ === 1) {
      const only = (read$ = true, element$ = subject$[0]);
      return `only ${only}`;
    }
    if (length$ >= 1 && (read$ ? element$ : (read$ = true, element$ = subject$[0])) === 0) {
      const rest = subject$.slice(1);
      return `zero, then ${rest}`;
    }
    if (length$ >= 2) {
      const first = read$ ? element$ : (read$ = true, element$ = subject$[0]);
      const last = (read$2 = true, element$2 = subject$[length$ - 1]);
      if (first === last) {
        return "same ends";
      }
    }
    if (length$ >= 1) {
      const last = read$2 ? element$2 : (read$2 = true, element$2 = subject$[length$ - 1]);
      const all = subject$;
      return `${all.length} ending in ${last}`;
    }
  }
  return "other";
}
for (const list of [[], [1], [0, 1, 2], [3, 4, 3], [5, 6]]) console.log(describe(list))
