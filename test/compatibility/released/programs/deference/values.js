import { deference as $deference } from "deference/runtime"; function render() {
  console.log("rendering")
  return 42
}
const report = $deference(() => render(), "report")
console.log(report, report.forced)
console.log(report.value, report.value, report)

const table = $deference(() => {
  const rows = []
  rows.push(1, 2)
  return rows
}, "table")
console.log(JSON.stringify({ table }))
