// For people.
export { crc32 } from "./crc32.ts";
export { EncumberError } from "./errors.ts";
export type { Layout } from "./layout.ts";

// For generated code.
export { getBitList, getBits, setBitList, setBits } from "./bits.ts";
export { advanced, between, enter, leave, toLength } from "./cursor.ts";
export { agree, checkValue, listedBytes, normalFloat, normalHex, normalPadded, sizeOfText } from "./derived.ts";
export { unexpected } from "./errors.ts";
export { checkCount, countRest, fork, lacks, narrow, overwrite, take, truncated, widen } from "./input.ts";
export { layout } from "./layout.ts";
export { allocate, append, joined } from "./lists.ts";
export { getBase64, getHex, putBase64, putHex } from "./notations.ts";
export {
  getBool,
  getInt24,
  getUint24,
  isInteger,
  lacksVarint,
  outOfRange,
  putVarint,
  setInt24,
  setVarint,
  takeVarint,
} from "./numbers.ts";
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
export type { Input, Output, Pausing, Wire } from "./protocol.ts";
export { lacksTerminator, takeUntil, terminate } from "./terminators.ts";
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
