// `encumber P { x: u8 }` → `const P = $layout({ name: "P", read: (input) => …, write: (output, value) => …, size: 1 });`
import { fixedSize, readsToEnd, streamedShapes } from "../../2-analyse/layouts/measures.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { callGenerator } from "../surroundings.ts";
import type { Subject } from "./coder.ts";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { Names } from "./names.ts";
import { globalType, valueType, type Type } from "./types.ts";

export function lowerLayout(lx: Lowering, node: Ast.Layout): ir.Statement {
  const model = lx.analysis.layouts.get(node)!;
  const subject: Subject = { lx, node, model, names: new Names(lx, node, model) };
  const compiled = ir.object([
    ir.property("name", ir.literal(node.name.name)),
    ir.property("read", readFunction(subject)),
    ir.property("write", writeFunction(subject)),
    ...streamMembers(subject),
  ]);
  // So that a bundler drops a layout that nothing uses.
  const made = ir.text([ir.word("/* @__PURE__ */ "), ir.call(ir.helper("layout"), compiled)], "call");
  const declaration = ir.constant(lx.text(node.name), made);
  return lx.types ? ir.statements([declaration, typeAlias(subject)]) : declaration;
}

function parametersOf({ lx, node: { parameters } }: Subject): ir.Expression[] {
  return parameters?.list.length
    ? [lx.text({ start: parameters.list[0].start, end: parameters.list.at(-1)!.end })]
    : [];
}

/** A recursive layout's type cannot be inferred, so in TypeScript each function states its result. */
function arrow(
  { lx }: Subject,
  parameters: ir.Expression[],
  result: Type,
  body: ir.Block | ir.Expression,
): ir.Expression {
  if (!lx.types) return ir.arrow(parameters, body);
  return ir.text([...signature(parameters, result), ir.word(" => "), body], "assignment");
}

function signature(parameters: ir.Expression[], result: Type): ir.Part[] {
  const list = parameters.flatMap((parameter, index) => (index > 0 ? [ir.word(", "), parameter] : [parameter]));
  return [ir.word("("), ...list, ir.word("): "), ...result];
}

function readFunction(subject: Subject): ir.Expression {
  const decoder = new Decoder(subject, false);
  const body = ir.block(subject.lx.withTemporaries(() => decoder.body()));
  return arrow(subject, [decoder.cursor, ...parametersOf(subject)], [ir.name(subject.node.name.name)], body);
}

function writeFunction(subject: Subject): ir.Expression {
  const encoder = new Encoder(subject);
  const body = ir.block(subject.lx.withTemporaries(() => encoder.body()));
  return arrow(subject, [encoder.cursor, encoder.parameter, ...parametersOf(subject)], [ir.word("unknown")], body);
}

/** A layout of one size needs no decoder of its own for streams, and one that reads to the end can have none. */
function streamMembers(subject: Subject): ir.Member[] {
  const { lx, model } = subject;
  const shapes = model.fields.flatMap(({ shape }) => streamedShapes(shape));
  if (shapes.some(readsToEnd)) return [];
  const size = fixedSize(model);
  if (size !== null) return [ir.property("size", ir.literal(size))];

  const called = shapes.flatMap((shape) => (shape.kind === "layout" && !shape.inner ? [shape.node.name] : []));
  const distinct = new Map(called.map((name) => [lx.source.slice(name.start, name.end), name]));
  const nested = ir.array(...[...distinct.values()].map((name) => lx.expression(name)));
  return [
    ir.property("stream", streamFunction(subject)),
    ...(distinct.size > 0 ? [ir.property("nested", arrow(subject, [], [ir.word("unknown[]")], nested))] : []),
  ];
}

function streamFunction(subject: Subject): ir.Expression {
  const { lx, node, model } = subject;
  const decoder = new Decoder(subject, true);
  const result = [ir.word(`${globalType(lx, "Generator")}<undefined, ${node.name.name}, unknown>`)];
  let params: ir.Expression[] = [];
  let statements: ir.Statement[] = [];
  const call = callGenerator(lx, model.receiver, false, [], [], () => {
    params = [decoder.cursor, ...parametersOf(subject)];
    return (statements = lx.withTemporaries(() => decoder.body()));
  });
  // Only a generator that is handed `this` or the like needs an arrow around it.
  if (call.type === "CallExpression" && call.arguments.length > 0) {
    return arrow(subject, [decoder.cursor, ...parametersOf(subject)], result, call);
  }
  const body = ir.block(statements);
  if (!lx.types) return { type: "FunctionExpression", async: false, generator: true, params, body };
  return ir.text([ir.word("function* "), ...signature(params, result), ir.word(" "), body], "assignment");
}

function typeAlias({ lx, node, model }: Subject): ir.Statement {
  const exported = lx.analysis.module.body.some((each) => each.type === "Export" && each.declaration === node);
  const type = valueType(lx, model.fields, (node.parameters ?? node.name).end);
  return ir.text([
    ir.word(exported ? "export type " : "type "),
    lx.text(node.name),
    ir.word(" = "),
    ...type,
    ir.word(";"),
  ]);
}
