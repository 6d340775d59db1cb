// Each page here shows a form's source beside its output, so that a change to the output is seen in review.
// The headings and the `def` blocks are written by hand. `npx vitest run test/snapshots --update` writes the rest.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../../src/compiler/compile.ts";
import { compileForTarget } from "../../src/modules/translate/lower.ts";

const pages = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".md"));
const fenced = (language, text) => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\n`;

function outputsOf(source) {
  const javascript = compileForTarget(source).code;
  const typed = compile(source, { output: "ts" }).code;
  return fenced("js", javascript) + (typed === javascript || typed === source ? "" : `\n${fenced("ts", typed)}`);
}

test.each(pages)("%s", async (name) => {
  const page = readFileSync(new URL(name, import.meta.url), "utf8");
  const sources = page.replace(/\n```[jt]s\n[^]*?\n```\n/g, "");
  const current = sources.replace(/^```def\n([^]*?\n)```\n/gm, (block, source) => `${block}\n${outputsOf(source)}`);
  expect(current).toContain("```js");
  await expect(current).toMatchFileSnapshot(name);
});
