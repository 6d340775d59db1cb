// The white space and comments between two tokens.
const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const SLASH = 47;

export function isSpace(code: number): boolean {
  return code < 0x80 ? code === 32 || (code >= 9 && code <= 13) : code >= 0x80 && /\s/.test(String.fromCharCode(code));
}

/** Where the next token starts. `end` must be the end of a token, as only there is a `//` sure to be a comment. */
export function tokenAfter(source: string, end: number): number {
  while (end < source.length && isSpace(source.charCodeAt(end))) end++;
  if (end >= source.length || source.charCodeAt(end) !== SLASH) return end;
  GAP.lastIndex = end;
  GAP.test(source);
  return GAP.lastIndex;
}
