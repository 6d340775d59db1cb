// Where an import leads once its module stands in the output of an unbundled build.
import { basename, dirname, join, relative, sep } from "node:path";
import type { Span } from "../../diagnostics/lines.ts";
import { suggestPath } from "../../modules/files/nearest-name.ts";
import { placeIn } from "../../modules/outline/open-module.ts";
import type { Request } from "../../modules/outline/index.ts";
import { contains, isInstalled, realPath } from "../../modules/files/paths.ts";
import { resolveImport, type Found, type Missing, type ResolveOptions } from "../../modules/resolve/index.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { reportMissing, spelledInFull } from "../../modules/resolve/bad-imports.ts";
import { RUNTIME_SPECIFIER } from "../../modules/resolve/runtime.ts";
import { isRelative } from "../../modules/resolve/specifiers.ts";
import { isSource } from "../../modules/translate/extensions.ts";
import type { Carried, Destination, Origin } from "./destination.ts";
import { unbuiltFileOf } from "./unbuilt.ts";
import { sourceOf } from "./urls.ts";

export function followImport(request: Request, origin: Origin): Destination {
  const { specifier, kind, attributed } = request;
  const { module, outputPaths, plan } = origin;
  if (specifier === RUNTIME_SPECIFIER) return { kind: "written", specifier };
  const found = resolveImport(specifier, module.path, optionsFor(request, origin));
  if (found.kind === "external") return { kind: "written", specifier: found.specifier };
  if (found.kind === "missing") return followMissing(request, found, origin);

  const { path, suffix, route } = found;
  const asModule = path.endsWith(".json") && !attributed && (kind === "static" || kind === "dynamic");
  const carried: Carried = { kind: "carried", path, suffix, asModule };
  if (found.installed) return followPackage(request, found, carried, origin);
  if (route === "imports" || route === "self") {
    if (outputPaths.isOutput(path)) return followOwnOutput(specifier, path, origin);
    const inBrowser = resolveImport(specifier, module.path, { conditions: ["browser"], configs: plan.configs });
    if (kind !== "require" && inBrowser.kind === "file" && inBrowser.path !== path) {
      origin.reporter.report("condition-fixed", placeIn(module, request), { specifier });
    }
  }
  // A copy of a package's file would be a second module beside the one that the package's name gives.
  return isInstalled(path) && !isSource(path) && !asModule ? { kind: "in-place", path, suffix } : carried;
}

/** A map that names the output is left to Node. The source of that output must be built, though nothing else imports it. */
function followOwnOutput(specifier: string, output: string, { module, outputPaths, plan }: Origin): Destination {
  const place = join(outputPaths.root, relative(outputPaths.outDir, output));
  const path = sourceOf(place, module.path, plan.configs);
  const contents: Carried[] = path === undefined ? [] : [{ kind: "carried", path, suffix: "" }];
  return { kind: "written", specifier, viaProject: true, contents };
}

function optionsFor({ kind }: Request, { plan }: Origin): ResolveOptions {
  return { by: kind === "require" ? "require" : "import", configs: plan.configs };
}

function followPackage(request: Request, found: Found, carried: Carried, origin: Origin): Destination {
  const { module, outputPaths, reporter } = origin;
  const { path, suffix, rule } = found;
  const { name, specifier: written } = found.installed!;
  const folder = realPath(found.installed!.folder);
  const isLinked = !isInstalled(path) && !outputPaths.isOutput(path);
  const unbuilt = unbuiltFileOf(path, origin.plan.configs);
  if (carried.asModule || (isLinked && unbuilt)) return carried;
  if (unbuilt) {
    reporter.report("package-not-built", placeIn(module, request), { specifier: written, file: basename(unbuilt) });
  }

  const linked = isLinked ? { folder, entry: carried } : undefined;
  const specifier = rule === "node" ? written : `${name}/${relative(folder, path).replaceAll(sep, "/")}`;
  const output = join(outputPaths.folderFor(dirname(outputPaths.seenAs(module.path))), "module.js");
  const fromOutput = resolveImport(specifier, output, optionsFor(request, origin));
  if (fromOutput.kind === "file" && fromOutput.path === path) return { kind: "written", specifier, linked };
  // Output that is written outside the project is meant to be given packages of its own.
  if (fromOutput.kind === "missing" && !contains(projectFolder(origin), outputPaths.outDir)) {
    reporter.report("import-unresolved", placeIn(module, request), { specifier, where: shownPath(outputPaths.outDir) });
    return { kind: "written", specifier, linked };
  }
  return { kind: "in-place", path, suffix, linked };
}

function projectFolder({ outputPaths, plan }: Origin): string {
  return plan.configs.packageOf(outputPaths.root)?.folder ?? dirname(outputPaths.root);
}

/** The program may never reach an `import()`, so that is only a warning. A `require` is often tried and caught. */
function followMissing(request: Request, { leads }: Missing, origin: Origin): Destination {
  const { module, outputPaths, plan, reporter } = origin;
  const { specifier, kind } = request;
  const at = (): Span => placeIn(module, request);
  for (const { path } of leads) if (!isInstalled(path)) plan.folders.add(dirname(path));

  if (isRelative(specifier)) {
    if (kind === "static") reportMissing(reporter, { ...at(), specifier }, module.path, plan.configs);
    if (kind === "dynamic") {
      reporter.report("import-may-fail", at(), { specifier, suggestion: suggestPath(specifier, dirname(module.path)) });
    }
    return { kind: "written", specifier: specifier.replace(/\.def(?=$|[?#])/, ".js") };
  }
  const own = leads.filter(({ route }) => route === "imports" || route === "self");
  const output = own.find(({ path }) => outputPaths.isOutput(path));
  const toOutput = output && followOwnOutput(specifier, output.path, origin);
  if (toOutput?.contents?.length) return toOutput;
  // Yarn's Plug'n'Play has no node_modules to look in.
  const isExpected = "pnp" in process.versions;
  if (!isExpected && kind === "static" && spelledInFull(specifier, module.path, plan.configs)) {
    reportMissing(reporter, { ...at(), specifier }, module.path, plan.configs);
  } else if (!isExpected && (kind === "static" || kind === "dynamic")) {
    reporter.report("import-unresolved", at(), { specifier, where: "this file" });
  }
  return { kind: "written", specifier, viaProject: own.length > 0 || specifier.startsWith("#") };
}
