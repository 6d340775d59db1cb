// Comments that belong with one item of a form, such as an arm, and move along with it. lost-comments.ts keeps the rest.
import { isSpace } from "../../1-parse/gaps.ts";
import { firstFrom } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import type * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";
import type { Rewriter } from "./rewriter.ts";

/** The comments that belong to each item of a list: those above it, and one after it on its last line. */
export function commentsOf(lx: Lowering, { list, start, end }: Ast.Span & { list: Ast.Span[] }): ir.Text[][] {
  const comments = list.map((): ir.Text[] => []);
  if (lx.analysis.commentsIn({ start, end }).length === 0) return comments;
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
  if (lx.analysis.commentsIn(arms).length === 0) return arms.list.map(() => []);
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
  let next = end;
  while (lx.source[next] === " " || lx.source[next] === "\t") next++;
  const [comment] = lx.analysis.commentsIn({ start: next, end: next + 1 });
  return { start, end: comment && lx.source[next + 1] === "/" ? comment.end : end };
}

/** The comment that stands just before `offset`, with only white space after it. */
export function commentBefore({ source, analysis }: Rewriter, offset: number): Ast.Span | undefined {
  const { comments } = analysis.module;
  const comment = comments[firstFrom(comments, offset) - 1];
  while (comment && offset > comment.end && isSpace(source.charCodeAt(offset - 1))) offset--;
  return comment?.end === offset ? comment : undefined;
}
