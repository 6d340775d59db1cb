// `encumber P { x: u8 }` → `const P = $layout({ name: "P", read: (input) => …, write: (output, value) => …, size: 1 });`
import { fixedSize, looksAhead, readsToEnd, shapesIn, shapesOutsideWindows } from "../../2-analyse/layouts/measures.ts";
import { hasLoad, hasOffsets } from "../../2-analyse/layouts/traits.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";
import { callGenerator } from "../shared/surroundings.ts";
import type { LayoutContext } from "./coder.ts";
import { Decoder } from "./decoding/decoder.ts";
import { Encoder } from "./encoding/encoder.ts";
import { helper } from "./expressions.ts";
import { Names } from "./names.ts";
import { UNTYPED } from "./typing.ts";

export function contextOf(lx: Lowering, node: Ast.Layout): LayoutContext {
  const model = lx.analysis.layouts.get(node)!;
  return { lx, node, model, names: new Names(lx, node, model), typing: UNTYPED };
}

export interface LayoutOptions {
  /** Whether the decoder reports each field to `deference inspect`. */
  traced?: boolean;
  /** More for the object that describes the layout to the runtime. */
  members?: ir.Member[];
  /** What follows the name of the constant. */
  annotation?: ir.Part;
}

export function lowerLayout(
  context: LayoutContext,
  { traced = false, members = [], annotation }: LayoutOptions,
): ir.Statement {
  const { lx, node } = context;
  const compiled = ir.object([
    ir.property("name", ir.literal(node.name.name)),
    ...readMembers(context, traced),
    ir.property("write", writeFunction(context)),
    ...streamMembers(context),
    ...members,
  ]);
  const name = lx.text(node.name);
  // So that a bundler drops a layout that nothing uses.
  return ir.constant(annotation ? ir.text([name, annotation]) : name, pure(helper("layout", compiled)));
}

const pure = (call: ir.Expression): ir.Expression => ir.text([ir.word("/* @__PURE__ */ "), call], "call");

export function parametersOf({ lx, node: { parameters } }: LayoutContext): ir.Expression[] {
  return parameters?.list.length
    ? [lx.text({ start: parameters.list[0].start, end: parameters.list.at(-1)!.end })]
    : [];
}

function readMembers(context: LayoutContext, traced: boolean): ir.Member[] {
  const { lx, model, names, typing } = context;
  const decoder = new Decoder(context, { streaming: false, traced });
  const member = (name: string, more: ir.Expression[], body: ir.Statement[]): ir.Member =>
    ir.property(name, typing.arrow([decoder.cursor, ...more], "value", ir.block(body)));
  if (traced || !hasLoad(model)) {
    const body = lx.withTemporaries(() => decoder.body());
    return [member("read", parametersOf(context), body)];
  }
  const at = names.temporary("at");
  const { read, load } = decoder.halves(at);
  return [member("read", [], read), member("load", [at], load)];
}

function writeFunction(context: LayoutContext): ir.Expression {
  const { lx, model, typing } = context;
  const encoder = new Encoder(context);
  const body = ir.block(lx.withTemporaries(() => encoder.body()));
  const write = typing.arrow([encoder.cursor, encoder.parameter, ...parametersOf(context)], "written", body);
  const makesPlan = hasOffsets(model) || model.fields.some(({ shape }) => shapesIn(shape).some(looksAhead));
  return makesPlan ? pure(helper("planned", write)) : write;
}

/** A layout of one size needs no decoder of its own for streams, and one that reads ahead can have none. */
function streamMembers(context: LayoutContext): ir.Member[] {
  const { lx, model, typing } = context;
  const shapes = model.fields.flatMap(({ shape }) => shapesOutsideWindows(shape));
  if (shapes.some(readsToEnd) || shapes.some(looksAhead) || model.fields.some(({ offset }) => offset)) return [];
  const size = fixedSize(model);
  if (size !== null) return [ir.property("size", ir.literal(size))];

  const called = shapes.flatMap((shape) => (shape.kind === "layout" && !shape.inner ? [shape.node.name] : []));
  const distinct = new Map(called.map((name) => [lx.source.slice(name.start, name.end), name]));
  const nested = ir.array(...[...distinct.values()].map((name) => lx.expression(name)));
  return [
    ir.property("stream", streamFunction(context)),
    ...(distinct.size > 0 ? [ir.property("nested", typing.arrow([], "layouts", nested))] : []),
  ];
}

function streamFunction(context: LayoutContext): ir.Expression {
  const { lx, model, typing } = context;
  const decoder = new Decoder(context, { streaming: true, traced: false });
  let params: ir.Expression[] = [];
  let statements: ir.Statement[] = [];
  const call = callGenerator(lx, model.receiver, false, [], [], () => {
    params = [decoder.cursor, ...parametersOf(context)];
    return (statements = lx.withTemporaries(() => decoder.body()));
  });
  // Only a generator that is handed `this` or the like needs an arrow around it.
  if (call.type === "CallExpression" && call.arguments.length > 0) {
    return typing.arrow([decoder.cursor, ...parametersOf(context)], "pausing", call);
  }
  return typing.generator(params, ir.block(statements));
}
