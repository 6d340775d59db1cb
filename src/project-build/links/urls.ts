// Where `new URL("./x", import.meta.url)` leads once its module stands in the output.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ConfigFiles } from "../../modules/config/index.ts";
import { kindOf } from "../../modules/resolve/module-kind.ts";
import { suggestPath } from "../../modules/files/nearest-name.ts";
import { placeIn } from "../../modules/outline/open-module.ts";
import type { Request } from "../../modules/outline/index.ts";
import { contains, isInstalled, realPath } from "../../modules/files/paths.ts";
import { resolveImport } from "../../modules/resolve/index.ts";
import { importedFile, isFile, isRelative } from "../../modules/resolve/specifiers.ts";
import { isSource } from "../../modules/translate/extensions.ts";
import type { Carried, Destination, Origin } from "./destination.ts";
import { filesIn } from "./files-in.ts";

/** A URL as an import would spell it, or nothing if it does not start from the module. */
export function asRelative(url: string): string | undefined {
  if (/^(?:$|[/\\?#])/.test(url) || URL.canParse(url)) return undefined;
  return isRelative(url) ? url : `./${url}`;
}

export function followUrl(request: Request, origin: Origin): Destination {
  const { module, outputPaths, plan, reporter } = origin;
  const specifier = asRelative(request.specifier);
  if (specifier === undefined) return { kind: "written", specifier: request.specifier };
  const { path, suffix } = importedFile(specifier, module.path);
  if (isFolder(path)) return followFolder(path, specifier.endsWith("/") || /(?:^|\/)\.\.?$/.test(specifier), origin);

  const file = sourceOf(path, module.path, plan.configs);
  if (file === undefined) {
    plan.folders.add(dirname(path));
    const suggestion = suggestPath(specifier, dirname(module.path));
    if (!isInstalled(module.path)) reporter.report("url-may-fail", placeIn(module, request), { specifier, suggestion });
    return contains(outputPaths.root, path)
      ? { kind: "written", specifier: request.specifier }
      : { kind: "in-place", path, suffix };
  }
  // The program may write to a file, or a person edit it. So one that the same URL still reaches is not copied.
  const output = join(outputPaths.folderFor(dirname(outputPaths.seenAs(module.path))), "module.js");
  const stays = importedFile(specifier, output).path === path && kindOf(file, plan.configs) === "asset";
  const isPackaged = isInstalled(file) && !isSource(file) && !isInstalled(module.path);
  return { kind: stays || isPackaged || outputPaths.isOutput(file) ? "in-place" : "carried", path: file, suffix };
}

/** The file at `path`, or else the source that becomes it, since a worker is often named by its JavaScript. */
export function sourceOf(path: string, importer: string, configs: ConfigFiles): string | undefined {
  if (isFile(path)) return realPath(path);
  if (!/\.[cm]?js$/.test(path)) return undefined;
  const found = resolveImport(path, importer, { configs });
  return found.kind === "file" ? found.path : [path.replace(/\.js$/, ".def")].filter(isFile).map(realPath)[0];
}

function followFolder(folder: string, endsInSlash: boolean, origin: Origin): Destination {
  const { module, outputPaths } = origin;
  const suffix = endsInSlash ? "/" : "";
  if (!contains(outputPaths.root, folder) || outputPaths.isOutput(folder))
    return { kind: "in-place", path: folder, suffix };
  const files = contains(folder, module.path) ? [] : filesIn(folder, origin);
  const contents = files.map((path): Carried => ({ kind: "carried", path: realPath(path), suffix: "" }));
  return { kind: "in-place", path: outputPaths.folderFor(folder), suffix, contents };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
