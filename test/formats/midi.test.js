import { parseMidi, writeMidi } from "midi-file";
import { expect, test } from "vitest";
import { loadFormat, survives } from "./format.js";

const { Midi } = await loadFormat("midi");
const note = (deltaTime, noteNumber) => ({ deltaTime, type: "noteOn", channel: 1, noteNumber, velocity: 90 });
const end = { deltaTime: 0, type: "endOfTrack" };
const song = {
  header: { format: 1, ticksPerBeat: 480 },
  tracks: [
    [
      { deltaTime: 0, type: "setTempo", microsecondsPerBeat: 500_000 },
      { deltaTime: 0, type: "sysEx", data: [1, 0xf7] },
      end,
    ],
    [
      { deltaTime: 0, type: "trackName", text: "Piano" },
      { deltaTime: 0, type: "programChange", channel: 1, programNumber: 3 },
      ...[note(0, 60), note(480, 62), note(200_000, 64)],
      { deltaTime: 1, type: "pitchBend", channel: 1, value: 100 },
      end,
    ],
  ],
};

const files = {
  "a song": Uint8Array.from(writeMidi(song)),
  "one with running status": Uint8Array.from(writeMidi(song, { running: true })),
};
survives(Midi, files);

test.each(Object.entries(files))("midi-file reads %s after a name and a pause have grown", (_, bytes) => {
  const midi = Midi.decode(bytes);
  const [name, , first, second] = midi.chunks[1].body;
  expect([name.message.data, second.delta, second.message]).toEqual(["Piano", 480, { key: 62, velocity: 90 }]);
  name.message.data = "x".repeat(200);
  first.delta = 20_000;
  midi.chunks.shift();
  const { header, tracks } = parseMidi(Midi.encode(midi));
  expect([header.numTracks, tracks[0][0].text, ...tracks[0].slice(2, 5)]).toMatchObject([
    1,
    "x".repeat(200),
    note(20_000, 60),
    note(480, 62),
    note(200_000, 64),
  ]);
});
