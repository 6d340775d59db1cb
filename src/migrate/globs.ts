// A glob that ends in `.ts` stops taking a file when it is renamed, and no tool says so.
import { relative, sep } from "node:path";
import { Minimatch } from "minimatch";

/** Tests a full path. `glob` counts from `folder`, or with `anywhere` may be a bare name, as lint-staged's are. */
export function matcherOf(glob: string, folder: string, anywhere = false): (path: string) => boolean {
  const pattern = new Minimatch(glob.replace(/^!?(?:\.\/|<rootDir>\/)?/, ""), { matchBase: anywhere });
  return (path) => pattern.match(relative(folder, path).split(sep).join("/"));
}
