import { printable } from "../../diagnostics/render.ts";
import type { Maps, Original } from "./maps.ts";

const POSITION = String.raw`:(?<line>[1-9]\d*):(?<column>[1-9]\d*)`;

/** V8's frames, with a function's name and without, and those of Firefox and Safari. A log may put anything first. */
const FRAMES = [
  String.raw`^(?<lead>(?:.*?\s)??at (?:async |new )?)(?<name>.+?)(?<open> \()(?<file>.+)${POSITION}(?<rest>\).*)$`,
  String.raw`^(?<lead>(?:.*?\s)??at (?:async )?)(?<file>.+)${POSITION}(?<rest>(?: \{|,)?\s*)$`,
  String.raw`^(?<lead>\s*)(?<name>[^@]*)(?<open>@)(?<file>.+)${POSITION}(?<rest>\s*)$`,
  String.raw`^(?<lead>\s*)(?<file>.+)${POSITION}(?<rest>\s*)$`,
].map((pattern) => new RegExp(pattern, "s"));

/** Node prints the line that threw, which in a minified bundle is all of it. No frame is this long. */
const LONGEST_FRAME = 2000;

interface Frame {
  parts: Record<string, string | undefined>;
  original: Original;
}

/** The trace with each frame that a map covers moved to its source. Every other line stays as it is. */
export async function retrace(trace: string, maps: Maps): Promise<string> {
  const lines = trace.split("\n");
  const frames: (Frame | undefined)[] = [];
  for (const line of lines) frames.push(await frameOf(line, maps));
  return frames.map((frame, index) => (frame ? print(frame, frames[index + 1]) : lines[index])).join("\n");
}

async function frameOf(text: string, maps: Maps): Promise<Frame | undefined> {
  if (text.length > LONGEST_FRAME) return undefined;
  for (const pattern of FRAMES) {
    const parts = pattern.exec(text)?.groups;
    if (!parts) continue;
    const original = await maps.original({ file: parts.file, line: Number(parts.line), column: Number(parts.column) });
    if (original) return { parts, original };
  }
  return undefined;
}

/** A minified function gets its name back from its caller's frame, if the call there is by that same short name. */
function print({ parts, original }: Frame, caller: Frame | undefined): string {
  const { lead, name = "", open = "", rest } = parts;
  const { renamed } = caller?.original ?? {};
  const shown = renamed?.to === name ? printable(renamed.from) : name;
  return `${lead}${shown}${open}${printable(original.file)}:${original.line}:${original.column}${rest}`;
}
