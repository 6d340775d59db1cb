import { buffer } from "node:stream/consumers";
import * as fflate from "fflate";
import { expect, test } from "vitest";
import yazl from "yazl";
import { loadFormat, survives } from "./format.js";

const { Zip, contentsOf, entryOf } = await loadFormat("zip");
const contents = {
  "a.txt": Buffer.from("hello ".repeat(40)),
  "папка/é😀.txt": Buffer.from("deep"),
  empty: Buffer.alloc(0),
};
const unzipped = (bytes) => Object.entries(fflate.unzipSync(bytes)).map(([name, data]) => [name, Buffer.from(data)]);

function streamed() {
  const pieces = [];
  const zip = new fflate.Zip((_, piece) => pieces.push(piece));
  for (const [name, data] of Object.entries(contents)) {
    const file = new fflate.ZipDeflate(name);
    zip.add(file);
    file.push(data, true);
  }
  zip.end();
  return Buffer.concat(pieces);
}

function commented(forceZip64Format) {
  const zip = new yazl.ZipFile();
  for (const [name, data] of Object.entries(contents))
    zip.addBuffer(data, name, { fileComment: "née", forceZip64Format });
  zip.end({ comment: "an archive", forceZip64Format });
  return buffer(zip.outputStream);
}

const files = {
  "a plain archive": fflate.zipSync(contents),
  "one with data descriptors": streamed(),
  "one with comments": await commented(false),
  "a ZIP64 archive": await commented(true),
};
survives(Zip, files);

test.each(Object.entries(files))("%s has the names and the contents", (_, bytes) => {
  const found = Zip.decode(bytes).entries.map((entry) => [entry.name, Buffer.from(contentsOf(entry))]);
  expect(found).toEqual(Object.entries(contents));
});

test("an empty archive has no entries", () => {
  const bytes = fflate.zipSync({});
  expect([Zip.decode(bytes).entries, Zip.encode(Zip.decode(bytes))]).toEqual([[], bytes]);
});

test.each(Object.entries(files).slice(0, 3))(
  "fflate reads %s after a rename and an addition, compacted or not",
  (_, bytes) => {
    const zip = Zip.decode(bytes);
    zip.entries[0].name = "a much longer name.txt";
    zip.entries.splice(1, 2, entryOf("new.txt", Buffer.from("new")));
    const expected = [
      ["a much longer name.txt", contents["a.txt"]],
      ["new.txt", Buffer.from("new")],
    ];
    const [kept, compacted] = [Zip.encode(zip), Zip.encode({ ...zip, files: undefined })];
    expect([unzipped(kept), unzipped(compacted)]).toEqual([expected, expected]);
    expect(compacted.length).toBeLessThan(kept.length);
  },
);
