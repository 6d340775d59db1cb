// `class A { constructor(private x) { … } }` → `class A { x; constructor(x) { this.x = x; … } }`
import type { Identifier, Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";

export function assignProperties(names: Identifier[]): ir.Statement[] {
  return names.map(({ name, start }) => ir.at(start, ir.run(ir.assign(ir.member(ir.self(), name), ir.name(name)))));
}

/** The fields go on the line of the class's first member, so that no line moves. */
export function declareFields(lx: Lowering, member: Span, names: Identifier[]): ir.Text {
  return ir.text([...names.map(({ name, start }) => ir.word(`${name}; `, start)), ...lx.text(member).parts]);
}

/** `super(a)` → `super(a); this.x = x;` */
export function assignAfter(lx: Lowering, statement: Span, names: Identifier[]): ir.Text {
  const semicolon = lx.source[statement.end - 1] === ";" ? [] : [ir.word(";")];
  const assignments = assignProperties(names).flatMap((assignment) => [ir.word(" "), assignment]);
  return ir.text([...lx.text(statement).parts, ...semicolon, ...assignments]);
}
