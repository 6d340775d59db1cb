// For people.
export type { Codec } from "./conversions.ts";
export { crc32 } from "./crc32.ts";
export { EncumberError } from "./errors.ts";
export type { Layout } from "./layout.ts";
export type { Decoded, Encodable } from "./values.ts";
export { named, type NameCodec } from "./named.ts";

// For generated code.
export {
  blanked,
  getBitList,
  getBits,
  getLongBitList,
  getLongBits,
  getWideBitList,
  getWideBits,
  setBitList,
  setBits,
  setWideBitList,
  setWideBits,
} from "./bits.ts";
export {
  decodeEach,
  decodeVia,
  echoVia,
  encodeCount,
  encodeEach,
  encodeIfAble,
  encodeVia,
  type Encodes,
} from "./conversions.ts";
export { advanced, between, down, enter, enterAlias, leave, leaveAlias, toLength, up } from "./cursor.ts";
export {
  agree,
  checkValue,
  countAs,
  listedBytes,
  normalFloat,
  normalHex,
  normalPadded,
  sizeOfText,
} from "./derived.ts";
export { cut, paste, pasteAt, takes, type Draft } from "./drafts.ts";
export { asWritten, watch } from "./echoes.ts";
export { unexpected } from "./errors.ts";
export { asF16, getFloat16, normalHalf, setFloat16 } from "./halves.ts";
export {
  ahead,
  checkCount,
  countRest,
  fork,
  lacks,
  narrow,
  overwrite,
  bytesLeft,
  take,
  truncated,
  widen,
} from "./input.ts";
export { layout } from "./layout.ts";
export { allocate, append, joined, listOf } from "./lists.ts";
export { getBase64, getHex, putBase64, putHex } from "./notations.ts";
export {
  asF32,
  asF64,
  getBool,
  getInt24,
  getInt48,
  getUint24,
  getUint48,
  isInt,
  isInteger,
  isUint,
  outOfRange,
  setInt24,
  setInt48,
} from "./numbers.ts";
export { bytesAt, enterPool, jump, jumpBack, leavePool } from "./offsets.ts";
export {
  asBytes,
  asList,
  asRecord,
  asString,
  checkLength,
  isList,
  makeRoom,
  moveBack,
  padTo,
  putBytes,
  reserve,
} from "./output.ts";
export { doubt, planned } from "./passes.ts";
export { checkEnding, expectMore, expectNoMore, expectPeek } from "./peeks.ts";
export { confirm, place } from "./placement.ts";
export type { Placed } from "./placing.ts";
export { holds, point, withPointer, type Pointer } from "./pointers.ts";
export { closePool, markPool, openPool, poolContent } from "./pools.ts";
export type { Input, Output, Pausing, Wire } from "./protocol.ts";
export { fillBuffer, getFound, lacksTerminator, takeBuffer, takeUntil, terminate } from "./terminators.ts";
export {
  getAscii,
  getBytes,
  getLatin1,
  getUtf16be,
  getUtf16le,
  getUtf8,
  putAscii,
  putLatin1,
  putUtf16be,
  putUtf16le,
  putUtf8,
  unpadded,
} from "./text.ts";
export { lacksVarint, putSvarint, putVarint, setSvarint, setVarint, takeSvarint, takeVarint } from "./varints.ts";
export { begin, finish, seal } from "./windows.ts";
