// The typed output has getters for members that are not. `check` allows for that, but a plain tsc reads declarations.
import type { Replacement } from "../../diagnostics/reporter.ts";
import { ACCESSOR_OVERRIDES_FIELD, forwardedIn, overridingFields } from "../artefacts.ts";
import type { Project } from "../engine.ts";
import { sourceSpan } from "../pieces.ts";
import type { Getter } from "./getters.ts";
import type { Link } from "./map.ts";

/** The edits that let a declaration's classes be extended, and extend others, as those of the .def file may. */
export function memberEdits(project: Project, path: string, text: string, links: Link[]): Replacement[] {
  const module = project.moduleOf(path);
  if (!module) return [];
  const methods = forwardedIn(module).filter(({ method }) => method);
  const refused = (overridingFields(module).length > 0 ? project.typeFindings(path) : [])
    .filter(({ code }) => code === ACCESSOR_OVERRIDES_FIELD)
    .map(({ at }) => sourceSpan(module.pieces, at!, module.source).start);
  if (methods.length + refused.length === 0) return [];

  return project.gettersIn(text).flatMap((getter) => {
    const written = links.find(({ declared }) => declared === getter.name.start)?.written;
    const indent = text.slice(text.lastIndexOf("\n", getter.start) + 1, getter.start);
    if (methods.some(({ key }) => key.start === written)) return asMethod(text, getter, indent);
    if (!refused.some((start) => start === written)) return [];
    const comment = `// @ts-ignore: this getter does replace the base class's field.\n${indent}`;
    return { start: getter.start, end: getter.start, text: comment };
  });
}

/** `get m(): { (a: A): B; (c: C): D }` → `m(a: A): B; m(c: C): D;`. The signatures stay, for other edits to reach. */
function asMethod(text: string, { start, end, name, signatures }: Getter, indent: string): Replacement[] {
  if (signatures.length === 0) return [];
  const keyword = name.start - "get ".length;
  const head = text.slice(start, keyword) + text.slice(name.start, name.end);
  return [
    { start: keyword, end: name.start, text: "" },
    ...signatures.flatMap((signature, index) => [
      index === 0
        ? { start: name.end, end: signature.start, text: "" }
        : { start: signatures[index - 1].resultEnd, end: signature.start, text: `;\n${indent}${head}` },
      { start: text.lastIndexOf(")", signature.resultStart - 1) + 1, end: signature.resultStart, text: ": " },
    ]),
    { start: signatures.at(-1)!.resultEnd, end, text: ";" },
  ];
}
