// One name of the user's can be several to TypeScript: a layout's field is a property of its type and a variable in
// each direction. References and renames go from each to the others.
import type * as ts from "typescript";
import { parse } from "../compiler/1-parse/index.ts";
import { search } from "../compiler/3-lower/typed/search.ts";
import type * as Ast from "../compiler/ast/index.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import { sourceSpan } from "../type-check/pieces.ts";
import type { Typed } from "./typed-context.ts";
import { nodeAt } from "../type-check/classic/syntax-tree.ts";
import { copiesOf, isKey } from "./copies.ts";

type Find<Found> = (fileName: string, position: number) => readonly Found[] | undefined;

export function linkNames(service: ts.LanguageService, current: () => Typed): void {
  const { findReferences, getDefinitionAndBoundSpan } = service;
  const findRenameLocations = service.findRenameLocations.bind(service);

  // The declaration around a name may start or end in generated code, so a definition is the name alone.
  service.getDefinitionAndBoundSpan = (fileName, position) => {
    const found = getDefinitionAndBoundSpan(fileName, position);
    return found && { ...found, definitions: found.definitions?.map((each) => ({ ...each, contextSpan: undefined })) };
  };

  service.findReferences = (fileName, position) =>
    new Names(current()).follow(findReferences, ({ references }) => references, fileName, position);

  service.findRenameLocations = (fileName: string, position: number) => {
    const names = new Names(current());
    if (names.shorthandRole(fileName, position) === "key") return undefined;
    const find: Find<ts.RenameLocation> = (file, at) =>
      findRenameLocations(file, at, false, false, { providePrefixAndSuffixTextForRename: true });
    return names
      .follow(find, (location) => [location], fileName, position)
      .map((location) => names.spelledOut(location));
  };
}

class Names {
  readonly #typed: Typed;
  readonly #shorthands = new Map<string, Set<number>>();

  constructor(typed: Typed) {
    this.#typed = typed;
  }

  follow<Found>(
    find: Find<Found>,
    spansOf: (found: Found) => ts.DocumentSpan[],
    fileName: string,
    position: number,
  ): Found[] {
    const results: Found[] = [];
    const seen = new Set<string>();
    const waiting = [{ fileName, position }];
    for (const next of waiting) {
      if (seen.has(`${next.fileName}:${next.position}`)) continue;
      const found = find(next.fileName, next.position) ?? [];
      results.push(...found);
      for (const {
        fileName,
        textSpan: { start, length },
      } of found.flatMap(spansOf)) {
        seen.add(`${fileName}:${start}`);
        const module = this.#typed.moduleOf(fileName);
        if (!module) continue;
        const role = this.shorthandRole(fileName, start);
        const twins = copiesOf(module, { start, end: start + length }).filter(
          (twin) => this.shorthandRole(fileName, twin.start) === role,
        );
        waiting.push(...twins.map((twin) => ({ fileName, position: twin.start })));
      }
    }
    return results;
  }

  /** In `{ a }` the key and the variable are two names, and the output writes each by itself. */
  shorthandRole(fileName: string, position: number): "key" | "value" | undefined {
    const { ts, program } = this.#typed;
    const module = this.#typed.moduleOf(fileName);
    if (!module?.parsed) return undefined;
    const node = nodeAt(program.getSourceFile(fileName)!, position - (/[\w$]/.test(module.code[position]) ? 0 : 1));
    if (node.parent && ts.isShorthandPropertyAssignment(node.parent)) return undefined;

    const offset = node.getStart() + (ts.isStringLiteral(node) ? 1 : 0);
    const { start } = sourceSpan(module.pieces, { start: offset, end: offset + 1 }, module.source);
    if (!this.#shorthands.has(fileName)) this.#shorthands.set(fileName, shorthandsIn(module.source));
    return this.#shorthands.get(fileName)!.has(start) ? (isKey(ts, node) ? "key" : "value") : undefined;
  }

  /** `{ a }` → `{ b: a }` or `{ a: b }` */
  spelledOut(location: ts.RenameLocation): ts.RenameLocation {
    const { fileName, textSpan } = location;
    const role = this.shorthandRole(fileName, textSpan.start);
    if (!role) return location;
    const name = this.#typed.moduleOf(fileName)!.code.slice(textSpan.start, textSpan.start + textSpan.length);
    return role === "key" ? { ...location, suffixText: `: ${name}` } : { ...location, prefixText: `${name}: ` };
  }
}

/** Where the names of `{ a }` start, in objects and in patterns. */
function shorthandsIn(source: string): Set<number> {
  const { module } = parse(new Reporter("", source));
  const keys = search<Ast.KeyPattern>(module, "KeyPattern").filter(({ start, pattern }) => pattern.start === start);
  return new Set([...search<Ast.Shorthand>(module, "Shorthand"), ...keys].map(({ start }) => start));
}
