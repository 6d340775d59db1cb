import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { Tar } = await loadFormat("tar");
const [deep, long] = [`${"folder/".repeat(16)}é.txt`, `${"n".repeat(120)}.txt`];
const contents = {
  "package.json": '{"name":"a","version":"1.0.0"}',
  block: "x".repeat(512),
  [deep]: "deep",
  [long]: "long",
};

const cwd = mkdtempSync(join(tmpdir(), "deference-tar-"));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));
for (const [name, text] of Object.entries(contents)) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text);
}
const run = (command, args, input) => execFileSync(command, args, { cwd, input, stdio: "pipe" });
const tar = (format, names) => run("tar", [`--format=${format}`, "-cf", "-", ...names]);

function gitArchive() {
  run("git", ["init", "-q"]);
  run("git", ["add", "."]);
  run("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "First"]);
  return run("git", ["archive", "HEAD"]);
}

const names = Object.keys(contents);
const files = {
  "a GNU archive": tar("gnu", names),
  "a pax archive": tar("pax", names),
  "what git archive writes": gitArchive(),
  "what npm pack writes": gunzipSync(readFileSync(join(cwd, run("npm", ["pack", "--silent"]).toString().trim()))),
};
survives(Tar, { ...files, "a ustar archive": tar("ustar", names.slice(0, 3)) });

test.each(Object.entries(files))("%s has whole paths, however long", (_, bytes) => {
  const found = Tar.decode(bytes).entries.filter(({ kind }) => kind === "file");
  const texts = found.map(({ path, data }) => [path.replace(/^package\//, ""), Buffer.from(data).toString()]);
  expect(Object.fromEntries(texts)).toEqual(contents);
});

test.each(Object.entries(files))("tar reads %s after a file has grown", (_, bytes) => {
  const archive = Tar.decode(bytes);
  const entry = archive.entries.find(({ path, kind }) => kind === "file" && path.endsWith(long));
  entry.data = Buffer.from("y".repeat(700));
  expect(run("tar", ["-xOf", "-", entry.path], Tar.encode(archive)).toString()).toBe("y".repeat(700));
});

test("a pax record's length follows its value", () => {
  const archive = Tar.decode(tar("pax", [long]));
  archive.entries[0].data.find(({ key }) => key === "path").value = "m".repeat(990);
  expect(run("tar", ["-tf", "-"], Tar.encode(archive)).toString()).toBe(`${"m".repeat(990)}\n`);
});

test("an entry is found after a sparse file whose map outgrows its header", () => {
  for (let hole = 1; hole <= 8; hole++) {
    appendFileSync(join(cwd, "holes"), "x");
    truncateSync(join(cwd, "holes"), hole * 65536);
  }
  const bytes = tar("gnu", ["-S", "holes", "block"]);
  const archive = Tar.decode(bytes);
  expect(archive.entries.map(({ path }) => path)).toEqual(["holes", "block"]);
  expect(bytes.equals(Tar.encode(archive))).toBe(true);
});
