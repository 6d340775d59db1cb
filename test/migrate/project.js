import { applyChanges } from "../../src/migrate/apply.ts";
import { planMigration } from "../../src/migrate/plan.ts";
import { Project } from "../../src/migrate/project.ts";
import { scratch } from "../support/command.js";

export const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

/** Migrates `paths` in a new project of `files`, within this process. Gives the files afterwards, and what was said. */
export function migrated(files, paths = ["src"]) {
  const folder = scratch({ "package.json": '{ "type": "module" }', ...files });
  const { changes, reports } = planMigration(new Project(paths.map((path) => folder.path(path))));
  applyChanges(changes);
  return { folder, after: folder.snapshot("."), diagnostics: reports.flatMap((report) => report.diagnostics) };
}
