// What a `.def` file cannot mean. Each check throws an `Obstacle`.
import { basename, extname } from "node:path";
import { declaredNames } from "../compiler/2-analyse/types.ts";
import type * as Ast from "../compiler/ast/index.ts";
import { compile } from "../compiler/compile.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { outcomeOf } from "../modules/outcome.ts";
import { declarationCompletions, isDeclarationFile } from "../modules/resolve/completions.ts";
import { isFile } from "../modules/resolve/specifiers.ts";
import type { Declarations } from "./declarations.ts";
import { Obstacle } from "./edits.ts";
import type { Project } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

const TOP = { start: 0, end: 0 };
const COMMONJS = new Set(["module", "exports", "require", "__dirname", "__filename"]);
const OLD_DECORATORS =
  "it has TypeScript's old decorators (`experimentalDecorators`), and a .def file has JavaScript's";

export function checkKind(file: SourceFile): void {
  const { path } = file;
  if (isDeclarationFile(path)) throw new Obstacle(TOP, "it is a declaration file");
  if (/\.c[jt]s$/.test(path)) throw new Obstacle(TOP, "it is CommonJS");
  if (!/\.(?:m?[jt]s|[jt]sx)$/.test(path)) throw new Obstacle(TOP, "it is not a TypeScript or JavaScript file");
  if (/\.config\.\w+$/.test(path)) throw new Obstacle(TOP, "a tool finds it by its name");
  if (file.encoding !== "utf8") throw new Obstacle(TOP, "it is not UTF-8");
  const [types] = declarationCompletions(path.replace(/x$/, ""));
  if (!file.isTypeScript && isFile(types))
    throw new Obstacle(TOP, `its types are in ${basename(types)}, which would no longer be read`);
}

export function checkMeaning(file: SourceFile, project: Project, declarations: Declarations): void {
  const { experimentalDecorators, isolatedModules, verbatimModuleSyntax } = project.optionsOf(file);
  if (file.parsed instanceof CompileError) {
    const obstacle = asObstacle(file, file.parsed);
    throw experimentalDecorators && file.text[obstacle.at.start] === "@"
      ? new Obstacle(obstacle.at, OLD_DECORATORS)
      : obstacle;
  }
  const [decorator] = file.nodes("Decorator");
  if (decorator && experimentalDecorators) throw new Obstacle(decorator, OLD_DECORATORS);
  const [element] = /\.m?ts$/.test(file.path) ? file.nodes("JsxElement") : [];
  if (element) throw new Obstacle(element, "this cast reads as JSX. Write it with `as`, and migrate the file again");
  const [unerasable] = file.nodes("Unerasable").filter((node) => file.parentOf(node)?.type === "Module");
  if (unerasable)
    throw new Obstacle(
      unerasable,
      `it uses \`${unerasable.kind === "importAlias" ? "import … =" : "export ="}\`, TypeScript's form of CommonJS`,
    );

  for (const use of file.analysis.references) checkName(file, use, project, declarations);
  if (!isolatedModules && !verbatimModuleSyntax)
    for (const node of file.nodes("Enum")) checkEnum(file, node, declarations);
  if (!file.isModule) checkScript(file, project);
}

function checkName(file: SourceFile, use: Ast.Identifier, project: Project, declarations: Declarations): void {
  const { name } = use;
  const kind = file.analysis.bindingOf(use)?.kind;
  if (COMMONJS.has(name) && (!kind || kind === "ambient")) throw new Obstacle(use, `it uses CommonJS's \`${name}\``);
  if (name === "nil" && !kind) throw new Obstacle(use, "it reads a global named `nil`, which in a .def file is `null`");
  const parent = file.parentOf(use)?.type;
  if (!file.isTypeScript || (parent !== "Member" && parent !== "Index")) return;
  const homes = kind === "import" || kind === "ambient" ? [file] : kind ? [] : project.globalDeclarations;
  if (homes.some((home) => declarations.local(home, name)?.kind === "inlined")) {
    throw new Obstacle(use, `\`${name}\` is a \`declare const enum\`, whose values only TypeScript can put in place`);
  }
}

