import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";
import { userProject } from "../support/user-project.js";

const PROGRAM = {
  "src/main.def": `import { isDeference } from "deference/runtime";
import { describe, fail } from "./shapes.def";
import { twice } from "./plain.js";

const answer = deference to twice(21);
console.log(isDeference(answer), answer.value, describe({ side: 3 }));
fail(answer.value);
`,
  "src/shapes.def": `export def describe(shape: object): string = match (shape) {
  { side } => "square " + side,
  _ => "unknown",
}
export def fail(n) {
  defer console.log("cleaned up");
  if (n is 1 to 100) throw new RangeError("too big");
}
export def double(n) = n * 2
`,
  "src/plain.js": `export { double as twice } from "./shapes.def";`,
};

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

async function expectToBuild(project, { build }) {
  const result = await project.node(build);
  expect(result.code, result.all).toBe(0);
  return result;
}

function mapOf(project) {
  const map = JSON.parse(project.read("dist/main.js.map"));
  return { ...map, ignored: map.ignoreList?.map((index) => map.sources[index]) };
}

/** The tests that every bundler must pass. */
export function testBundler(bundler) {
  const projectWith = (files, options) =>
    userProject({ ...bundler.files, ...files }, { tools: bundler.tools, ...options });

  test.for(["packed", "linked"])("builds a program whose map leads to .def lines (%s)", async (install) => {
    const project = projectWith(PROGRAM, { install });
    await expectToBuild(project, bundler);

    const { stdout, stderr } = await project.node(["--enable-source-maps", "dist/main.js"]);
    expect(stdout).toBe("true 42 square 3\ncleaned up\n");
    expect(stderr).toContain(placeOf(PROGRAM, "src/shapes.def", "new RangeError"));

    const { sources, sourcesContent, ignored } = mapOf(project);
    expect(sourcesContent[sources.findIndex((source) => source.endsWith("src/shapes.def"))]).toBe(
      PROGRAM["src/shapes.def"],
    );
    expect(ignored).toEqual([expect.stringMatching(/\/dist\/runtime\.js$/)]);
    expect(project.read("dist/main.js")).not.toContain(project.path());
  });

  test("supplies the runtime to a file that cannot see the package", async () => {
    const outside = scratch({
      "lazy.def": `export { force } from "deference/runtime";\nexport const lazy = deference to 7;`,
    });
    const project = projectWith({
      "src/main.def": `import { force, lazy } from "./outside/lazy.def";\nconsole.log(force(lazy));`,
    });
    symlinkSync(outside.path(), project.path("src/outside"));
    await expectToBuild(project, bundler);
    expect((await project.node(["dist/main.js"])).all).toBe("7\n");
  });

  test("reads files as people save them", async () => {
    const saved = {
      "bom.def": `\ufeffexport def f() = "é"`,
      "little.def": utf16(`export def f() = "é𝒳"\r\n`),
      "big.def": utf16(`export def f() = "é𝒴"`).swap16(),
      "old mac.def": `// one\rexport def f() = "cr"\r`,
      "100% café/shebang.def": `#!/usr/bin/env node\nexport def f() = "!"`,
      // To Vite, `#` in any path starts a fragment.
      [bundler.name === "Vite" ? "c/a.def" : "c#/a.def"]: `export def f() = "sharp"`,
    };
    const names = Object.keys(saved);
    const project = projectWith({
      ...Object.fromEntries(names.map((name) => [`src/${name}`, saved[name]])),
      "src/empty.def": "",
      "src/main.def": `import "./empty.def";
        ${names.map((name, index) => `import { f as f${index} } from "./${name}";`).join("\n")}
        console.log(${names.map((_, index) => `f${index}()`).join(", ")});`,
    });
    await expectToBuild(project, bundler);
    expect((await project.node(["dist/main.js"])).all).toBe("é é𝒳 é𝒴 cr ! sharp\n");
    expect(mapOf(project).sourcesContent).toContain(`export def f() = "é𝒳"\r\n`);
  });

  test("lowers `using` and decorators, and treats every file as a strict module", async () => {
    const project = projectWith({
      "src/bare.def": `console.log(this, (function () { return this; })());`,
      "src/main.def": `import "./bare.def";
        const loud = (method) => () => method().toUpperCase();
        class Greeter { @loud greet() { return "hello"; } }
        def main() {
          using resource = { [Symbol.dispose]: () => console.log("disposed") };
          console.log(new Greeter().greet());
        }
        main();`,
    });
    await expectToBuild(project, bundler);
    expect((await project.node(["dist/main.js"])).all).toBe("undefined undefined\nHELLO\ndisposed\n");
  });

  const position = (name, line, column) =>
    new RegExp(`${name}\\.def(?::| \\(| )${line}:${column + (bundler.firstColumn ?? 0)}\\b`);

  test("fails with the position of an error, and shows the others too", async () => {
    const project = projectWith({
      "src/main.def": `import { first } from "./broken.def";\nconsole.log(first);`,
      "src/broken.def": `export deference first = 1;\n  first = 2;\ndeference second = 1;\nsecond++;`,
    });
    const { code, all } = await project.node(bundler.build);
    expect(code).toBe(1);
    expect(all).toMatch(position("broken", 2, 2));
    expect(all).toContain("first = 2;");
    expect(all).toContain("second++;");
    expect(all).not.toMatch(/deference\/dist\/\S+:\d+/);
  });

  test("warns with a position, and still builds", async () => {
    const project = projectWith({ "src/main.def": `const x = null;\nconsole.log(x === nil);` });
    const { all } = await expectToBuild(project, bundler);
    expect(all).toMatch(/main\.def(?::| \(| )2:\d+/);
    expect(all).toContain("is nil");
    expect((await project.node(["dist/main.js"])).all).toBe("true\n");
  });

  test("names the cause and the line of bytes that are not UTF-8", async () => {
    const project = projectWith({ "src/main.def": Buffer.from(`\n\nconsole.log("café");`, "latin1") });
    const { code, all } = await project.node(bundler.build);
    expect(code).toBe(1);
    expect(all).toContain("not UTF-8");
    expect(all).toMatch(position("main", 3, 16));
  });

  test("suggests the nearest name for a misspelt import", async () => {
    const project = projectWith({ "src/main.def": `import "./shpaes.def";`, "src/shapes.def": "" });
    const { code, all } = await project.node(bundler.build);
    expect(code).toBe(1);
    expect(all).toContain("Did you mean `./shapes.def`?");
  });

  test("rebuilds in watch mode, and recovers from an error", async () => {
    const project = projectWith({
      "src/main.def": `import { word } from "./word.def";\nconsole.log(word());`,
      "src/word.def": `export def word() = "first"`,
    });
    const watcher = project.startNode(bundler.watch);
    await watcher.until(bundler.built);
    await saveUntil(project, { "src/word.def": `export def word() = = "broken"` }, watcher.until(/= = "broken"/));
    await saveUntil(project, { "src/word.def": `export def word() = "second"` }, watcher.until(bundler.built));
    await expect.poll(async () => (await project.node(["dist/main.js"])).all, { timeout: 60_000 }).toBe("second\n");
  });
}

/** Saves again and again, because a tool reports a build before it says that its watcher is ready. */
async function saveUntil(project, files, event) {
  project.write(files);
  const timer = setInterval(() => project.write(files), 2000);
  await event.finally(() => clearInterval(timer));
}
