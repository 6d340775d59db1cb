// On Windows, no relative path leads from one drive to another. Here node:path is that of Windows.
import { expect, test, vi } from "vitest";
import { relativeUrl } from "../../src/modules/resolve/specifiers.ts";
import { spell } from "../../src/project-build/links/rewrite.ts";
import { OutputPaths } from "../../src/project-build/plan/output-paths.ts";

vi.mock("node:path", async (original) => (await original()).win32);

const OUTPUT = String.raw`D:\out\deep\a.js`;

test.for([
  [String.raw`D:\src\my a#1.def`, "../../src/my a%231.def"],
  [String.raw`C:\src\my a#1.def`, "file:///C:/src/my%20a%231.def"],
  [String.raw`\\server\share\a.def`, "file://server/share/a.def"],
])("a map names the source %s as %s", ([source, url]) => {
  expect(relativeUrl(OUTPUT, source)).toBe(url);
});

test("an import of another drive is a URL, and a require is a path", () => {
  const file = { path: String.raw`C:\app\node_modules\dep\index.js`, suffix: "" };
  expect(spell("static", OUTPUT, file)).toBe("file:///C:/app/node_modules/dep/index.js");
  expect(spell("require", OUTPUT, file)).toBe("C:/app/node_modules/dep/index.js");
});

test("a source on another drive has its output inside the output folder", () => {
  const outputPaths = new OutputPaths({ root: String.raw`C:\app\src`, files: [] }, String.raw`D:\out`);
  const output = outputPaths.outputFor(String.raw`E:\lib\b.def`, { kind: "source", format: "module" });
  expect(output).toBe(String.raw`D:\out\E\lib\b.js`);
});
