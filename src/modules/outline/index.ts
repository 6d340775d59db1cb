// What a module asks of others and offers to them. It is read from translated JavaScript, which is what Node will see.
import { parse } from "../../compiler/1-parse/index.ts";
import { keyName } from "../../compiler/1-parse/literals.ts";
import { declaredNames } from "../../compiler/2-analyse/types.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { loadPackage } from "../load-package.ts";
import { noteExpression } from "./expressions.ts";
import { nodesAround, treeOf } from "./walk.ts";

/** A place that names another file. The span is that of the string. */
export interface Request extends Ast.Span {
  /**
   * "static" is an import or a re-export, "dynamic" is `import()`, "require" includes `require.resolve()`, "url" is
   * `new URL(…, import.meta.url)`, and "resolve" is `import.meta.resolve()`.
   */
  kind: "static" | "dynamic" | "require" | "url" | "resolve";
  specifier: string;
  /** Whether it has import attributes, such as `with { type: "json" }`. */
  attributed?: boolean;
  /** The exports that a static request takes. */
  names?: ImportedName[];
}

export interface ImportedName extends Ast.Span {
  name: string;
  how: "named" | "default" | "re-export";
}

/** A request whose path is worked out as the program runs. The span is that of the expression. */
export interface ComputedRequest extends Ast.Span {
  kind: "dynamic" | "require" | "url";
  /** The fixed text at each end of the path. */
  prefix: string;
  suffix: string;
  attributed: boolean;
  /** Where the whole call starts. */
  callStart: number;
}

export interface Outline {
  requests: Request[];
  computed: ComputedRequest[];
  /** The names that an ES module exports itself. */
  exports: Set<string>;
  /** The specifiers of its `export * from`. */
  starExports: string[];
  /** The first use of each of the features that no older syntax can stand in for. */
  features: Map<"import.meta" | "import()" | "import attributes", Ast.Span>;
}

const REQUIRE_CALL = /(?<=\b(?:require|import)\s*\(\s*)(["'])((?:(?!\1)[^\\\n])+)\1(?=\s*[,)])/g;

/** The outline of an ES module. Throws `CompileError` if it cannot be parsed. */
export function outlineOfModule(code: string, filename: string): Outline {
  return outlineOf(parse(new Reporter(filename, code)).module, code);
}

export function outlineOfCommonJs(code: string): Outline {
  const tree = treeOf(code);
  if (tree) return outlineOf(tree, code);
  // The parser reads only strict code. A sloppy script is searched, at the risk of a file that is copied in vain.
  const requests = [...code.matchAll(REQUIRE_CALL)].map(({ 0: literal, 2: specifier, index }): Request => {
    return { kind: "require", specifier, start: index, end: index + literal.length };
  });
  return { ...emptyOutline(), requests };
}

/** What an `import` finds in CommonJS, by the lexer that Node uses. Nothing, if the lexer gives up. */
export function commonJsExports(code: string): Pick<Outline, "exports" | "starExports"> | undefined {
  try {
    const { exports, reexports } = loadPackage("cjs-module-lexer").parse(code);
    return { exports: new Set(["default", "module.exports", ...exports]), starExports: reexports };
  } catch {
    return undefined;
  }
}

function emptyOutline(): Outline {
  return { requests: [], computed: [], exports: new Set(), starExports: [], features: new Map() };
}

function outlineOf(module: Ast.Module, code: string): Outline {
  const outline = emptyOutline();
  for (const node of module.body) noteStatement(outline, node);
  for (const node of nodesAround(/\b(?:import|require)\b/g, module, code)) {
    noteExpression({ outline, code, comments: module.comments }, node as Ast.Expression);
  }
  return outline;
}

function noteStatement(outline: Outline, node: Ast.Statement): void {
  if (node.type === "Import") return noteRequest(outline, node.from, node.specifiers, "named");
  if (node.type === "Export") {
    if (node.default) outline.exports.add("default");
    else for (const { name } of declaredNames(node.declaration)) outline.exports.add(name);
  } else if (node.type === "ExportNames") {
    for (const { name, alias } of node.specifiers) outline.exports.add(keyName(alias ?? name));
    if (node.from) noteRequest(outline, node.from, node.specifiers, "re-export");
    if (node.from && node.all) outline.starExports.push(keyName(node.from.path));
  }
}

function noteRequest(
  outline: Outline,
  from: Ast.ModuleSpecifier,
  specifiers: Ast.Specifier[],
  how: ImportedName["how"],
): void {
  const names = specifiers.flatMap(({ form, name }): ImportedName[] => {
    const { start, end } = name;
    if (form === "namespace") return [];
    return [form === "default" ? { name: "default", how: form, start, end } : { name: keyName(name), how, start, end }];
  });
  const { path, attributes } = from;
  const attributed = attributes.length > 0;
  outline.requests.push({
    kind: "static",
    specifier: keyName(path),
    attributed,
    names,
    start: path.start,
    end: path.end,
  });
  if (attributed && !outline.features.has("import attributes")) outline.features.set("import attributes", path);
}
