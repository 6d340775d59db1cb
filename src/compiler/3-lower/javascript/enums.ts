// An enum of constants is an object literal, which a bundler can drop if nothing uses it.
//   `enum E { A, B = "b" }` → `var E = { A: 0, 0: "A", B: "b" };`
// Any other gets its members one at a time, since each initialiser may read those before it.
//   `enum E { A = f(), B = A + 1 }` → `var E = {}; { E[E.A = f()] = "A"; E[E.B = E.A + 1] = "B"; }`
import { tokenAfter } from "../../1-parse/gaps.ts";
import type { EnumSite } from "../../2-analyse/sites.ts";
import type { EnumMember } from "../../2-analyse/typescript/enum-model.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../shared/lowering.ts";

export function lowerEnum(lx: Lowering, site: EnumSite): ir.Text {
  const { node, members } = site.declaration;
  // At the top it is a `var`, as in TypeScript, so that a module in a cycle of imports sees `undefined` and goes on.
  const keywords = ir.word(`${site.exported ? "export " : ""}${site.topLevel ? "var" : "let"} `);
  const head = [keywords, lx.text(node.name), ir.word(" = ")];
  if (site.merges) return ir.text(assignments(lx, site));
  if (members.some(({ constant }) => constant === undefined)) {
    return ir.text([...head, ir.word("{}; "), ...assignments(lx, site)]);
  }

  // Of two members with one value, the later gives the name.
  const names = new Map(members.map(({ constant, name }) => [constant, name]));
  const properties = body(lx, site, "keep", ({ node: { key }, constant }) => {
    const forward = [lx.text(key), ir.word(": "), literal(constant!)];
    const name = typeof constant === "number" ? names.get(constant) : undefined;
    names.delete(constant);
    if (name === undefined) return forward;
    const index = /^\d+$/.test(String(constant)) ? literal(constant!) : ir.literal(String(constant));
    return [...forward, ir.word(", "), index, ir.word(": "), ir.literal(name)];
  });
  return ir.text([...head, ...properties, ir.word(";")]);
}

function assignments(lx: Lowering, site: EnumSite): ir.Part[] {
  const { node, model } = site.declaration;
  const object = ir.name(node.name.name);
  for (const use of lx.analysis.referencesIn(node)) {
    if (lx.analysis.bindingOf(use)?.scope !== model.scope) continue;
    const read = ir.at(use.start, ir.member(object, use.name));
    lx.replace(use, lx.analysis.shorthands.has(use) ? ir.text([ir.property(use.name, read)]) : read);
  }
  return body(lx, site, "drop", ({ node: { initializer }, name, constant, isString }) => {
    const value = constant === undefined ? lx.expression(initializer!) : literal(constant);
    const forward = ir.assign(ir.member(object, name), value);
    return [ir.run(isString ? forward : ir.assign(ir.member(object, forward), ir.literal(name)))];
  });
}

/** The braces and what is between them, with each member rewritten where it stands. */
function body(
  lx: Lowering,
  site: EnumSite,
  commas: "keep" | "drop",
  write: (member: EnumMember) => ir.Part[],
): ir.Part[] {
  const { node, members } = site.declaration;
  const parts: ir.Part[] = [];
  let start = tokenAfter(lx.source, node.name.end);
  for (const member of members) {
    parts.push({ type: "Copy", start, end: member.node.start }, ir.at(member.node.start, ir.text(write(member))));
    start = member.node.end;
    const next = tokenAfter(lx.source, start);
    if (commas === "keep" || lx.source[next] !== ",") continue;
    if (next > start) parts.push({ type: "Copy", start, end: next });
    start = next + ",".length;
  }
  return [...parts, { type: "Copy", start, end: node.end }];
}

/** TypeScript writes a folded `-0` as `0`. */
const literal = (constant: number | string): ir.Expression => ir.literal(constant === 0 ? 0 : constant);
