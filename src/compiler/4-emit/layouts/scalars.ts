// Loads and stores. A DataView method does the work where there is one.
import * as ir from "../../ir/index.ts";
import { guard } from "./sites.ts";

const { literal } = ir;

/** The last argument of a DataView method. A single byte has no order. */
const order = (little: boolean, bits = 16): ir.Expression[] => (little && bits > 8 ? [literal(true)] : []);

function methodName({ form, bits }: ir.NumberType): string {
  const name = { unsigned: "Uint", signed: "Int", float: "Float" }[form] + bits;
  return bits === 64 && form !== "float" ? `Big${name}` : name;
}

export function load({ site, scalar, at, skip }: ir.Load): ir.Expression {
  if (scalar.kind === "bool") return ir.call(ir.helper("getBool"), site.cursor, at, site.key);
  return scalar.kind === "number" ? loadNumber(site.cursor, scalar, at) : loadBits(site.cursor, scalar, at, skip);
}

function loadNumber(cursor: ir.Identifier, type: ir.NumberType, at: ir.Expression): ir.Expression {
  const view = ir.member(cursor, "view");
  const name = `get${methodName(type)}`;
  const rest = [at, ...order(type.little, type.bits)];
  return type.bits === 24 ? ir.call(ir.helper(name), view, ...rest) : ir.call(ir.member(view, name), ...rest);
}

// b3, one bit in => (input.view.getUint8(at) >>> 4) & 7
function loadBits(cursor: ir.Identifier, type: ir.BitsType, at: ir.Expression, skip: number): ir.Expression {
  const { width, count, little } = type;
  const place = [ir.member(cursor, "bytes"), at, literal(skip), literal(width)];
  if (count !== null) return ir.call(ir.helper("getBitList"), ...place, literal(count), ...order(little));
  const bits = Math.ceil((skip + width) / 8) * 8;
  if (bits > 32) return ir.call(ir.helper("getBits"), ...place, ...order(little));

  const word = loadNumber(cursor, { kind: "number", form: "unsigned", bits, little }, at);
  const below = little ? skip : bits - skip - width;
  const shifted = below > 0 ? ir.binary(word, ">>>", literal(below)) : word;
  return below + width < bits ? ir.binary(shifted, "&", literal(2 ** width - 1)) : shifted;
}

export function store(step: ir.Store): ir.Statement[] {
  const { site, scalar, value, at, skip } = step;
  const bytes = ir.member(site.cursor, "bytes");
  if (scalar.kind === "number") return storeNumber(step, scalar);
  if (scalar.kind === "bool") {
    const byte = ir.conditional(value, literal(1), literal(0));
    return [checkType(step, "boolean"), ir.run(ir.assign(ir.member(bytes, at), byte))];
  }

  const { width, count, little } = scalar;
  const place = [at, literal(skip), literal(width)];
  if (count !== null) {
    return [
      ir.run(
        ir.call(ir.helper("setBitList"), site.cursor, ...place, literal(count), value, site.key, ...order(little)),
      ),
    ];
  }
  const below = little ? skip : 8 - skip - width;
  const view = ir.member(site.cursor, "view");
  const shifted = below > 0 ? ir.binary(value, "<<", literal(below)) : value;
  const set =
    skip + width <= 8
      ? ir.call(ir.member(view, "setUint8"), at, ir.binary(ir.call(ir.member(view, "getUint8"), at), "|", shifted))
      : ir.call(ir.helper("setBits"), bytes, ...place, value, ...order(little));
  return [checkRange(step, 0, 2 ** width - 1), ir.run(set)];
}

function storeNumber(step: ir.Store, type: ir.NumberType): ir.Statement[] {
  const view = ir.member(step.site.cursor, "view");
  const rest = [step.at, step.value, ...order(type.little, type.bits)];
  const set = ir.run(
    type.bits === 24
      ? ir.call(ir.helper("setInt24"), view, ...rest)
      : ir.call(ir.member(view, `set${methodName(type)}`), ...rest),
  );
  if (type.form === "float") return [checkType(step, "number"), set];

  const values = 1n << BigInt(type.bits);
  const min = type.form === "signed" ? -values / 2n : 0n;
  const max = min + values - 1n;
  if (type.bits === 64) return step.isLength ? [set] : [checkRange(step, min, max), set];
  return [checkRange(step, Number(min), Number(max)), set];
}

function checkType({ site, value }: ir.Store, type: "number" | "boolean"): ir.Statement {
  const error = ir.call(ir.helper("unexpected"), site.cursor, literal(`a ${type}`), value, site.key);
  return guard(ir.binary(ir.unary("typeof", value), "!==", literal(type)), error);
}

function checkRange<N extends number | bigint>({ site, value, isLength }: ir.Store, min: N, max: N): ir.Statement {
  const tooLarge = ir.binary(value, ">", literal(max));
  if (isLength) {
    return guard(
      tooLarge,
      ir.call(ir.helper("unexpected"), site.cursor, literal(`a length of at most ${max}`), value, site.key),
    );
  }
  const least = min < 0 ? ir.unary("-", literal(-min)) : literal(min);
  const wrongType =
    typeof min === "bigint"
      ? ir.binary(ir.unary("typeof", value), "!==", literal("bigint"))
      : ir.unary("!", ir.call(ir.helper("isInteger"), value));
  const error = ir.call(ir.helper("outOfRange"), site.cursor, value, least, literal(max), site.key);
  return guard(ir.any([wrongType, ir.binary(value, "<", least), tooLarge]), error);
}
