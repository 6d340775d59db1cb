// Random elements with the dialect in and around them. Each piece is made together with the text that it must render.
import { transformSync } from "esbuild";
import { compile } from "../../../dist/index.js";
import * as runtime from "../../../dist/runtime.js";
import { rolled } from "../dice.js";

const TEXTS = ["nil", "a is nil", "match (x)", "def f() = 1", "(x)", "it's", '"', "`", "// a", "/* b", "\\", "é𝒳"];
const NAMES = ["nil", "def", "is", "data-to", "for", "class", "xlink:href"];
/** Each way to write a tag, and the name that it renders under. */
const TAGS = [
  ["p", "p"],
  ["match", "match"],
  ["lazy", "lazy"],
  ["Plain", "plain"],
  ["Lazy", "lazy"],
  ["lazy.View", "member"],
  ["Given", "given"],
  ["self.View", "self"],
  ["this.View", "self"],
];
const GAPS = [" ", " ", "\n", " /* a */ ", " // a\n"];

/** The forms that give the value of `E`. In one that makes a function, `E` cannot await. */
const WRAPPERS = [
  (E) => `(match (1) { 2 => nil, _ => ${E()} })`,
  (E) => `(match ([${E()}]) { [value] => value })`,
  (E) => `[${E()} for _ of 1 to 1]`,
  (E) => `[...(${E(false)} for _ of [1])]`,
  (E) => `(deference to ${E(false)}).value`,
  (E) => `((${E()}) extenuate { _ => nil })`,
  (E) => `(1 is Number ? ${E()} : <i/>)`,
  (E) => `(<T>(value: T) => value)(${E()})`,
  (E) => `(${E()} as unknown)`,
  (E) => `(0 < 1 && ${E()})`,
];

function expression(dice, depth, mayAwait) {
  if (depth === 0 || dice.chance(0.2))
    return dice.pick([
      ["nil", ""],
      ["1", "1"],
      ['"</p>"', "</p>"],
    ]);
  if (dice.chance(0.5)) return element(dice, depth, mayAwait);
  let rendered;
  const inner = (allowed = true) => {
    const made = expression(dice, depth - 1, mayAwait && allowed);
    [, rendered] = made;
    return made[0];
  };
  const source = mayAwait && dice.chance(0.2) ? `await ${inner()}` : dice.pick(WRAPPERS)(inner);
  return [source, rendered];
}

function element(dice, depth, mayAwait, bare = false) {
  const braces = () => {
    const [source, rendered] = expression(dice, depth - 1, mayAwait);
    return [`{${source}}`, rendered];
  };
  const part = (plain) =>
    dice.pick([plain, braces, depth > 1 ? () => element(dice, depth - 1, mayAwait, true) : plain])();
  const children = dice.times(0, 3, () => part(() => Array(2).fill(dice.pick(TEXTS))));
  const [inside, shown] = [0, 1].map((index) => children.map((child) => child[index]).join(""));
  if (dice.chance(0.1)) return [`<>${inside}</>`, `Fragment(${shown})`];

  const binds = !bare && dice.chance(0.2);
  const [tag, name] = binds ? ["Bound", "plain"] : dice.pick(TAGS);
  const keys = [...new Set(dice.times(0, 2, () => dice.pick(NAMES)))];
  const values = keys.map(() => part(() => ["'{nil}'", "{nil}"]));
  const head = `<${tag}${keys.map((key, index) => `${dice.pick(GAPS)}${key}=${values[index][0]}`).join("")}`;
  const source = inside === "" && dice.chance(0.5) ? `${head}${dice.pick(GAPS)}/>` : `${head}>${inside}</${tag}>`;
  const rendered = `${name}${keys.map((key, index) => ` ${key}=${values[index][1]}`).join("")}(${shown})`;
  return [binds ? `(match ({ Bound: Plain }) { { Bound } => ${source} })` : source, rendered];
}

export function randomElement(dice, depth = dice.between(1, 4)) {
  const [source, rendered] = element(dice, depth, true);
  return { source, rendered };
}

export const elements = rolled(randomElement, () => [].values());

const programFor = (source) => `
  const Plain = "plain"
  deference Lazy = "lazy"
  deference lazy = { View: "member" }
  const page = { View: "self", async def render(self, deference Given) = ${source} }
  done(page.render(deference to "given"))`;

const textOf = (value) => [value].flat(Infinity).join("");
const h = (tag, props, ...children) =>
  `${tag}${Object.entries(props ?? {})
    .map(([key, value]) => ` ${key}=${textOf(value)}`)
    .join("")}(${textOf(children)})`;

/** Both outputs, once their JSX is lowered, render what the element was made to. */
export async function elementFault({ source, rendered }) {
  for (const output of ["js", "ts"]) {
    let code, actual;
    try {
      ({ code } = compile(programFor(source), { output }));
      const options = { loader: `${output}x`, format: "cjs", jsxFactory: "h", jsxFragment: '"Fragment"' };
      const run = new Function("h", "require", "done", transformSync(code, options).code);
      actual = await new Promise((done) => run(h, () => runtime, done));
    } catch (error) {
      return { kind: `no result from the ${output} output`, detail: `${error.message}\n${code ?? ""}` };
    }
    if (actual !== rendered)
      return { kind: "wrong rendering", detail: `${code}\nexpected: ${rendered}\nactual:   ${actual}` };
  }
  return undefined;
}
