import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeSource } from "../../src/modules/files/read-source.ts";
import { nearestName } from "../../src/modules/files/nearest-name.ts";
import { REGISTER, scratch } from "../support/command.js";

const PROGRAM = "// é\ndef greet(name) = `hi\n${name}`\ndeference text = greet('😀')\nconsole.log(text)\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const bytes = (text) => Buffer.from(text, "latin1");

const SAVED = {
  "bom.def": `\ufeff${PROGRAM}`,
  "bom-shebang.def": `\ufeff#!/usr/bin/env node\r\n${PROGRAM}`,
  "utf16le.def": utf16(PROGRAM.replaceAll("\n", "\r\n")),
  "utf16be.def": utf16(PROGRAM).swap16(),
  "crlf.def": PROGRAM.replaceAll("\n", "\r\n"),
  "cr.def": PROGRAM.replaceAll("\n", "\r"),
  "no-newline.def": `${PROGRAM}// the end`,
  "a b/#1 100% é.def": PROGRAM,
  "a%20b/it's (1)?.def": PROGRAM,
};

const imports = [...Object.keys(SAVED), "empty.def"].map((name) => name.split("/").map(encodeURIComponent).join("/"));
const PROJECT = { ...SAVED, "empty.def": "", "main.def": imports.map((name) => `import "./${name}"\n`).join("") };

/** Each way into the product: it gives the result of running `main.def`, or of failing to. */
const built = (flags) => async (folder) => {
  const result = await folder.deference(["build", "main.def", "-o", "out", ...flags]);
  return result.code === 0 ? folder.node(["out/main.js"]) : result;
};
const WAYS = {
  run: (folder) => folder.deference(["run", "main.def"]),
  register: (folder) => folder.node(["--import", REGISTER, "main.def"]),
  build: built([]),
  bundle: built(["--bundle"]),
};

describe.each(Object.entries(WAYS))("%s", (_, start) => {
  test("gives one result however a file was saved and named", async () => {
    const stdout = "hi\n😀\n".repeat(Object.keys(SAVED).length);
    expect(await start(scratch(PROJECT))).toMatchObject({ code: 0, stdout, stderr: "" });
  });

  test("finds a name with a bare # or % in an import", async () => {
    const folder = scratch({ "main.def": 'import "./c#/100%.def"', "c#/100%.def": "console.log(1)" });
    expect(await start(folder)).toMatchObject({ code: 0, stdout: "1\n" });
  });

  test("names the line and the cause of bytes that are not UTF-8", async () => {
    const { code, stderr } = await start(scratch({ "main.def": 'import "./a.def"', "a.def": bytes('\n\n"caf\xe9"') }));
    expect(code).toBe(1);
    expect(stderr).toMatch(/^a\.def:3:5: error\[file-encoding\]: .*not UTF-8.*0xE9.*Windows-1252/);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("shows a missing import, with the nearest name", async () => {
    const folder = scratch({ "main.def": '\nimport { a } from "./shapse/sqare.def"', "shapes/square.def": "" });
    const { code, stderr } = await start(folder);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^main\.def:2:19: error\[import-missing\]: Cannot find `\.\/shapse\/sqare\.def`/);
    expect(stderr).toContain("Did you mean `./shapes/square.def`?");
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.each([
    ["nowhere.def", "a broken link to nowhere.def"],
    ["a.def", "its links form a loop"],
  ])("explains an import of a link to %s", async (target, reason) => {
    const folder = scratch({ "main.def": 'import "./a.def"' });
    symlinkSync(target, folder.path("a.def"));
    const { code, stderr } = await start(folder);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^main\.def:1:8: error\[import-unreadable\]/);
    expect(stderr).toContain(reason);
  });
});

test.each([["run"], ["compile"], ["build", "-o", "out"]])("%s suggests a name for a missing file", async (...call) => {
  const { code, stderr } = await scratch({ "src/main.def": "" }).deference([...call, "src/mian.def"]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^src\/mian\.def:1:1: error\[file-missing\].*\n.*Did you mean `src\/main\.def`\?/);
});

test("a file over 32 MiB is refused", async () => {
  const folder = scratch({ "a.def": "" });
  truncateSync(folder.path("a.def"), 32 * 1024 * 1024 + 1);
  expect(await folder.deference(["compile", "a.def"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("32 MiB"),
  });
});

test.each([
  ["UTF-16 with no mark", Buffer.from("let a", "utf16le"), /:1:1: .*UTF-16 with no byte-order mark/],
  ["UTF-32", bytes("\xff\xfe\0\0a\0\0\0"), /UTF-32/],
  ["half a surrogate pair", utf16("\n'\ud83d'"), /:2:2: .*half of a surrogate pair/],
  ["UTF-16 cut short", utf16("a\nbc").subarray(0, -1), /:2:2: .*middle of a character/],
  ["a bad byte after a real U+FFFD", bytes("'\xef\xbf\xbd'\r'\x93'"), /:2:2: .*0x93/],
  ["a picture", bytes("\x89PNG\r\n\x1a\n\0\0\0\r"), /may not be text at all/],
])("decoding refuses %s", (_, contents, message) => {
  expect(() => decodeSource(contents, "a.def")).toThrow(message);
});

test("decoding keeps a replacement character and a zero that the user wrote", () => {
  const text = "let a = '\ufffd\0'";
  expect(decodeSource(Buffer.from(text), "a.def")).toBe(text);
});

test.each([
  ["Util.def", "util.def"],
  ["util", "util.def"],
  ["util.ts", "util.def"],
  ["cafe\u0301.def", "café.def"],
  ["other.def", undefined],
])("the nearest name to %s is %s", (name, nearest) => {
  expect(nearestName(name, ["util.css", "util.def", "café.def", "main.def"])).toBe(nearest);
});
