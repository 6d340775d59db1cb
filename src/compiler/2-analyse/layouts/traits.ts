// What may be anywhere inside a shape, the layouts that it names included. Code that guards against one of these is
// left out where it cannot occur.
import { fixedBits, fixedSize, isScalar, looksAhead, normalises, shapesIn } from "./measures.ts";
import type { Field, LayoutModel, Shape } from "./model.ts";

export interface Traits {
  /** A type that rounds or trims its value. */
  inexact: boolean;
  /** A `[]`, a `peek` or a `while`, which depend on where the input ends. */
  seeksEnd: boolean;
  /** An `at` or a `pool`. */
  offsets: boolean;
}

/** What has to be assumed of a layout from another file. */
const ANYTHING: Traits = { inexact: true, seeksEnd: true, offsets: true };
/** Layouts are followed this deep, so that a long chain of them takes no stack. */
const DEEPEST = 64;

const known = new WeakMap<LayoutModel, Traits>();

const joined = (all: Traits[]): Traits => ({
  inexact: all.some(({ inexact }) => inexact),
  seeksEnd: all.some(({ seeksEnd }) => seeksEnd),
  offsets: all.some(({ offsets }) => offsets),
});

/** `open` has the layouts that are being looked through. The last of them adds nothing by naming itself. */
export function traitsOf(shape: Shape, open: LayoutModel[] = []): Traits {
  const parts = shapesIn(shape).flatMap((part): Traits[] => {
    if (part.kind === "layout") return part.local && part.local === open.at(-1) ? [] : [layoutTraits(part.local, open)];
    const isRest = "length" in part && part.length.kind === "rest" && !part.length.fills;
    return [{ inexact: normalises(part), seeksEnd: isRest || looksAhead(part), offsets: false }];
  });
  return joined(parts);
}

function layoutTraits(model: LayoutModel | undefined, open: LayoutModel[]): Traits {
  if (!model || open.includes(model) || open.length > DEEPEST) return ANYTHING;
  if (!known.has(model)) {
    const own = { inexact: false, seeksEnd: false, offsets: hasOffsets(model) };
    known.set(model, joined([own, ...model.fields.map(({ shape }) => traitsOf(shape, [...open, model]))]));
  }
  return known.get(model)!;
}

export const hasOffsets = ({ fields }: LayoutModel): boolean => fields.some(({ node, offset }) => offset || node.pool);

/** The size of a layout of this file, if that is one number. */
export function sizeOfLayout(shape: Shape): number | null {
  return shape.kind === "layout" && shape.local ? fixedSize(shape.local) : null;
}

/** Whether it is a layout of fixed size in which any bytes are valid. */
export function cannotFail(shape: Shape): boolean {
  return (
    shape.kind === "layout" &&
    !shape.node.arguments &&
    !!sizeOfLayout(shape) &&
    shape.local!.fields.every(takesAnyBytes)
  );
}

/** Whether it has a `load`, which a list of it calls with no checks: it is one run of fields, and any bytes are valid. */
export function hasLoad({ listed, alias, fields, varies }: LayoutModel): boolean {
  const isInRun = (field: Field): boolean =>
    takesAnyBytes(field) &&
    !field.node.condition &&
    !field.node.pool &&
    !field.node.value &&
    (isScalar(field.shape) || field.shape.kind === "blob");
  return listed && !alias && !varies && fields.length > 0 && fields.every(isInRun);
}

function takesAnyBytes({ node, shape, padding, offset }: Field): boolean {
  if (node.where || node.lazy || offset || fixedBits(shape) === null) return false;
  const isFree = (part: Shape): boolean =>
    part.kind === "blob"
      ? ["bytes", "latin1", "hex", "base64"].includes(part.encoding)
      : part.kind === "number" || part.kind === "bits" || (part.kind === "array" && !!fixedBits(part.element));
  return padding || (!node.value && shapesIn(shape).every(isFree));
}
