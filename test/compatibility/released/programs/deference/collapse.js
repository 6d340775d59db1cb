import { deference as $deference } from "deference/runtime"; import { force,  } from "deference/runtime"

function even(n) { return n === 0 ? true : $deference(() => odd(n - 1)); }
function odd(n) { return n === 0 ? false : $deference(() => even(n - 1)); }

console.log(force(even(100_000)), force(even(7)))
