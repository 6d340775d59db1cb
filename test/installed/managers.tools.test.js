// The install lines of docs/tools.md, in each package manager.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, renameSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { placeOf, scratch } from "../support/command.js";
import { copySources } from "../support/pack.js";
import { nodeOfVersion, toolPath } from "../support/tools.js";
import { USER_ENV } from "../support/user-project.js";

/** The enum needs esbuild, whose install script not every manager runs. */
const FILES = {
  "package.json": `{ "name": "user", "type": "module" }`,
  "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], types: [], skipLibCheck: true } }),
  "src/size.ts": "export enum Size { Large = 7 }",
  "src/main.def": `import { Size } from "./size.ts";
deference size = Size.Large;
const wrong: string = size;
throw new RangeError("size " + size);
`,
};

/** `tarball` and `git` give the commands that install from each. */
const MANAGERS = [
  {
    name: "npm 12",
    program: () => [nodeOfVersion(24), toolPath("npm/bin/npm-cli.js")],
    exec: ["exec", "--no", "--"],
    tarball: (...packages) => [["install", "--save-dev", ...packages]],
    git: (url) => [["install", "--save-dev", "--allow-git=root", url]],
    repository: wholeRepository,
  },
  {
    name: "pnpm 12",
    program: () => [toolPath("pnpm/pnpm")],
    exec: ["exec"],
    tarball: (...packages) => [["add", "--save-dev", "--allow-build=esbuild", ...packages]],
    git: (url) => [["add", "--save-dev", "--allow-build=esbuild", `--allow-build=deference@git+${url}`, url]],
    repository: lightRepository,
  },
  {
    name: "Yarn 4",
    program: () => [nodeOfVersion(24), toolPath("@yarnpkg/cli-dist/bin/yarn.js")],
    exec: ["run"],
    tarball: (...packages) => [["add", "--dev", ...packages]],
    git: (url) => [
      ["config", "set", "approvedGitRepositories", "--json", JSON.stringify([url])],
      ["add", "--dev", `deference@${url}`],
    ],
    repository: lightRepository,
  },
];

function wholeRepository(folder) {
  copySources(folder.path());
}

/**
 * Every manager has npm build a package from git, which takes a minute. So one does the real build, and the others get
 * a package whose `prepare` only moves dist into place.
 */
function lightRepository(folder) {
  cpSync(inject("packages").packed, folder.path(), { recursive: true });
  renameSync(folder.path("dist"), folder.path("built"));
  const scripts = { prepare: `node -e "fs.cpSync('built', 'dist', { recursive: true })"` };
  const manifest = { ...JSON.parse(folder.read("package.json")), devDependencies: {}, scripts };
  folder.write({ "package.json": JSON.stringify(manifest), "package-lock.json": "{}" });
}

/** Commits what `fill` writes, and serves it. Yarn takes no `file:` URL for git. */
async function urlOf(fill) {
  const folder = scratch();
  fill(folder);
  const git = (...args) => execFileSync("git", args, { cwd: folder.path(), stdio: "pipe" });
  git("init");
  git("add", "--all");
  git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--no-gpg-sign", "--message=Test");

  const daemon = ["daemon", "--inetd", "--export-all", "--log-destination=none", `--base-path=${folder.path()}`];
  const serve = (socket) =>
    spawn("git", daemon, { stdio: [socket, socket, "ignore"] }).on("exit", () => socket.destroy());
  const server = createServer({ pauseOnConnect: true }, serve).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `git://127.0.0.1:${server.address().port}/.git`;
}

function packedTarball() {
  const { linked } = inject("packages");
  return join(
    linked,
    readdirSync(linked).find((name) => name.endsWith(".tgz")),
  );
}

async function expectToRun(deference) {
  const printed = await deference("run", "src/main.def");
  expect(printed).toContain("RangeError: size 7");
  expect(printed).toContain(placeOf(FILES, "src/main.def", "new RangeError"));
}

describe.each(MANAGERS)("$name", { timeout: 600_000 }, ({ program, exec, tarball, git, repository }) => {
  /** Installs, and gives a function that starts the command. */
  async function expectToInstall(commands) {
    const project = scratch(FILES);
    const [command, ...first] = program();
    const PATH = dirname(nodeOfVersion(24)) + delimiter + process.env.PATH;
    const env = { ...USER_ENV, PATH, npm_config_prefer_offline: "true" };
    const manager = (args) => project.start(command, [...first, ...args], { env }).done;
    for (const args of commands) {
      const { code, all } = await manager(args);
      expect(code, all).toBe(0);
    }
    return async (...args) => (await manager([...exec, "deference", ...args])).all;
  }

  test.for(["5.9", "6", "7"])("installs the tarball beside TypeScript %s, and checks with it", async (version) => {
    const deference = await expectToInstall(tarball(packedTarball(), `typescript@${version}`));
    expect(await deference("check", "src")).toContain(`${placeOf(FILES, "src/main.def", "wrong")}: error`);
  });

  test("installs the tarball alone, runs a program, and says what `check` needs", async () => {
    const deference = await expectToInstall(tarball(packedTarball()));
    await expectToRun(deference);
    expect(await deference("check", "src")).toMatch(/needs.*TypeScript/i);
  });

  test("installs from a git URL", async () => {
    await expectToRun(await expectToInstall(git(await urlOf(repository))));
  });
});
