// TypeScript drops an import that no value uses, and an export that is only a type. A `.def` file keeps what has no
// `type` before it. `import { A, b } from "./m"` → `import { type A, b } from "./m"`
import { tokenAfter } from "../compiler/1-parse/gaps.ts";
import { keyName } from "../compiler/1-parse/literals.ts";
import type * as Ast from "../compiler/ast/index.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import type { CompilerOptions } from "../modules/config/tsconfig.ts";
import { jsxSettings } from "../modules/translate/settings.ts";
import type { Declarations } from "./declarations.ts";
import { insert, Obstacle, remove, replace } from "./edits.ts";
import type { SourceFile } from "./source-file.ts";

type Listing = Ast.Import | Ast.ExportNames;

export function markTypes(file: SourceFile, options: CompilerOptions, declarations: Declarations): Replacement[] {
  if (options.verbatimModuleSyntax) return [];
  const isExportedType = (node: Listing, item: Ast.Specifier): boolean => {
    const found = declarations.specified(file, node, item);
    // With `isolatedModules`, TypeScript has already insisted on the mark.
    if (found || options.isolatedModules) return found?.kind === "type" || found?.kind === "inlined";
    const name = keyName(item.name);
    const reason = `it exports \`${name}\`, and nothing that is installed says whether that is a type or a value`;
    throw new Obstacle(item, reason);
  };
  const used = namesUsedAsValues(file, options);
  const isExportedValue = (node: Ast.Import, item: Ast.Specifier): boolean =>
    used.exported.has(keyName(item.alias ?? item.name)) && !isExportedType(node, item);
  const keepsStatements = /^(?:preserve|error)$/i.test(options.importsNotUsedAsValues ?? "");

  return file.module!.body.flatMap((node) => {
    if (node.type === "ExportNames" && !node.typeOnly && !node.all) {
      return marks(file, node, (item) => isExportedType(node, item), !node.from && node.specifiers.length === 0);
    }
    if (node.type !== "Import" || node.phase !== "value" || isBare(file, node)) return [];
    const isType = (item: Ast.Specifier): boolean =>
      options.preserveValueImports
        ? declarations.specified(file, node, item)?.kind === "type"
        : !used.inCode.has(keyName(item.alias ?? item.name)) && !isExportedValue(node, item);
    return marks(file, node, isType, keepsStatements);
  });
}

/** For a file that stays TypeScript. What compiles it alone cannot see into a `.def` file to learn what is a type. */
export function markReexports(file: SourceFile, changed: Replacement[], declarations: Declarations): Replacement[] {
  return (file.module?.body ?? []).flatMap((node) => {
    if (node.type !== "ExportNames" || node.typeOnly || !node.from) return [];
    if (!changed.some(({ start }) => start > node.start && start < node.end)) return [];
    const isType = (item: Ast.Specifier): boolean => declarations.specified(file, node, item)?.kind === "type";
    return node.specifiers.some((item) => !item.mark && isType(item)) ? marks(file, node, isType, false) : [];
  });
}

const isBare = ({ text }: SourceFile, node: Ast.Import): boolean =>
  tokenAfter(text, node.start + "import".length) === node.from.start;

/** The imported names that code reads, and those that are only passed on by an `export`. */
function namesUsedAsValues(file: SourceFile, options: CompilerOptions): Record<"inCode" | "exported", Set<string>> {
  const { analysis } = file;
  const passedOn = new Set<Ast.Span>();
  for (const node of file.module!.body) {
    if (node.type === "ExportNames") for (const { name } of node.specifiers) passedOn.add(name);
    else if (node.type === "Export" && node.declaration.type === "ExpressionStatement") {
      passedOn.add(node.declaration.expression);
    }
  }
  const [inCode, exported] = [new Set<string>(), new Set<string>()];
  for (const use of analysis.references) {
    if (analysis.bindingOf(use)?.kind === "import") (passedOn.has(use) ? exported : inCode).add(use.name);
  }
  if (analysis.hasJsx) {
    const { jsxFactory = "", jsxFragment = "" } = jsxSettings(options, file.text);
    for (const path of [jsxFactory, jsxFragment]) inCode.add(path.split(".")[0]);
  }
  return { inCode, exported };
}

/** Where every item is a type, the mark goes on the statement, so that its module is still not loaded. */
function marks(file: SourceFile, node: Listing, test: (item: Ast.Specifier) => boolean, stays: boolean): Replacement[] {
  const { specifiers } = node;
  const types = specifiers.filter((item) => item.mark || test(item));
  if (node.from && types.length === specifiers.length && !stays) return markStatement(file, node);
  if (!node.from && types.length > 0 && types.length === specifiers.length && !types.some(({ mark }) => mark)) {
    return markStatement(file, node);
  }
  const unmarked = types.filter(({ mark }) => !mark);
  const named = unmarked.filter(({ form }) => form === "named").map(({ start }) => insert(start, "type "));
  const [first, second] = specifiers;
  if (first?.form !== "default" && first?.form !== "namespace") return named;
  if (!second) return types.length > 0 ? [...markStatement(file, node), loadOnly(file, node)] : [];
  const [marksFirst, marksSecond] = [types.includes(first), second.form === "namespace" && types.includes(second)];
  return marksFirst || marksSecond ? [...split(file, node, marksFirst, marksSecond), ...named] : named;
}

function markStatement(file: SourceFile, node: Listing): Replacement[] {
  const unmark = node.specifiers.flatMap(({ mark, name }) => (mark ? [remove(mark.start, name.start)] : []));
  const [first] = node.specifiers;
  if (first?.form === "default" && file.text[tokenAfter(file.text, first.end)] === ",") {
    return [...split(file, node, true, true), ...unmark];
  }
  return [insert(node.start + "import".length, " type"), ...unmark];
}

/** `import A, { b } from "m"` → `import type A from "m"; import { b } from "m"`, since one mark cannot cover both. */
function split(file: SourceFile, node: Listing, marksFirst: boolean, marksRest: boolean): Replacement[] {
  const [first] = node.specifiers;
  const comma = tokenAfter(file.text, first.end);
  const between = ` from ${file.slice(node.from!)}${separator(file, node)}import${marksRest ? " type" : ""}`;
  return [...(marksFirst ? [insert(first.start, "type ")] : []), replace({ start: comma, end: comma + 1 }, between)];
}

const loadOnly = (file: SourceFile, node: Listing): Replacement =>
  insert(node.from!.end, `${separator(file, node)}import ${file.slice(node.from!)}`);

function separator({ text }: SourceFile, node: Listing): string {
  return `${text[node.end - 1] === ";" ? ";" : ""}${text.includes("\r\n") ? "\r\n" : "\n"}`;
}
