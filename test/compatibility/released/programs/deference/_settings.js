import { deference as $deference } from "deference/runtime"; function load() {
  console.log("loading")
  return { theme: "dark" }
}
export const settings = $deference(() => load(), "settings");
export default function describe(theme) { return `the ${theme} theme`; }
