// The example programs, against readers and writers that share no code with them.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { bytes, hex } from "./harness.js";

const { WaveFile } = createRequire(import.meta.url)("wavefile");

const example = (path) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));
const PROGRAMS = { png: "png/main", socket: "socket/main", wav: "formats/sound", tar: "formats/archive" };
const run = (folder, name, ...args) => folder.deference(["run", example(`${PROGRAMS[name]}.def`), ...args]);

describe("PNG", () => {
  const image = new PNG({ width: 5, height: 3 });
  image.data = Buffer.from(Array.from({ length: 60 }, (_, index) => index * 4));
  const original = PNG.sync.write(image);

  test("adds a text chunk that pngjs and zlib accept, and lists it", async () => {
    const folder = scratch({ "a.png": original });
    expect(await run(folder, "png", "a.png", "b.png", "Author", "Zoë")).toMatchObject({ code: 0, all: "" });
    const copy = readFileSync(folder.path("b.png"));
    const text = Buffer.from("tEXtAuthor\0Zoë", "latin1");
    const chunk = `0000000a${hex(text)}${crc32(text).toString(16).padStart(8, "0")}`;
    expect(hex(copy)).toBe(hex(original.subarray(0, 33)) + chunk + hex(original.subarray(33)));
    expect(PNG.sync.read(copy).data).toEqual(image.data);
    expect((await run(folder, "png", "b.png")).stdout).toMatch(
      /^IHDR +13 {2}5 x 3, 8 bits\ntEXt +10 {2}Author: Zoë\nIDAT +\d+\nIEND +0\n$/,
    );
  });

  test("reports a wrong checksum", async () => {
    const damaged = Buffer.from(original);
    damaged[45] ^= 1;
    const { code, stderr } = await run(scratch({ "a.png": damaged }), "png", "a.png");
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining(`Png.chunks[1].crc at offset ${original.length - 16}: expected`),
    ]);
  });
});

describe("WAV", () => {
  test.each([
    [1, "8", [128, 28, 130, 128], "frames: 4, peak: 100"],
    [2, "16", [1, -300, 2, 4], "frames: 2, peak: 300"],
    [2, "24", [1, -70000], "frames: 1, peak: 70000"],
  ])("reads %d channels of %s bits from wavefile", async (channels, depth, samples, summary) => {
    const wav = new WaveFile();
    wav.fromScratch(channels, 8000, depth, samples);
    wav.setTag("INAM", "a title");
    const { all } = await run(scratch({ "a.wav": wav.toBuffer() }), "wav", "a.wav");
    expect(all).toBe(`channels: ${channels}, 8000 Hz, ${depth} bits\n${summary}\n`);
  });

  test("skips the padding after a chunk of odd size", async () => {
    const wav = new WaveFile();
    wav.fromScratch(1, 8000, "16", [5]);
    const plain = wav.toBuffer();
    const file = Buffer.concat([plain.subarray(0, 12), Buffer.from("note\x01\0\0\0x\0"), plain.subarray(12)]);
    file.writeUInt32LE(file.length - 8, 4);
    expect((await run(scratch({ "a.wav": file }), "wav", "a.wav")).all).toMatch(/frames: 1, peak: 5\n$/);
  });

  test("writes what wavefile writes", async () => {
    const folder = scratch();
    await run(folder, "wav", "tone.wav", "11025");
    const wav = new WaveFile();
    wav.fromScratch(
      1,
      44100,
      "16",
      Array.from({ length: 44100 }, (_, index) => [0, 16000, 0, -16000][index % 4]),
    );
    expect(readFileSync(folder.path("tone.wav")).equals(wav.toBuffer())).toBe(true);
  });
});

describe("tar", () => {
  const long = `${"folder/".repeat(16)}é.txt`;
  const files = { "a.txt": "hello\n", empty: "", block: "x".repeat(512), [long]: "deep" };
  const tar = (folder, ...args) => execFileSync("tar", args, { cwd: folder.path(), encoding: "utf8" });

  test("reads an archive of the system's tar", async () => {
    const folder = scratch(files);
    tar(folder, "--format=ustar", "-cf", "a.tar", ...Object.keys(files));
    const listing = Object.entries(files).map(([name, text]) => `${String(text.length).padStart(8)}  ${name}\n`);
    expect((await run(folder, "tar", "list", "a.tar")).all).toBe(listing.join(""));
    expect((await run(folder, "tar", "show", "a.tar", long)).all).toBe("deep");
  });

  test("writes an archive that the system's tar reads", async () => {
    const folder = scratch(files);
    await run(folder, "tar", "create", "a.tar", "a.txt", "empty", "block");
    expect(tar(folder, "-tf", "a.tar")).toBe("a.txt\nempty\nblock\n");
    expect(tar(folder, "-xOf", "a.tar")).toBe(files["a.txt"] + files.block);
    expect((await run(folder, "tar", "create", "b.tar", long)).stderr).toMatch(
      /^Tar\.entries\[0\]\.name: expected 100 bytes/,
    );
  });
});

describe("the socket protocol", () => {
  test("the demonstration talks to its own server", async () => {
    expect(await run(scratch(), "socket")).toMatchObject({ code: 0, all: "1: (nothing)\n2: (nothing)\n3: hello\n" });
  });

  test("the server answers plain bytes, and cuts off a false length", async () => {
    const folder = scratch({
      "serve.def": `
        import { createStore } from ${JSON.stringify(example("socket/server.def"))}
        const server = createStore((error) => console.log(error.message))
        server.listen(0, "127.0.0.1", () => console.log(server.address().port))`,
    });
    const server = folder.startDeference(["run", "serve.def"]);
    const port = Number(await server.until(/\d+\n/));

    const client = connect({ port, host: "127.0.0.1", noDelay: true });
    const replies = buffer(client);
    for (const byte of bytes("00000007 0001 02 016b beef   00000005 0002 01 016b")) {
      await new Promise((sent) => client.write(Uint8Array.of(byte), sent));
    }
    client.end();
    expect(hex(await replies)).toBe(hex(bytes("00000003 0001 00   00000005 0002 01 beef")));

    const greedy = connect(port, "127.0.0.1").resume();
    greedy.write(bytes("7fffffff 0003 02"));
    await once(greedy, "close");
    expect(await server.until(/\n/)).toMatch(/^Request\.body at offset 7: .*maxSize/);
    server.child.kill();
    await server.done;
  });
});
