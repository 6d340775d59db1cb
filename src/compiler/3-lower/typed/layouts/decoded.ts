// What is known of a decoded value beyond its named type: which fields are present, and which variant goes with which tag.
// `{ n: u8, a: match (n) { 1 => u8, 2 => bool } }` → `Decoded<L, { n: 1; a: number } | { n: 2; a: boolean }>`
import { isDerived, withoutWindow } from "../../../2-analyse/layouts/measures.ts";
import type { Field, LayoutModel, VariantShape } from "../../../2-analyse/layouts/model.ts";
import { withoutParentheses } from "../../../2-analyse/layouts/nodes.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import type { TypedLowering } from "../lowering.ts";
import { joined, publicType, typed } from "../syntax.ts";
import type { Types } from "./types.ts";

/** Several variants multiply, and the checker slows down on large unions. */
const MOST_MEMBERS = 512;
const OUTSIDE = { outside: true };

/** Null if the named type says all. */
export function decodedType(lx: TypedLowering, types: Types, name: string, model: LayoutModel): ir.Part | null {
  if (model.alias) return null;
  const present = model.fields.filter(
    (field) => (isDerived(field) || field.node.pool) && !field.padding && !field.node.condition,
  );
  const members = present.map((field) => typed`${lx.text(field.node.name)}: ${types.of(field.shape, OUTSIDE)}`);
  const known = members.length > 0 ? [typed`{ ${joined(members, "; ")} }`] : [];

  let size = 1;
  for (const field of model.fields) {
    const shape = withoutWindow(field.shape);
    const choices = shape.kind === "variant" && !field.padding ? choicesOf(lx, types, model, field, shape) : [];
    if (choices.length === 0 || size * choices.length > MOST_MEMBERS) continue;
    size *= choices.length;
    known.push(typed`(${joined(choices, " | ")})`);
  }
  return known.length > 0 ? typed`${publicType(lx, "Decoded")}<${name}, ${joined(known, " & ")}>` : null;
}

function choicesOf(
  lx: TypedLowering,
  types: Types,
  model: LayoutModel,
  field: Field,
  { node, arms }: VariantShape,
): ir.Part[] {
  const tag = model.references.get(withoutParentheses(node.subject) as Ast.Identifier);
  if (!tag || !node.arms.list.some(({ pattern }) => literalsOf(pattern))) return [];
  const whole = types.ofField(tag, OUTSIDE);
  const absent = field.node.condition ? "?" : "";
  const member = (tagType: ir.Part, value: ir.Part): ir.Part =>
    typed`{ ${lx.text(tag.node.name)}: ${tagType}; ${lx.text(field.node.name)}${absent}: ${value} }`;

  // The tags that an arm is sure to have taken, and that no later one sees.
  const taken: ir.Part[] = [];
  const left = (type: ir.Part): ir.Part =>
    taken.length > 0 ? typed`${types.global("Exclude")}<${type}, ${joined([...taken], " | ")}>` : type;
  const choices = node.arms.list.map(({ pattern, guard }, index) => {
    const literals = literalsOf(pattern)?.map((literal) => ir.word(lx.source.slice(literal.start, literal.end)));
    const value = types.of(arms[index], OUTSIDE);
    const choice = member(
      literals ? typed`(${joined(literals, " | ")}) & (${whole})` : left(whole),
      absent ? typed`${value} | undefined` : value,
    );
    if (literals && !guard) taken.push(...literals);
    return choice;
  });
  // Where the condition is false, the tag may be one that no arm takes.
  return absent ? [...choices, member(left(whole), ir.word("undefined"))] : choices;
}

/** The literals that a pattern is made of, if it is nothing else. */
function literalsOf(pattern: Ast.Pattern): Ast.Span[] | null {
  if (pattern.type === "BindingPattern") return pattern.pattern && literalsOf(pattern.pattern);
  if (pattern.type === "LiteralPattern") return [pattern];
  if (pattern.type !== "EitherPattern") return null;
  const all = pattern.alternatives.map(literalsOf);
  return all.every((literals) => literals !== null) ? all.flat() : null;
}
