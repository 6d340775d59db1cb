import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { compile, inspect } from "../../src/compiler/compile.ts";
import { useChromium } from "../support/browser.js";
import { expectSoon, Playground } from "./playground-page.js";

const root = "editors/playground";
const scratch = mkdtempSync(join(tmpdir(), "deference-playground-"));
const listen = { host: "127.0.0.1", port: 0 };
const browser = useChromium();
let server;

beforeAll(async () => {
  const config = { root, logLevel: "error", build: { outDir: join(scratch, "site"), emptyOutDir: true } };
  await build(config);
  // Served under a path that the build was not told of.
  server = await preview({ ...config, base: "/some/where/", preview: listen });
});

afterAll(async () => {
  await server?.close();
  rmSync(scratch, { recursive: true, force: true });
});

async function open(options, address = server.resolvedUrls.local[0]) {
  const playground = await Playground.open(await browser(), address, options);
  onTestFinished(async () => {
    await playground.page.context().close();
    expect(playground.errors).toEqual([]);
  });
  return playground;
}

describe("editing", () => {
  test("shows the compiler's JavaScript and IR as you type", async () => {
    const source = "def twice(n) = n * 2\nconst a = deference to twice(4)";
    const playground = await open();
    await playground.replaceSource(source);
    await expectSoon(() => playground.code("javascript")).toBe(compile(source).code);
    await expectSoon(() => playground.all("#source .token-dialect")).toEqual(["def", "deference", "to"]);
    await playground.page.getByRole("tab", { name: "IR" }).click();
    await expectSoon(() => playground.code("ir")).toBe(inspect(source, "ir", { filename: "main.def" }));
  });

  test("shows an error in place, and keeps the last good output until it is fixed", async () => {
    const good = "deference total = 1\n";
    const playground = await open({ source: good });
    await playground.replaceSource(`${good}total = 2`);
    await expectSoon(() => playground.all("#source .cm-lintRange-error")).toEqual(["total"]);
    await playground.pointAt("source", "total");
    await expectSoon(() => playground.all(".cm-tooltip")).toContainEqual(expect.stringContaining("Cannot assign"));
    expect(await playground.all("#problems li")).toEqual([expect.stringMatching(/^2:1 error\[.*total/)]);
    expect(await playground.code("javascript.stale")).toBe(compile(good).code);
    expect(await playground.run()).toEqual({ status: "Failed", printed: [expect.stringContaining("main.def:2:1")] });

    await playground.page.locator("#problems").getByRole("button", { name: "2:1" }).click();
    await playground.page.keyboard.type("let sub");
    await expectSoon(() => playground.text("#compile-status")).toBe("No problems");
    expect(await playground.code("javascript:not(.stale)")).toContain("let subtotal = 2");
  });

  test("compiles in spite of a warning", async () => {
    const playground = await open({ source: "console.log(match (1) { _ => 1, 2 => 2 })" });
    expect(await playground.text("#compile-status")).toBe("1 warning");
    expect((await playground.run()).printed).toEqual(["1"]);
  });

  test("links source and output, by mouse and by caret", async () => {
    const playground = await open({ source: "def area(side) = side ** 2\nconst lazy = deference to area(12345)" });
    await playground.page.locator("#source .token-dialect").first().waitFor();
    await playground.pointAt("source", "12345");
    await expectSoon(() => playground.linked("javascript")).toMatchObject({ text: "12345" });
    await playground.pointAt("source", "deference");
    await expectSoon(async () => (await playground.linked("javascript")).text).toContain("=>");
    await playground.pointAt("source", "to");
    await expectSoon(() => playground.linked("source")).toMatchObject({ text: "deference to" });
    await playground.pointAt("javascript", "function");
    await expectSoon(() => playground.linked("source")).toEqual({ text: "def", line: "def area(side) = side ** 2" });
    await playground.page.mouse.move(0, 0);
    await expectSoon(() => playground.all(".linked")).toEqual([]);

    await playground.page.getByLabel("Deference source").focus();
    for (let step = 0; step < 5; step++) await playground.page.keyboard.press("ArrowRight");
    await expectSoon(() => playground.linked("javascript")).toMatchObject({ text: "area" });
  });

  test("works from the keyboard alone", async () => {
    const { page } = await open({ source: "console.log(6 * 7)" });
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
    const visited = [];
    for (let step = 0; step < 7; step++) {
      await page.keyboard.press("Tab");
      visited.push(await focused());
    }
    expect(visited.join()).toBe("Example,run,share,Deference source,javascript-tab,Compiled JavaScript,console");
    await page.locator("#javascript-tab").press("ArrowRight");
    expect(await page.getByRole("tabpanel").getAttribute("id")).toBe("ir");
    await page.getByLabel("Deference source").press("Control+Enter");
    await expectSoon(() => page.getByRole("log").textContent()).toBe("42");
    expect(await page.locator("#source .cm-line").count()).toBe(1);
  });

  test("indents inside brackets", async () => {
    const playground = await open({ source: "" });
    await playground.page.getByLabel("Deference source").pressSequentially("def f() {\nif (a) {\nb()\nc()");
    expect(await playground.code("source")).toBe("def f() {\n  if (a) {\n    b()\n    c()\n  }\n}");
  });

  test("fits a phone", async () => {
    const { page } = await open({ viewport: { width: 340, height: 700 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  });
});

describe("running", () => {
  test("prints as Node does, and waits for timers", async () => {
    const source = `import { force } from "deference/runtime"
      const lazy = deference to new Map([["é", 1n]])
      console.log(lazy, force(lazy))
      const timer = setInterval(() => { clearInterval(timer); setTimeout(console.warn, 5, "%d%%", 100) }, 5)`;
    const playground = await open({ source });
    expect(await playground.run()).toEqual({
      status: "Finished",
      printed: ["Deference { Map(1) { 'é' => 1n } } Map(1) { 'é' => 1n }", "100%"],
    });
  });

  test.each([
    ["at the top level", "fail(1)"],
    ["in a timer", "setTimeout(() => fail(1))"],
    ["in a promise", "Promise.resolve().then(() => fail(1))"],
    ["in an element", "console.log(<p>{fail(1)}</p>)"],
    ["under a decorator", "@((c) => c) class A { static accessor a = fail(1) }"],
  ])("gives the .def line of an error %s", async (_, call) => {
    const source = `def fail(n) = match (n) {\n  0 => [x for x of 1 to 3],\n  _ => throw new Error("no"),\n}\n${call}`;
    const playground = await open({ source });
    const { status, printed } = await playground.run();
    expect(status).toBe("Failed");
    expect(printed).toEqual([expect.stringMatching(/^Uncaught Error: no\n +at fail \(main.def:3:14\)\n.*main.def:5:/)]);
    expect(printed[0]).not.toMatch(/playground:|data:/);
  });

  test("stops an endless loop that prints, and runs again", async () => {
    const playground = await open({ source: "for (const n of 1 to Infinity) console.log(n)" });
    await playground.press("Run");
    await expectSoon(() => playground.all("#console .note")).toEqual(["Only the first 1000 messages are shown."]);
    const [worker] = playground.page.workers();
    await Promise.all([worker.waitForEvent("close"), playground.press("Stop")]);
    expect(await playground.text("#run-status")).toBe("Stopped");
    await playground.replaceSource("console.log(1)");
    expect(await playground.run()).toEqual({ status: "Finished", printed: ["1"] });
  });

  test("keeps the program out of the site's origin, and explains a missing import", async () => {
    const playground = await open({ source: "console.log(origin)" });
    expect((await playground.run()).printed).toEqual(["null"]);
    await playground.replaceSource('import "node:fs"');
    expect((await playground.run()).printed).toEqual([expect.stringContaining('Cannot import "node:fs"')]);
  });

  test("shows markup as text", async () => {
    const markup = "<b id=made>bold</b>";
    const source = `console.log("${markup}")\nthrow match (1) { "${markup}" => 1, "${markup}" => 2, _ => "${markup}" }`;
    const playground = await open({ source });
    expect((await playground.run()).printed).toEqual([markup, `Uncaught '${markup}'`]);
    expect(await playground.text("#compile-status")).toBe("1 warning");
    expect(await playground.page.locator("#made").count()).toBe(0);
  });

  test("runs every example in the menu", async () => {
    const playground = await open();
    const titles = await playground.all("#examples option:not([hidden])");
    expect(titles).toHaveLength(readdirSync(`${root}/examples`).length);
    let transcript = "";
    for (const title of titles) {
      await playground.page.getByLabel("Example").selectOption(title);
      expect(await playground.text("#compile-status"), title).toBe("No problems");
      const { status, printed } = await playground.run();
      expect(status, `${title}: ${printed}`).toBe("Finished");
      transcript += `# ${title}\n${printed.join("\n")}\n\n`;
    }
    expect(transcript.trim()).toBe(readFileSync("test/editors/playground-examples.txt", "utf8").trim());
  });
});

describe("the address", () => {
  test("carries the program to someone else, and does not run it", async () => {
    const source = 'console.log("ünï 🦀" is String)';
    const author = await open({ permissions: ["clipboard-read", "clipboard-write"] });
    await author.replaceSource(source);
    await author.press("Copy link");
    await expectSoon(() => author.text("#share")).toBe("Copied");

    const reader = await open({}, await author.page.evaluate(() => navigator.clipboard.readText()));
    expect(await reader.code("source")).toBe(source);
    expect(await reader.text("#run-status")).toBe("");
    expect(reader.page.workers()).toEqual([]);
    expect((await reader.run()).printed).toEqual(["true"]);
  });

  test("leads back to what was written before an example was chosen", async () => {
    const playground = await open();
    await playground.replaceSource("const mine = 1");
    await playground.page.getByLabel("Example").selectOption("Patterns");
    expect(await playground.code("source")).toContain("// Patterns");
    await playground.page.goBack();
    await expectSoon(() => playground.code("source")).toBe("const mine = 1");
  });

  test.each([
    [{ fragment: "#code=%%%" }, "cannot be read"],
    [{ fragment: "#code=S87PKy5RSFSw" }, "cannot be read"],
    [{ source: " ".repeat(2 ** 21) }, "too large"],
  ])("says so when it is damaged or too large (%#)", async (options, message) => {
    const playground = await open(options);
    expect(await playground.text("#notice")).toContain(message);
    expect(await playground.code("source")).toContain("// Three ideas");
  });
});

test("the development server gives the same page", async () => {
  const development = await createServer({ root, logLevel: "error", cacheDir: join(scratch, "cache"), server: listen });
  onTestFinished(() => development.close());
  await development.listen();
  const playground = await open({ source: "console.log([n for n of 1 to 3])" }, development.resolvedUrls.local[0]);
  await expectSoon(() => playground.all("#source .token-dialect")).toEqual(["for", "to"]);
  expect((await playground.run()).printed).toEqual(["[ 1, 2, 3 ]"]);
});
