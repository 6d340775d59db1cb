// Code that matches characters at `p`.
import { OTHER } from "./predict.ts";
import type { Term } from "./terms.ts";

/** `codes` tells only ASCII characters apart. */
function unit(compared: number, offset = 0): string {
  const at = offset > 0 ? `p + ${offset}` : "p";
  return compared < OTHER ? `codes[${at}]` : `source.charCodeAt(${at})`;
}

export function differsFrom(text: string): string {
  const codes = text.split("").map((character) => character.charCodeAt(0));
  return codes.map((code, index) => `${unit(code, index)} !== ${code}`).join(" || ");
}

export function terminal(term: Term, fail: string): string {
  switch (term.kind) {
    case "text":
      return `if (${differsFrom(term.text)}) ${fail}\np += ${term.text.length};`;
    case "range":
      return `if (!(${unit(term.to)} >= ${term.from} && ${unit(term.to)} <= ${term.to})) ${fail}\np++;`;
    case "unicode":
      return `if (p >= source.length || !${term.pattern}.test(source.slice(p, next(p)))) ${fail}\np = next(p);`;
    case "any":
      return `if (p >= source.length) ${fail}\np = next(p);`;
    default:
      return `if (p < source.length) ${fail}`;
  }
}
