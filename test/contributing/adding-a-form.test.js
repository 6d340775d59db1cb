// Follows docs/adding-a-form.md to the letter, in a copy of the repository.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FENCE, ROOT } from "../docs/pages.js";

const COPIED = ["package.json", "tsconfig.json", "grammar.ohm", "src", "runtime", "test/contributing"];

function applyDiff(folder, diff) {
  for (const section of diff.split(/^--- /m).slice(1)) {
    const [name, ...lines] = section.trimEnd().split("\n");
    const path = join(folder, name);
    let text = existsSync(path) ? readFileSync(path, "utf8") : "";
    for (const hunk of lines.join("\n").split("\n@@\n")) {
      const before = `${hunk}\n`.replace(/^\+.*\n/gm, "").replace(/^ /gm, "");
      expect(text, `${name} no longer has the lines that the page shows`).toContain(before);
      text = text.replace(before, () => `${hunk}\n`.replace(/^[ +]/gm, ""));
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

test("the steps give a working form", () => {
  const folder = mkdtempSync(join(tmpdir(), "deference-form-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of COPIED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");

  let printed = "";
  const run = (command) => {
    const { status, stdout, stderr } = spawnSync(command, { cwd: folder, shell: true, encoding: "utf8" });
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
    printed = stdout;
  };
  for (const [, language, text] of readFileSync(join(ROOT, "docs/adding-a-form.md"), "utf8").matchAll(FENCE)) {
    if (language === "diff") applyDiff(folder, text);
    else text.split("\n").forEach(run);
  }
  expect(printed).toContain("even 2\nthe else belongs to the if\nstill a call\nand a block\n");
});
