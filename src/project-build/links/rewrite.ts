// The edits that make a module's requests lead to their destinations.
import { isAbsolute, dirname, relative, sep } from "node:path";
import type { Span } from "../../diagnostics/lines.ts";
import type { Replacement } from "../../diagnostics/reporter.ts";
import { applyEdits, freshName, quote } from "../../modules/code/edits.ts";
import type { Code } from "../../modules/code/index.ts";
import type { ComputedRequest, Request } from "../../modules/outline/index.ts";
import { relativeUrl } from "../../modules/resolve/specifiers.ts";

/** The specifier by which the output at `from` reaches `path`. `require` takes a path, and everything else a URL. */
export function spell(kind: Request["kind"], from: string, { path, suffix }: { path: string; suffix: string }): string {
  const route = kind === "require" ? relative(dirname(from), path).replaceAll(sep, "/") : relativeUrl(from, path);
  if (isAbsolute(route) || route.startsWith("file:") || /^\.\.(?:\/|$)/.test(route)) return route + suffix;
  return (route === "" ? "." : `./${route}`) + suffix;
}

export class Rewriter {
  readonly #module: Code;
  readonly #edits: Replacement[] = [];
  /** They go at the end, where they move nothing. Each is ready before any of the module runs. */
  readonly #declarations: string[] = [];

  constructor(module: Code) {
    this.#module = module;
  }

  get changes(): boolean {
    return this.#edits.length > 0;
  }

  /** `"./a.def"` => `"./a.js"` */
  respell({ specifier, start, end }: Request, rewritten: string): void {
    if (rewritten !== specifier) this.#edits.push({ start, end, text: quote(rewritten) });
  }

  /** `import(path)` => `import($built(path))`, where `$built` gives the new spelling of each path that has one. */
  respellComputed({ start, end }: ComputedRequest, spellings: [string, string][]): void {
    const changed = spellings.filter(([from, to]) => from !== to);
    if (changed.length === 0) return;
    const name = this.#declare(
      "$built",
      "path",
      changed.map(([from, to]) => [from, quote(to)]),
      "path",
    );
    this.#edits.push({ start, end: start, text: `${name}(` }, { start: end, end, text: ")" });
  }

  /** `import(path)` => `$import(path)`, where `$import` has an `import()` of a literal, which esbuild follows, for each path. */
  spellOutImports({ callStart, attributed }: ComputedRequest, specifiers: string[]): void {
    const literal = (specifier: string): string => {
      const attributes = attributed && specifier.endsWith(".json") ? ', { with: { type: "json" } }' : "";
      return `import(${quote(specifier)}${attributes})`;
    };
    const cases = specifiers.map((specifier): [string, string] => [specifier, literal(specifier)]);
    const name = this.#declare("$import", "path, options", cases, "import(path, options)");
    this.#edits.push({ start: callStart, end: callStart + "import".length, text: name });
  }

  /** `import(new URL("./a", import.meta.url))` => `import("./a")`, which esbuild follows. */
  unwrap(wrapper: Span, inner: Span): void {
    this.replace({ start: wrapper.start, end: inner.start }, "");
    this.replace({ start: inner.end, end: wrapper.end }, "");
  }

  replace({ start, end }: Span, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** Imports the default export of `specifier`, and gives its name. */
  importDefault(hint: string, specifier: string): string {
    const name = this.#freshName(hint);
    this.append(`import ${name} from ${quote(specifier)};`);
    return name;
  }

  append(declaration: string): void {
    this.#declarations.push(`\n;${declaration}\n`);
  }

  finish(): Code {
    const { code, map } = applyEdits(this.#module, this.#edits);
    return { code: code + this.#declarations.join(""), map };
  }

  #freshName(hint: string): string {
    return freshName(`${hint}${this.#declarations.length || ""}`, this.#module.code);
  }

  #declare(hint: string, parameters: string, cases: [string, string][], otherwise: string): string {
    const name = this.#freshName(hint);
    const lines = cases.map(([specifier, result]) => `    case ${quote(specifier)}: return ${result};\n`);
    this.#declarations.push(
      `\nfunction ${name}(${parameters}) {\n  switch (path) {\n${lines.join("")}    default: return ${otherwise};\n  }\n}\n`,
    );
    return name;
  }
}
