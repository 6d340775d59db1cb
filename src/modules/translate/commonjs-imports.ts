// A neighbour runs as an ES module, but where tsc would have turned its imports into `require`, it was written for what
// `require` gives: `__esModule` decides the default, and any property can be imported by name.
//
//     import debug, { enable } from "debug"; enable(debug.name)
//  => import $debug from "debug"; (0, $debug.enable)(($debug?.__esModule ? $debug.default : $debug).name)
import { keyName } from "../../compiler/1-parse/literals.ts";
import type { Analysis } from "../../compiler/2-analyse/index.ts";
import type { ExportNames, Identifier, Import, Span, Specifier } from "../../compiler/ast/index.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { applyEdits, freshName, quote } from "../code/edits.ts";
import type { Code } from "../code/index.ts";
import type { ConfigFiles } from "../config/index.ts";
import { analysisOf } from "../esbuild/repair.ts";
import { nodesAround } from "../outline/walk.ts";
import { resolveImport } from "../resolve/index.ts";
import { kindOf } from "../resolve/module-kind.ts";

/** What stands for an imported name, and for the `.default` of a namespace. */
interface Reading {
  value: string;
  ofDefault?: string;
}

/** `module` is what esbuild made of the file at `path`, so each of its statements ends in a semicolon. */
export function importAsRequired(module: Code, path: string, configs: ConfigFiles): Code {
  const analysis = analysisOf(module.code);
  if (!analysis) return module;
  const exported = namesExportedBy(analysis);
  const readings = new Map<string, Reading>();
  const edits = analysis.module.body.flatMap((node, index): Replacement[] => {
    if ((node.type !== "Import" && node.type !== "ExportNames") || !node.from || node.specifiers.length === 0)
      return [];
    const specifier = keyName(node.from.path);
    if (!leadsToCommonJs(specifier, path, configs)) return [];

    const whole = freshName(`$${/(\w*)\W*$/.exec(specifier)![1]}${index}`, module.code);
    const declarations = node.specifiers.flatMap((each, place) => {
      const reading = readingOf(each, whole);
      const name = keyName(each.alias ?? each.name);
      if (node.type === "ExportNames") {
        return ` const ${whole}$${place} = ${reading.value}; export { ${whole}$${place} as ${exportName(name)} };`;
      }
      readings.set(name, reading);
      return exported.has(name) ? ` const ${name} = ${reading.value};` : [];
    });
    return [
      { start: node.start, end: node.from.path.start, text: `import ${whole} from ` },
      { start: node.end, end: node.end, text: declarations.join("") },
    ];
  });
  return edits.length === 0 ? module : applyEdits(module, [...edits, ...readThrough(readings, analysis, module.code)]);
}

function leadsToCommonJs(specifier: string, importer: string, configs: ConfigFiles): boolean {
  const found = resolveImport(specifier, importer, { configs });
  return found.kind === "file" && (found.path.endsWith(".cts") || kindOf(found.path, configs) === "commonjs");
}

function readingOf({ form, name }: Specifier, whole: string): Reading {
  const ofDefault = `(${whole}?.__esModule ? ${whole}.default : ${whole})`;
  if (form === "namespace") return { value: whole, ofDefault };
  const key = form === "default" ? form : keyName(name);
  // The comma keeps a call from getting the module as its `this`.
  return { value: key === "default" ? ofDefault : `(0, ${whole}${isPlain(key) ? `.${key}` : `[${quote(key)}]`})` };
}

/** Each use reads the module anew, as in tsc's output. So it sees later changes, and works early in a cycle. */
function readThrough(readings: Map<string, Reading>, analysis: Analysis, code: string): Replacement[] {
  const { module } = analysis;
  const shorthands = new Set<Identifier>(analysis.shorthands);
  const lists = module.body.filter((node): node is Import | ExportNames => /^(?:Import|ExportNames)$/.test(node.type));
  const edits: Replacement[] = [];
  const defaults = new Map<object, Span>();
  for (const node of nodesAround(/\bdefault\b|@/g, module, code)) {
    if (node.type === "Member" && node.property.name === "default") defaults.set(node.object, node);
    // A decorator that starts with a parenthesis must end with it.
    if (node.type === "Decorator") {
      edits.push({ start: node.start, end: node.start + 1, text: "@(" }, { start: node.end, end: node.end, text: ")" });
    }
  }
  for (const use of new Set(analysis.references)) {
    const reading = analysis.bindingOf(use)?.kind === "import" ? readings.get(use.name) : undefined;
    if (!reading || lists.some(({ start, end }) => start <= use.start && use.end <= end)) continue;
    const member = reading.ofDefault === undefined ? undefined : defaults.get(use);
    const text = member ? reading.ofDefault! : `${shorthands.has(use) ? `${use.name}: ` : ""}${reading.value}`;
    edits.push({ start: use.start, end: (member ?? use).end, text });
  }
  return edits;
}

/** The local names in `export { … }`, which must stay variables. */
function namesExportedBy({ module }: Analysis): Set<string> {
  const specifiers = module.body.flatMap((node) => (node.type === "ExportNames" && !node.from ? node.specifiers : []));
  return new Set(specifiers.map(({ name }) => keyName(name)));
}

function exportName(name: string): string {
  return isPlain(name) ? name : quote(name);
}

function isPlain(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}
