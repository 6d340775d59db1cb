// Finds the imports that would stop a program from loading, because the other module has no such value.
import type { Reporter } from "../../diagnostics/reporter.ts";
import { nearestName } from "../files/nearest-name.ts";
import { shownPath } from "../files/shown-path.ts";
import { placeIn, type OpenModule } from "./open-module.ts";
import { commonJsExports, type ImportedName } from "./index.ts";

/** The module that a specifier leads to, or nothing where its exports are not ours to judge. */
export type LookUp = (specifier: string, importer: OpenModule) => OpenModule | undefined;

export function checkImportedNames(module: OpenModule, lookUp: LookUp, reporter: Reporter): void {
  for (const { specifier, names = [], attributed } of module.outline.requests) {
    if (names.length === 0) continue;
    const target = attributed ? undefined : lookUp(specifier, module);
    const exports =
      attributed && specifier.endsWith(".json") ? new Set(["default"]) : target && exportsOf(target, lookUp);
    for (const imported of names) {
      const rivals = target && exports?.has(imported.name) ? declarersOf(imported.name, target, lookUp) : [];
      if (!exports || (exports.has(imported.name) && rivals.length < 2)) continue;
      const at = placeIn(module, imported);
      if (rivals.length > 1) {
        const advice = `Its \`export *\` lines bring one from each of ${rivals.map(shownPath).join(" and ")}, so it has neither. Re-export one by name.`;
        reporter.report("not-exported", at, { specifier, name: imported.name, advice });
        continue;
      }
      reporter.report("not-exported", at, {
        specifier,
        name: imported.name,
        ...adviceFor(imported, exports, at.start),
      });
    }
  }
}

/** Nothing if an `export *` leads to a module whose exports are unknown. */
function exportsOf(first: OpenModule, lookUp: LookUp): Set<string> | undefined {
  const names = new Set<string>();
  const modules = new Set([first]);
  for (const module of modules) {
    const own = module.format === "module" ? module.outline : commonJsExports(module.code);
    if (!own) return undefined;
    for (const name of own.exports) if (name !== "default" || module === first) names.add(name);
    for (const specifier of own.starExports) {
      const other = lookUp(specifier, module);
      if (!other) return undefined;
      modules.add(other);
    }
  }
  return names;
}

/** The files whose own variables of that name reach `first` through `export *`. A re-export may be the same variable. */
function declarersOf(name: string, first: OpenModule, lookUp: LookUp): string[] {
  const paths: string[] = [];
  const modules = new Set([first]);
  for (const module of modules) {
    const { declared, exports, starExports } = module.outline;
    if (declared.has(name)) paths.push(module.path);
    for (const specifier of exports.has(name) ? [] : starExports) modules.add(lookUp(specifier, module) ?? first);
  }
  return paths;
}

function adviceFor({ name, how }: ImportedName, exports: Set<string>, start: number) {
  if (how === "default") {
    return {
      advice: "Name the exports that you want in braces or, if its default export is a type, write `import type`.",
    };
  }
  const nearest = nearestName(name, exports);
  const asType = `\`${how === "named" ? "import" : "export"} type { ${name} }\``;
  return {
    advice: `If it is a type, write ${asType}.${nearest === undefined ? "" : ` Or did you mean \`${nearest}\`?`}`,
    fix: { title: `Mark \`${name}\` as a type`, edits: [{ start, end: start, text: "type " }] },
  };
}
