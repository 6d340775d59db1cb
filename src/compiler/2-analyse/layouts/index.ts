import { keyName } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { derives, shapesIn } from "./measures.ts";
import type { Field, LayoutModel } from "./model.ts";
import { FieldNames } from "./names.ts";
import { nodesIn } from "./nodes.ts";
import { checkFields, checkWindowSizes } from "./rules.ts";
import { scheduleEncoding } from "./schedule.ts";
import { fieldShape, refuseForm } from "./shapes.ts";

export function analyseLayout(cx: Context, node: Ast.Layout): void {
  const { reporter } = cx;
  const model: LayoutModel = {
    receiver: cx.frame.receiver,
    fields: readFields(cx, node),
    references: new Map(),
    otherNames: new Set(),
    encoding: [],
  };
  cx.analysis.layouts.set(node, model);
  checkFields(reporter, model.fields);

  const names = new FieldNames(cx, node, model);
  names.visit();
  cx.later(() => {
    names.link();
    if (!checkWindowSizes(reporter, model)) return;
    const circular = new Set<Field>();
    model.encoding = scheduleEncoding(model.fields, (field) => circular.add(field));
    for (const field of circular) reporter.report("circular-field", field.node, { name: field.key });
  });
}

function readFields({ reporter }: Context, layout: Ast.Layout): Field[] {
  const earlier = new Map<string, Field>();
  const targets = layout.parameters?.list.map(({ target }) => target) ?? [];
  const parameters = new Set(nodesIn(targets, "Identifier").map(({ name }) => name));
  const around = { reporter, little: layout.order?.order === "little", earlier, parameters, bound: new Set<string>() };

  const fields = layout.fields.filter(
    (node): node is Ast.LayoutField => node.type === "LayoutField" && !node.at && !node.pool,
  );
  if (fields.length < layout.fields.length || layout.alias || layout.order?.condition) refuseForm(around, layout);
  return fields.map((node, index) => {
    const key = keyName(node.name);
    const field: Field = {
      node,
      index,
      key,
      padding: node.name.type === "Identifier" && key === "_",
      shape: fieldShape(around, node),
      measures: [],
      windows: [],
      uses: { condition: [], shape: [], choice: [], value: [], where: [] },
      raws: [],
      inspected: false,
    };
    // Padding has no value to measure.
    for (const shape of field.padding && !node.value ? [] : shapesIn(field.shape)) {
      if (!("length" in shape) || !derives(shape.length)) continue;
      const { measures, windows } = shape.length.field;
      if (measures.at(-1) !== field) measures.push(field);
      if (shape.kind === "window") windows.push(field);
    }
    if (field.padding) return field;
    if (earlier.has(key))
      reporter.report("duplicate-field", node.name, { name: key, note: earlier.get(key)!.node.name });
    else earlier.set(key, field);
    return field;
  });
}
