// `check` drops what TypeScript says of a lowering by its code, in artefacts.ts. A mapper can only name places.
import { literalValue } from "../../compiler/1-parse/literals.ts";
import { search } from "../../compiler/3-lower/shared/search.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { classTests, forwardedIn, overridingFields } from "../artefacts.ts";
import { isGenerated, outputSpans } from "../pieces.ts";
import { treeOf, type TypedModule } from "../typed-module.ts";
import { OVERRIDE_CHECK } from "./overrides.ts";

/** A variable that may go unread. One with a type of its own is left, since a wrong value is reported at its name. */
const UNTYPED_VARIABLE =
  /(?<=\b(?:const|let) )[\p{ID_Continue}$]+(?= =)|[\p{ID_Continue}$]+(?=: \$+Unchecked\d*[ ,;])/gu;
/** A layout with no bytes does not read its input, and `_ => …` does not read the subject that a function is given. */
const UNREAD_PARAMETER = /(?<=\bread: \(|\bfunction\* ?\()[\p{ID_Continue}$]+/gu;
/** The type of the function around a form may depend on itself. If that of a user's name does, it is reported there. */
const THUNK = /(?<=\()(?:async )?\(\) => /g;

/** The offsets in the output at which no diagnostic is the user's doing. */
export function excusedPlaces(module: TypedModule, path: string): number[] {
  return [
    ...module.holes,
    ...[UNTYPED_VARIABLE, UNREAD_PARAMETER, THUNK, OVERRIDE_CHECK].flatMap((pattern) =>
      inGeneratedCode(module, pattern),
    ),
    ...subjectsOfClassTests(module),
    ...importsByFullName(module, path),
    ...[...forwardedMethods(module), ...overridingFields(module)].flatMap(({ key }) =>
      outputSpans(module.pieces, key)
        .slice(0, 1)
        .map(({ start }) => start),
    ),
  ];
}

function inGeneratedCode({ code, pieces }: TypedModule, pattern: RegExp): number[] {
  return [...code.matchAll(pattern)]
    .map(({ index }) => index)
    .filter((at) => isGenerated(pieces, at - 1) && isGenerated(pieces, at));
}

/** A class pattern takes any subject, and TypeScript refuses a primitive one before `instanceof`. */
function subjectsOfClassTests(module: TypedModule): number[] {
  return classTests(module).flatMap((end) => {
    const path = /[\p{ID_Continue}$#.?!]+$/u.exec(module.code.slice(Math.max(end - 200, 0), end));
    return path ? end - path[0].length : [];
  });
}

/**
 * A .def file may import `./shape.ts`, as `migrate` has it do, whatever `allowImportingTsExtensions` says. A missing file
 * is reported at the same place, so only an import that finds its file is excused.
 */
function importsByFullName(module: TypedModule, importer: string): number[] {
  return (module.tree?.analysis.requests ?? []).flatMap(({ path }) => {
    const specifier = literalValue(path) as string;
    if (!/(?<!\.d)\.(?:[cm]?ts|tsx)$/.test(specifier) || resolveImport(specifier, importer).kind !== "file") return [];
    return outputSpans(module.pieces, path).map(({ start }) => start);
  });
}

/** A forwarded method is a getter to TypeScript, which lets it neither override a method nor be overridden by one. */
function forwardedMethods(module: TypedModule): (Ast.Forwarded | Ast.Method)[] {
  const forwarded = forwardedIn(module).filter(({ method }) => method);
  if (forwarded.length === 0) return [];
  const nameOf = ({ key }: Ast.Forwarded | Ast.Method): string => module.source.slice(key.start, key.end);
  const names = new Set(forwarded.map(nameOf));
  return search<Ast.Class>(treeOf(module)!, "Class")
    .filter(({ heritage }) => heritage)
    .flatMap(({ members }) => members.map(({ definition }) => definition))
    .flatMap((member): (Ast.Forwarded | Ast.Method)[] =>
      member.type === "Forwarding" ? member.members : member.type === "Method" ? [member] : [],
    )
    .filter((member) => names.has(nameOf(member)));
}
