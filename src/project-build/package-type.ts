import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileWarning } from "../modules/file-error.ts";
import { shownPath } from "../modules/shown-path.ts";
import { RUNTIME_SPECIFIER } from "../modules/specifiers.ts";
import { manifestIn, packageOf } from "./module-kind.ts";
import { contains } from "./paths.ts";
import type { Plan } from "./plan.ts";

/**
 * Adds the package.json that tells Node how to read the output's `.js` files, wherever the folder is copied.
 * `specifiers` are what the output still imports.
 */
export function markPackageType(
  type: "module" | "commonjs",
  specifiers: Iterable<string>,
  outDir: string,
  plan: Plan,
): void {
  // Above the sources, it would change how the user's own files are read.
  if ([...plan.sources].some((source) => contains(outDir, source))) return;

  const path = join(outDir, "package.json");
  const present = manifestIn(outDir);
  if (existsSync(path) && Object.keys(present ?? {}).join() !== "type") {
    if ((present?.type ?? type) !== type) plan.warn(fileWarning(shownPath(path), "output-package-type", { type }));
  } else if (!needsOwnPackage([...specifiers], outDir)) {
    plan.write({ path, contents: `{ "type": "${type}" }\n`, origin: "the build" });
  } else if (present) plan.obsolete.push(path);
}

/** `#name` and the package's own name resolve through the user's package.json, which one of ours would hide. */
function needsOwnPackage(specifiers: string[], outDir: string): boolean {
  const { name } = packageOf(dirname(outDir));
  const isOwn = (specifier: string): boolean =>
    specifier !== RUNTIME_SPECIFIER && `${specifier}/`.startsWith(`${name}/`);
  return specifiers.some((specifier) => specifier.startsWith("#") || isOwn(specifier));
}
