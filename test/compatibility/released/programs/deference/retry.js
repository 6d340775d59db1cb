import { deference as $deference } from "deference/runtime";
let attempts = 0
function connect() {
  if (++attempts < 2) throw new Error("refused")
  return "connected"
}
const link = $deference(() => connect(), "link")

console.log((() => {
  try {
    return link.value;
  } catch (error$) {
    if (error$ instanceof Error && "message" in error$) {
      const message = error$.message;
      return message;
    }
    throw error$;
  }
})())
console.log(link.value, link.value, attempts)
