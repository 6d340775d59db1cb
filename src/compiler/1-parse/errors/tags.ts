// Mistakes in JSX. After a failure, the parser's notes lead up to the farthest piece of JSX that it read.
import { inserting, replacing, wrapping } from "../../../diagnostics/fixes.ts";
import type { QuickFix, Reporter } from "../../../diagnostics/reporter.ts";
import type { Span } from "../../ast/index.ts";
import { DEPTH_LIMIT } from "../limits.ts";
import { TYPE_KEYWORD } from "../literals.ts";
import { runParser, type ParserResult } from "../parser.generated.js";
import { TokenStarts } from "../token-starts.ts";
import type { Scene } from "./scene.ts";

const TAG = /<\s*\/?\s*([\p{ID_Continue}$.:-]*)(?:\s*>)?/uy;
const ENTITIES: Record<string, string> = { ">": "&gt;", "}": "&#125;", "<": "&lt;" };

interface Tag extends Span {
  name: string;
  /** Where its children start, if the parser got so far. */
  content?: number;
}

/** Throws if the fault lies in the tags. Otherwise returns the failure as the other explanations should see it. */
export function explainTags(reporter: Reporter, failure: ParserResult): ParserResult {
  const { source } = reporter;
  const open = openTags(reporter, failure);
  const pieces = failure.notes.filter(({ kind }) => kind.startsWith("jsx"));
  const inner = open.findLast(({ content }) => content !== undefined);
  const last = pieces.at(-1);

  if (inner && last) {
    const { opened, closed } = countTags(source.slice(last.end), inner.name);
    // `<T>(x: T) => …` and `<any>x` are tried as tags too. The fault is then found better without their brackets.
    if (closed === 0 && (source[inner.content!] === "(" || TYPE_KEYWORD.test(inner.name))) {
      const blank = " ".repeat(inner.content! - inner.start);
      const retried = runParser(source.slice(0, inner.start) + blank + source.slice(inner.content), DEPTH_LIMIT);
      if (!retried.tree) return retried;
    }
    const wanted = `</${inner.name}>`;
    const stop = last.kind === "jsxText" ? (source[last.end] ?? "") : undefined;
    if (inner === open.at(-1) && (closed === 0 || (closed <= opened && stop === "}"))) {
      const at = source.slice(0, Math.max(last.end, inner.end)).trimEnd().length;
      reporter.fail(
        "unclosed-tag",
        { start: at, end: at },
        { wanted, hint: `Add \`${wanted}\`.`, note: inner, fix: inserting(at, wanted) },
      );
    }
    const lessThan =
      last.kind === "jsxTag" && open.at(-2) === inner && !/^<[\p{ID_Start}$_]/u.test(source.slice(last.start));
    if (stop === ">" || stop === "}" || lessThan) {
      const start = lessThan ? last.start : last.end;
      const [character, at] = [source[start], { start, end: start + 1 }];
      const fix = { edits: [{ ...at, text: ENTITIES[character] }] };
      reporter.fail("character-in-text", at, {
        character,
        entity: ENTITIES[character],
        quoted: `{"${character}"}`,
        note: inner,
        fix,
      });
    }
  }
  // A wrong guess may have taken the text for tokens, which would upset the matching of brackets.
  const tokenStarts = new TokenStarts(failure.tokenWords);
  for (const { kind, start, end } of pieces) if (kind === "jsxText") tokenStarts.forget(start, end);
  return failure;
}

/** The elements that are open after the last note, outermost first. Throws at a tag that closes the wrong one. */
function openTags(reporter: Reporter, { notes }: ParserResult): Tag[] {
  const open: Tag[] = [];
  for (const { kind, start, end } of notes) {
    const inner = open.at(-1)!;
    if (kind === "jsxTag") open.push(tagAt(reporter.source, start));
    else if (kind === "jsxContent") inner.end = inner.content = end;
    else if (kind === "jsxEnd") open.pop();
    else if (kind === "jsxClosingTag") {
      const closing = tagAt(reporter.source, start);
      if (closing.name === inner.name) continue;
      const names = { wanted: `</${inner.name}>`, found: `</${closing.name}>` };
      reporter.fail("mismatched-tag", closing, { ...names, note: inner, fix: replacing(closing, names.wanted) });
    }
  }
  return open;
}

function tagAt(source: string, start: number): Tag {
  TAG.lastIndex = start;
  const [text, name] = TAG.exec(source)!;
  return { start, end: start + text.length, name };
}

/** The parser never reached this text, so the count is a guess. It only chooses between two messages. */
function countTags(text: string, name: string): { opened: number; closed: number } {
  const tags = [...text.matchAll(/<(\/?)([\p{ID_Continue}$.:-]*)(?=[\s>])/gu)].filter((tag) => tag[2] === name);
  const closed = tags.filter((tag) => tag[1] === "/").length;
  return { opened: tags.length - closed, closed };
}

/** An element that follows an operand is read as a comparison, which fails a few tokens later. */
export function explainElementAfterOperand(scene: Scene, failure: ParserResult): void {
  const { reporter, source, token } = scene;
  if (!source.includes("</") && !source.includes("/>")) return;
  const elementEnds = new Set(failure.notes.filter(({ kind }) => kind === "jsxEnd").map(({ start }) => start));
  let angle = token;
  for (let left = 40; left > 0 && angle.text !== ""; left--, angle = scene.before(angle)) {
    const afterElement = elementEnds.has(scene.before(angle).start);
    if (angle.text !== "<" || !(afterElement || scene.startsLine(angle))) continue;
    // With an operator or a semicolon before it, a real tag would be parsed as one. A tag that was read is no fault.
    if (failure.notes.some(({ kind, start }) => start === angle.start && kind !== "jsxText")) continue;
    const at = tagAt(source, angle.start);
    const mark = afterElement ? "*" : ";";
    const { notes } = runParser(source.slice(0, at.start) + mark + source.slice(at.start), DEPTH_LIMIT);
    const opens = notes.some(({ kind, start }) => kind === "jsxTag" && start === at.start + mark.length);
    if (!opens || !notes.some(({ kind, end }) => kind === "jsxEnd" && end > token.start)) continue;
    if (afterElement) reporter.fail("adjacent-elements", at, { fix: inFragment(source, failure, at) });
    reporter.fail("element-continues-line", at, { fix: { edits: [{ start: at.start, end: at.start, text: mark }] } });
  }
}

/** Wraps the element before the tag at `second`, and all the elements that follow it with only blanks between. */
function inFragment(source: string, failure: ParserResult, second: Span): QuickFix | undefined {
  const marksOf = ({ notes }: ParserResult): ParserResult["notes"] =>
    notes.filter(({ kind }) => kind === "jsxTag" || kind === "jsxEnd");
  let depth = 0;
  const closes = ({ kind }: { kind: string }): boolean => (depth += kind === "jsxTag" ? 1 : -1) === 0;
  const first = marksOf(failure)
    .filter(({ start }) => start < second.start)
    .findLast(closes);
  if (!first) return undefined;

  // As children of a fragment, the elements are all read.
  const opened = `${source.slice(0, first.start)}<>${source.slice(first.start)}`;
  const last = marksOf(runParser(opened, DEPTH_LIMIT))
    .filter(({ start }) => start > first.start)
    .find((mark) => closes(mark) && !/^\s*<(?!\/)/.test(opened.slice(mark.end)));
  return last && wrapping({ start: first.start, end: last.end - "<>".length }, "<>", "</>", "Put them in a fragment");
}
