// In Node, the default import of CommonJS is `module.exports`. esbuild, Vite and Rolldown agree only in an importer that
// they know for Node's, such as a `.mjs` file, and elsewhere give `exports.default` if `__esModule` is set. So a `.def`
// file reaches CommonJS through a relay: a made-up `.mjs` module that exports it again.
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { literalValue } from "../../compiler/1-parse/literals.ts";
import type { Identifier, Literal, Module, Specifier } from "../../compiler/ast/index.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import { ConfigFiles } from "../../modules/config/index.ts";
import { outcomeOf } from "../../modules/outcome.ts";
import { nodesAround, treeOf } from "../../modules/outline/walk.ts";
import { readSource } from "../../modules/files/read-source.ts";
import { isFile } from "../../modules/resolve/specifiers.ts";

/** What a file takes from a module: some names, or the whole namespace. */
export type Wanted = string[] | "all";

/** Works out which imports need a relay. It remembers what it has read, so make a new one for each build. */
export class Relays {
  readonly #configs = new ConfigFiles();
  readonly #commonJs = new Map<string, boolean>();
  readonly #imports = new Map<string, Map<string, Wanted>>();

  /** What `importer` takes from `specifier`, if the default export is among it. */
  wantedWithDefault(importer: string, specifier: string): Wanted | undefined {
    if (!this.#imports.has(importer)) this.#imports.set(importer, importsOfFile(importer));
    const wanted = this.#imports.get(importer)!.get(specifier);
    return wanted === "all" || wanted?.includes("default") ? wanted : undefined;
  }

  isCommonJs(file: string): boolean {
    if (!this.#commonJs.has(file)) this.#commonJs.set(file, this.#examine(file));
    return this.#commonJs.get(file)!;
  }

  isInModulePackage(file: string): boolean {
    return this.#configs.packageOf(dirname(file))?.manifest.type === "module";
  }

  #examine(file: string): boolean {
    if (extname(file) === ".cjs") return true;
    if (extname(file) !== ".js" || !isFile(file) || this.isInModulePackage(file)) return false;
    const text = readFileSync(file, "utf8");
    const statements = treeOf(text)?.body;
    // What does not parse as a module is sloppy CommonJS, or else the host's to complain of.
    return !statements?.some(({ type }) => type === "Import" || type === "Export" || type === "ExportNames");
  }
}

export function relayCode(specifier: string, wanted: Wanted): string {
  const from = `from ${JSON.stringify(specifier)};`;
  if (wanted === "all") return `export * ${from} export { default } ${from}`;
  const quoted = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name));
  return `export { ${wanted.map(quoted).join(", ")} } ${from}`;
}

function importsOfFile(file: string): Map<string, Wanted> {
  const source = isFile(file) ? outcomeOf(() => readSource(file)) : "";
  const module = source instanceof CompileError ? undefined : treeOf(source);
  const imports = new Map<string, Wanted>();
  for (const [specifier, wanted] of module ? importsOf(module, source as string) : []) {
    const earlier = imports.get(specifier) ?? [];
    imports.set(specifier, earlier === "all" || wanted === "all" ? "all" : [...new Set([...earlier, ...wanted])]);
  }
  return imports;
}

function* importsOf(module: Module, source: string): Generator<[string, Wanted]> {
  for (const node of nodesAround(/\b(?:import|export)\b/g, module, source)) {
    if (node.type === "ImportCall" && node.specifier.type === "Literal" && node.specifier.kind === "string") {
      yield [textOf(node.specifier), "all"];
    } else if (node.type === "Import" && node.phase !== "type") {
      yield [textOf(node.from.path), wantedBy(node.specifiers)];
    } else if (node.type === "ExportNames" && node.from && !node.typeOnly) {
      yield [textOf(node.from.path), node.all ? "all" : wantedBy(node.specifiers)];
    }
  }
}

function wantedBy(specifiers: Specifier[]): Wanted {
  if (specifiers.some(({ form }) => form === "namespace")) return "all";
  const values = specifiers.filter(({ mark }) => mark?.text !== "type");
  return values.map(({ form, name }) => (form === "default" ? "default" : textOf(name)));
}

function textOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(literalValue(node));
}
