import type * as ts from "typescript";
import type { Span } from "../diagnostics/lines.ts";
import type { Typed } from "../type-check/engine.ts";
import { NameSearch, roleAt, spelledOut } from "../type-check/names.ts";
import { isGenerated, sourceSpan } from "../type-check/pieces.ts";

/** Makes references and rename reach every copy of a name. Volar wraps the service, and leads them to the source. */
export function linkNames(service: ts.LanguageService, moduleOf: Typed["moduleOf"]): void {
  const { findReferences } = service;
  const findRenameLocations = service.findRenameLocations.bind(service);

  /** In this server, Volar puts a blank copy of the source before the typed output. */
  const paddingOf = (path: string): number => moduleOf(path)?.source.length ?? 0;
  const spanOf = ({ fileName, textSpan }: ts.DocumentSpan): Span => {
    const start = textSpan.start - paddingOf(fileName);
    return { start, end: start + textSpan.length };
  };

  function follow<Found>(
    find: (path: string, position: number) => readonly Found[] | undefined,
    placesOf: (found: Found) => ts.DocumentSpan[],
    path: string,
    position: number,
  ): Found[] {
    const results: Found[] = [];
    const search = new NameSearch(moduleOf, path, position - paddingOf(path));
    for (const start of search) {
      const found = find(start.path, start.offset + paddingOf(start.path)) ?? [];
      results.push(...found);
      for (const place of found.flatMap(placesOf)) search.found({ path: place.fileName, ...spanOf(place) });
    }
    return results;
  }

  /** A filter that passes one copy of each of the user's names. Volar would list them all, at one place. */
  function once(): (place: ts.DocumentSpan) => boolean {
    const seen = new Set<string>();
    return (place) => {
      const [module, span] = [moduleOf(place.fileName), spanOf(place)];
      if (!module || isGenerated(module.pieces, span.start)) return true;
      const key = `${place.fileName}:${sourceSpan(module.pieces, span, module.source).start}`;
      return !seen.has(key) && !!seen.add(key);
    };
  }

  service.findReferences = (path, position) => {
    const isNew = once();
    const symbols = follow(findReferences, ({ references }) => references, path, position);
    return symbols.map((symbol) => ({ ...symbol, references: symbol.references.filter(isNew) }));
  };

  service.findRenameLocations = (
    path: string,
    position: number,
    inStrings: boolean,
    inComments: boolean,
    preferences?: boolean | ts.UserPreferences,
  ) => {
    const own = moduleOf(path);
    // A rename that starts at `{ a }` is of the variable.
    if (own && roleAt(own, position - paddingOf(path)) === "key") return undefined;
    const wanted = typeof preferences === "object" ? preferences : { providePrefixAndSuffixTextForRename: preferences };
    const find = (file: string, at: number) => findRenameLocations(file, at, inStrings, inComments, wanted);
    const locations = follow(find, (location) => [location], path, position).filter(once());
    return locations.map((location) => {
      const module = moduleOf(location.fileName);
      return module ? { ...location, ...spelledOut(module, spanOf(location)) } : location;
    });
  };
}
