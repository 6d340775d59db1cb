// The named groups of a regular expression, read from its text.
import { unescape } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";

/** An escape, a class, the start of a group, the end of one with a quantifier that allows none, or a bar. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?<([^=!][^>]*)>|(\?<?!))?|\)([?*]|\{0+[,}])?|\|/g;

interface Group {
  /** Its own name, if it has one, and those inside it. */
  own: string | undefined;
  inner: string[];
  negative: boolean;
  hasAlternatives: boolean;
}

/** Each name, and whether its group takes part in every match. */
export function namedGroups({ raw }: Ast.Literal): Map<string, boolean> {
  const certain = new Map<string, boolean>();
  const doubt = (names: string[]): void => names.forEach((name) => certain.set(name, false));
  const open: Group[] = [{ own: undefined, inner: [], negative: false, hasAlternatives: false }];

  for (const [token, written, negative, optional] of raw.matchAll(TOKEN)) {
    if (token === "|") open.at(-1)!.hasAlternatives = true;
    else if (token[0] === "(") {
      const own = written && unescape(written);
      if (own) certain.set(own, !certain.has(own));
      open.push({ own, inner: [], negative: negative !== undefined, hasAlternatives: false });
    } else if (token[0] === ")" && open.length > 1) {
      const group = open.pop()!;
      const names = group.own ? [group.own, ...group.inner] : group.inner;
      if (optional || group.negative) doubt(names);
      else if (group.hasAlternatives) doubt(group.inner);
      open.at(-1)!.inner.push(...names);
    }
  }
  if (open[0].hasAlternatives) doubt(open[0].inner);
  return certain;
}
