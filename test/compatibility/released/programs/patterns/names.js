import { matches as $matches } from "deference/runtime"; const Status = { ok: 200, missing: 404 }
const LIMIT = 10

function describe(value) {
  const subject$ = value;
  if ($matches(subject$, Status.ok)) {
    return "ok";
  }
  if (subject$ === LIMIT) {
    return "the limit";
  }
  if (typeof subject$ === "number" || typeof subject$ === "string") {
    return "primitive";
  }
  if (Array.isArray(subject$)) {
    return "array";
  }
  if (subject$ instanceof TypeError && "message" in subject$) {
    const message = subject$.message;
    return message;
  }
  return "other";
}
console.log([200, 10, 404, [], new TypeError("wrong"), new Error("x")].map(describe).join(", "))
