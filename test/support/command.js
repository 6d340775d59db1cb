// Drives the built command in scratch folders that have no node_modules above them.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));
export const REGISTER = new URL("../../dist/register.js", import.meta.url).href;

/** A folder that holds `files`, and lasts as long as the test that made it. */
export function scratch(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "deference-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = ".") => join(root, name);
  const start = (command, args, options) => launch(command, args, { cwd: root, ...options });
  const finish = (args, { input = "", ...options } = {}) => {
    const running = start(process.execPath, args, options);
    running.child.stdin.end(input);
    return running.done;
  };

  const folder = {
    path,
    start,
    read: (name) => readFileSync(path(name), "utf8"),
    write(more) {
      for (const [name, contents] of Object.entries(more)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), contents);
      }
    },
    /** Every file below `name`, hidden ones too, in order. */
    list: (name) =>
      readdirSync(path(name), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(path(name), join(entry.parentPath, entry.name)))
        .sort(),
    snapshot: (name) => Object.fromEntries(folder.list(name).map((file) => [file, folder.read(join(name, file))])),
    node: (args, options) => finish(args, options),
    deference: (args, options) => finish([CLI, ...args], options),
    startDeference: (args, options) => start(process.execPath, [CLI, ...args], options),
  };
  folder.write(files);
  return folder;
}

function launch(command, args, options) {
  const child = spawn(command, args, options);
  onTestFinished(() => child.kill("SIGKILL"));
  // A process may end without reading its input.
  child.stdin.on("error", () => {});
  const output = { stdout: "", stderr: "", all: "" };
  let check = () => {};
  let seen = 0;
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
      output.all += text;
      check();
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...output }));
  });

  /** Waits for new output that matches, and gives all that came since the last wait up to the match's end. */
  const until = (pattern) =>
    new Promise((resolve, reject) => {
      check = () => {
        const match = pattern.exec(output.all.slice(seen));
        if (!match) return;
        check = () => {};
        resolve(output.all.slice(seen, (seen += match.index + match[0].length)));
      };
      check();
      done.then(() => reject(new Error(`The process ended without printing ${pattern}:\n${output.all}`)), reject);
    });
  return { child, done, until };
}

/** `file:line:column` of the first `text` in one of `files`, as a stack trace or a diagnostic gives it. */
export function placeOf(files, name, text) {
  const lines = files[name].slice(0, files[name].indexOf(text)).split("\n");
  return `${name}:${lines.length}:${lines.at(-1).length + 1}`;
}
