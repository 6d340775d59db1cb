// The parser stops at the first error, and a file is broken for most of the time that it is being typed.
// So the text around the error is mended, by trial, until the rest of the file can be understood.
import { Lines, type Span } from "../../diagnostics/lines.ts";

/** Text put in at an offset of the text as it was before. */
export interface Insertion {
  at: number;
  text: string;
}

export interface Repair {
  text: string;
  /** In the order that they were made. Other changes keep every offset. */
  insertions: Insertion[];
  /** What was given up, and is now blank. */
  dropped: string[];
}

export function beforeInsertion(offset: number, { at, text }: Insertion): number {
  return offset < at + text.length ? Math.min(offset, at) : offset - text.length;
}

/** Where an offset of the mended text was in the source. */
export function toSource({ insertions }: Pick<Repair, "insertions">, offset: number): number {
  return insertions.reduceRight(beforeInsertion, offset);
}

/** Where a cursor is in the mended text. In the blanks after an unfinished piece of code, it is on what finishes that. */
export function toMended(source: string, { insertions }: Pick<Repair, "insertions">, offset: number): number {
  const blanks = /[ \t]*$/.exec(source.slice(Math.max(offset - 200, 0), offset))![0].length;
  return insertions.reduce((moved, { at, text }) => {
    if (moved - blanks <= at && at <= moved) return text.startsWith(OPERAND) ? at + 1 : at;
    return moved > at ? moved + text.length : moved;
  }, offset);
}

/** Stands for the name or operand that is yet to be typed. */
export const PLACEHOLDER = "missing$";
const OPERAND = ` ${PLACEHOLDER}`;

/** Trials stop at about this many characters parsed, or in a long file, at the fewest that are of use. */
const MOST_PARSED = 600_000;
const FEWEST_TRIALS = 40;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}" };
/** What may complete a line, before and after its open brackets are closed: an operand, an arm, a head, a field. */
const COMPLETIONS = [
  [OPERAND, ""],
  ["", ""],
  [OPERAND, ","],
  ["", ","],
  [OPERAND, " => 0,"],
  ["", " => 0,"],
  [`${OPERAND} : 0`, ""],
  ["", " {}"],
  ["", " = 0"],
  ["", ": u8,"],
];

/** The offsets of a syntax error, and of the bracket that it finds open. */
export interface Fault {
  at: number;
  opened?: number;
}

interface Trial {
  repair: Repair;
  /** The first error that is left, if there is one. */
  fault: Fault | undefined;
}

/** The gentlest mending first: finish the line in one step or two, then give up the line, then its statement. */
export function repair(source: string, faultIn: (text: string) => Fault | undefined): Repair | undefined {
  let trials = Math.max(FEWEST_TRIALS, MOST_PARSED / Math.max(source.length, 2000));
  const reach = ({ repair: { text }, fault }: Trial): number => (fault ? fault.at - text.length : Infinity);

  /** The first candidate that parses, or else the one that gets furthest, if any gets further than `from`. */
  function best(from: Trial, candidates: Iterable<Repair>): Trial {
    let furthest = from;
    for (const candidate of candidates) {
      trials--;
      const trial = { repair: candidate, fault: faultIn(candidate.text) };
      if (!trial.fault) return trial;
      if (reach(trial) > reach(furthest)) furthest = trial;
    }
    return furthest;
  }
  // Half of what is left, because there may be another error after this one.
  const finish = (from: Trial): Trial =>
    from.fault ? best(from, completions(from.repair, from.fault, trials / 2)) : from;

  let current: Trial = { repair: { text: source, insertions: [], dropped: [] }, fault: faultIn(source) };
  while (current.fault && trials > 1) {
    const once = finish(current);
    const twice = once === current ? once : finish(once);
    if (!twice.fault) return twice.repair;
    const dropped = best(current, omissions(current.repair, current.fault));
    if (!dropped.fault) return dropped.repair;
    const next = reach(dropped) > reach(once) ? dropped : once;
    if (next === current) break;
    current = next;
  }
  return undefined;
}

