import { applyChanges } from "../../migrate/apply.ts";
import { planMigration } from "../../migrate/plan.ts";
import { Project } from "../../migrate/project.ts";
import { printReport } from "../../modules/terminal/report.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { STDOUT, writeAll } from "../../modules/terminal/standard-streams.ts";
import { parse, UsageError } from "../command.ts";
import { complain } from "../complain.ts";

export function main(args: string[]): number {
  const { positionals, values } = parse(args, { "dry-run": { type: "boolean" } });
  if (positionals.length === 0) throw new UsageError("Name the files or folders to migrate.");
  const { changes, left, reports } = planMigration(new Project(positionals));
  const failures = reports.filter(({ diagnostics }) => diagnostics.some(({ severity }) => severity === "error"));
  for (const report of failures.length > 0 ? failures : reports) printReport(report);
  if (failures.length > 0) {
    complain("Nothing was changed.");
    return 1;
  }

  if (!values["dry-run"]) applyChanges(changes);
  const lines = changes.map(({ path, newPath }) =>
    path === newPath ? `update ${shownPath(path)}` : `rename ${shownPath(path)} → ${shownPath(newPath)}`,
  );
  const renamed = changes.filter(({ path, newPath }) => path !== newPath).length;
  const counts = `${renamed} renamed, ${changes.length - renamed} updated, ${left} left`;
  const summary = values["dry-run"] ? `A dry run, so nothing was changed. It would end with ${counts}.` : `${counts}.`;
  writeAll(STDOUT, `${[...lines, summary].join("\n")}\n`);
  return 0;
}
