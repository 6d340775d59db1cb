import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { ConfigFiles } from "../../modules/config/index.ts";
import { fileWarning } from "../../modules/files/file-error.ts";
import { contains } from "../../modules/files/paths.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import type { Plan } from "../plan/index.ts";
import { isFreeOfSideEffects } from "./side-effects.ts";

export interface OutputPackage {
  type: "module" | "commonjs";
  outDir: string;
  /** Each module or copied file of the output, and what it is made from. */
  built: { source: string; output: string }[];
  /** Whether the output imports `#name` or the project's own name, which a package.json of ours would hide. */
  viaProject: boolean;
}

/** Adds the package.json that tells Node how to read the output's `.js` files, wherever the folder is copied. */
export function addOutputPackage(wanted: OutputPackage, plan: Plan): void {
  const { type, outDir, viaProject } = wanted;
  // Above the sources, it would change how the user's own files are read.
  if ([...plan.sources].some((source) => contains(outDir, source))) return;

  const path = join(outDir, "package.json");
  const present = new ConfigFiles().manifestIn(outDir);
  if (existsSync(path) && !["type", "type,sideEffects"].includes(Object.keys(present ?? {}).join())) {
    if ((present?.type ?? type) !== type) plan.warn(fileWarning(shownPath(path), "output-package-type", { type }));
  } else if (!viaProject) {
    const sideEffects = sideEffectsOf(wanted, plan.configs);
    const more = sideEffects === undefined ? "" : `, "sideEffects": ${JSON.stringify(sideEffects)}`;
    plan.write({ path, contents: `{ "type": "${type}"${more} }\n`, origin: "the build" });
  } else if (present) plan.obsolete.push(path);
}

/** Bundlers read only the nearest package.json, so ours repeats the project's. Its patterns may name sources or outputs. */
function sideEffectsOf({ outDir, built }: OutputPackage, configs: ConfigFiles): false | string[] | undefined {
  const project = configs.packageOf(dirname(outDir));
  const declared = project?.manifest.sideEffects;
  if (declared === false) return false;
  if (!Array.isArray(declared)) return undefined;
  return built
    .filter(({ source, output }) => ![source, output].every((path) => isFreeOfSideEffects(path, configs, project)))
    .map(({ output }) => `./${relative(outDir, output).replaceAll(sep, "/")}`)
    .sort();
}
