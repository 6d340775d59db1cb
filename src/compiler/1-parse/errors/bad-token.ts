// Failures inside one token: a string, template, comment, regular expression or number.
import { inserting, replacing } from "../../../diagnostics/fixes.ts";
import type { QuickFix } from "../../../diagnostics/reporter.ts";
import type { Scene } from "./scene.ts";

const ESCAPES =
  /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{0*(?:10[\da-f]{4}|[\da-f]{1,5})\}|0(?!\d)|(u\{\w{0,8}\}|[xu][\w{]{0,4}|\d+)|[^])/gi;
const NUMBER = /\.?\d[\w.$]*/y;

export function explainBadToken(scene: Scene): void {
  const { reporter, source, token } = scene;
  const first = token.text[0];
  const opening = { start: token.start, end: token.start + 1 };

  if (first === '"' || first === "'") {
    let end = token.start + 1;
    while (end < source.length && !`${first}\r\n`.includes(source[end])) {
      end += source[end] !== "\\" ? 1 : source.startsWith("\r\n", end + 1) ? 3 : 2;
    }
    if (source[end] !== first) {
      const curly = token.start + source.slice(token.start, end).search(first === '"' ? /\u201d/ : /\u2019(?!\w)/);
      const at = { start: curly, end: curly + 1 };
      if (curly > token.start) reporter.fail("curly-quote", at, { quote: source[curly], fix: replacing(at, first) });
      reporter.fail("unclosed-string", opening, { quote: first, fix: closing(scene, first) });
    }
    checkEscapes(scene, token.start, end);
  }

  const template = first === "`" ? token.start : first === "}" ? scene.open.at(-1)?.template : undefined;
  if (template !== undefined) {
    const stop = scene.templateStop(token.start + 1);
    if (stop) checkEscapes(scene, token.start, stop.start);
    // Inside `${`, a last backtick more likely ends the outer template than starts another.
    else if (first === "}" || scene.open.at(-1)?.text !== "${") {
      reporter.fail("unclosed-template", { start: template, end: template + 1 }, { fix: closing(scene, "`") });
    }
  }

  if (source.startsWith("/*", token.start)) {
    const fix = inserting(token.start + restOfLine(scene).length, " */");
    reporter.fail("unclosed-comment", { ...opening, end: opening.end + 1 }, { fix });
  }
  if (first === "/" && scene.accepts("/a/")) reporter.fail("unclosed-regex", opening);

  NUMBER.lastIndex = token.start;
  const [text] = NUMBER.exec(source) ?? [];
  if (text !== undefined && scene.accepts("1") && !scene.accepts(text)) {
    const hint = /^0[0-7]+$/.test(text)
      ? `For octal write \`0o${text.slice(1)}\`; otherwise drop the leading zero.`
      : "";
    const at = { start: token.start, end: token.start + text.length };
    reporter.fail("invalid-number", at, { text, hint, fix: hint ? replacing(at, `0o${text.slice(1)}`) : undefined });
  }

  if (/^[\u2018-\u201f]/.test(token.text))
    reporter.fail("curly-quote", opening, { quote: first, fix: straightening(scene) });
  if (/^[^\p{ID_Continue}!-~]/u.test(token.text)) {
    const code = token.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    const character = /^\p{C}/u.test(token.text) ? `U+${code}` : `${token.text} (U+${code})`;
    reporter.fail("invalid-character", token, { character });
  }
}

function restOfLine({ reporter: { lines }, token }: Scene): string {
  const line = lines.lineOf(token.start);
  return lines.text(line).slice(token.start - lines.startOf(line));
}

/** The quote goes at the end of the line, before the marks that would close what is open around the text. */
function closing(scene: Scene, quote: string): QuickFix {
  const text = restOfLine(scene).replace(scene.open.length > 0 ? /(?<=.)[)\]},;\s]+$/ : /;?\s*$/, "");
  return inserting(scene.token.start + text.length, quote, "Add the closing quote");
}

function straightening(scene: Scene): QuickFix {
  const { start, text } = scene.token;
  const [quote, curly] = text < "\u201c" ? ["'", /[\u2018-\u201b](?!\w)/] : ['"', /[\u201c-\u201f]/];
  const partner = restOfLine(scene).slice(1).search(curly) + 1;
  const edits = [...new Set([start, start + partner])].map((at) => ({ start: at, end: at + 1, text: quote }));
  return { title: "Use straight quotes", edits };
}

function checkEscapes({ reporter, source }: Scene, start: number, end: number): void {
  for (const { 0: escape, 1: invalid, index } of source.slice(start, end).matchAll(ESCAPES)) {
    if (invalid && !/^[XU]/.test(invalid)) {
      const fix = inserting(start + index, "\\", "Make it a backslash");
      reporter.fail("invalid-escape", { start: start + index, end: start + index + escape.length }, { escape, fix });
    }
  }
}
