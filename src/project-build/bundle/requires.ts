// The calls of `require` that esbuild would leave to be answered from the bundle's folder, and not from their module's.
import { relative, sep } from "node:path";
import { quote } from "../../modules/code/edits.ts";
import { freeUsesOf } from "../../modules/outline/free-names.ts";
import type { Request } from "../../modules/outline/index.ts";
import type { OpenModule } from "../../modules/outline/open-module.ts";
import { isRelative } from "../../modules/resolve/specifiers.ts";
import type { Rewriter } from "../links/rewrite.ts";
import { REQUIRE_AT } from "./preamble.ts";

/** The namespace of the modules that each export a function which requires one file. */
export const REQUIRER = "deference-require";

interface Context {
  module: OpenModule;
  /** The files that the bundle must hold for calls of a created `require`. */
  required: Map<Request, string>;
  root: string;
  folder: string;
}

/** Whether the `require` of a request is the module's own, from `createRequire`. esbuild does not follow such a call. */
export function isCreated({ loader }: Request, { format, code }: OpenModule): boolean {
  return loader?.created || (format === "module" && freeUsesOf(["require"], code).length === 0);
}

export function requirerOf(path: string): string {
  return `export default () => require(${quote(`./${path}`)});`;
}

export function redirectRequires(rewriter: Rewriter, { module, required, root, folder }: Context): void {
  const route = (from: string, to: string): string => relative(from, to).replaceAll(sep, "/");
  const { requests, computed } = module.outline;
  const isShared = ({ loader }: Request): boolean => requests.filter((other) => other.loader === loader).length > 1;
  // `require("./a.cjs")` => `$require("./a.cjs")`, which gives the bundle's one copy.
  for (const [request, path] of required) {
    if (isShared(request)) continue;
    rewriter.replace(request.loader!, rewriter.importDefault("$require", `${REQUIRER}:${route(root, path)}`));
  }

  // `require(name)` => `$requireAt("../lib/a.js")(name)`. esbuild itself follows a pattern that starts with a folder.
  const left = [
    ...[...required.keys()].filter(isShared),
    ...requests.filter(({ loader }) => loader?.onlyResolves && !loader.created),
    ...computed.filter(({ loader, prefix }) =>
      loader?.created ? isRelative(prefix) : loader?.onlyResolves || !isRelative(prefix),
    ),
  ].flatMap(({ loader }) => loader ?? []);
  if (left.length === 0) return;
  const free = new Set(freeUsesOf(["require"], module.code, { evenIfTested: true }).map(({ start }) => start));
  for (const loader of new Set(left)) {
    if (!loader.created && !free.has(loader.start)) continue;
    rewriter.replace(loader, `${REQUIRE_AT}(${quote(route(folder, module.path))})`);
  }
}
