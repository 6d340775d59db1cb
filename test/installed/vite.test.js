import { describe, expect, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";
import { userProject } from "../support/user-project.js";
import { openWithHotUpdates, startVite, useBrowser, VITE, viteConfig } from "../support/vite-server.js";

const newPage = useBrowser();

const site = (files, options) =>
  userProject(
    {
      "vite.config.js": viteConfig(),
      "index.html": `<!doctype html><output></output><script type="module" src="./main.def"></script>`,
      "show.def": `export def show(text) { document.querySelector("output").append(text) }`,
      ...files,
    },
    options,
  );

const visit = async (url) => openWithHotUpdates(await newPage(), url);

async function expectOutput(page, text) {
  await expect.poll(() => page.locator("output").textContent(), { timeout: 60_000 }).toBe(text);
}

const EVERY_IMPORT = {
  "main.def": `import { show } from "./show.def";
    import text from "./sample.def?raw";
    import url from "./sample.def?url";
    import Squarer from "./squarer.def?worker";
    import { wide } from "./wide.def";
    import { fromPackage } from "written-in-def";

    def ask(worker, n) = new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage(n);
    })
    const name = "one";
    show([
      text,
      await (await fetch(url)).text(),
      await ask(new Squarer(), 3),
      await ask(new Worker(new URL("./squarer.def", import.meta.url), { type: "module" }), 4),
      (await import(\`./pages/\${name}.def\`)).title(),
      [page.title() for page of Object.values(import.meta.glob("./pages/*.def", { eager: true }))],
      typeof import.meta.env.DEV,
      wide(),
      fromPackage.value,
    ].join(" | "));`,
  "sample.def": "def sample() = 1",
  "squarer.def": "onmessage = ({ data }) => postMessage((deference to data ** 2).value);",
  "pages/one.def": `export def title() = "One"`,
  "wide.def": Buffer.from(`\ufeffexport def wide() = "é"`, "utf16le"),
  "node_modules/written-in-def/package.json": `{ "name": "written-in-def", "type": "module", "exports": "./index.def" }`,
  "node_modules/written-in-def/index.def": `export const fromPackage = deference to "package";`,
};
const EVERY_RESULT = "def sample() = 1 | def sample() = 1 | 9 | 16 | One | One | boolean | é | package";

test("a built site runs, with queries, workers, globs and a package of .def files", async () => {
  const project = site(EVERY_IMPORT);
  const built = await project.node([VITE, "build"]);
  expect(built.code, built.all).toBe(0);
  const page = await newPage();
  await page.goto((await startVite(project, "preview")).url);
  await expectOutput(page, EVERY_RESULT);
});

describe("the dev server", () => {
  test("runs the same site", async () => {
    const { url } = await startVite(site(EVERY_IMPORT));
    await expectOutput(await visit(url), EVERY_RESULT);
  });

  test("gives `module.exports` for a default import, also outside a package of modules", async () => {
    const project = site({
      "package.json": "{}",
      "main.def": `import old, { named } from "old";\nimport { show } from "./show.def";\nshow([old.default, named].join());`,
      "node_modules/old/package.json": `{ "name": "old" }`,
      "node_modules/old/index.js": `exports.__esModule = true; exports.default = "inner"; exports.named = "named";`,
    });
    await expectOutput(await visit((await startVite(project)).url), "inner,named");
  });

  test("resolves as `check` does", async () => {
    const project = site({
      "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }`,
      "main.def": `import { show } from "@/show.def";\nimport { word } from "./word.js";\nshow(word);`,
      "word.ts": `export const word: string = "found";`,
    });
    await expectOutput(await visit((await startVite(project)).url), "found");
  });

  test("reloads on a change, shows an error in the overlay, and recovers", async () => {
    const project = site({
      "main.def": `import { show } from "./show.def";\nimport { word } from "./word.def";\nshow(word());`,
      "word.def": `export def word() = "first"`,
    });
    const page = await visit((await startVite(project)).url);
    await expectOutput(page, "first");

    project.write({ "word.def": `export def word() = "second"` });
    await expectOutput(page, "second");

    project.write({ "word.def": `deference text = "third";\n  text = 1;\nexport def word() = text` });
    const overlay = page.locator("vite-error-overlay");
    expect(await overlay.locator(".message-body").textContent()).toContain("[deference-assigned]");
    expect(await overlay.locator(".file").textContent()).toBe(`${project.path("word.def")}:2:2`);
    expect(await overlay.locator(".frame").textContent()).toMatch(/text = 1;\n.*\^\^\^\^/);

    project.write({ "word.def": `deference text = "third";\nexport def word() = text` });
    await expectOutput(page, "third");
    expect(await overlay.count()).toBe(0);
  });

  test("swaps a module that accepts updates, without a reload", async () => {
    const main = (word) =>
      `import { show } from "./show.def";\nshow((deference to "${word}").value);\nimport.meta.hot.accept();`;
    const project = site({ "main.def": main("old") });
    const page = await visit((await startVite(project)).url);
    await expectOutput(page, "old");
    project.write({ "main.def": main("new") });
    await expectOutput(page, "oldnew");
  });

  test("runs an entry once when another module imports it too, also after a change", async () => {
    const main = (word) => `import { show } from "./show.def";\nimport "./cycle.def";\nshow("${word}");`;
    const project = site({ "main.def": main("once"), "cycle.def": `import "./main.def";` });
    const page = await visit((await startVite(project)).url);
    await expectOutput(page, "once");
    project.write({ "main.def": main("again") });
    // Vite does not reload a page whose modules are all in a cycle.
    const reloaded = () => page.reload().then(() => page.locator("output").textContent());
    await expect.poll(reloaded, { timeout: 60_000 }).toBe("again");
  });

  test("finds the packages that .def files import before any page asks", async () => {
    const project = site({
      "main.def": `import "./deep.def";\ndeference unused = 1;`,
      "deep.def": `import old from "old-package";\nexport def f() = old`,
      "node_modules/old-package/package.json": `{ "name": "old-package" }`,
      "node_modules/old-package/index.js": `module.exports = 1;`,
    });
    await startVite(project);
    const optimised = () => Object.keys(JSON.parse(project.read("node_modules/.vite/deps/_metadata.json")).optimized);
    await expect.poll(optimised, { timeout: 60_000 }).toEqual(["old-package"]);
  });

  test.for(["packed", "linked"])(
    "serves compiled code to any client, and a runtime that is ignored (%s)",
    async (install) => {
      const { url } = await startVite(site({ "main.def": "export const lazy = deference to 1;" }, { install }));
      const main = await (await fetch(`${url}main.def`)).text();
      const [, runtimeUrl] = /from "(.*runtime\.js.*)"/.exec(main);
      const runtime = await (await fetch(new URL(runtimeUrl, url))).text();
      const { sources, ignoreList } = JSON.parse(atob(/base64,(\S+)\s*$/.exec(runtime)[1]));
      expect(ignoreList.map((index) => sources[index])).toEqual(["runtime.js"]);
    },
  );

  test("keeps to server.fs.allow", async () => {
    const outside = scratch({ "private.def": `export def secret() = "kept back"` });
    const { url } = await startVite(site({ "main.def": "" }));
    const response = await fetch(`${url}@fs${outside.path("private.def")}?import`);
    expect(response.status).toBe(403);
    expect(await response.text()).not.toContain("kept back");
  });
});

describe("server-side rendering", () => {
  const files = {
    "server.def": `export def render(names) = [\`<li>\${name}</li>\` for name of (deference to names).value].join("")
export def fail() {
  deference broken = new URL("nowhere");
  return broken;
}`,
  };

  test("loads a module in the dev server, with mapped stack traces", async () => {
    const project = site({
      ...files,
      "run.js": `import { createServer } from "vite";
        const server = await createServer({ server: { middlewareMode: true, ws: false } });
        const { render, fail } = await server.environments.ssr.runner.import("/server.def");
        try { console.log(render(["a", "b"])); fail(); } catch (error) { console.log(error.stack); }
        await server.close();`,
      "main.def": "",
    });
    const { all } = await project.node(["run.js"]);
    expect(all).toContain("<li>a</li><li>b</li>");
    expect(all).toContain(placeOf(files, "server.def", "new URL"));
  });

  test("builds a server that runs without the package", async () => {
    const project = site(files);
    const built = await project.node([VITE, "build", "--ssr", "server.def"]);
    expect(built.code, built.all).toBe(0);
    const deployed = scratch({ "server.mjs": project.read("dist/server.js") });
    const { all } = await deployed.node(["--eval", `import("./server.mjs").then((m) => console.log(m.render(["a"])))`]);
    expect(all).toBe("<li>a</li>\n");
  });
});
