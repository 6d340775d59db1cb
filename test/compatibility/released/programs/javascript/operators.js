const settings = { depth: 0, name: "", nested: { list: [1, 2, 3] } }
settings.depth ||= 2 ** 3
settings.name &&= "never"
const { nested: { list: [head, ...tail] }, ...rest } = settings
console.log(head, tail, rest, tail.at(5)?.toFixed() ?? 1_000n)

outer: for (const a of [1, 2]) {
  for (const b of [1, 2]) {
    if (b > a) continue outer
    console.log(String.raw`${a}\t${b}`, /(?<digit>\d)/u.exec(`x${a / b}`)?.groups?.digit)
  }
}
