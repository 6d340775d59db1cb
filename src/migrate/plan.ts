// Works out the whole migration, and touches nothing. First each chosen file is converted or left, and only then, when
// it is known which files move, are the specifiers rewritten.
import { lstatSync } from "node:fs";
import { basename } from "node:path";
import type { Replacement } from "../diagnostics/reporter.ts";
import { reportOf, type Report } from "../modules/terminal/report.ts";
import { Ancestry } from "./ancestry.ts";
import { rewriteCasts } from "./casts.ts";
import { ConfigEdits } from "./config-files.ts";
import { Declarations } from "./declarations.ts";
import { edited, Obstacle } from "./edits.ts";
import { assignsFields } from "./field-options.ts";
import { keepFieldsAssigned } from "./fields.ts";
import { reportMentions } from "./mentions.ts";
import { checkKind, checkMeaning, checkResult } from "./obstacles.ts";
import type { Project } from "./project.ts";
import { MAY_IMPORT } from "./references.ts";
import { SourceFile } from "./source-file.ts";
import { Specifiers, type Moves } from "./specifiers.ts";
import { markReexports, markTypes } from "./type-marks.ts";

export interface Change {
  path: string;
  /** The same as `path` for a file that only refers to one that moves. */
  newPath: string;
  contents: Buffer;
}

export interface Plan {
  changes: Change[];
  /** How many of the chosen files stay as they are. */
  left: number;
  /** If any holds an error, the plan must not be carried out. */
  reports: Report[];
}

export function planMigration(project: Project): Plan {
  const declarations = new Declarations(project);
  const ancestry = new Ancestry(project, declarations);
  const reports: Report[] = [];
  const moves: Moves = new Map();
  const converted = new Map<SourceFile, SourceFile>();
  const chosen = project.chosen.filter(({ path }) => !path.endsWith(".def"));
  for (const file of chosen) {
    const reporter = file.reporter();
    try {
      converted.set(file, new SourceFile(file.path, Buffer.from(convert(file, project, declarations, ancestry))));
      const newPath = file.path.replace(/\.\w+$/, ".def");
      const taken = lstatSync(newPath, { throwIfNoEntry: false }) || [...moves.values()].includes(newPath);
      if (taken) reporter.report("name-taken", { start: 0, end: 0 }, { name: basename(newPath) });
      moves.set(file.path, newPath);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      reporter.report("not-migrated", error.at, { reason: error.message });
    }
    reports.push(reportOf([...reporter.errors, ...reporter.warnings], file.text));
  }

  const configs = new ConfigEdits(project, moves);
  const specifiers = new Specifiers(project, moves, (specifier, found) => configs.redirects(specifier, found));
  const changes: Change[] = [];
  for (const original of new Set([...converted.keys(), ...project.filesLike(MAY_IMPORT), ...configs.edits.keys()])) {
    const file = converted.get(original) ?? original;
    const reporter = file.reporter();
    const edits: Replacement[] = configs.edits.get(file) ?? specifiers.editsFor(file, reporter);
    if (file === original && file.isTypeScript && edits.length > 0)
      edits.push(...markReexports(file, edits, declarations));
    reports.push(reportOf([...reporter.errors, ...reporter.warnings], file.text));

    const { path } = file;
    const contents = Buffer.from(edited(file.text, edits), file.encoding);
    if (moves.has(path) || edits.length > 0) changes.push({ path, newPath: moves.get(path) ?? path, contents });
    const result = new SourceFile(path, contents);
    const mentions = result.reporter();
    reportMentions(result, moves, mentions);
    reports.push(reportOf(mentions.warnings, result.text));
  }
  return {
    changes,
    left: chosen.length - moves.size,
    reports: reports.filter(({ diagnostics }) => diagnostics.length > 0),
  };
}

/** The text of a file as a `.def` file, but for its specifiers. */
function convert(file: SourceFile, project: Project, declarations: Declarations, ancestry: Ancestry): string {
  checkKind(file);
  checkMeaning(file, project, declarations);
  const options = project.optionsOf(file);
  let edits = file.isTypeScript ? [...markTypes(file, options, declarations), ...rewriteCasts(file)] : [];
  if (file.isTypeScript && assignsFields(file, project)) edits = keepFieldsAssigned(file, edits, ancestry);
  const text = edited(file.text, edits);
  checkResult(file, text);
  return text;
}
