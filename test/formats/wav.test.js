import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { WaveFile } = createRequire(import.meta.url)("wavefile");
const { Wav } = await loadFormat("wav");

function sound(channels, depth, length, { container, change } = {}) {
  const wav = new WaveFile();
  wav.fromScratch(
    channels,
    8000,
    depth,
    Array.from({ length }, (_, index) => index % 100),
    { container },
  );
  change?.(wav);
  return wav.toBuffer();
}

/** As Python's `wave` writes one: with no byte after the last chunk. */
function unpadded() {
  const bytes = Buffer.from(sound(1, "8", 3).subarray(0, 47));
  bytes.writeUInt32LE(39, 4);
  bytes.writeUInt32LE(3, 40);
  return bytes;
}

const files = {
  pcm: sound(2, "16", 8, { change: (wav) => wav.setTag("INAM", "A title") }),
  extensible: sound(6, "20", 12),
  imaAdpcm: sound(1, "16", 1010, { change: (wav) => wav.toIMAADPCM() }),
  float: sound(1, "32f", 4),
};
survives(Wav, {
  ...files,
  "a RIFX file": sound(1, "16", 4, { container: "RIFX" }),
  "an odd length": sound(1, "8", 3),
  "an odd length, unpadded": unpadded(),
});

const chunkOf = (wav, id) => wav.form.chunks.find((chunk) => chunk.id === id);

test.each(Object.entries(files))("the encoding %s has its name", (encoding, bytes) => {
  expect(chunkOf(Wav.decode(bytes), "fmt ").body.encoding).toBe(encoding);
});

test("wavefile reads a sound after its samples and its title have grown", () => {
  const wav = Wav.decode(files.pcm);
  const [title] = chunkOf(wav, "LIST").body.items;
  expect(title.body.text).toBe("A title");
  title.body.text = "Another title!";
  chunkOf(wav, "data").body = new Uint8Array(400);
  const edited = new WaveFile(Wav.encode(wav));
  expect([edited.getTag("INAM"), edited.getSamples(true).length]).toEqual(["Another title!", 200]);
});
