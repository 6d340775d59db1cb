// A layout's fields, with their shapes and with what each is derived from.
import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import { derives, isWeightless, shapesIn, shapesOutsideWindows, standingBits } from "./measures.ts";
import type { Field, FieldNode } from "./model.ts";
import { nodesIn } from "./nodes.ts";
import { offsetOf } from "./offsets.ts";
import { fieldShape, type Surroundings } from "./shapes.ts";

/** A computed field or an alias, as a field that lacks the other clauses. */
function asField(
  { start, end }: Ast.Span,
  name: FieldNode["name"],
  { fieldType = null, within = null, value = null }: Partial<FieldNode>,
): FieldNode {
  return { start, end, lazy: null, pool: null, name, fieldType, within, at: null, condition: null, value, where: null };
}

function fieldNodes({ name, alias, fields }: Ast.Layout): FieldNode[] {
  if (alias) return [asField(alias, name, alias)];
  return fields.map((field) => (field.type === "LayoutField" ? field : asField(field, field.name, field)));
}

export function readFields(layout: Ast.Layout, file: Pick<Surroundings, "source" | "report" | "hides">): Field[] {
  const { source, report, hides } = file;
  const { order } = layout;
  const earlier = new Map<string, Field>();
  const targets = layout.parameters?.list.map(({ target }) => target) ?? [];
  const parameters = new Set(nodesIn(targets, "Identifier").map(({ name }) => name));
  const little = order?.condition ? "chosen" : order?.order === "little";
  const around: Surroundings = { source, report, hides, little, earlier, parameters, bound: new Set(), fills: false };

  const fields = fieldNodes(layout).map((node, index) => {
    const key = layout.alias ? "result" : keyName(node.name);
    const field: Field = {
      node,
      index,
      key,
      padding: node.name.type === "Identifier" && key === "_",
      shape: fieldShape(around, node),
      offset: node.at && offsetOf(node.at, earlier),
      measures: [],
      windows: [],
      uses: { condition: [], shape: [], choice: [], value: [], where: [], ahead: [] },
      raws: [],
      needs: [],
      named: false,
      inspected: false,
    };
    if (!isBlank(field)) noteMeasures(field);
    if (field.padding) return field;
    if (earlier.has(key)) report("duplicate-field", node.name, { name: key, note: earlier.get(key)!.node.name });
    else earlier.set(key, field);
    return field;
  });
  leaveRoom(fields);
  return fields;
}

/** Padding with no `= value` has nothing to measure, so a count that it names is not derived from it. */
export const isBlank = ({ padding, node }: Field): boolean => padding && !node.value;

function noteMeasures(user: Field): void {
  const note = ({ measures }: Field): unknown => measures.at(-1) === user || measures.push(user);
  for (const shape of shapesIn(user.shape)) {
    if (!("length" in shape) || !derives(shape.length)) continue;
    note(shape.length.field);
    if (shape.kind === "window") shape.length.field.windows.push(user);
  }
  const offset = user.offset?.sum?.field;
  if (offset && !offset.node.value) note(offset);
}

/** A `[]` leaves room for the fields after it, if the compiler knows how much that is. */
function leaveRoom(fields: Field[]): void {
  let bits = 0;
  for (const field of fields.toReversed()) {
    if (isWeightless(field)) continue;
    for (const shape of shapesOutsideWindows(field.shape)) {
      if ("length" in shape && shape.length.kind === "rest") shape.length.room = Math.ceil(bits / 8);
    }
    const size = standingBits(field);
    if (size === null || shapesIn(field.shape).some(({ kind }) => kind === "layout")) return;
    bits += size;
  }
}
