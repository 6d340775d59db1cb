import { existsSync, readdirSync } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let best: string | undefined;
  let least = Math.min(3, Math.ceil((parse(name).name.length + 1) / 3)) + 1;
  for (const candidate of [...candidates].sort()) {
    const folded = fold(candidate);
    // A forgotten or mistaken extension is a smaller slip than a mistyped letter.
    const sameStem = [wanted, parse(wanted).name].includes(parse(folded).name);
    const distance = Math.min(editDistance(wanted, folded), sameStem ? (folded.endsWith(".def") ? 0.25 : 0.5) : least);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** A path that exists and differs from `path`, which starts at the folder `base`, only by slips in its names. */
function nearestPath(path: string, base = "."): string | undefined {
  if (existsSync(resolve(base, path))) return path;
  const [, written = "", name = ""] = /^(.*[\\/])?([^\\/]+)[\\/]*$/s.exec(path) ?? [];
  if (!name || dirname(path) === path) return undefined;
  const folder = written && nearestPath(written, base);
  if (folder === undefined) return undefined;

  const found = nearestName(name, namesIn(resolve(base, folder)));
  if (found === undefined || !existsSync(join(resolve(base, folder), found))) return undefined;
  return folder.replace(/[^\\/]$/, "$&/") + found;
}

/** The hint for a path that leads nowhere; empty when nothing is close. */
export function suggestPath(path: string, base?: string): string {
  const nearest = nearestPath(path, base);
  return nearest === undefined || nearest === path ? "" : `Did you mean \`${nearest}\`?`;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** File systems disagree on case and on how accents are stored. */
function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The number of insertions, deletions, changes and swaps of neighbours that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  let [older, previous] = [[] as number[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}
