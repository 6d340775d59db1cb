import omggif from "omggif";
import { expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { Gif } = await loadFormat("gif");

function animation() {
  const bytes = Buffer.alloc(10_000);
  const writer = new omggif.GifWriter(bytes, 40, 40, { palette: [0xff8000, 0, 0xffffff, 0x0000ff], loop: 0 });
  const pixels = Array.from({ length: 1600 }, (_, index) => (index * index * 7 + (index >> 3)) % 4);
  writer.addFrame(0, 0, 40, 40, pixels, { delay: 10, disposal: 2 });
  writer.addFrame(1, 1, 2, 1, [0, 1], { palette: [0x112233, 0x445566], transparent: 1 });
  return bytes.subarray(0, writer.end());
}

survives(Gif, { "an animation": animation() });

test("omggif reads an animation after a comment and a frame are added", () => {
  const gif = Gif.decode(animation());
  const [loop, control, frame] = gif.blocks;
  expect([gif.colours[0], loop.body.body.name, control.body.body]).toMatchObject([
    "ff8000",
    "NETSCAPE2.0",
    { delay: 10, disposal: 2 },
  ]);
  gif.blocks.splice(-1, 0, { kind: "extension", body: { label: "comment", body: ["hello"] } }, control, frame);

  const reader = new omggif.GifReader(Gif.encode(gif));
  const pixelsOf = (index, pixels = new Uint8Array(6400)) => (reader.decodeAndBlitFrameRGBA(index, pixels), pixels);
  expect([reader.numFrames(), reader.frameInfo(2).delay]).toEqual([3, 10]);
  expect(pixelsOf(2)).toEqual(pixelsOf(0));
});
