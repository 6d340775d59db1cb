import { relative, sep } from "node:path";

/** A path as messages give it: from the working folder, unless that would climb far out of it. */
export function shownPath(path: string): string {
  const short = relative(".", path) || ".";
  return short.startsWith(`..${sep}..${sep}`) ? path : short;
}
