import type { Reporter } from "../../../diagnostics/reporter.ts";
import type * as Ast from "../../ast/index.ts";
import type { Context } from "../context.ts";
import { yieldsToScope } from "./built-ins.ts";
import { readFields } from "./fields.ts";
import { linkFields } from "./links.ts";
import { warnOfMistakes } from "./mistakes.ts";
import type { Field, LayoutModel } from "./model.ts";
import { checkFields, checkWindowSizes } from "./rules.ts";
import { scheduleEncoding } from "./schedule.ts";
import { visitLayout } from "./scopes.ts";

export function analyseLayout(cx: Context, node: Ast.Layout): void {
  const { reporter, analysis, source } = cx;
  const model: LayoutModel = {
    receiver: cx.frame.receiver,
    alias: node.alias !== null,
    listed: false,
    varies: !!node.parameters?.list.length || !!node.order?.condition,
    // A first reading tells which fields are derived, and so what an `= value` sees.
    fields: readFields(node, { source, report: () => {}, hides: () => false }),
    references: new Map(),
    otherNames: new Set(),
    encoding: [],
  };
  analysis.layouts.set(node, model);
  analysis.layoutsByName.set(node.name, model);
  const declared = visitLayout(cx, node, model.fields);

  cx.later(() => {
    // Only now is it known whether the file has its own `u48`.
    const hides = (word: Ast.Identifier): boolean => yieldsToScope(word.name) && analysis.bindingOf(word) !== undefined;
    const report: Reporter["report"] = reporter.report.bind(reporter);
    model.fields = readFields(node, { source, report, hides });
    checkFields(reporter, model.fields, node.alias !== null);
    linkFields(cx, node, model, declared);
    warnOfMistakes(cx, node, model);
    if (!checkWindowSizes(reporter, model)) return;
    const circular = new Set<Field>();
    model.encoding = scheduleEncoding(model.fields, (field) => circular.add(field));
    for (const field of circular) reporter.report("circular-field", field.node, { name: field.key });
  });
}
