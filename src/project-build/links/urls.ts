// Where `new URL("./x", import.meta.url)` leads once its module stands in the output.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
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

/** A folder's URL brings the files in it too. */
export type UrlDestination = Destination & { contents?: Carried[] };

/** A URL as an import would spell it, or nothing if it does not start from the module. */
export function asRelative(url: string): string | undefined {
  if (/^(?:$|[/\\?#])/.test(url) || URL.canParse(url)) return undefined;
  return isRelative(url) ? url : `./${url}`;
}

export function followUrl(request: Request, origin: Origin): UrlDestination {
  const { module, placement, plan, reporter } = origin;
  const specifier = asRelative(request.specifier);
  if (specifier === undefined) return { kind: "written", specifier: request.specifier };
  const { path, suffix } = importedFile(specifier, module.path);
  if (isFolder(path)) return followFolder(path, specifier.endsWith("/") || /(?:^|\/)\.\.?$/.test(specifier), origin);

  const file = isFile(path) ? realPath(path) : sourceOf(path, origin);
  if (file === undefined) {
    plan.folders.add(dirname(path));
    const suggestion = suggestPath(specifier, dirname(module.path));
    if (!isInstalled(module.path)) reporter.report("url-may-fail", placeIn(module, request), { specifier, suggestion });
    return contains(placement.root, path)
      ? { kind: "written", specifier: request.specifier }
      : { kind: "in-place", path, suffix };
  }
  // The program may write to a file, or a person edit it. So one that the same URL still reaches is not copied.
  const output = join(placement.folderFor(dirname(placement.seenAs(module.path))), "module.js");
  const stays = importedFile(specifier, output).path === path && kindOf(file, plan.configs) === "asset";
  const isPackaged = isInstalled(file) && !isSource(file) && !isInstalled(module.path);
  return { kind: stays || isPackaged || placement.isOutput(file) ? "in-place" : "carried", path: file, suffix };
}

/** A worker is often named by the JavaScript that it will become. */
function sourceOf(path: string, { module, plan }: Origin): string | undefined {
  if (!/\.[cm]?js$/.test(path)) return undefined;
  const found = resolveImport(path, module.path, { configs: plan.configs });
  return found.kind === "file" ? found.path : [path.replace(/\.js$/, ".def")].filter(isFile).map(realPath)[0];
}

function followFolder(folder: string, endsInSlash: boolean, origin: Origin): UrlDestination {
  const { module, placement } = origin;
  const suffix = endsInSlash ? "/" : "";
  if (!contains(placement.root, folder) || placement.isOutput(folder))
    return { kind: "in-place", path: folder, suffix };
  const files = contains(folder, module.path) ? [] : filesIn(folder, origin);
  const contents = files.map((path): Carried => ({ kind: "carried", path: realPath(path), suffix: "" }));
  return { kind: "in-place", path: placement.folderFor(folder), suffix, contents };
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
