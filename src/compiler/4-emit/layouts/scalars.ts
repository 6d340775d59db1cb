// Loads and stores. A DataView method does the work where there is one.
import * as ir from "../../ir/index.ts";
import { guard } from "./failures.ts";

const { literal } = ir;

/** The most bits that a number holds exactly. */
const SAFE_BITS = 53;

/** The last argument of a DataView method. Big is the default, and a single byte has no order. */
function order(little: ir.Expression, bits = 16): ir.Expression[] {
  return bits === 8 || (little.type === "Literal" && !little.value) ? [] : [little];
}

function methodName({ form, bits }: ir.NumberType): string {
  const name = { unsigned: "Uint", signed: "Int", float: "Float" }[form] + bits;
  return bits === 64 && form !== "float" ? `Big${name}` : name;
}

const lacksMethod = ({ form, bits }: ir.NumberType): boolean => bits % 24 === 0 || (form === "float" && bits === 16);

export function load(step: ir.LoadScalar): ir.Expression {
  const { blame, scalar, at } = step;
  if (scalar.kind === "bool") return ir.call(ir.helper("getBool"), blame.cursor, at, blame.key);
  return scalar.kind === "number" ? loadNumber(step, scalar) : loadBits(step, scalar);
}

// u16le => input.view.getUint16(at, true)
function loadNumber({ blame, at, little }: ir.LoadScalar, type: ir.NumberType): ir.Expression {
  const view = ir.member(blame.cursor, "view");
  const name = `get${methodName(type)}`;
  const rest = [at, ...order(little, type.bits)];
  return lacksMethod(type) ? ir.call(ir.helper(name), view, ...rest) : ir.call(ir.member(view, name), ...rest);
}

// b3, one bit in => (input.view.getUint8(at) >>> 4) & 7
function loadBits(step: ir.LoadScalar, { width, count, little }: ir.BitsType): ir.Expression {
  const { blame, at, skip } = step;
  const place = [ir.member(blame.cursor, "bytes"), at, literal(skip), literal(width)];
  const family = width > SAFE_BITS ? "getWide" : width > 32 ? "getLong" : "get";
  if (count !== null) return ir.call(ir.helper(`${family}BitList`), ...place, literal(count), ...order(step.little));
  const bits = Math.ceil((skip + width) / 8) * 8;
  if (bits > 32 || little === "chosen") return ir.call(ir.helper(`${family}Bits`), ...place, ...order(step.little));

  const word = loadNumber(step, { kind: "number", form: "unsigned", bits, little });
  const below = little ? skip : bits - skip - width;
  const shifted = below > 0 ? ir.binary(word, ">>>", literal(below)) : word;
  return below + width < bits ? ir.binary(shifted, "&", literal(2 ** width - 1)) : shifted;
}

export function store(step: ir.StoreScalar): ir.Statement[] {
  const { blame, scalar, value, at } = step;
  if (scalar.kind === "number") return storeNumber(step, scalar);
  if (scalar.kind === "bits") return storeBits(step, scalar);
  const error = ir.call(ir.helper("unexpected"), blame.cursor, literal("a boolean"), value, blame.key);
  return [
    guard(ir.binary(ir.unary("typeof", value), "!==", literal("boolean")), error),
    ir.run(ir.assign(ir.member(ir.member(blame.cursor, "bytes"), at), ir.conditional(value, literal(1), literal(0)))),
  ];
}

// b3, one bit in => output.view.setUint8(at, output.view.getUint8(at) | (value << 4))
function storeBits(step: ir.StoreScalar, { width, count, little }: ir.BitsType): ir.Statement[] {
  const { blame, value, at, skip } = step;
  const place = [at, literal(skip), literal(width)];
  const family = width > 32 ? "setWide" : "set";
  if (count !== null) {
    const rest = [literal(count), value, blame.key, ...order(step.little)];
    return [ir.run(ir.call(ir.helper(`${family}BitList`), blame.cursor, ...place, ...rest))];
  }
  const below = little ? skip : 8 - skip - width;
  const view = ir.member(blame.cursor, "view");
  const shifted = below > 0 ? ir.binary(value, "<<", literal(below)) : value;
  const set =
    skip + width <= 8 && little !== "chosen"
      ? ir.call(ir.member(view, "setUint8"), at, ir.binary(ir.call(ir.member(view, "getUint8"), at), "|", shifted))
      : ir.call(ir.helper(`${family}Bits`), ir.member(blame.cursor, "bytes"), ...place, value, ...order(step.little));
  return [...checkRange(step, width, false), ir.run(set)];
}

// u8 => if (!isUint(value, 255)) throw outOfRange(…); output.view.setUint8(at, value)
function storeNumber(step: ir.StoreScalar, type: ir.NumberType): ir.Statement[] {
  const { blame, value } = step;
  const { form, bits } = type;
  const view = ir.member(blame.cursor, "view");
  const checked = form === "float" ? ir.call(ir.helper(`asF${bits}`), blame.cursor, value, blame.key) : value;
  const rest = [step.at, checked, ...order(step.little, bits)];
  const set = lacksMethod(type)
    ? ir.call(ir.helper(form === "float" ? "setFloat16" : `setInt${bits}`), view, ...rest)
    : ir.call(ir.member(view, `set${methodName(type)}`), ...rest);
  return [...(form === "float" ? [] : checkRange(step, bits, form === "signed")), ir.run(set)];
}

function checkRange({ blame, value, isLength }: ir.StoreScalar, bits: number, signed: boolean): ir.Statement[] {
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  const number = (big: bigint): ir.Expression => literal(bits > SAFE_BITS ? big : Number(big));
  const [min, max] = [signed ? ir.unary("-", number(limit)) : number(0n), number(limit - 1n)];
  if (isLength) {
    const expected = literal(`a length of at most ${limit - 1n}`);
    const error = ir.call(ir.helper("unexpected"), blame.cursor, expected, value, blame.key);
    return bits > SAFE_BITS ? [] : [guard(ir.binary(value, ">", max), error)];
  }
  const error = ir.call(ir.helper("outOfRange"), blame.cursor, value, min, max, blame.key);
  if (bits <= 32) {
    const fits = signed
      ? ir.call(ir.helper("isInt"), value, literal(32 - bits))
      : ir.call(ir.helper("isUint"), value, max);
    return [guard(ir.unary("!", fits), error)];
  }
  const wrongType =
    bits > SAFE_BITS
      ? ir.binary(ir.unary("typeof", value), "!==", literal("bigint"))
      : ir.unary("!", ir.call(ir.helper("isInteger"), value));
  return [guard(ir.any([wrongType, ir.binary(value, "<", min), ir.binary(value, ">", max)]), error)];
}