/** At most `most` ways to finish an unfinished line. */
function* completions({ text, insertions, dropped }: Repair, fault: Fault, most: number): Generator<Repair> {
  const lines = new Lines(text);
  const atEnd = text.slice(fault.at).trim() === "";
  const places = unfinishedPlaces(text, lines, fault).map((at) => {
    const line = lines.lineOf(at);
    const isBalanced = closersFor(lines.text(line)) === "";
    const closers = isBalanced ? "" : closersFor(text.slice(lines.startOf(line), at));
    return { at, closings: new Set([closers, "", closers.slice(0, 1), atEnd ? closersFor(text.slice(0, at)) : ""]) };
  });
  const additions = COMPLETIONS.flatMap(([filler, ending]) =>
    places.flatMap(({ at, closings }) => [...closings].map((closing) => ({ at, text: filler + closing + ending }))),
  );
  for (const added of additions.filter((each) => each.text !== "").slice(0, most)) {
    const mended = text.slice(0, added.at) + added.text + text.slice(added.at);
    yield { text: mended, insertions: [...insertions, added], dropped };
  }
}

function* omissions({ text, insertions, dropped }: Repair, fault: Fault): Generator<Repair> {
  const lines = new Lines(text);
  const without = ({ start, end }: Span, characters = /./g): Repair => {
    const old = text.slice(start, end);
    const blanked = text.slice(0, start) + old.replace(characters, " ") + text.slice(end);
    return { text: blanked, insertions, dropped: [...dropped, old] };
  };
  const suspects = new Set([fault.at, ...unfinishedPlaces(text, lines, fault)].map((at) => lines.lineOf(at)));
  for (const line of suspects) {
    const span = { start: lines.startOf(line), end: lines.startOf(line) + lines.text(line).length };
    yield without(span);
    yield without(span, /[^{}]/g);
  }
  for (const line of suspects) yield without(outermostStatement(text, lines, line));
}

/** A guess from the indentation, since the brackets cannot be trusted. */
function outermostStatement(text: string, lines: Lines, around: number): Span {
  const startsOne = (line: number): boolean => /^[^\s)\]}]/.test(lines.text(line));
  let [first, next] = [around, around + 1];
  while (first > 1 && !startsOne(first)) first--;
  while (lines.startOf(next) < text.length && !startsOne(next)) next++;
  return { start: lines.startOf(first), end: lines.startOf(next) };
}

/** An unfinished line takes in what follows, so the error may be found a word or many lines late. */
function unfinishedPlaces(text: string, lines: Lines, { at, opened }: Fault): number[] {
  const endOfLine = (line: number): number => endOfCode(lines, lines.startOf(line) + lines.text(line).length);
  const line = lines.lineOf(at);
  const lineBefore = endOfCode(lines, lines.startOf(line));
  const from = Math.max(lineBefore - 1, 0);
  const dots = [...text.slice(from, at + 2).matchAll(/(?<!\.)\.(?![\w$#.])/g)].map(({ index }) => from + index + 1);
  const opening = opened === undefined ? [] : [endOfLine(lines.lineOf(opened))];
  const inBraces = /^\{\s*\}/.test(text.slice(at, at + 200)) ? [at + 1] : [];
  return [...new Set([...dots.slice(-1), ...inBraces, endOfCode(lines, at), endOfLine(line), lineBefore, ...opening])];
}

/** Goes back from `offset` over white space and line comments. */
function endOfCode(lines: Lines, offset: number): number {
  for (let line = lines.lineOf(offset); line > 0; line--) {
    const start = lines.startOf(line);
    const code = lines
      .text(line)
      .slice(0, offset - start)
      .replace(/(?:^|\s)\/\/.*/, "")
      .trimEnd();
    if (code !== "") return start + code.length;
  }
  return 0;
}

const BRACKETS_AND_TEXT = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1).)*(\1)?|`(?:\\.|[^`\\])*`|`|\$\{|[()[\]{}]/g;

/** What closes the brackets and quotes that `code` leaves open. */
function closersFor(code: string): string {
  const open: string[] = [];
  for (const [token, quote, closed] of code.matchAll(BRACKETS_AND_TEXT)) {
    if (quote && !closed) open.push(quote);
    else if (token === open.at(-1)) open.pop();
    else if (token === "`") open.push(token);
    else if (Object.hasOwn(CLOSERS, token)) open.push(CLOSERS[token]);
  }
  return open.reverse().join("");
}
