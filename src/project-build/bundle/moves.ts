// All the modules of a bundle share one `import.meta`. These are the warnings for those that counted on their own.
import { dirname, resolve } from "node:path";
import { isInstalled } from "../../modules/files/paths.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { placeIn } from "../../modules/outline/open-module.ts";
import { borrowedNames } from "../../modules/translate/stand-ins.ts";
import { warnOfLeftBehind } from "../links/left-behind.ts";
import type { Said } from "./messages.ts";
import type { BundleModules } from "./modules.ts";

/** `root` is the folder that esbuild's paths start from. */
export function warnOfMoves(said: Said[], modules: BundleModules, root: string): void {
  const [folders, entries] = [new Map<string, string>(), new Map<string, string>()];
  for (const { run, metafile } of said) {
    const real = (name: string): string => run.realPath(resolve(root, name));
    for (const [output, { entryPoint, inputs }] of Object.entries(metafile?.outputs ?? {})) {
      for (const input of entryPoint === undefined ? [] : Object.keys(inputs)) {
        folders.set(real(input), dirname(resolve(root, output)));
        if (input !== entryPoint) entries.set(real(input), real(entryPoint!));
      }
    }
  }

  for (const [path, prepared] of modules.prepared) {
    const { module, reporter } = prepared;
    const [folder, entry] = [folders.get(path), entries.get(path)];
    if (folder === undefined || isInstalled(path)) continue;
    // CommonJS's `__dirname` still says where the source is.
    const keepsFolder = module.format === "commonjs" || borrowedNames(path, module).has("__dirname");
    if (!keepsFolder) warnOfLeftBehind(prepared, folder);
    for (const span of entry === undefined ? [] : module.outline.ownPlace.identities) {
      reporter.report("bundle-has-one-place", placeIn(module, span), { entry: shownPath(entry!) });
    }
  }
}
