import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findServer } from "../../editors/vscode/src/find-server.ts";
import { tsserver } from "../installed/tsserver.js";
import { activate } from "./vscode-host.js";

const scratch = mkdtempSync(join(tmpdir(), "deference-vscode-"));
const CLI = "node_modules/deference/dist/cli.js";
let packed, manifest;
const read = (path) => strFromU8(packed[posix.join("extension", path)]);

beforeAll(() => {
  execSync(`npm run vscode:pack -- "${join(scratch, "a.vsix")}"`);
  packed = unzipSync(readFileSync(join(scratch, "a.vsix")));
  manifest = JSON.parse(read("package.json"));
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function project(...paths) {
  const folder = mkdtempSync(join(scratch, "project "));
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), "");
  }
  return { folder, file: join(folder, "app/src/main.def"), setting: "" };
}

describe("the .vsix", () => {
  test("holds what its manifests name", () => {
    const { languages, grammars, breakpoints } = manifest.contributes;
    expect(JSON.parse(read(grammars[0].path)).scopeName).toBe(grammars[0].scopeName);
    expect(JSON.parse(read(languages[0].configuration)).comments.lineComment).toBe("//");
    expect(breakpoints).toEqual([{ language: languages[0].id }]);
    expect(read("ThirdPartyNotices.txt")).toContain("vscode-languageclient");

    const assets = read("../extension.vsixmanifest").match(/(?<=Path=")[^"]+/g);
    expect(Object.keys(packed)).toEqual(expect.arrayContaining(assets));
    expect(read("../[Content_Types].xml")).not.toContain("undefined");
  });

  test("starts the project's language server, and starts it again on request", async () => {
    const where = project();
    mkdirSync(join(where.folder, "node_modules"));
    symlinkSync(resolve("."), join(where.folder, "node_modules/deference"), "junction");
    const host = await activate(read(manifest.main), where);
    onTestFinished(() => host.subscriptions[0].dispose());
    expect(host.log).toContain(`Starting ${join(where.folder, CLI)}`);
    // Once the two have greeted each other, the server asks the editor to watch files.
    const request = expect.stringContaining("def");
    await expect.poll(() => host.watched, { timeout: 60_000 }).toEqual([request]);
    await host.commands.get(manifest.contributes.commands[0].command)();
    await expect.poll(() => host.watched, { timeout: 60_000 }).toEqual([request, request]);
  });

  test("holds a plugin that tsserver can load, and tells it of unsaved files", async () => {
    const [{ name }] = manifest.contributes.typescriptServerPlugins;
    const where = project();
    for (const path of Object.keys(packed).filter((each) => each.includes(name))) {
      mkdirSync(dirname(join(where.folder, path)), { recursive: true });
      writeFileSync(join(where.folder, path), packed[path]);
    }
    writeFileSync(join(where.folder, "tsconfig.json"), '{ "compilerOptions": { "lib": ["es5"], "types": [] } }');
    writeFileSync(join(where.folder, "a.def"), "export def one() = 1\n");
    writeFileSync(join(where.folder, "b.ts"), 'import { one } from "./a.def";\nexport const text: string = one();\n');
    symlinkSync(resolve("node_modules"), join(where.folder, "node_modules"), "junction");
    const path = (file = "") => join(where.folder, file);
    const server = tsserver({ path }, "--globalPlugins", name, "--pluginProbeLocations", path("extension"));
    await server.open("b.ts");
    expect(await server.request("semanticDiagnosticsSync", { file: path("b.ts") })).toMatchObject([{ code: 2322 }]);

    const sent = [];
    const builtIn = { getAPI: () => ({ configurePlugin: (...message) => sent.push(message) }) };
    const extensions = { "vscode.typescript-language-features": builtIn };
    await activate(read(manifest.main), {
      ...project(),
      file: path("a.def"),
      trusted: false,
      extensions,
      text: 'export def one() = ""',
    });
    await server.request("configurePlugin", { pluginName: sent[0][0], configuration: sent[0][1] });
    expect(await server.request("semanticDiagnosticsSync", { file: path("b.ts") })).toEqual([]);
  });

  test("beside TypeScript 7's server, leaves it the .ts files and mends its renames", async () => {
    const where = project();
    mkdirSync(join(where.folder, "node_modules"));
    symlinkSync(resolve("."), join(where.folder, "node_modules/deference"), "junction");
    const [mappers, middleware] = [[], new Set()];
    const api = {
      registerContentMappers: (_, contributions) => (mappers.push(...contributions), { dispose() {} }),
      registerLspMiddleware: (...entry) => (middleware.add(entry), { dispose: () => middleware.delete(entry) }),
    };
    async function answer(method, uri, result) {
      for (const [each, change] of middleware) {
        if (each === `textDocument/${method}`) result = await change(result, { params: { textDocument: { uri } } });
      }
      return result;
    }
    const text = "const a = match (p) { { old } => old, { old: 1 } => 0 }";
    const host = await activate(read(manifest.main), {
      ...where,
      text,
      extensions: { "TypeScriptTeam.vscode-typescript": api },
    });

    const [{ exec, cwd }] = mappers.map(({ inferredProjectContribution }) => inferredProjectContribution.manifest);
    expect(existsSync(join(cwd.fsPath, exec[1]))).toBe(true);
    expect(await answer("hover", "file:///a.ts", "kept")).toBe("kept");
    expect(await answer("hover", "file:///a.def", "twice")).toBeNull();
    expect(await answer("diagnostic", "file:///a.def", { kind: "full", items: [1] })).toEqual({
      kind: "full",
      items: [],
    });
    const edits = [24, 40].map((character) => ({ range: { start: { line: 0, character } }, newText: "fresh" }));
    const { changes } = await answer("rename", "file:///a.ts", { changes: { "file:///a.def": edits } });
    expect(changes["file:///a.def"].map(({ newText }) => newText)).toEqual(["fresh: old", "fresh"]);

    await host.subscriptions[0].dispose();
    expect(await answer("hover", "file:///a.def", "alone")).toBe("alone");
  });

  test("says what to do when Deference is not installed", async () => {
    const host = await activate(read(manifest.main), project());
    expect(host.warnings).toEqual([expect.stringMatching(/not installed.*npm install.*deference\.path/)]);
  });

  test("runs nothing from a workspace that is not trusted", async () => {
    const host = await activate(read(manifest.main), { ...project(CLI), trusted: false });
    expect(host.log).toEqual([]);
  });
});

describe("finding the server", () => {
  test("takes the nearest installation above the file", () => {
    const where = project(CLI, `app/${CLI}`);
    expect(findServer(where)).toEqual({ script: join(where.folder, "app", CLI) });
  });

  test.each(["tools", "tools/dist/cli.js"])("prefers the setting %s", (setting) => {
    const where = project(CLI, "tools/dist/cli.js");
    expect(findServer({ ...where, setting })).toEqual({ script: join(where.folder, "tools/dist/cli.js") });
  });

  test("reports a wrong setting, and a checkout that was never built", () => {
    expect(findServer({ ...project(CLI), setting: "gone" }).problem).toMatch(/deference\.path.*gone/);
    expect(findServer(project("node_modules/deference/package.json")).problem).toContain("not built");
  });
});
