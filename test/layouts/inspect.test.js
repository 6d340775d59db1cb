import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { scratch } from "../support/command.js";
import { bytes } from "./harness.js";

const MODULES = {
  "entry.def": `
    import { named } from "deference/runtime"
    export encumber Entry { kind: b4 via named({ file: 1 }), flags: b4, name: utf8[u8], _: u8, long = name.length > 1 }`,
  "formats.def": `
    import { deflateRawSync, inflateRawSync } from "node:zlib"
    import { Entry } from "./entry.def"
    const deflated = { decode: inflateRawSync, encode: deflateRawSync }
    const json = { decode: JSON.parse, encode: JSON.stringify }
    export encumber Pack { magic: ascii[2] = "PK", entries: Entry[u8], sizes: u16[2], rest: bytes[] }
    export encumber Far { offset: u8, near: Entry at offset, deference far: Entry at offset + 4, deference note: utf8[u8], pool heap: bytes[] }
    export encumber Packed { plain: bytes[u8] via Entry, meta: utf8[u8] via json, small: bytes[] via deflated via Entry }
    export encumber Words = utf8[u8][]
    export encumber Sized(size, label) { data: bytes[size], name = label }
    export encumber Slip { a: u8 where missing(a) }
    setInterval(() => {}, 1000)`,
};

const inspect = (layout, data, ...more) =>
  scratch({ ...MODULES, "data.bin": data }).deference(["inspect", "formats.def", layout, "data.bin", ...more]);

const HEAD = "offset  bytes                      field";

test("each field has a line with its offset, its bytes and its value", async () => {
  const { code, all } = await inspect("Pack", bytes("504b 01 12 026869 00 0001 0002 000102030405060708"));
  expect([code, all]).toEqual([
    0,
    `${HEAD}
     0                             Pack
     0  50 4b                        magic: "PK"
     2                               entries: 1 element
     3                                 [0]
     3  12                               kind: "file"
     3  12                               flags: 2
     4  02 68 69                         name: "hi"
     7  00                               _
     8                                   long: true
     8  00 01 00 02                  sizes: [ 1, 2 ]
    12  00 01 02 03 04 05 06 07 …    rest: 9 bytes
`,
  ]);
});

test("a failure shows all that was read before it", async () => {
  const { code, stdout, stderr } = await inspect("Pack", bytes("504b 02 10 00 00 20 05 61"));
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /kind: "file"[^]+\[1\]\n.*kind: 2\n.*flags: 0\n +7 +05 61 +name {2}<- the fault is in here\n$/,
  );
  expect(stderr).toBe("deference: Pack.entries[1].name at offset 7: expected 5 bytes, found only 1\n");
});

test("fields at offsets are shown where they are, and deference fields are read", async () => {
  const { code, stdout } = await inspect("Far", bytes("03 0178 10016100 10016200"));
  expect(code).toBe(0);
  expect(stdout).toMatch(
    / 3 +near\n[^]* 4 +01 61 +name: "a"\n[^]* 7 +far\n[^]* 8 +01 62 +name: "b"\n[^]* 1 +01 78 +note: "x"\n/,
  );
});

test("a deference field that fails does not hide the others", async () => {
  const { code, stdout, stderr } = await inspect("Far", bytes("03 01ff 10016100 1009"));
  expect(code).toBe(1);
  expect(stdout.match(/\w+(?= +<- the fault)/g)).toEqual(["name", "note"]);
  expect(stdout).toContain("heap: 6 bytes");
  expect(stderr).toMatch(/^deference: Far.far.name at offset 8: .*\ndeference: Far.note at offset 1: .*\n$/);
});

test("it looks through codecs", async () => {
  const data = Buffer.concat([bytes("04 10016100 09"), Buffer.from('{"a":[1]}'), deflateRawSync(bytes("10016200"))]);
  const { stdout } = await inspect("Packed", data);
  expect(stdout).toMatch(/ 2 +01 61 +name: "a"\n[^]*meta\n +a: \[ 1 \]\n[^]* \+1 +01 62 +name: "b"\n/);
});

test("the middle of a long list is left out, unless all is asked for", async () => {
  const data = bytes("011b".repeat(500));
  const [short, long] = await Promise.all([inspect("Words", data), inspect("Words", data, "--all")]);
  expect(short.stdout).toMatch(
    /Words: 500 elements\n[^]*\[99\]: "\\u001b"\n +… 397 more, which --all shows\n.*\[497\]/,
  );
  expect(long.stdout.match(/\[\d+\]/g)).toHaveLength(500);
});

test("the bytes may come from a pipe, and the layout may take arguments", async () => {
  const { stdout } = await scratch(MODULES).deference(["inspect", "formats.def", "Sized", "-", "2", "x"], {
    input: "ab",
  });
  expect(stdout).toMatch(/61 62 +data: 2 bytes\n.*name: "x"\n/);
});

test("an error in the layout's own expression keeps its stack", async () => {
  const { code, stdout, stderr } = await inspect("Slip", bytes("07"));
  expect([code, stdout]).toEqual([1, expect.stringMatching(/07 +a {2}<- the fault/)]);
  expect(stderr).toMatch(/missing is not defined\n.*formats\.def:11:/);
});

test.each([
  [["formats.def", "Pack"], 2, /inspect needs a module, the name of a layout, and a file/],
  [["formats.def", "pack", "data.bin"], 2, /exports no layout named pack.*Did you mean Pack\?/],
  [["formats.def", "Pack", "date.bin"], 1, /date\.bin[^]*Did you mean `data\.bin`/],
  [["format.def", "Pack", "data.bin"], 1, /Did you mean `formats\.def`/],
  [["broken.def", "Pack", "data.bin"], 1, /broken\.def:1:\d+: error/],
])("inspect %j is refused", async (args, code, message) => {
  const folder = scratch({ ...MODULES, "data.bin": "", "broken.def": "encumber Pack { a: }" });
  const result = await folder.deference(["inspect", ...args]);
  expect([result.code, result.stdout]).toEqual([code, ""]);
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("compiled modules carry nothing for it", () => {
  expect(compile(MODULES["formats.def"]).code).not.toMatch(/trace/i);
});
