import { deference as $deference, force as $force } from "deference/runtime"; function dump() {
  console.log("dumping")
  return "state"
}
function log(level, message) {
  if (level > 1) console.log($force(message), $force(message).length)
}
function get(known, fallback = $deference(() => dump(), "fallback")) { return known ?? $force(fallback); }

log(1, $deference(() => dump()))
log(2, $deference(() => dump()))
log(2, "plain")
console.log(get("known"))
