import { asRecord as $asRecord, between as $between, checkValue as $checkValue, getAscii as $getAscii, getBytes as $getBytes, isInteger as $isInteger, lacks as $lacks, layout as $layout, matches as $matches, outOfRange as $outOfRange, padTo as $padTo, putAscii as $putAscii, putBytes as $putBytes, reserve as $reserve, take as $take, truncated as $truncated, unpadded as $unpadded } from "deference/runtime";
import { crc32, EncumberError } from "deference/runtime"

const Chunk = /* @__PURE__ */ $layout({
  name: "Chunk",
  read: (input) => {
    const at = input.at;
    if ((input.at += 8) > input.end) throw $truncated(input, at, ["length", 4], ["type", 4]);
    const length = input.view.getUint32(at);
    const type = $getAscii(input, at + 4, $unpadded(input, at + 4, 4), "type");
    const dataStart = input.at;
    const data = $getBytes(input, $take(input, length, "data", dataStart), length);
    const dataEnd = input.at;
    const at2 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at2, ["crc", 4]);
    const crc = input.view.getUint32(at2);
    $checkValue(input, crc, crc32($between(input, at + 4, dataEnd)), "crc", at2);
    return { length, type, data, crc };
  },
  write: (output, value) => {
    const fields = $asRecord(output, value);
    const at = $reserve(output, 4);
    const type = fields.type;
    const typeStart = output.at;
    $padTo(output, $putAscii(output, type, "type"), 4, "type");
    const data = fields.data;
    const length = $putBytes(output, data, "data");
    const dataEnd = output.at;
    if (!$isInteger(length) || length < 0 || length > 4294967295) throw $outOfRange(output, length, 0, 4294967295, "length");
    output.view.setUint32(at, length);
    const at2 = $reserve(output, 4);
    const crc = crc32($between(output, typeStart, dataEnd));
    if (!$isInteger(crc) || crc < 0 || crc > 4294967295) throw $outOfRange(output, crc, 0, 4294967295, "crc");
    output.view.setUint32(at2, crc);
    return output.echo ? { length, type, data, crc } : value;
  },
  stream: function*(input) {
    while ($lacks(input, 8)) yield;
    const at = input.at;
    if ((input.at += 8) > input.end) throw $truncated(input, at, ["length", 4], ["type", 4]);
    const length = input.view.getUint32(at);
    const type = $getAscii(input, at + 4, $unpadded(input, at + 4, 4), "type");
    const dataStart = input.at;
    while ($lacks(input, length)) yield;
    const data = $getBytes(input, $take(input, length, "data", dataStart), length);
    const dataEnd = input.at;
    while ($lacks(input, 4)) yield;
    const at2 = input.at;
    if ((input.at += 4) > input.end) throw $truncated(input, at2, ["crc", 4]);
    const crc = input.view.getUint32(at2);
    $checkValue(input, crc, crc32($between(input, at + 4, dataEnd)), "crc", at2);
    return { length, type, data, crc };
  }
});
const bytes = Chunk.encode({ type: "IEND", data: new Uint8Array() })
console.log((() => {
  const items$ = [];
  for (const byte of bytes) {
    items$.push(byte.toString(16));
  }
  return items$;
})().join(" "))

bytes[11] = 0
console.log((() => {
  try {
    return Chunk.decode(bytes);
  } catch (error$) {
    if ($matches(error$, EncumberError) && error$ !== null && (typeof error$ === "object" || typeof error$ === "function") && "path" in error$ && "offset" in error$) {
      const path = error$.path;
      const offset = error$.offset;
      return `${path} at ${offset}`;
    }
    throw error$;
  }
})())
