// What a module asks of others and offers to them. It is read from translated JavaScript, which is what Node will see.
import { parse } from "../../compiler/1-parse/index.ts";
import { keyName } from "../../compiler/1-parse/literals.ts";
import { declaredNames } from "../../compiler/2-analyse/types.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { loadPackage } from "../load-package.ts";
import { ExpressionReader } from "./expressions.ts";
import { ownPlaceOf, type OwnPlace } from "./own-place.ts";
import { treeOf } from "./walk.ts";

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
  /** In `import(new URL("./a", import.meta.url))`, the whole argument, which means no more than its string. */
  wrapper?: Ast.Span;
  /** The `require` that is called: whether it is from `createRequire`, and whether the call is of its `resolve`. */
  loader?: Ast.Span & { created: boolean; onlyResolves: boolean };
}

export interface ImportedName extends Ast.Span {
  name: string;
  how: "named" | "default" | "re-export";
}

/** A request whose path is worked out as the program runs. The span is that of the expression. */
export interface ComputedRequest extends Omit<Request, "specifier" | "names"> {
  kind: "dynamic" | "require" | "url";
  /** The fixed text at each end of the path. */
  prefix: string;
  suffix: string;
  /** Whether the fixed text after the prefix names a further folder. */
  descends: boolean;
  /** Where the whole call starts. */
  callStart: number;
}

export interface Outline {
  requests: Request[];
  computed: ComputedRequest[];
  /** The names that an ES module exports itself. */
  exports: Set<string>;
  /** Those among them that stand on a declaration, as in `export const a`. */
  declared: Set<string>;
  /** The specifiers of its `export * from`. */
  starExports: string[];
  /** The `export` of each `var` that is declared again at the top level, with the names that it exports. */
  redeclared: (Ast.Span & { names: string[] })[];
  ownPlace: OwnPlace;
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
  const lists = { requests: [], computed: [], starExports: [], redeclared: [] };
  return {
    ...lists,
    exports: new Set(),
    declared: new Set(),
    ownPlace: { paths: [], identities: [] },
    features: new Map(),
  };
}

function outlineOf(module: Ast.Module, code: string): Outline {
  const outline = emptyOutline();
  for (const node of module.body) noteStatement(outline, node);
  new ExpressionReader(outline, module, code).read();
  return { ...outline, redeclared: redeclaredExports(module), ownPlace: ownPlaceOf(module, code) };
}

function redeclaredExports({ body }: Ast.Module): Outline["redeclared"] {
  const varsOf = (node: Ast.Statement): string[] => {
    if (node.type === "Export") return varsOf(node.declaration);
    return node.type === "Variables" && node.kind === "var" ? declaredNames(node).map(({ name }) => name) : [];
  };
  const seen = new Set<string>();
  const again = new Set(body.flatMap(varsOf).filter((name) => seen.has(name) || !seen.add(name)));
  return body.flatMap((node) => {
    if (node.type !== "Export" || !varsOf(node).some((name) => again.has(name))) return [];
    return [{ start: node.start, end: node.declaration.start, names: varsOf(node) }];
  });
}

function noteStatement(outline: Outline, node: Ast.Statement): void {
  if (node.type === "Import") return noteRequest(outline, node.from, node.specifiers, "named");
  if (node.type === "Export") {
    if (node.default) outline.exports.add("default");
    for (const { name } of node.default ? [] : declaredNames(node.declaration)) {
      outline.exports.add(name);
      outline.declared.add(name);
    }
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
