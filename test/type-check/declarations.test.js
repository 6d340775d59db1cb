import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import { beforeAll, describe, expect, test } from "vitest";
import { asMarked, cli, filesOf, markedErrors, node, project, root, versions } from "./project.js";

const library = filesOf("test/type-check/library");
const STRICT = ["--strict", "--noEmit", "--pretty", "false", "--target", "es2022", "--lib", "es2022"];

const read = (folder, name) => readFileSync(join(folder, name), "utf8");

/** Runs the real tsc, and lists its errors as "file:line code". */
async function tsc(folder, typescript, ...args) {
  const { stdout } = await node(folder, join(root, "node_modules", typescript, "bin/tsc"), ...STRICT, ...args);
  const lines = stdout.split("\n").filter((line) => /^\S/.test(line));
  return lines.map((line) => line.replace(/^(.+)\((\d+),\d+\): error (TS\d+).*/, "$1:$2 $3"));
}

/** Builds with one version of TypeScript, and moves the output alone to a project that has no packages. */
async function built(files, typescript, ...args) {
  const source = project(files, { typescript });
  const { code, stderr } = await node(source, cli, "build", ...args, "-o", "dist", "--declaration");
  expect(code, stderr).toBe(0);
  const names = readdirSync(join(source, "dist"), { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const output = Object.fromEntries(names.map((name) => [`dist/${name}`, read(source, `dist/${name}`)]));
  return {
    source,
    output,
    folder: project({ ...output, "package.json": { type: "module" }, "use.ts": files["use.ts"] }),
  };
}

describe.each(versions)("with TypeScript %s", (_, typescript) => {
  let build;
  beforeAll(async () => {
    build = await built(library, typescript, "src");
  });

  test.each(["nodenext", "preserve"])(
    "tsc --strict --module %s takes right uses of each form, and refuses wrong ones",
    async (module) => {
      const expected = markedErrors({ "use.ts": library["use.ts"] });
      const found = await tsc(build.folder, typescript, "--module", module, "use.ts");
      expect(asMarked(found, expected)).toEqual(expected);
    },
  );

  test("declarations keep doc comments, and hold no generated name, `any` or path of this machine", () => {
    const own = Object.entries(build.output).filter(
      ([name]) => /\.d\.ts(\.map)?$/.test(name) && !name.includes("runtime"),
    );
    const declared = own.map(([name, text]) => (name.endsWith(".map") ? "" : text)).join("");
    const comments = Object.entries(library).flatMap(
      ([name, text]) => (name.startsWith("src") && text.match(/\/\*\*.*\*\//g)) || [],
    );
    expect(comments.length).toBeGreaterThan(6);
    for (const comment of comments) expect(declared).toContain(comment);
    expect(declared).not.toMatch(/\bany\b|\w\$|\.def"/);
    for (const [, text] of own) expect(text).not.toMatch(new RegExp(`${build.source}|${root}`));
  });

  test.each(["area", "settings", "Account", "balance", "push", "reduce", "Packet", "payload"])(
    "the declaration map leads `%s` to its .def",
    async (name) => {
      const declaration = build.output["dist/forms.d.ts"];
      expect(declaration).toMatch(/\/\/# sourceMappingURL=forms\.d\.ts\.map\n$/);
      const lines = declaration.split("\n");
      const word = new RegExp(`(?<!\\*.*)\\b${name}\\b`);
      const line = lines.findIndex((text) => word.test(text));
      const found = await SourceMapConsumer.with(build.output["dist/forms.d.ts.map"], null, (map) =>
        map.originalPositionFor({ line: line + 1, column: lines[line].search(word) }),
      );
      expect(read(build.source, join("dist", found.source)).split("\n")[found.line - 1].slice(found.column)).toMatch(
        new RegExp(`^${name}\\b`),
      );
    },
  );
});

test("a bundle gets the declarations of what it takes in, also from above its folder", async () => {
  const files = {
    "app/main.def": 'export { size } from "../size.def"\nexport type { Name } from "./name.ts"\n',
    "app/name.ts": "export type Name = string\n",
    "size.def": "export const size = deference to 1\n",
    "use.ts":
      'import { size, type Name } from "./dist/main.js";\nexport const name: Name = size.value; // error TS2322\n',
  };
  const { folder } = await built(files, "typescript", "app/main.def", "--bundle");
  expect(await tsc(folder, "typescript", "--module", "nodenext", "use.ts")).toEqual(["use.ts:2 TS2322"]);
});

test("a type that cannot be declared fails the build at its place, and writes nothing", async () => {
  const folder = project({ "a.def": "deference n = 1\nexport const made = new (class { private secret = n })()\n" });
  const { code, stderr } = await node(folder, cli, "build", "a.def", "-o", "dist", "--declaration");
  expect(stderr).toMatch(/^a\.def:2:14: error\[TS4094\]/);
  expect([code, readdirSync(folder)]).toEqual([1, ["a.def"]]);
});
