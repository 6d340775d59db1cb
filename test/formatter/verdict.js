// What must hold of every formatted text: it has the same tree and comments, and a second pass changes nothing.
import * as prettier from "prettier";
import { compile } from "../../dist/index.js";
import plugin from "../../dist/prettier.js";

export const format = (source, options) =>
  prettier.format(source, { filepath: "a.def", plugins: [plugin], ...options });

/** Each case is formatted under one of these. */
export const STYLES = [
  {},
  { semi: false, printWidth: 30 },
  { semi: false, printWidth: 1, arrowParens: "avoid", trailingComma: "none" },
  { printWidth: 200, bracketSpacing: false, objectWrap: "collapse", singleQuote: true, quoteProps: "consistent" },
  { printWidth: 50, useTabs: true, experimentalTernaries: true, experimentalOperatorPosition: "start" },
];

const PLACES = new Set(["range", "__contentEnd", "brace", "lostSemicolon", "wrap", "raw", "comments"]);

/** Leaves out what formatting may change: places, quotes, empty statements and the spacing of JSX text. */
function essence(field, value) {
  if (PLACES.has(field)) return undefined;
  if (typeof value === "bigint") return `${value}n`;
  if (value?.key && !value.computed) return { ...value, key: value.key.name ?? String(value.key.value) };
  if (value?.regex) return { ...value.regex, flags: [...value.regex.flags].sort() };
  if (field === "children") return value.map(jsxChild).filter(Boolean);
  return Array.isArray(value) ? value.filter((item) => item?.type !== "EmptyStatement") : value;
}

function jsxChild(child) {
  if (child.type === "JSXText") return child.value.replace(/\s+/g, " ").trim();
  return child.expression?.value === " " ? "" : child;
}

export const parse = (source) => plugin.parsers.deference.parse(source, { plugins: [] });

function read(source) {
  const tree = parse(source);
  const comments = tree.comments.flatMap(({ value }) => value.split(/[\s/*]+/)).filter(Boolean);
  return { tree: JSON.stringify(tree, essence), comments: comments.sort().join(" ") };
}

/** The code of the compiler's first error, if it has one. */
export function errorIn(source) {
  try {
    compile(source, { sourceMap: false });
  } catch (error) {
    return error.diagnostics[0].code;
  }
}

/** Gives `{ kind, detail }`, or nothing if all is well. */
export async function formattingFault(source, style, { stable = true } = {}) {
  const fault = (kind, detail) => ({ kind, detail: `${JSON.stringify(style)}\n${detail}` });
  let formatted;
  try {
    formatted = await format(source, style);
  } catch (error) {
    return fault("formatting throws", error.message);
  }
  const error = errorIn(formatted);
  if (error !== errorIn(source)) return fault(`the result has the error ${error}`, formatted);
  const [before, after] = [read(source), read(formatted)];
  if (before.tree !== after.tree) return fault("the tree changed", formatted);
  if (before.comments !== after.comments) return fault("a comment was lost", formatted);
  const again = stable ? await format(formatted, style) : formatted;
  if (again !== formatted) return fault("a second pass changes the text", `${formatted}\n${again}`);
}
