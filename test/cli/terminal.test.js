import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, scratch } from "../support/command.js";

const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

/** Runs Node on a pseudo-terminal. */
function onTerminal(folder, args, variables) {
  const env = { ...process.env, TERM: "xterm", NO_COLOR: "", NODE: process.execPath, CLI, ...variables };
  return folder.start("script", ["-qec", `exec "$NODE" ${args}`, "/dev/null"], { env });
}

describe.skipIf(!hasScript)("on a terminal", () => {
  test.each(["compile", "run"])("%s colours an error, unless NO_COLOR is set", async (command) => {
    const folder = scratch({ "a.def": "let a = ;" });
    expect((await onTerminal(folder, `"$CLI" ${command} a.def`).done).all).toContain("\x1b[1;31merror[");
    expect((await onTerminal(folder, `"$CLI" ${command} a.def`, { NO_COLOR: "1" }).done).all).not.toContain("\x1b");
  });

  test("a long build shows progress, which a pipe never gets", async () => {
    // A clock that runs fast makes any build a long one.
    const folder = scratch({ "clock.cjs": "let t = 0; performance.now = () => (t += 1000)", "a.def": "", "b.def": "" });
    const { all } = await onTerminal(folder, '--require ./clock.cjs "$CLI" build . -o dist').done;
    expect(all).toContain("Compiling 1/2\r\x1b[KBuilt 2 files");
    const piped = await folder.node(["--require", "./clock.cjs", CLI, "build", ".", "-o", "dist"]);
    expect(piped.all).toMatch(/^Built 2 files.*\n$/);
  });

  test("the repl prompts, completes names, and obeys Ctrl-C and Ctrl-D", async () => {
    const { child, until, done } = onTerminal(scratch(), '"$CLI" repl', { NO_COLOR: "1" });
    async function type(keys, reply) {
      child.stdin.write(keys);
      await until(reply);
    }
    await until(/> /);
    await type("deference zebra = [\r", /\.\.\. /);
    await type("6 * 7]\r", /> /);
    await type("zeb", /zeb/);
    await type("\t", /ra/);
    await type("\r", /\[ 42 \][^]*> /);
    await type("(1 +\r", /\.\.\. /);
    await type("\x03", /> /);
    await type("2 ** 8\r", /256[^]*> /);
    child.stdin.write("\x04");
    expect((await done).code).toBe(0);
  });
});
