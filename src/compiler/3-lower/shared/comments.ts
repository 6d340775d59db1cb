// Comments between the parts of a form are in no span that gets copied, so they are gathered and moved along with a part.
import type * as Ast from "../../ast/index.ts";
import type * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

/** The comments that belong to each item of a list: those above it, and one after it on its last line. */
export function commentsOf(lx: Lowering, { list, start, end }: Ast.Span & { list: Ast.Span[] }): ir.Text[][] {
  const comments = list.map((): ir.Text[] => []);
  for (let index = 0; index <= list.length && list.length > 0; index++) {
    const from = list[index - 1]?.end ?? start;
    for (const comment of lx.comments(from, list[index]?.start ?? end)) {
      const trails = index > 0 && !lx.source.slice(from, comment.origin).includes("\n");
      comments[trails || index === list.length ? index - 1 : index].push(comment);
    }
  }
  return comments;
}

/** Those of each arm, with the ones around its `if` and its arrow. */
export function commentsOfArms(lx: Lowering, arms: Ast.Arms<Ast.Span>): ir.Text[][] {
  return commentsOf(lx, arms).map((around, index) => {
    const { pattern, guard, body, end } = arms.list[index];
    const beforeGuard = guard ? lx.comments(pattern.end, guard.start) : [];
    return [
      ...around,
      ...beforeGuard,
      ...lx.comments((guard ?? pattern).end, body.start),
      ...lx.comments(body.end, end),
    ];
  });
}

/** A statement's span, stretched over a `//` comment after it. */
export function withTrailingComment(lx: Lowering, { start, end }: Ast.Span): Ast.Span {
  const comment = /[ \t]*\/\/.*/y;
  comment.lastIndex = end;
  return { start, end: comment.test(lx.source) ? comment.lastIndex : end };
}
