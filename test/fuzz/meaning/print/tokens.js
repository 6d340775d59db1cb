// A printed node is a list of tokens, nested at will, with these marks among them.

/** No line break may come here. */
export const SAME_LINE = Symbol("same line");
/** A semicolon, which may be left out where JavaScript would insert it. */
export const END = Symbol("end of statement");

export const flatten = (tokens) => [tokens].flat(Infinity).filter(Boolean);
export const commas = (items) => items.map((item, index) => [index > 0 && ",", item]);
export const annotated = (type) => type && [":", type];
export const asyncMark = (async) => async && ["async", SAME_LINE];
export const keyText = (key) => (key.includes(" ") ? JSON.stringify(key) : key);

export function constant(value) {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

export function firstToken(tokens) {
  if (!Array.isArray(tokens)) return tokens;
  for (const item of tokens) {
    const first = firstToken(item);
    if (first) return first;
  }
  return undefined;
}

/** In parentheses if the first token is one that would be read as the start of something else. */
export const unlessStarting = (starts, tokens) => (starts.test(firstToken(tokens)) ? ["(", tokens, ")"] : tokens);
