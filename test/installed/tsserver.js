import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** Starts a project's own tsserver, and speaks to it as an editor does. */
export function tsserver(project, ...flags) {
  const args = ["node_modules/typescript/lib/tsserver.js", "--disableAutomaticTypingAcquisition", ...flags];
  const child = spawn(process.execPath, args, { cwd: project.path(), stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => child.kill());
  const waiting = new Map();
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line.startsWith("{")) waiting.get(JSON.parse(line).request_seq)?.(JSON.parse(line));
  });

  async function request(command, details) {
    const seq = waiting.size + 1;
    const answer = new Promise((resolve) => waiting.set(seq, resolve));
    child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: details })}\n`);
    const { success, message, body } = await answer;
    if (!success) throw new Error(message);
    return body;
  }

  const textOf = (name) => readFileSync(project.path(name), "utf8");
  const nameOf = (file) => relative(project.path(), file);
  return {
    request,
    open: (name) => request("updateOpen", { openFiles: [{ file: project.path(name) }] }),
    /** Asks about the first place in a file where `text` stands. */
    ask(command, name, text, more) {
      const before = textOf(name).slice(0, textOf(name).indexOf(text)).split("\n");
      return request(command, {
        file: project.path(name),
        line: before.length,
        offset: before.at(-1).length + 1,
        ...more,
      });
    },
    place: ({ file, start }) => `${nameOf(file)}:${start.line}:${start.offset}`,
    /** The text of each file after a rename. `texts` has those that are not as on disk. */
    renamed({ locs }, newName, texts = {}) {
      const edited = ({ file, locs: places }) => {
        const lines = (texts[nameOf(file)] ?? textOf(nameOf(file))).split("\n");
        for (const { start, end, prefixText = "", suffixText = "" } of places.toSorted(
          (a, b) => b.start.offset - a.start.offset,
        )) {
          const line = lines[start.line - 1];
          lines[start.line - 1] =
            line.slice(0, start.offset - 1) + prefixText + newName + suffixText + line.slice(end.offset - 1);
        }
        return [nameOf(file), lines.join("\n")];
      };
      return Object.fromEntries(locs.map(edited));
    },
  };
}
