import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { FENCE, pages, ROOT } from "./pages.js";

function anchorsOf(path) {
  const headings = readFileSync(path, "utf8")
    .replace(FENCE, "")
    .matchAll(/^#+ (.*)/gm);
  return [...headings].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links of $name lead somewhere", ({ name, text }) => {
  const prose = text.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const path = join(ROOT, file ? join(dirname(name), file) : name);
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README links to every page", () => {
  const [readme, ...others] = pages;
  expect(others.map(({ name }) => name).filter((name) => !readme.text.includes(`(${name})`))).toEqual([]);
});
