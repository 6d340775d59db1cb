// A tag can hold only a name or a path of names. Where reading its variable takes more, the value is named first.
//   `<Page>…</Page>` → `<Page.value>…</Page.value>`, or `((Tag$) => <Tag$>…</Tag$>)($force(Page))`
import type { TagSite } from "../../2-analyse/sites.ts";
import type { Span } from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

export function lowerTag(lx: Lowering, site: TagSite): ir.Expression {
  const value = lx.expression(site.root);
  if (isUnchanged(value, site.root)) return lx.text(site);
  if (value.type === "Force" && value.certain) {
    return withRoot(lx, site, ({ start, end }) => [{ type: "Copy", start, end }, ir.word(".value", start)]);
  }

  const tag = lx.fresh("Tag");
  const element = withRoot(lx, site, ({ start }) => [ir.word(tag.name, start)]);
  // An `await` or a `yield` in the element cannot move into an arrow function.
  if (site.hosted) lx.host([tag]);
  const whole = site.hosted
    ? ir.parenthesized(ir.sequence([ir.assign(tag, value), element]))
    : ir.call(ir.arrow([tag], element), value);
  return site.bare ? ir.text([ir.word("{"), whole, ir.word("}")]) : whole;
}

function isUnchanged(value: ir.Part, root: Span): boolean {
  if (value.type === "Text") return value.parts.length === 1 && isUnchanged(value.parts[0], root);
  return value.type === "Copy" && value.start === root.start;
}

/** The element, with other text for the first name in each of its tags. */
function withRoot(lx: Lowering, site: TagSite, write: (root: Span) => ir.Part[]): ir.Text {
  const parts: ir.Part[] = [];
  let start = site.start;
  for (const root of site.closingRoot ? [site.root, site.closingRoot] : [site.root]) {
    parts.push(...lx.text({ start, end: root.start }).parts, ...write(root));
    start = root.end;
  }
  return ir.at(site.start, ir.text([...parts, ...lx.text({ start, end: site.end }).parts]));
}
