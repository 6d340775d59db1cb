import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileWarning } from "../files/file-error.ts";
import { shownPath } from "../files/shown-path.ts";
import { manifestIn } from "./module-kind.ts";
import type { Plan } from "./plan.ts";

/** Adds the package.json that tells Node how to read the output's `.js` files, wherever the folder is copied. */
export function markPackageType(type: "module" | "commonjs", outDir: string, plan: Plan): void {
  // Among the sources, it would change how the user's own files are read.
  if ([...plan.sources].some((source) => dirname(source) === outDir)) return;

  const path = join(outDir, "package.json");
  const present = manifestIn(outDir);
  if (!existsSync(path) || Object.keys(present ?? {}).join() === "type") {
    plan.write({ path, contents: `{ "type": "${type}" }\n`, origin: "the build" });
  } else if ((present?.type ?? type) !== type) {
    plan.warn(fileWarning(shownPath(path), "output-package-type", { type }));
  }
}
