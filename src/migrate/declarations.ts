// Follows a name through imports and exports to where it is declared, as far as syntax alone can.
import { createRequire, isBuiltin } from "node:module";
import { join } from "node:path";
import { keyName } from "../compiler/1-parse/literals.ts";
import { declaredNames, isOnlyTypes } from "../compiler/2-analyse/types.ts";
import type * as Ast from "../compiler/ast/index.ts";
import { declarationCompletions, isDeclarationFile } from "../modules/resolve/completions.ts";
import { leadsOf, resolveImport } from "../modules/resolve/index.ts";
import { isFile } from "../modules/resolve/specifiers.ts";
import type { Project } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

export interface Declaration {
  /** "inlined" is a `declare const enum`, whose values only TypeScript can put in place. */
  kind: "value" | "type" | "inlined";
  file?: SourceFile;
  node?: Ast.Statement;
}

const VALUE: Declaration = { kind: "value" };
const TYPE: Declaration = { kind: "type" };

/** Each method gives undefined for a name that it cannot find. */
export class Declarations {
  readonly #project: Project;
  readonly #exports = new Map<string, Declaration | undefined>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** What `name` means at the top of a file. */
  local(file: SourceFile, name: string): Declaration | undefined {
    const body = file.module?.body ?? [];
    const own = declaredIn(file, body, name);
    if (own?.kind === "value") return own;
    for (const node of body) {
      if (node.type !== "Import") continue;
      const specifier = node.specifiers.find((each) => keyName(each.alias ?? each.name) === name);
      if (specifier) return this.specified(file, node, specifier) ?? own;
    }
    return own;
  }

  /** What an item of an `import` or an `export { … }` stands for. */
  specified(file: SourceFile, node: Ast.Import | Ast.ExportNames, item: Ast.Specifier): Declaration | undefined {
    if (isOnlyTypes(node) || item.mark?.text === "type") return TYPE;
    if (item.form === "namespace") return VALUE;
    const name = item.form === "default" ? "default" : keyName(item.name);
    return node.from ? this.#imported(file, keyName(node.from.path), name) : this.local(file, name);
  }

  #imported(importer: SourceFile, specifier: string, name: string): Declaration | undefined {
    if (isBuiltin(specifier)) {
      return name === "default" || name in (createRequire(import.meta.url)(specifier) as object) ? VALUE : TYPE;
    }
    const path = this.#typesFor(specifier, importer.path);
    if (path === undefined) return undefined;
    if (!/\.(?:def|[cm]?tsx?)$/.test(path)) return this.#exported(path, name, /\.jsx?$/.test(path)) ?? VALUE;
    return this.#exported(path, name, true);
  }

  #exported(path: string, name: string, readable: boolean): Declaration | undefined {
    const key = `${name} ${path}`;
    if (readable && !this.#exports.has(key)) {
      // A cycle of `export *` then finds nothing, and ends.
      this.#exports.set(key, undefined);
      const found = this.#search(this.#project.file(path), name);
      if (found) this.#exports.set(key, found);
      else this.#exports.delete(key);
    }
    return this.#exports.get(key);
  }

  #search(file: SourceFile, name: string): Declaration | undefined {
    const body = file.module?.body ?? [];
    const exports = body.filter((node) => node.type === "Export");
    if (name === "default") return this.#default(file, exports) ?? this.#listed(file, name);
    const found = [
      declaredIn(
        file,
        exports.filter((node) => !node.default),
        name,
      ),
      this.#listed(file, name),
    ];
    const best = found.find((each) => each?.kind === "value") ?? found[0] ?? found[1];
    if (best) return best;
    for (const node of body) {
      if (node.type !== "ExportNames" || !node.all) continue;
      const inner = this.#imported(file, keyName(node.from!.path), name);
      if (inner) return node.typeOnly ? TYPE : inner;
    }
    // A declaration file exports what it does not mark, and with `export =` the contents of a namespace.
    return isDeclarationFile(file.path)
      ? declaredIn(file, [...body, ...file.nodes("Namespace").flatMap((node) => node.body)], name)
      : undefined;
  }

  #listed(file: SourceFile, name: string): Declaration | undefined {
    for (const node of file.module?.body ?? []) {
      if (node.type !== "ExportNames") continue;
      const specifier = node.specifiers.find((each) => keyName(each.alias ?? each.name) === name);
      if (specifier) return this.specified(file, node, specifier);
    }
    return undefined;
  }

  #default(file: SourceFile, exports: Ast.Export[]): Declaration | undefined {
    const nodes = exports.filter((node) => node.default).map(({ declaration }) => declaration);
    const node = nodes.find(({ type }) => type !== "TypeDeclaration");
    if (!node) return nodes.length > 0 ? TYPE : file.nodes("Unerasable").length > 0 ? VALUE : undefined;
    const named = node.type === "ExpressionStatement" && node.expression.type === "Identifier" && node.expression;
    return (named && this.local(file, named.name)) || { kind: "value", file, node };
  }

  /** The file in which TypeScript would look for the exports of a module. */
  #typesFor(specifier: string, importer: string): string | undefined {
    const { configs } = this.#project;
    const options = { configs, conditions: ["types", "node"] };
    const found = resolveImport(specifier, importer, options);
    const code = found.kind === "file" ? found.path : undefined;
    if (code && /\.(?:def|[cm]?tsx?)$/.test(code)) return code;
    const typings = `@types/${specifier.replace(/^@([^/]+)\//, "$1__")}`;
    const places = [specifier, typings]
      .flatMap((each) => leadsOf(each, importer, options))
      .flatMap(({ path }) => {
        const { types, typings = types } = (configs.manifestIn(path) ?? {}) as Record<string, unknown>;
        return typeof typings === "string" ? [join(path, typings), path] : [path];
      });
    const candidates = [...places, ...(code ? [code] : [])].flatMap((path) =>
      isDeclarationFile(path) ? [path] : declarationCompletions(path),
    );
    return candidates.find(isFile) ?? code;
  }
}

/** A name may be declared as a type and as a value. It then counts as a value. */
function declaredIn(file: SourceFile, statements: Ast.Statement[], name: string): Declaration | undefined {
  const found = statements.flatMap((statement): Declaration[] => {
    const inner = statement.type === "Export" ? statement.declaration : statement;
    const node = inner.type === "Ambient" ? inner.declaration : inner;
    if (!declaredNames(node).some((declared) => declared.name === name)) return [];
    const ambient = node !== inner || isDeclarationFile(file.path);
    if (node.type === "Enum" && node.const && ambient) return [{ kind: "inlined", file, node }];
    return [{ kind: holdsValue(node) ? "value" : "type", file, node }];
  });
  return found.find(({ kind }) => kind !== "type") ?? found[0];
}

function holdsValue(node: Ast.Statement): boolean {
  if (node.type === "Export" || node.type === "Ambient") return holdsValue(node.declaration);
  return node.type === "Namespace"
    ? node.body.some(holdsValue)
    : node.type !== "TypeDeclaration" && node.type !== "Empty";
}
