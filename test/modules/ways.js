// Runs a small project in each way that the command offers. Every way must print the same, or report the same.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "vitest";
import { CLI, placeOf, REGISTER, scratch } from "../support/command.js";

/** For each way, the arguments of the calls of Node. The last one runs the program. */
const CALLS = {
  run: (entry) => [[CLI, "run", entry]],
  register: (entry) => [["--import", REGISTER, entry]],
  build: (entry, flags) => [[CLI, "build", entry, "-o", "dist", ...flags], ["dist/main.js"]],
  bundle: (entry, flags) => [[CLI, "build", entry, "--bundle", "-o", "dist", ...flags], ["dist/main.js"]],
};

/**
 * A project has `files`, and perhaps `links`, an `entry`, `flags` for the builds, and the only `ways` that it is for.
 * It `prints` a text, or `fails`. `fails` and `warns` are a diagnostic's code, its file, and the text that it points at.
 */
export function casesOf(projects, ways = Object.keys(CALLS)) {
  return Object.entries(projects).flatMap(([name, project]) =>
    ways.filter((way) => project.ways?.includes(way) ?? true).map((way) => [name, way, project]),
  );
}

export async function expectResult(project, way, node = process.execPath) {
  const { files, links = {}, entry = "src/main.def", flags = [], prints, fails, warns } = project;
  const folder = scratch({ "package.json": '{ "type": "module" }', ...files });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(folder.path(link)), { recursive: true });
    symlinkSync(folder.path(target), folder.path(link), "junction");
  }

  const results = [];
  for (const args of CALLS[way](entry, flags)) {
    if (!results.at(-1)?.code) results.push(await folder.start(node, args).done);
  }
  const said = results.map(({ stderr }) => stderr).join("");
  const heading = (severity, [code, file, text]) => `${placeOf(files, file, text)}: ${severity}[${code}]`;
  if (fails) {
    expect(said).toContain(heading("error", fails));
    return expect(results).toMatchObject([{ code: 1, stdout: "" }]);
  }
  if (warns) expect(said).toContain(heading("warning", warns));
  else expect(said).toBe("");
  if (prints !== undefined) expect(results.at(-1), said).toMatchObject({ code: 0, stdout: `${prints}\n` });
}
