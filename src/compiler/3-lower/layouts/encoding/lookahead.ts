// Finding a count before the field that it counts is written, because a condition or a variant needs it.
// `n: u8, items: u8[n] if n > 0` → `if ($isList(items)) nNeeded ??= items.length;`
import { countsOf, derives, isBigint, isOpaque, shapesIn } from "../../../2-analyse/layouts/measures.ts";
import type { Action, ConvertedShape, Count, Field, Shape } from "../../../2-analyse/layouts/model.ts";
import { holds } from "../../../2-analyse/layouts/nodes.ts";
import * as ir from "../../../ir/index.ts";
import { hasType, helper, helperAt, isDefined, isUndefined, plus } from "../expressions.ts";
import { textHelper } from "../text.ts";
import type { Encoder } from "./encoder.ts";
import { writeShape } from "./shapes.ts";

/**
 * Measures a value that has not been written yet. One of the wrong type is passed over: writing it will report that, as
 * it will a length that disagrees with the first.
 */
export function measureAhead(coder: Encoder, { field: count, user, choose }: Action & { do: "measure" }): void {
  const blame = coder.blameOf(user);
  const uses = (part: Shape): boolean => "length" in part && derives(part.length) && part.length.field === count;

  function measure(shape: Shape, value: ir.Expression, sure: boolean): void {
    const offer = (length: ir.Expression): void =>
      coder.run(ir.assign(coder.counts.tallyOf(count), plus(length, -(shape as { length: Count }).length.plus), "??="));
    if (!shapesIn(shape).some(uses)) return;

    if (shape.kind === "window") measure(shape.inner, value, sure);
    else if (shape.kind === "variant" && sure) coder.choose(shape, [], (arm) => measure(arm, value, sure));
    else if (shape.kind === "variant") for (const arm of shape.arms) measure(arm, value, sure);
    else if (shape.kind === "converted") {
      if (!canRun(coder, user, shape)) return;
      measure(
        shape.inner,
        coder.keep("stored", helperAt(blame, "encodeIfAble", value, coder.lx.expression(shape.codec))),
        sure,
      );
    } else if (shape.kind === "blob" && shape.encoding !== "bytes") {
      coder.when(hasType(value, "string"), () =>
        offer(helperAt(blame, "sizeOfText", value, textHelper(coder, "put", shape))),
      );
    } else {
      coder.when(helper("isList", value), () => {
        if (uses(shape) || shape.kind !== "array") return offer(ir.member(value, "length"));
        const item = coder.names.temporary("item");
        const body = ir.block(coder.block(() => measure(shape.element, item, sure && !shape.before)));
        coder.add({ type: "ForOfStatement", await: false, left: ir.variable(item), right: value, body });
      });
    }
  }

  coder.when(coder.conditionOf(user), () => measure(user.shape, coder.values.ahead(user), choose));
}

/** Whether all that a codec names has a value, out here where no variant has been chosen. */
function canRun({ lx: { analysis }, model, known }: Encoder, user: Field, { codec }: ConvertedShape): boolean {
  if (user.raws.some(({ node }) => holds(codec, node))) return false;
  return analysis.referencesIn(codec).every((name) => {
    const field = model.references.get(name);
    const declaration = analysis.bindingOf(name)?.node;
    return field ? known.has(field) : !declaration || holds(codec, declaration) || !holds(user.node, declaration);
  });
}

/**
 * `n: i32, data: match (n) { -1 => bytes[0], _ => bytes[n] }` →
 * `if (nKept) { const n = fields.n; nKept = n === -1 && $takes(output, …, () => { … }); }`
 */
export function keepCount(coder: Encoder, { field: count, user, through }: Action & { do: "keep" }): void {
  const { counts, names, typing } = coder;
  const given = counts.given(count);
  if (!counts.kept.has(count)) {
    const tally = counts.tallied(count);
    const isValid = isOpaque(count.shape)
      ? isDefined(given)
      : hasType(given, isBigint(count.shape) ? "bigint" : "number");
    counts.kept.set(count, names.temporary(names.about(count, "Kept")));
    coder.add(ir.variable(counts.kept.get(count)!, ir.all([...(tally ? [isUndefined(tally)] : []), isValid])));
  }
  const kept = counts.kept.get(count)!;
  const drop = ir.run(ir.assign(kept, ir.literal(false)));

  function tryOut(shape: Shape): void {
    if (shape.kind === "variant") return coder.choose(shape, [drop], tryOut);
    const mayUse = countsOf(shape).includes(count);
    if (mayUse && !shapesIn(shape).some(({ kind }) => kind === "variant")) return coder.add(drop);
    const trial = coder.closure([], () => {
      const [value, unused] = [names.temporary("tried"), names.temporary("unused")];
      coder.add(ir.variable(typing.declared(value, "unchecked"), coder.values.ahead(user)));
      if (mayUse) coder.add(ir.variable(unused, ir.literal(true)));
      const derive = ({ field }: Count, length: ir.Expression): boolean => {
        if (counts.isFinal(field)) return false;
        // It is the length's expression that writes text or bytes.
        coder.run(length);
        if (field === count) coder.run(ir.assign(unused, ir.literal(false)));
        return true;
      };
      writeShape(
        { ...coder.fields.writing(user), value, derive, echo: (written) => coder.run(ir.assign(value, written)) },
        shape,
      );
      return mayUse ? unused : ir.literal(true);
    });
    coder.run(ir.assign(kept, helper("takes", coder.cursor, coder.record, ir.literal(user.key), trial)));
  }

  const present = coder.conditionOf(user);
  coder.when(ir.all([kept, ...(present ? [present] : [])]), () => {
    coder.add(ir.constant(names.of(count), typing.cast(given, { value: count.shape })));
    for (const field of through) {
      coder.focus(field);
      coder.add(ir.constant(names.of(field), coder.clause(field, "value")));
    }
    coder.focus(user);
    coder.focusRaws(user, ["shape"]);
    tryOut(user.shape);
  });
}
