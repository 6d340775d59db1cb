// The one resolver. Node's rule comes first, and TypeScript's decides only what Node would refuse.
import { ConfigFiles } from "../config/index.ts";
import { realPath } from "../files/paths.ts";
import { isWrittenForRequire } from "./module-kind.ts";
import { isFile } from "./specifiers.ts";
import { declarationCompletions, requireCompletions, typescriptCompletions } from "./completions.ts";
import { inputLeads, nodeLeads, tsconfigLeads, type External, type Lead, type Search } from "./leads.ts";

export interface Found extends Pick<Lead, "suffix" | "route" | "installed"> {
  kind: "file";
  /** With links followed, so that a module has one path. */
  path: string;
  /** "typescript" means that Node, left to itself, would not find it. */
  rule: "node" | "typescript";
}

export interface Missing {
  kind: "missing";
  /** Where the file was looked for. */
  leads: Lead[];
}

export type Resolution = Found | External | Missing;

export interface ResolveOptions {
  /** Default: "import". */
  by?: "import" | "require";
  /** The conditions of `exports` and `imports`, beside `by` and "default". Default: Node's. */
  conditions?: readonly string[];
  /** Pass one to many calls, so that each package.json and tsconfig.json is read once. */
  configs?: ConfigFiles;
}

const NODE_CONDITIONS = ["node", "node-addons", "module-sync"];

/** What `specifier` means in the file whose absolute path is `importer`. It never throws for a bad import. */
export function resolveImport(specifier: string, importer: string, options: ResolveOptions = {}): Resolution {
  const search = searchFrom(importer, options);
  const { configs, conditions } = search;
  const direct = nodeLeads(specifier, search);
  if (!Array.isArray(direct)) return direct;
  const byNode = firstFile(direct, "node", ({ path, completed }) => {
    const completes = completed === "always" || (completed === "by require" && options.by === "require");
    return completes ? requireCompletions(path, configs) : [path];
  });
  if (byNode) return byNode;

  const { customConditions = [], moduleSuffixes } = configs.tsconfigOf(importer)?.options ?? {};
  const asRequired = isWrittenForRequire(importer, configs) ? ["require"] : [];
  const leads = allLeads(specifier, { ...search, conditions: [...conditions, ...customConditions, ...asRequired] });
  // A package that has only types is a mistake to import. A declaration file of the project is an empty module.
  const ownDeclarations = ({ path, installed }: Lead): string[] => (installed ? [] : declarationCompletions(path));
  return (
    firstFile(leads, "typescript", ({ path }) => typescriptCompletions(path, configs, moduleSuffixes)) ??
    firstFile(leads, "typescript", ownDeclarations) ?? { kind: "missing", leads }
  );
}

/** Every place that `specifier` points at, in TypeScript's order, whether or not a file is there. */
export function leadsOf(specifier: string, importer: string, options: ResolveOptions = {}): Lead[] {
  return allLeads(specifier, searchFrom(importer, options));
}

function searchFrom(importer: string, options: ResolveOptions): Search {
  const { by = "import", conditions = NODE_CONDITIONS, configs = new ConfigFiles() } = options;
  return { importer, conditions: [...conditions, by], configs };
}

function allLeads(specifier: string, search: Search): Lead[] {
  const byNode = nodeLeads(specifier, search);
  const direct = Array.isArray(byNode) ? byNode : [];
  const mapped = tsconfigLeads(specifier, search);
  if (direct[0]?.route === "path") return [...direct, ...mapped];
  return [...mapped, ...direct, ...direct.flatMap((lead) => inputLeads(lead, search))];
}

function firstFile(leads: Lead[], rule: Found["rule"], complete: (lead: Lead) => Iterable<string>): Found | undefined {
  for (const lead of leads) {
    const { suffix, route, installed } = lead;
    for (const path of complete(lead)) {
      if (isFile(path)) return { kind: "file", path: realPath(path), suffix, route, rule, installed };
    }
  }
  return undefined;
}
