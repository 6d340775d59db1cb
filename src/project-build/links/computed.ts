// The files that a path worked out at run time may name, as in import(`./plugins/${name}.def`).
import { dirname, sep } from "node:path";
import { kindOf } from "../../modules/resolve/module-kind.ts";
import { placeIn } from "../../modules/outline/open-module.ts";
import type { ComputedRequest, Request } from "../../modules/outline/index.ts";
import { isInstalled, realPath } from "../../modules/files/paths.ts";
import { abbreviationsOf, isDeclarationFile } from "../../modules/resolve/completions.ts";
import { leadsOf, resolveImport } from "../../modules/resolve/index.ts";
import type { Origin } from "./destination.ts";
import { filesIn } from "./files-in.ts";
import { asRelative } from "./urls.ts";

/** Stands for the part that is worked out. No rule of resolution changes a letter. */
const HOLE = "deferenceComputedPart";

/**
 * A request for each string that the expression could give and that names a file of the project, with a warning if there
 * is none. A path into a package, or a whole URL, means the same in the output, and gives nothing.
 */
export function expand(computed: ComputedRequest, origin: Origin): Request[] {
  const { kind, prefix, suffix, descends, attributed, start, end } = computed;
  const { module, plan, reporter } = origin;
  const warns = !isInstalled(module.path);
  if (URL.canParse(prefix) || prefix.startsWith("/")) return [];
  if (!prefix.includes("/") && (kind !== "url" || prefix === "")) {
    if (warns) reporter.report("import-not-followed", placeIn(module, computed));
    return [];
  }

  const options = { by: kind === "require" ? kind : "import", configs: plan.configs } as const;
  const spell = (middle: string): string =>
    (kind === "url" && asRelative(prefix + middle + suffix)) || prefix + middle + suffix;
  const leads = leadsOf(spell(HOLE), module.path, options).filter(({ path }) => path.includes(HOLE));
  if (leads.some(({ installed, path }) => installed || origin.outputPaths.isOutput(path))) return [];

  const middles = leads.flatMap(({ path }) => {
    const [before, after] = [path.slice(0, path.indexOf(HOLE)), path.slice(path.lastIndexOf(HOLE) + HOLE.length)];
    const files = filesIn(dirname(before + HOLE), origin, descends || undefined).filter(
      (file) => kind === "url" || isImportable(file, origin),
    );
    return files.flatMap((file) =>
      spellingsOf(file, kind)
        .filter((name) => name.length > before.length + after.length && name.startsWith(before) && name.endsWith(after))
        .map((name) => name.slice(before.length, name.length - after.length).replaceAll(sep, "/"))
        .filter((middle) => {
          const found = resolveImport(spell(middle), module.path, options);
          return found.kind === "file" && found.path === realPath(file);
        }),
    );
  });
  if (middles.length === 0 && warns) {
    const details = { specifier: `${prefix}*${suffix}`, suggestion: "" };
    reporter.report(kind === "url" ? "url-may-fail" : "import-may-fail", placeIn(module, computed), details);
  }
  return [...new Set(middles)].map((middle) => ({ kind, specifier: prefix + middle + suffix, attributed, start, end }));
}

/** A URL is never completed, but may name a worker by the JavaScript that it will become. */
function spellingsOf(file: string, kind: ComputedRequest["kind"]): string[] {
  return abbreviationsOf(file).filter((name) => kind !== "url" || name === file || /\.[cm]?js$/.test(name));
}

function isImportable(file: string, { plan }: Origin): boolean {
  return file.endsWith(".json") || (kindOf(file, plan.configs) !== "asset" && !isDeclarationFile(file));
}
