// The parser stops at the first error, and a file is broken for most of the time that it is being typed.
// So the text around the error is mended, by trial, until the rest of the file can be understood.
import { Lines } from "../diagnostics/lines.ts";

/** Text put in at an offset of the text as it was before. */
export interface Insertion {
  at: number;
  text: string;
}

export interface Repair {
  text: string;
  /** In the order that they were made. Other changes keep every offset. */
  insertions: Insertion[];
}

/** Stands for the name or operand that is yet to be typed. */
export const PLACEHOLDER = "missing$";

const MOST_ERRORS = 6;
/** A long file gets fewer trials for each error: about this many characters' worth. */
const MOST_PARSED = 1_000_000;
const FEWEST_TRIALS = 24;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}" };
/** What may complete a line: nothing, an operand, the rest of an arm, a declaration or a field. */
const FILLERS = [PLACEHOLDER, "", `${PLACEHOLDER} => 0`, " => 0", " = 0", "u8", ": u8"];
const ENDINGS = ["", ",", " {}"];

/** `errorIn` gives the offset of a text's syntax error, if it has one. */
export function repair(source: string, errorIn: (text: string) => number | undefined): Repair | undefined {
  let current: Repair = { text: source, insertions: [] };
  let error = errorIn(source);
  for (let round = 0; error !== undefined && round < MOST_ERRORS; round++) {
    let best: { repair: Repair; error: number; reached: number } | undefined;
    for (const candidate of candidates(current, error)) {
      const next = errorIn(candidate.text);
      if (next === undefined) return candidate;
      const reached = next - (candidate.text.length - current.text.length);
      if (reached > (best?.reached ?? error)) best = { repair: candidate, error: next, reached };
    }
    if (!best) return undefined;
    ({ repair: current, error } = best);
  }
  return undefined;
}

/** The gentlest first: finish the unfinished line, then give up the line. */
function* candidates({ text, insertions }: Repair, error: number): Generator<Repair> {
  const lines = new Lines(text);
  const insert = (insertion: Insertion): Repair => ({
    text: text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at),
    insertions: [...insertions, insertion],
  });
  const places = unfinishedPlaces(text, lines, error);
  const atEnd = text.slice(error).trim() === "";
  const completions = ENDINGS.flatMap((ending) =>
    FILLERS.flatMap((filler) =>
      places.flatMap((at) => {
        const closers = closersFor(text.slice(lines.startOf(lines.lineOf(at)), at));
        const closings = new Set(["", closers.slice(0, 1), closers, atEnd ? closersFor(text.slice(0, at)) : ""]);
        return [...closings].map((closing) => ({ at, text: filler + closing + ending }));
      }),
    ),
  );
  for (const completion of completions.slice(0, Math.max(FEWEST_TRIALS, MOST_PARSED / text.length))) {
    if (completion.text !== "") yield insert(completion);
  }

  for (const line of new Set([error, ...places].map((at) => lines.lineOf(at)))) {
    const [start, old] = [lines.startOf(line), lines.text(line)];
    for (const dropped of [/./gs, /[^{}]/g]) {
      yield { text: text.slice(0, start) + old.replace(dropped, " ") + text.slice(start + old.length), insertions };
    }
  }
}

/** An unfinished line takes in the start of what follows, so the error may be found a word or a line late. */
function unfinishedPlaces(text: string, lines: Lines, error: number): number[] {
  const line = lines.lineOf(error);
  const lineBefore = endOfCode(lines, lines.startOf(line));
  const lineEnd = endOfCode(lines, lines.startOf(line) + lines.text(line).length);
  const from = Math.max(lineBefore - 1, 0);
  const dots = [...text.slice(from, error + 2).matchAll(/(?<!\.)\.(?![\w$#.])/g)].map(({ index }) => from + index + 1);
  return [...new Set([...dots.slice(-1), endOfCode(lines, error), lineEnd, lineBefore])];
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
