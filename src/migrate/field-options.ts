// Whether TypeScript assigned a file's class fields, or defined them as JavaScript does.
import { dirname, join } from "node:path";
import type { CompilerOptions } from "../modules/config/tsconfig.ts";
import { leadsOf } from "../modules/resolve/index.ts";
import type { Project } from "./project.ts";
import type { SourceFile } from "./source-file.ts";

/** A tsconfig.json that writes no code may be only for the editor. What runs is then made by the likes of tsconfig.esm.json. */
export function assignsFields(file: SourceFile, project: Project): boolean {
  const own = project.configs.tsconfigOf(file.path) && project.optionsOf(file);
  const builds = own && writesCode(own) ? [] : project.finalTsconfigs.filter((other) => other.includes(file.path));
  const deciding = builds.map(({ options }) => options).filter(writesCode);
  return [...(own ? [own] : []), ...deciding].some((options) => assignsUnder(options, file, project));
}

const writesCode = ({ noEmit, emitDeclarationOnly }: CompilerOptions): boolean => !noEmit && !emitDeclarationOnly;

function assignsUnder(options: CompilerOptions, { path }: SourceFile, { configs }: Project): boolean {
  const { useDefineForClassFields, target, module } = options;
  if (useDefineForClassFields !== undefined) return !useDefineForClassFields;
  if (target !== undefined) return /^es(?:[356]|201\d|202[01])$/i.test(target);
  if (/^node/i.test(module ?? "")) return false;
  // With no target, TypeScript 5 and earlier write ES5.
  const [lead] = leadsOf("typescript", join(dirname(path), "index.ts"), { configs });
  const manifest = lead?.installed && (configs.manifestIn(lead.installed.folder) as { version?: string } | undefined);
  return parseInt(manifest?.version ?? "") < 6;
}
