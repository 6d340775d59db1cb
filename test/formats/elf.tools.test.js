// Needs GNU binutils.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { Elf } = await loadFormat("elf");
const cwd = mkdtempSync(join(tmpdir(), "deference-elf-"));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

function objectFile(target) {
  writeFileSync(join(cwd, "data"), "some data");
  execFileSync("objcopy", ["-I", "binary", "-O", target, "data", "out"], { cwd });
  return readFileSync(join(cwd, "out"));
}

function readelf(bytes, ...flags) {
  writeFileSync(join(cwd, "edited"), bytes);
  return execFileSync("readelf", [...flags, "edited"], { cwd, encoding: "utf8" });
}

const objects = ["elf32-little", "elf32-big", "elf64-little", "elf64-big"].map((target) => [
  target,
  objectFile(target),
]);
const program = readFileSync("/bin/true");
survives(Elf, { ...Object.fromEntries(objects), "a program": program });

test.each(objects)("readelf reads %s after a section is renamed and has grown", (_, bytes) => {
  const elf = Elf.decode(bytes);
  expect(elf.header.sections.map(({ name }) => name)).toEqual(["", ".data", ".symtab", ".strtab", ".shstrtab"]);
  Object.assign(elf.header.sections[1], { name: ".greeting", data: Buffer.from("a longer piece of data") });
  expect(readelf(Elf.encode(elf), "-p", ".greeting")).toContain("a longer piece of data");
});

test("a program still runs after a section is added", () => {
  const elf = Elf.decode(program);
  const { sections } = elf.header;
  sections.push({ ...sections.at(-1), name: ".added", type: "progbits", data: Buffer.from("a note") });
  expect(readelf(Elf.encode(elf), "-p", ".added")).toContain("a note");
  writeFileSync(join(cwd, "true"), Elf.encode(elf), { mode: 0o755 });
  expect(execFileSync(join(cwd, "true"), { encoding: "utf8" })).toBe("");
});
