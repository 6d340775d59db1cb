import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const opentype = createRequire(import.meta.url)("opentype.js");
const { Font, withChecksums } = await loadFormat("font");

const playwright = new URL("../../node_modules/playwright-core/lib/", import.meta.url);
const icons = readdirSync(playwright, { recursive: true }).find((name) => name.endsWith(".ttf"));
const glyphs = [new opentype.Glyph({ name: ".notdef", advanceWidth: 500, path: new opentype.Path() })];
const made = new opentype.Font({
  familyName: "Café",
  styleName: "Bold",
  unitsPerEm: 1000,
  ascender: 800,
  descender: -200,
  glyphs,
});

const files = {
  "a TrueType font": readFileSync(new URL(icons, playwright)),
  "an OpenType font": new Uint8Array(made.toArrayBuffer()),
};
survives(Font, files);

const families = (font) =>
  font.tables.find(({ tag }) => tag === "name").data.records.filter(({ id }) => id === "family");
const familyOf = (bytes) => opentype.parse(Uint8Array.from(bytes).buffer).getEnglishName("fontFamily");

test.each(Object.entries(files))(
  "%s has its family on every platform, and opentype.js reads a longer one",
  (_, bytes) => {
    const font = Font.decode(bytes);
    expect([...new Set(families(font).map(({ text }) => text))]).toEqual([familyOf(bytes)]);
    for (const record of families(font)) record.text = "A Much Longer Façade";
    const edited = withChecksums(Font.encode(font));
    expect(familyOf(edited)).toBe("A Much Longer Façade");
    const words = Array.from({ length: edited.length / 4 }, (_, index) => edited.readUInt32BE(4 * index));
    expect(words.reduce((sum, word) => (sum + word) >>> 0)).toBe(0xb1b0afba);
  },
);

test("the checksums are those that the font's own writer gave it", () => {
  const bytes = files["a TrueType font"];
  const checksums = (file) => Font.decode(file).tables.map(({ checksum }) => checksum);
  expect(checksums(withChecksums(bytes))).toEqual(checksums(bytes));
});