/** With the whole program in view, TypeScript knows more of an enum than a compiler of one file can. */
function checkEnum(file: SourceFile, node: Ast.Enum, declarations: Declarations): void {
  const { analysis } = file;
  const own = analysis.bindingOf(node.name);
  for (const use of own && node.const ? analysis.referencesIn({ start: 0, end: node.start }) : []) {
    if (analysis.bindingOf(use) !== own || file.parentOf(use)?.type === "Specifier" || isInFunction(file, use, node))
      continue;
    throw new Obstacle(use, `it uses \`${use.name}\` before declaring that \`const enum\``);
  }
  for (const use of analysis.referencesIn(node)) {
    const source = analysis.bindingOf(use)?.kind === "import" ? declarations.local(file, use.name)?.node : undefined;
    const parts = source?.type === "Enum" ? source.members : source?.type === "Variables" ? source.declarators : [];
    if (
      parts.some(
        ({ initializer: value }) =>
          value?.type === "Template" || (value?.type === "Literal" && value.kind === "string"),
      )
    ) {
      throw new Obstacle(
        use,
        "a member of this enum takes a string from another file, and would be treated as a number",
      );
    }
  }
}

/** Whether `use` is in a function that does not also hold `declaration`. */
function isInFunction(file: SourceFile, use: Ast.Node<string>, declaration: Ast.Span): boolean {
  for (let node = file.parentOf(use); node && node.end <= declaration.start; node = file.parentOf(node)) {
    if (node.type === "Function" || node.type === "Field") return true;
  }
  return false;
}

/** What a file with no `import` or `export` declares is global, and as a module it would keep that to itself. */
function checkScript(file: SourceFile, project: Project): void {
  const names = file.module!.body.flatMap((node) => declaredNames(node.type === "Ambient" ? node.declaration : node));
  for (const other of names.length > 0 ? project.filesLike(file.isTypeScript ? /\.[cm]?tsx?$/ : /\.jsx?$/) : []) {
    const mentioned = other === file ? [] : names.filter(({ name }) => other.text.includes(name));
    const used = mentioned.length > 0 && other.module && mentioned.find(({ name }) => usesGlobal(other, name));
    if (used) throw new Obstacle(used, `it is a script, and ${basename(other.path)} uses its global \`${used.name}\``);
  }
}

function usesGlobal(file: SourceFile, name: string): boolean {
  const { analysis } = file;
  if (analysis.references.some((use) => use.name === name && !analysis.bindingOf(use))) return true;
  const imported = file
    .nodes("Import")
    .some(({ specifiers }) => specifiers.some((each) => file.slice(each.alias ?? each.name) === name));
  if (imported || analysis.typeTokens.declares(name) || analysis.scopes.some(({ bindings }) => bindings?.has(name)))
    return false;
  return analysis.typeTokens.namesWithin(file.module!, "reference").some((use) => use.name === name);
}

/** `text` is what the file would become. Edits only remove errors, so an error's line is near enough in the original. */
export function checkResult(file: SourceFile, text: string): void {
  const result = outcomeOf(() => compile(text, { sourceMap: false }));
  if (result instanceof CompileError) throw asObstacle(file, result);
  if (file.isTypeScript || result.code === text) return;
  const start = text.split("").findIndex((character, index) => character !== result.code[index]);
  throw new Obstacle(
    { start, end: start + 1 },
    `a .def file reads this as a type, and a ${extname(file.path)} file does not`,
  );
}

function asObstacle(file: SourceFile, { diagnostics: [{ line, column, message }] }: CompileError): Obstacle {
  const start = Math.min(file.reporter().lines.startOf(line) + column - 1, file.text.length);
  return new Obstacle({ start, end: start }, message[0].toLowerCase() + message.slice(1));
}
