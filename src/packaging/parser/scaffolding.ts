// The parts of the generated parser that do not come from the grammar.
// A function returns the position after its match, or -1; or it returns a value, or undefined, and leaves that
// position in `end`. State is in `var`s, which are the fastest to reach, and parsing is never re-entered.
import { SIZE_LIMIT_MIB } from "../../compiler/1-parse/limits.ts";
import { NOTE_KEEPING } from "./notes.ts";
import { END, OTHER } from "./predict.ts";

/** A result is memoised only if it took more steps than this: most are cheaper to parse again than to store. */
const CHEAP = 8;
/** A word's test may read this far past the end. */
const PADDING = 16;
/** The longest source, with room for the few tokens that the search for a message adds to it. */
const CAPACITY = SIZE_LIMIT_MIB * 2 ** 20 + 1024;
const STRETCH = 2048;
const WORD_BITS = 12;
const WORDS = 2 ** WORD_BITS;
const LONGEST_WORD = 24;

export function entryPoint(start: string): string {
  return `
// V8 builds the address of a constant array into the code. The system gives these no memory until it is used.
const codes = new Uint8Array(${CAPACITY + PADDING});
const tokenBits = new Int32Array(${CAPACITY / 32 + 1});
var source, end, gapStart, gapEnd, farthest;
var depth, depthLimit, tooDeep, steps, memo, recent, memoReach, lastStart, lastEnd, lastValue, items, top, keeps;
const encoder = new TextEncoder();
const words = Array.from({ length: ${WORDS} }, () => "");
const wordStarts = new Int32Array(${WORDS});
const noItems = [];
${NOTE_KEEPING}

function runParser(text, limit, onStatement) {
  if (text.length > ${CAPACITY}) throw new RangeError("The text is too long to parse");
  source = text;
  keeps = onStatement;
  narrow(text);
  codes.fill(${END}, text.length, text.length + ${PADDING});
  const tokenWords = tokenBits.subarray(0, (text.length >> 5) + 1).fill(0);
  memo = new Map();
  items = [null];
  recent = lastNote = farthestJsx = null;
  gapStart = memoReach = lastStart = lastNoteStart = tooDeep = -1;
  end = gapEnd = lastEnd = farthest = depth = steps = top = 0;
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
  const result = { tree, notes: notesBetween(tree ? lastNote : farthestJsx, 0, text.length), tokenWords: tokenWords.slice(), farthest, tooDeep, steps };
  source = "";
  memo = recent = lastValue = lastNote = farthestJsx = items = keeps = undefined;
  words.fill("");
  return result;
}

// The encoder copies a stretch of ASCII much faster than a loop can.
function narrow(text) {
  for (let start = 0; start < text.length; start += ${STRETCH}) {
    const stretch = text.slice(start, start + ${STRETCH});
    const { read } = encoder.encodeInto(stretch, codes.subarray(start, start + stretch.length));
    if (read === stretch.length) continue;
    for (let i = 0; i < stretch.length; i++) codes[start + i] = Math.min(stretch.charCodeAt(i), ${OTHER});
  }
}

// The same few words come again and again, and sharing their strings keeps the tree small. A word's slot comes from a
// few of its characters, and it is compared with the place in the source where the slot's word was first read.
function text(start, stop) {
  const length = stop - start;
  if (length > ${LONGEST_WORD} || length === 0) return source.slice(start, stop);
  const mixed = (codes[start] << 24) ^ (codes[start + (length >> 1)] << 17) ^ (codes[stop - 1] << 10) ^ (codes[start + (length >> 2)] << 4) ^ length;
  const slot = Math.imul(mixed, 0x9e3779b1) >>> ${32 - WORD_BITS};
  const known = words[slot];
  if (known.length === length) {
    let at = start;
    for (let other = wordStarts[slot]; at < stop && codes[at] === codes[other] && codes[at] !== ${OTHER}; other++) at++;
    if (at === stop) return known;
  }
  wordStarts[slot] = start;
  return (words[slot] = source.slice(start, stop));
}

// Lists are gathered on one stack, because an array that grows by itself keeps room for sixteen more.
function takeItems(base) {
  const count = top - base;
  top = base;
  if (count <= 2) return count === 0 ? noItems : count === 1 ? [items[base]] : [items[base], items[base + 1]];
  return items.slice(base, base + count);
}

// Few results are ever asked for, so they wait in a list, and are hashed only once the parser has gone back over them.
function recall(p, key) {
  while (recent !== null && recent.reach >= p) {
    const known = recent;
    recent = known.previous;
    memo.set(known.key, known);
  }
  return memo.get(key);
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
  if (lastNoteStart >= p) dropNotes(p);
  ${spaces}
  tokenBits[p >> 5] |= 1 << p;
  if (p > farthest) farthest = p;
  return (gapEnd = p);
}`;
}

/**
 * `body` sets `result`, or fails by leaving its block. Too deep is a failure and not an exception, as it may be a guess
 * that went deep: `a < b < c < …` is not a type.
 */
export function guard(name: string, body: string, failure: string, slot: number, slots: number): string {
  const recall = `if (p <= memoReach) {
    const known = recall(p, p * ${slots} + ${slot});
    if (known !== undefined) {
      end = known.end;
      if (known.result !== undefined) restoreNotes(known.lastNote, p, end);
      return known.result;
    }
  }`;
  const store = `if (steps - before > ${CHEAP}) {
    if (start > memoReach) memoReach = start;
    recent = { key: start * ${slots} + ${slot}, result, end, lastNote, reach: memoReach, previous: recent };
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
  const start = p;
  let result = ${failure};
  body: {
${body}
  }
  depth--;
  ${slot < 0 ? "" : store}
  return result;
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

export function handedOver(name: string, body: string): string {
  return `
function ${name}(p) {
  const statement = ${name}body(p);
  if (statement === undefined) return undefined;
  if (memo.size > 0) memo.clear();
  recent = null;
  return keeps === undefined || keeps(statement) ? statement : null;
}

function ${name}body(p) {
${body}
}`;
}
