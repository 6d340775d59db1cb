// Small changes to translated code that keep its map true.
import { Lines } from "../../diagnostics/lines.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import type { Code } from "./index.ts";
import { loadPackage } from "../load-package.ts";

const LINE_BREAKS = /\r\n?|[\n\u2028\u2029]/g;

/** Applies edits that do not overlap, and whose texts have no line break. No line moves. */
export function applyEdits({ code, map }: Code, edits: Replacement[]): Code {
  if (edits.length === 0) return { code, map };
  const ordered = edits.toSorted((a, b) => a.start - b.start);
  let edited = "";
  let copied = 0;
  for (const { start, end, text } of ordered) {
    edited += code.slice(copied, start) + text + (code.slice(start, end).match(LINE_BREAKS)?.join("") ?? "");
    copied = end;
  }
  return {
    code: edited + code.slice(copied),
    map: map && { ...map, mappings: shiftColumns(map.mappings, new Lines(code), ordered) },
  };
}

/** Puts a line first, or second after a hashbang. */
export function prependLine({ code, map }: Code, line: string): Code {
  const [hashbang = ""] = /^#!.*(?:\r\n|[^])/.exec(code) ?? [];
  const mappings = map?.mappings.replace(hashbang ? /;/ : /^/, "$&;") ?? "";
  return { code: `${hashbang}${line}\n${code.slice(hashbang.length)}`, map: map && { ...map, mappings } };
}

/** A name that `code` does not use. */
export function freshName(hint: string, code: string): string {
  return code.includes(hint) ? freshName(`${hint}$`, code) : hint;
}

/** A string literal that stays on one line. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** Generated columns start again on each line, so a line's mappings can be rewritten without the others. */
function shiftColumns(mappings: string, lines: Lines, edits: Replacement[]): string {
  const { decode, encode } = loadPackage("@jridgewell/sourcemap-codec");
  const encoded = mappings.split(";");
  for (const { start, end, text } of edits.toReversed()) {
    const line = lines.lineOf(start);
    if (!encoded[line - 1] || lines.lineOf(end) !== line) continue;
    const [from, to] = [start - lines.startOf(line), end - lines.startOf(line)];
    const [segments] = decode(encoded[line - 1]);
    for (const segment of segments) {
      if (segment[0] >= to) segment[0] += text.length - (to - from);
      else if (segment[0] > from) segment[0] = Math.min(segment[0], from + text.length);
    }
    encoded[line - 1] = encode([segments]);
  }
  return encoded.join(";");
}
