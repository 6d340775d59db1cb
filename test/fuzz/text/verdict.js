import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import fc from "fast-check";
import { compile } from "../../../dist/index.js";
import { load } from "../load.js";
import { FAULTY, RUNNING } from "./carriers.js";
import { quote, texts } from "./texts.js";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const MOVES_TERMINAL = /[^\P{Cc}\n]|[\u2028\u2029\u202e]/u;
const MARKER = "lastToken";

const carriers = [...RUNNING, ...FAULTY];

export const carriedTexts = fc
  .record({ text: texts, carrier: fc.nat(carriers.length - 1), escaped: fc.boolean() })
  // In a class, that name is JavaScript's own.
  .filter((input) => !(input.text === "constructor" && sourceWith(input).startsWith("class")));

export function sourceWith({ text, carrier, escaped }) {
  const comment = escaped ? `// ${text.split(LINE_BREAK)[0]}\n` : `/* ${text.replaceAll("*/", "")} */`;
  return carriers[carrier](quote(text, escaped), comment);
}

function positionOfMarker(text) {
  const lines = text.slice(0, text.lastIndexOf(MARKER)).split(LINE_BREAK);
  return { line: lines.length, column: lines.at(-1).length };
}

async function runningFault(input) {
  const { text } = input;
  const source = `let result;\n${sourceWith(input)};\n${MARKER}(result)`;
  const filename = `${text}.def`;
  const { code, map } = compile(source, { filename });

  let result;
  const run = await load(code);
  await run({ [MARKER]: (value) => (result = value) });
  if (result !== text) return { kind: "wrong text", detail: `${code}\ngave ${JSON.stringify(result)}` };

  const added = ["</script", "<!--", "\u2028", "\u2029", "\x1b", "\0"].find(
    (each) => code.includes(each) && !source.includes(each),
  );
  if (added) return { kind: "an escape was undone", detail: `${code}\nholds ${JSON.stringify(added)}` };

  const read = JSON.parse(JSON.stringify(map));
  const { line, column } = originalPositionFor(new TraceMap(read), positionOfMarker(code));
  const expected = positionOfMarker(source);
  if (
    read.sources[0] === filename &&
    read.sourcesContent[0] === source &&
    line === expected.line &&
    column === expected.column
  )
    return undefined;
  return { kind: "wrong map", detail: `${code}\n${line}:${column} for ${expected.line}:${expected.column}` };
}

function reportOf(input) {
  try {
    return { diagnostics: compile(sourceWith(input), { filename: input.text }).warnings, printed: "" };
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    return { diagnostics: error.diagnostics, printed: error.message };
  }
}

/** The report must have the shape that it has for a harmless text. */
function reportFault(input) {
  const [report, harmless] = [reportOf(input), reportOf({ ...input, text: "harmless" })];
  const shape = ({ diagnostics, printed }) =>
    `${diagnostics[0].code} ${printed.split("\n").length} ${printed.includes("undefined")}`;
  if (MOVES_TERMINAL.test(report.printed)) return { kind: "control character", detail: JSON.stringify(report.printed) };
  return shape(report) === shape(harmless)
    ? undefined
    : { kind: "altered report", detail: `${report.printed}\n${harmless.printed}` };
}

export async function textFault(input) {
  try {
    return input.carrier < RUNNING.length ? await runningFault(input) : reportFault(input);
  } catch (error) {
    return { kind: `${error.name} in carrier ${input.carrier}`, detail: error.message };
  }
}
