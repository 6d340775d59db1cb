import { toBytes } from "./cursor.ts";

/** Four tables of 256: what a byte adds to the checksum when 0, 1, 2 or 3 more follow it. */
const TABLES = /* @__PURE__ */ (() => {
  const tables = new Int32Array(1024);
  for (let index = 0; index < 1024; index++) {
    let crc = index < 256 ? index : tables[index - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    tables[index] = crc;
  }
  return tables;
})();

/** The CRC-32 of PNG, gzip and zip, unsigned. To go on from earlier bytes, pass their checksum as `previous`. */
export function crc32(source: ArrayBufferLike | ArrayBufferView, previous = 0): number {
  const bytes = toBytes(source);
  let crc = ~previous;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc =
      TABLES[768 + ((crc ^ bytes[at]) & 255)] ^
      TABLES[512 + (((crc >>> 8) ^ bytes[at + 1]) & 255)] ^
      TABLES[256 + (((crc >>> 16) ^ bytes[at + 2]) & 255)] ^
      TABLES[(crc >>> 24) ^ bytes[at + 3]];
  }
  while (at < bytes.length) crc = (crc >>> 8) ^ TABLES[(crc ^ bytes[at++]) & 255];
  return ~crc >>> 0;
}
