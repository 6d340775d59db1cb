// The places in a tsconfig.json or a package.json that name a source file. `"files": ["a.ts"]` → `"files": ["a.def"]`
import { basename, dirname, relative, resolve, sep } from "node:path";
import type { Span } from "../diagnostics/lines.ts";
import type { Replacement } from "../diagnostics/reporter.ts";
import type { ConfigFiles } from "../modules/config/index.ts";
import { Tsconfig } from "../modules/config/tsconfig.ts";
import { typescriptCompletions } from "../modules/resolve/completions.ts";
import type { Found } from "../modules/resolve/index.ts";
import { isFile } from "../modules/resolve/specifiers.ts";
import { insert, replace } from "./edits.ts";
import { matcherOf } from "./globs.ts";
import type { Project } from "./project.ts";
import type { SourceFile } from "./source-file.ts";
import type { Moves } from "./specifiers.ts";

export const CONFIG = /[\\/](?:package|[jt]sconfig[^\\/]*)\.json$/;

const ENTRY_POINTS = new Set(["main", "module", "browser", "types", "typings", "source", "bin", "exports", "imports"]);
const LISTS = new Set(["files", "include", "exclude", "sideEffects"]);
const TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|\/\/.*|\/\*[^]*?\*\/|[{}]/g;

export class ConfigEdits {
  readonly edits = new Map<SourceFile, Replacement[]>();
  /** The keys of `paths` and `imports` whose targets were changed. */
  readonly #aliases = new Set<string>();
  readonly #entryPoints = new Set<string>();
  readonly #configs: ConfigFiles;

  constructor(project: Project, moves: Moves) {
    this.#configs = project.configs;
    for (const file of project.filesLike(CONFIG)) {
      const folder = dirname(file.path);
      const isManifest = basename(file.path) === "package.json";
      const aliasBase = resolve(folder, (!isManifest && new Tsconfig(file.path, new Set()).options.baseUrl) || ".");
      const strings = stringsIn(file.text);
      const edits = strings.flatMap(({ keys, value, ...span }) => {
        const isAlias = !isManifest && keys[1] === "paths";
        const isEntry = isManifest && ENTRY_POINTS.has(keys[0]);
        if (!isAlias && !isEntry && !LISTS.has(keys[0])) return [];
        const base = isAlias ? aliasBase : folder;
        const named = resolve(base, value);
        const old = isAlias || isEntry ? [...typescriptCompletions(named, project.configs)].find(isFile) : named;
        const moved = old && moves.get(old);
        if (!moved) return [];
        if (isAlias || keys[0] === "imports") this.#aliases.add(keys[isAlias ? 2 : 1]);
        else if (isEntry) this.#entryPoints.add(old);
        const route = relative(base, moved).split(sep).join("/");
        return [replace(span, (value.startsWith(".") && !route.startsWith(".") ? "./" : "") + route)];
      });
      for (const list of isManifest ? [] : ["include", "exclude"]) {
        const globs = strings.filter(({ keys, value }) => keys[0] === list && /[*?]/.test(value));
        edits.push(...addTwins(globs, folder, moves, project));
      }
      this.edits.set(file, edits);
    }
  }

  redirects(specifier: string, { route, path, installed }: Found): boolean {
    if (route === "tsconfig" || route === "imports") return this.#aliases.has(specifier);
    // A path into a package with no `exports` goes through none of its entry points.
    const isMapped = installed
      ? specifier === installed.name || this.#configs.manifestIn(installed.folder)?.exports
      : route === "self";
    return Boolean(isMapped) && this.#entryPoints.has(path);
  }
}

/** `"src/*.ts"` → `"src/*.ts", "src/*.def"`. In `exclude`, only if that hides no other file. */
function addTwins(globs: JsonString[], folder: string, moves: Moves, { paths }: Project): Replacement[] {
  const matchers = globs.map(({ value }) => matcherOf(value, folder));
  const listed = new Set(globs.map(({ value }) => value));
  return globs.flatMap(({ value, end, keys: [list] }, index) => {
    const twin = value.replace(/\.m?[jt]sx?$/, ".def");
    if (listed.has(twin) || ![...moves.keys()].some(matchers[index])) return [];
    const takes = matcherOf(twin, folder);
    const isNewlyTaken = (path: string): boolean =>
      takes(moves.get(path) ?? path) && !matchers.some((matches) => matches(path));
    if (list === "exclude" && paths.some(isNewlyTaken)) return [];
    listed.add(twin);
    return [insert(end + 1, `, "${twin}"`)];
  });
}

type JsonString = Span & { keys: string[]; value: string };

/** The string values of JSON with comments, each with the keys that lead to it. A span leaves out the quotes. */
function stringsIn(text: string): JsonString[] {
  const keys: string[] = [];
  return [...text.matchAll(TOKEN)].flatMap(({ 0: token, 1: colon, index }) => {
    if (token === "{") keys.push("");
    else if (token === "}") keys.pop();
    else if (colon) keys[keys.length - 1] = token.slice(1, -colon.length - 1);
    else if (token[0] === '"')
      return [{ keys: [...keys], value: token.slice(1, -1), start: index + 1, end: index + token.length - 1 }];
    return [];
  });
}
