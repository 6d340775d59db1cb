// The parts of the generated parser that do not come from the grammar.
// A function returns the position after its match, or -1; or it returns a value, or undefined, and leaves that
// position in `end`. State is in `var`s, which are the fastest to reach, and parsing is never re-entered.
import { END, OTHER } from "./predict.ts";

/** A result is memoised only if it took more steps than this: most are cheaper to parse again than to store. */
const CHEAP = 8;
/** A word's test may read this far past the end. */
const PADDING = 16;

export function entryPoint(start: string): string {
  return `
var source, codes, tokenStarts, end, gapStart, gapEnd, farthest;
var depth, depthLimit, tooDeep, steps, memo, memoReach, lastStart, lastEnd, lastValue;

export function runParser(text, limit) {
  source = text;
  codes = new Uint8Array(text.length + ${PADDING}).fill(${END}, text.length);
  narrow(text, codes);
  tokenStarts = new Uint8Array(text.length + 1);
  memo = new Map();
  gapStart = memoReach = lastStart = tooDeep = -1;
  end = gapEnd = lastEnd = farthest = depth = steps = 0;
  depthLimit = limit;
  let tree;
  try {
    const p = 0;
    tree = ${start};
  } catch (error) {
    // The caller may have left less stack than the limit allows for.
    if (!(error instanceof RangeError || error.name === "InternalError")) throw error;
    tooDeep = farthest;
  }
  const result = { tree, tokenStarts, farthest, tooDeep, steps };
  source = "";
  codes = tokenStarts = new Uint8Array(0);
  memo = lastValue = undefined;
  return result;
}

function narrow(text, codes) {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    codes[i] = code < ${OTHER} ? code : ${OTHER};
  }
}

function next(p) {
  return codes[p] === ${OTHER} && source.codePointAt(p) > 0xffff ? p + 2 : p + 1;
}`;
}

export function skipSpaces(spaces: string): string {
  return `
function skip(p) {
  return p === gapStart ? gapEnd : skipGap(p);
}

function skipGap(p) {
  gapStart = p;
  ${spaces}
  tokenStarts[p] = 1;
  if (p > farthest) farthest = p;
  return (gapEnd = p);
}`;
}

/** Too deep is a failure and not an exception, as it may be a guess that went deep: `a < b < c < …` is not a type. */
export function guard(name: string, body: string, failure: string, slot: number, slots: number): string {
  const key = `p * ${slots} + ${slot}`;
  const recall = `if (p <= memoReach) {
    const known = memo.get(${key});
    if (known !== undefined) {
      end = known.end;
      return known.result;
    }
  }`;
  const store = `if (steps - before > ${CHEAP}) {
    memo.set(${key}, { result, end });
    if (p > memoReach) memoReach = p;
  }`;
  return `
function ${name}(p) {
  const before = steps++;
  ${slot < 0 ? "" : recall}
  if (depth === depthLimit) {
    if (tooDeep < 0) tooDeep = p;
    return ${failure};
  }
  depth++;
  const result = ${name}body(p);
  depth--;
  ${slot < 0 ? "" : store}
  return result;
}

function ${name}body(p) {
${body}
}`;
}

export function remembered(name: string, body: string): string {
  return `
function ${name}(p) {
  if (p !== lastStart) {
    lastValue = ${name}body(p);
    lastStart = p;
    lastEnd = end;
  }
  end = lastEnd;
  return lastValue;
}

function ${name}body(p) {
${body}
}`;
}
