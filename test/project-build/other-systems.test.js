// What a disk that ignores case and Windows do, simulated by a module that Node loads before the command.
import { pathToFileURL } from "node:url";
import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, scratch } from "../support/command.js";

const patching = (body) => `import fs from "node:fs"; import path from "node:path";
  import { syncBuiltinESMExports } from "node:module";
  ${body}
  syncBuiltinESMExports();`;

/** In `dist`, a name means the entry that equals it in any case. As on macOS, a file that is replaced keeps its name. */
const IGNORES_CASE = patching(`
  const { readdirSync, existsSync, renameSync } = fs;
  function stored(name) {
    if (typeof name !== "string" || !name.startsWith(path.resolve("dist") + path.sep)) return name;
    const [folder, base] = [stored(path.dirname(name)), path.basename(name)];
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return path.join(folder, names.find((each) => each.toLowerCase() === base.toLowerCase()) ?? base);
  }
  for (const call of ["readFileSync", "writeFileSync", "statSync", "existsSync", "rmSync", "rmdirSync", "mkdirSync"]) {
    const real = fs[call];
    fs[call] = (name, ...rest) => real(stored(name), ...rest);
  }
  fs.renameSync = (from, to) => {
    const recased = path.join(stored(path.dirname(to)), path.basename(to));
    renameSync(stored(from), stored(from) === stored(to) ? recased : stored(to));
  };`);

/** A virus scanner holds each new file for the first `tries` attempts to move it. Waiting takes no time. */
const scanning = (tries) =>
  patching(`
  const { renameSync } = fs;
  const attempts = {};
  fs.writeFileSync = new Proxy(fs.writeFileSync, {
    apply: (write, _, args) => (Object.defineProperty(process, "platform", { value: "win32" }), write(...args)),
  });
  Atomics.wait = () => "timed-out";
  fs.renameSync = (from, to) => {
    attempts[from] = (attempts[from] ?? 0) + 1;
    if (attempts[from] <= ${tries}) throw Object.assign(new Error("busy"), { code: "EPERM", syscall: "rename" });
    renameSync(from, to);
  };`);

const under = (folder, ...args) => ["--import", pathToFileURL(folder.path("system.mjs")).href, CLI, ...args];

test.for([
  ["a file", "src/parts/shape.def", "src/parts/Shape.def", ["parts/Shape.js", "parts/Shape.js.map"]],
  ["a folder", "src/parts", "src/Parts", ["Parts/shape.js", "Parts/shape.js.map"]],
])("--watch keeps the output of %s that is renamed only in case", async ([, from, to, outputs]) => {
  const folder = scratch({ "system.mjs": IGNORES_CASE, "src/parts/shape.def": "export const sides = 3" });
  const { until } = folder.start(process.execPath, under(folder, "build", "src", "-o", "dist", "--watch"));
  await until(/Built.*\n/);
  renameSync(folder.path(from), folder.path(to));
  await until(/Rebuilt.*\n/);
  expect(folder.list("dist")).toEqual([...outputs, "package.json"].sort());
  expect(folder.read(`dist/${outputs[0]}`)).toContain("sides = 3");
});

test("on Windows, a build waits for a scanner to let go of its files", async () => {
  const folder = scratch({ "system.mjs": scanning(5), "src/a.def": "console.log(1)" });
  expect(await folder.node(under(folder, "build", "src", "-o", "dist"))).toMatchObject({ code: 0, stderr: "" });
  expect(folder.list("dist")).toEqual(["a.js", "a.js.map", "package.json"]);
});

test("but not for ever, and then it leaves the last good output", async () => {
  const folder = scratch({ "system.mjs": scanning(Infinity), "src/a.def": "console.log(1)", "dist/a.js": "old" });
  const { code, stderr } = await folder.node(under(folder, "build", "src", "-o", "dist"));
  expect([code, folder.snapshot("dist")]).toEqual([1, { "a.js": "old" }]);
  expect(stderr).toContain("Cannot write dist/a.js");
});

test.for([
  String.raw`at fail (C:\Program Files (x86)\app\dist\deep\a.js:1:25)`,
  String.raw`at fail (file:///D:/my%20app/dist/deep/a.js:1:25)`,
  String.raw`at fail (\\server\share\dist\deep\a.js:1:25)`,
  String.raw`at fail (file://server/share/dist/deep/a.js:1:25)`,
  String.raw`at fail (\\?\c:\app\dist\deep\a.js:1:25)`,
  String.raw`at c:\app\dist\deep\a.js:1:25`,
])("trace reads a frame from Windows: %s", async (frame) => {
  const folder = scratch({ "src/deep/a.def": "def fail() { throw new Error() }", "src/b.def": "" });
  await folder.deference(["build", "src", "-o", "dist"]);
  const { stdout } = await folder.deference(["trace", "dist"], { input: `Error\r\n    ${frame}\r\n` });
  const place = `${folder.path("src/deep/a.def")}:1:20`;
  expect(stdout).toBe(`Error\r\n    at ${frame.includes("fail") ? `fail (${place})` : place}\r\n`);
});
