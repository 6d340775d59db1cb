const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Where the next token starts. `end` must be the end of a token, as only there is a `//` sure to be a comment. */
export function tokenAfter(source: string, end: number): number {
  GAP.lastIndex = end;
  GAP.test(source);
  return GAP.lastIndex;
}
