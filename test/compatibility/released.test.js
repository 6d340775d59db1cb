// Holds the package to what it promises about its first release, commit 3ca8829. In `released/`, each `.js` file is
// what that compiler made of the `.def` file beside it, `runtime.js` is its runtime, and each `.out` file is what they
// printed together, encoded bytes included. Nothing there is ever edited or made again.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { compile, CompileError } from "../../dist/index.js";
import { REGISTER, scratch } from "../support/command.js";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
const RELEASED = fileURLToPath(new URL("released", import.meta.url));
const read = (name) => readFileSync(join(RELEASED, name), "utf8");

const MODULE = `{ "type": "module" }`;

/** Which compiler wrote a module, and which runtime it is given. */
const AGES = [
  { compiler: "released", runtime: "released" },
  { compiler: "released", runtime: "current" },
  { compiler: "current", runtime: "current" },
];

/** Makes `folder` a package whose `main.js` is the module `name`, with a runtime of its own. */
function addPackage(project, folder, name, { compiler, runtime }) {
  project.write({
    [`${folder}/package.json`]: `{ "type": "module", "exports": "./main.js" }`,
    [`${folder}/main.js`]: compiler === "released" ? read(`${name}.js`) : compile(read(`${name}.def`)).code,
    [`${folder}/node_modules/deference/package.json`]: `{ "type": "module", "exports": { "./runtime": "./runtime.js" } }`,
    [`${folder}/node_modules/deference/runtime.js`]:
      runtime === "released" ? read("runtime.js") : readFileSync(join(CHECKOUT, "dist/runtime.js")),
  });
}

function linkCheckout(project) {
  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(CHECKOUT, project.path("node_modules/deference"));
}

describe("modules of two ages use each other's deferences, fields and layouts", () => {
  const pairs = AGES.flatMap((user) => AGES.map((library) => ({ user, library })));

  test.for(pairs)(
    "$user.compiler on $user.runtime uses $library.compiler on $library.runtime",
    async ({ user, library }) => {
      const project = scratch();
      addPackage(project, "app", "user", user);
      addPackage(project, "node_modules/library", "library", library);
      expect((await project.node(["app/main.js"])).all).toBe(read("user.out"));
    },
  );
});

describe("the programs of the release print what they did", () => {
  const files = readdirSync(join(RELEASED, "programs"), { recursive: true }).filter((name) => /\.(def|js)$/.test(name));
  // A name that starts with `_` is a module that another program imports.
  const names = files.filter((name) => /^[^_].*\.def$/.test(basename(name))).map((name) => name.replace(/\.def$/, ""));

  test.for([
    ["as they were compiled then, on today's runtime", ".js", []],
    ["from their source", ".def", ["--import", REGISTER]],
  ])("%s", async ([, extension, flags]) => {
    const project = scratch({
      ...Object.fromEntries(files.map((name) => [name, read(`programs/${name}`)])),
      "package.json": MODULE,
      "all.js": names.map((name) => `await import("./${name}${extension}"); console.log("=== ${name}");`).join("\n"),
    });
    linkCheckout(project);
    const { stdout, stderr } = await project.node([...flags, "all.js"]);
    expect(names.length).toBeGreaterThan(30);
    expect(stdout, stderr).toBe(names.map((name) => `${read(`programs/${name}.out`)}=== ${name}\n`).join(""));
  });
});

test("every entry point still has its exports", async () => {
  const released = JSON.parse(read("exports.json"));
  const project = scratch({
    "list.mjs": `const found = {};
      for (const entry of ${JSON.stringify(Object.keys(released))}) {
        found[entry] = Object.fromEntries(Object.entries(await import(entry)).map(([name, value]) => [name, typeof value]));
      }
      console.log(JSON.stringify(found));`,
  });
  linkCheckout(project);
  const { stdout, stderr } = await project.node(["list.mjs"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject(released);
});

test("`compile` still takes its options, and gives its results and errors", () => {
  const source = "export deference n: number = 1";
  expect(compile(source, { filename: "a.def" })).toMatchObject({ map: { sources: ["a.def"] }, warnings: [] });
  expect(compile(source, { sourceMap: false }).map).toBe(null);
  expect(compile(source, { runtime: "./own.js" }).code).toContain(`from "./own.js"`);
  expect(compile(source, { output: "js" }).code).not.toContain("number");
  expect(compile(source, { output: "ts" }).code).toContain("number");

  const diagnostic = { code: "deference-assigned", severity: "error", line: 2, column: 1, endLine: 2, endColumn: 2 };
  const assigning = () => compile(`${source}\nn = 2`);
  expect(assigning).toThrow(CompileError);
  expect(assigning).toThrow(expect.objectContaining({ diagnostics: [expect.objectContaining(diagnostic)] }));
});

test("every command and flag is still taken", async () => {
  const project = scratch({ "package.json": MODULE, "main.def": "console.log([n for n of 1 to 2]);" });
  const calls = [
    ...["-h", "--help", "-v", "--version", "run main.def"],
    ...["check", "repl", "trace", "lsp"].map((command) => `${command} --help`),
    ...["js", "ts", "ir", "ast"].map((form) => `compile main.def --emit ${form}`),
    "build main.def -o a --sourcemap external --target es2020",
    "build main.def --out b --sourcemap inline --bundle --minify --platform browser --format iife",
    "build main.def -o c --sourcemap none --bundle --platform node --format cjs --external x --external y",
    "build main.def -o d --bundle --platform neutral --format esm",
    "build main.def -o e --declaration",
  ];
  for (const call of calls) {
    const { code, all } = await project.deference(call.split(" "));
    expect(code, `${call}\n${all}`).toBe(0);
  }
  for (const built of ["a", "b", "d"]) expect((await project.node([`${built}/main.js`])).all).toBe("[ 1, 2 ]\n");
  expect(project.list("e")).toContain("main.d.ts");
  for (const flag of ["-w", "--watch"])
    await project.startDeference(["build", "main.def", "-o", flag.slice(-1), flag]).until(/watching/i);
});
