// React, Preact and Solid through Vite, each set up by its own plugin and ours and nothing more.
import { cpSync } from "node:fs";
import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { placeOf } from "../support/command.js";
import { userProject } from "../support/user-project.js";
import { openWithHotUpdates, startVite, useBrowser, VITE } from "../support/vite-server.js";

const newPage = useBrowser();

const REACT = ["vite", "@vitejs/plugin-react", "react", "react-dom"];
const PREACT = ["vite", "preact"];

/** Laid out as Vite's own templates are, where tsconfig.json only refers to the file that has the options. */
const tsconfigs = (compilerOptions) => ({
  "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
  "tsconfig.app.json": JSON.stringify({ compilerOptions, include: ["src"] }),
});

const withHooks = (from) => (word) => `import { useState } from "${from}";

export def Counter() {
  const [count, setCount] = useState(0);
  deference label = match (count) { 0 => "none", n => n };
  return <button onClick={() => setCount(count + 1)} onAuxClick={fail}>${word} {label}</button>;
}

def fail() {
  defer console.log("failing");
  throw new RangeError("clicked");
}
`;

const react = {
  tools: REACT,
  plugin: "@vitejs/plugin-react",
  options: { jsx: "react-jsx" },
  main: `import { createRoot } from "react-dom/client";\ncreateRoot(root).render(<Counter />);`,
  counter: withHooks("react"),
  keepsState: true,
};

const preact = {
  tools: PREACT,
  options: { jsx: "react-jsx", jsxImportSource: "preact" },
  main: `import { render } from "preact";\nrender(<Counter />, root);`,
  counter: withHooks("preact/hooks"),
};

const FRAMEWORKS = [
  { ...react, name: "React" },
  {
    ...react,
    name: "React, on Vite 7",
    tools: [
      "react",
      "react-dom",
      ...["vite", "@vitejs/plugin-react"].map((name) => [name, `vitest-3/node_modules/${name}`]),
    ],
  },
  { ...preact, name: "Preact, by tsconfig.json alone" },
  {
    ...preact,
    name: "Preact, with its preset",
    plugin: "@preact/preset-vite",
    tools: [...PREACT, "@preact/preset-vite", "@prefresh/core", "@prefresh/utils"],
    keepsState: true,
  },
  {
    name: "Solid",
    tools: ["vite", "vite-plugin-solid", "solid-js"],
    plugin: "vite-plugin-solid",
    options: { jsx: "preserve", jsxImportSource: "solid-js" },
    main: `import { render } from "solid-js/web";\nrender(() => <Counter />, root);`,
    // The function runs once, so the text changes only if Solid's compiler saw the JSX.
    counter: (word) => `import { createSignal } from "solid-js";

export def Counter() {
  const [count, setCount] = createSignal(0);
  return <button onClick={() => setCount(count() + 1)} onAuxClick={fail}>${word} {match (count()) { 0 => "none", n => n }}</button>;
}

def fail() {
  defer console.log("failing");
  throw new RangeError("clicked");
}
`,
  },
];

async function expectButton(page, text) {
  await expect.poll(() => page.locator("button").textContent(), { timeout: 60_000 }).toBe(text);
}

/** Where the top frame of a stack trace is, by the map that came with its script. */
async function originOf(stack) {
  const [, url, line, column] = /(http:\S+):(\d+):(\d+)/.exec(stack);
  const [, mapUrl] = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(url)).text());
  const map = new SourceMap(await (await fetch(new URL(mapUrl, url))).json());
  const { originalSource, originalLine, originalColumn } = map.findEntry(line - 1, column - 1);
  return `${originalSource.split("/").at(-1)}:${originalLine + 1}:${originalColumn + 1}`;
}

describe.each(FRAMEWORKS)("$name", ({ tools, plugin, options, main, counter, keepsState }) => {
  const site = () =>
    userProject(
      {
        ...tsconfigs(options),
        "vite.config.js": `import deference from "deference/vite";
          ${plugin ? `import framework from "${plugin}";` : "const framework = () => [];"}
          export default { plugins: [framework(), deference()], build: { sourcemap: true, minify: false } };`,
        "index.html": `<!doctype html><div id="root"></div><script type="module" src="/src/main.def"></script>`,
        "src/main.def": `import { Counter } from "./Counter.def";\nconst root = document.getElementById("root");\n${main}`,
        "src/Counter.def": counter("before"),
      },
      { tools },
    );

  async function expectToCountAndFail(page) {
    await expectButton(page, "before none");
    await page.click("button");
    await expectButton(page, "before 1");
    const [error] = await Promise.all([page.waitForEvent("pageerror"), page.dispatchEvent("button", "auxclick")]);
    const thrown = placeOf({ "Counter.def": counter("before") }, "Counter.def", "new RangeError");
    expect(await originOf(error.stack)).toBe(thrown);
  }

  test("runs in the dev server with a mapped stack trace, and takes an edit", async () => {
    const project = site();
    const page = await openWithHotUpdates(await newPage(), (await startVite(project)).url);
    await expectToCountAndFail(page);
    project.write({ "src/Counter.def": counter("after") });
    await expectButton(page, keepsState ? "after 1" : "after none");
  });

  test("runs when built, with a mapped stack trace", async () => {
    const project = site();
    const built = await project.node([VITE, "build"]);
    expect(built.code, built.all).toBe(0);
    const page = await newPage();
    await page.goto((await startVite(project, "preview")).url);
    await expectToCountAndFail(page);
  });
});

test("the React example checks clean, and keeps a list of tasks", async () => {
  const project = userProject({}, { tools: [...REACT, "@types/react", "@types/react-dom"] });
  const filter = (path) => !/examples.react.(?:node_modules|dist)/.test(path);
  cpSync(new URL("../../examples/react", import.meta.url), project.path(), { recursive: true, filter });
  expect((await project.deference(["check", "src"])).all).toBe("Checked 3 files: no errors.\n");

  const page = await newPage();
  await page.addInitScript(() => (localStorage.tasks ??= "{ damaged"));
  await page.goto((await startVite(project)).url);
  const expectStatus = (text) =>
    expect.poll(() => page.getByRole("status").textContent(), { timeout: 60_000 }).toBe(text);
  const add = async (title) => {
    await page.getByLabel("New task").fill(title);
    await page.keyboard.press("Enter");
  };
  await expectStatus("Nothing left to do.");
  await add("Wash");
  await expectStatus("Only Wash is left.");
  await add("Cook");
  await expectStatus("2 tasks are left.");
  await page.getByRole("checkbox", { name: "Wash" }).check();
  await expectStatus("Only Cook is left.");
  await page.reload();
  await page.getByRole("button", { name: "Done" }).click();
  expect(await page.locator("li label").allTextContents()).toEqual([" Wash"]);
});
