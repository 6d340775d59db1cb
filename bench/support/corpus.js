// What the compilers are given. The real code comes from packages that the project depends on anyway.
import { readdirSync, readFileSync } from "node:fs";

const installed = (path) => new URL(`../../node_modules/${path}`, import.meta.url);
const read = (path) => readFileSync(installed(path), "utf8");

export const realJavaScript = () => [read("acorn/dist/acorn.mjs"), read("rollup/dist/es/shared/node-entry.js")];

export function realTypeScript() {
  const folder = "zod/src/v4/core/";
  return readdirSync(installed(folder))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => read(folder + name));
}

export const FORMS_PER_UNIT = 14;

/** A module in which nearly every line holds a form of the dialect. */
export function denseSource(units) {
  return Array.from(
    { length: units },
    (_, n) => `
deference table${n} = [row.id * ${n} for row of load("${n}") if row.active]
export def describe${n}(event, deference fallback) = match (event) {
  { type: "key", key: "q" | "Escape" } => "quit",
  { type: "click", at: [x, y] } if x > ${n} => \`\${x},\${y}\`,
  TypeError { message } => message,
  nil => fallback,
  _ => table${n}.length,
}
export async def copy${n}(from, to) {
  const input = await open(from)
  defer await input.close()
  const header = deference to parse(input)
  const settings = JSON.parse(await input.text()) extenuate { SyntaxError => ({}) }
  if (settings.port is 1 to 65535) for (const i of 0 until settings.port) send(to, i, header.value)
  return sum(part.size for part of settings.parts)
}
`,
  ).join("");
}

/** A module of small layouts. Each becomes a decoder, an encoder and a reader of streams, so the output is far longer. */
export function layoutSource(count) {
  const layout = (n) => `
export encumber Packet${n} {
  magic: u16 = ${n},
  version: b4,
  flags: b4,
  count: u8,
  items: u32[count],
  name: utf8[u8],
}
`;
  return Array.from({ length: count }, (_, n) => layout(n)).join("");
}
