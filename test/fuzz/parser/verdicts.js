import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { parse } from "acorn";
import { transformSync } from "esbuild";
import { compile } from "../../../dist/index.js";
import { generatedTree, ohmTree } from "../../support/ohm-reference.js";

// acorn also takes a `/` for the start of a regular expression after `of`, or after a body that follows `of`.
const BEYOND_ACORN = /\bof\s*(?:(?:function|class|\{)[^]*)?\/|@|\baccessor\b|\bimport\b[^]*\bdefer\b/;
/** A valid key that esbuild cannot read. */
const BIGINT_ACCESSOR = /(\baccessor\s+\d+)n/g;

function complaint(check) {
  try {
    check();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

const acornComplaint = (code) => complaint(() => parse(code, { ecmaVersion: "latest", sourceType: "module" }));

function syntaxComplaint(code) {
  const message = acornComplaint(code);
  // The bodies of regular expressions are left to the engine.
  if (!message || message.startsWith("Invalid regular expression:")) return undefined;
  return BEYOND_ACORN.test(code)
    ? complaint(() => transformSync(code.replace(BIGINT_ACCESSOR, "$1"), { format: "esm", logLevel: "silent" }))
    : message;
}

function jsxComplaint(code) {
  let lowered;
  const lower = () => (lowered = transformSync(code, { loader: "jsx", format: "esm", logLevel: "silent" }).code);
  return complaint(lower) ?? syntaxComplaint(lowered);
}

function isInside(source, { line, column, endLine, endColumn }) {
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/);
  const exists = (row, place) => Number.isInteger(place) && place >= 1 && place <= lines[row - 1]?.length + 1;
  return (
    exists(line, column) && exists(endLine, endColumn) && (line < endLine || (line === endLine && column <= endColumn))
  );
}

/** The exception for `f<T>(x)` and its kin, with TypeScript's own parser as the judge. */
function typeScriptDiffers(source) {
  const ts = createRequire(import.meta.url)("typescript");
  const file = ts.createSourceFile("a.mts", source, ts.ScriptTarget.Latest);
  const holdsTypes = (node) => Boolean(node.typeArguments ?? node.type) || ts.forEachChild(node, holdsTypes);
  return holdsTypes(file) || (file.parseDiagnostics.length > 0 && /<[^]*>/.test(source));
}

/** Any text gives JavaScript or a CompileError inside the file, and a JavaScript module gives itself. */
export function outcomeFault(source) {
  let code, diagnostics, hasJsx;
  try {
    ({ code, hasJsx, warnings: diagnostics } = compile(source));
  } catch (error) {
    if (error.name !== "CompileError") return { kind: "crash", detail: error.stack };
    ({ diagnostics } = error);
  }
  const stray = diagnostics.find((each) => !isInside(source, each) || (each.note && !isInside(source, each.note)));
  if (stray) return { kind: "position outside the file", detail: JSON.stringify(stray) };

  const invalid = code !== undefined && (hasJsx ? jsxComplaint(code) : syntaxComplaint(code));
  if (invalid) return { kind: `invalid output: ${invalid.replace(/\d+|'.*'/g, "")}`, detail: code };
  if (code === source || acornComplaint(source) || /\bnil\b/.test(source) || typeScriptDiffers(source))
    return undefined;
  return { kind: "JavaScript changed", detail: code ?? diagnostics[0].message };
}

export function disagreement(source) {
  const [expected, actual] = [ohmTree(source), generatedTree(source)];
  if (isDeepStrictEqual(expected, actual)) return undefined;
  return { kind: "the parsers disagree", detail: `Ohm: ${JSON.stringify(expected)}\nours: ${JSON.stringify(actual)}` };
}
