import { expect, test } from "vitest";
import { bundleOf, PROGRAMS } from "../support/bundle-size.js";

const [plain, deferring, withLayout] = Object.values(PROGRAMS).map(bundleOf);

test("plain JavaScript brings no runtime", () => {
  expect(plain.text).toMatch(/^var (\w)=\w=>\w\*2;export\{\1 as double\};\n$/);
});

test("deference and defer fit in 1 KB, with nothing of patterns or layouts", () => {
  expect(deferring.gzipped).toBeLessThanOrEqual(1024);
  expect(deferring.text).not.toMatch(/MatchError|EncumberError|DataView|\bset:/);
});

test("with a layout, a bundle fits in 4 KB", () => {
  expect(withLayout.text).toContain("EncumberError");
  expect(withLayout.gzipped).toBeLessThanOrEqual(4096);
});
