import type { Diagnostic, Position } from "../diagnostics/diagnostic.ts";
import { Lines } from "../diagnostics/lines.ts";
import { isArtefact } from "./artefacts.ts";
import { applyDirectives } from "./directives.ts";
import type { Finding, Typed } from "./engine.ts";
import { shown } from "./paths.ts";
import { sourceSpan } from "./pieces.ts";
import { survivesRepair } from "./repair/trust.ts";
import { inPlainWords, type TypedModule } from "./typed-module.ts";
import { typesAsValues } from "./types-as-values.ts";
import { typeWarnings } from "./warnings/index.ts";

/** The error for a string in a pattern that the subject's union does not have. */
const NO_OVERLAP = "TS2367";
const NOWHERE: Position = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** The compiler's diagnostics and TypeScript's for one file, at their places in what the user wrote. */
export function diagnose(typed: Typed, path: string): Diagnostic[] {
  const module = typed.moduleOf(path);
  const file = shown(path);
  const translated = (findings: Finding[]): Diagnostic[] =>
    findings.filter((finding) => !isArtefact(typed, finding)).map((finding) => translate(typed, finding, path));

  if (module && !module.parsed) {
    const found = translated(typed.typeFindings(path).filter((finding) => survivesRepair(module, finding)));
    const directives = module.directives.map((directive) => ({ ...directive, expects: false }));
    return merged(module, applyDirectives(found, directives, file, new Lines(module.source)));
  }

  const syntactic = translated(typed.syntaxFindings(path));
  if (syntactic.length > 0) return module ? merged(module, syntactic) : syntactic;
  const found = translated(typed.typeFindings(path));
  if (!module) return found;
  return merged(module, [
    ...typesAsValues(typed, path, module),
    ...applyDirectives(
      withWarnings(found, typeWarnings(typed, path, module), module),
      module.directives,
      file,
      new Lines(module.source),
    ),
  ]);
}

/** A warning at a place that already has a diagnostic only lends that one its hint and its fix. */
function withWarnings(found: Diagnostic[], warnings: Diagnostic[], module: TypedModule): Diagnostic[] {
  const byPlace = new Map(warnings.map((warning) => [placeOf(warning), warning]));
  const helped = found.map((diagnostic) => {
    const warning = diagnostic.code === NO_OVERLAP ? byPlace.get(placeOf(diagnostic)) : undefined;
    return warning ? { ...diagnostic, hint: warning.hint, fix: warning.fix } : diagnostic;
  });
  const said = [
    ...found.filter(({ code }) => code === NO_OVERLAP),
    ...module.diagnostics.filter(({ code }) => code === "unreachable-arm"),
  ];
  const taken = new Set(said.map(placeOf));
  return [...helped, ...warnings.filter((warning) => !taken.has(placeOf(warning)))];
}

/** Where both object to the same place, the compiler's message is the one that knows the dialect. */
function merged(module: TypedModule, found: Diagnostic[]): Diagnostic[] {
  const refused = new Set(module.diagnostics.filter(({ severity }) => severity === "error").map(placeOf));
  const all = [...module.diagnostics, ...found.filter((diagnostic) => !refused.has(placeOf(diagnostic)))];
  const distinct = new Map(all.map((diagnostic) => [`${placeOf(diagnostic)} ${diagnostic.message}`, diagnostic]));
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** One of TypeScript's diagnostics in our own form. One that names no file is laid at `fallback`. */
export function translate(typed: Typed, finding: Finding, fallback: string): Diagnostic {
  const { code, severity, at, related } = finding;
  const translated: Diagnostic = {
    code: `TS${code}`,
    severity,
    message: messageOf(typed, finding),
    file: shown(at?.path ?? fallback),
    ...positionOf(typed, finding),
  };

  if (!related) return translated;
  const message = messageOf(typed, related);
  if (!related.at) return { ...translated, hint: message };
  const position = positionOf(typed, related);
  if (related.at.path === at?.path) return { ...translated, note: { message, ...position } };
  return { ...translated, hint: `${message} (${shown(related.at.path)}:${placeOf(position)})` };
}

function messageOf(typed: Typed, { message, at }: Finding): string {
  const module = at && typed.moduleOf(at.path);
  if (!module) return message;
  // "'config.value' is possibly 'null'" quotes the output.
  const written = sourceSpan(module.pieces, at, module.source);
  const [quoted, meant] = [module.code.slice(at.start, at.end), module.source.slice(written.start, written.end)];
  const isPath = /^[\w$]+\.[\w$.]+$/.test(quoted);
  return inPlainWords(module, isPath ? message.replace(`'${quoted}'`, () => `'${meant}'`) : message);
}

function positionOf(typed: Typed, { at }: Finding): Position {
  if (!at) return NOWHERE;
  const module = typed.moduleOf(at.path);
  if (!module) return new Lines(typed.textOf(at.path) ?? "").position(at);
  return new Lines(module.source).position(sourceSpan(module.pieces, at, module.source));
}

const placeOf = ({ line, column }: Position): string => `${line}:${column}`;
