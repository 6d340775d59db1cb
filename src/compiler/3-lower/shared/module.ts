// The file as a whole. `"use client"; f(…)` → `"use client"; import { … } from "deference/runtime"; f(…)`
import { literalValue } from "../../1-parse/literals.ts";
import { directivesOf } from "../../2-analyse/javascript/functions.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";
import type { Rewriter } from "./rewriter.ts";

/** The comments that tools heed only before the first statement of a file. */
const FILE_PRAGMA = /^\/\/\/\s*<|@(?:ts-nocheck|jsx\w*|flow)\b/;

/** Where the hashbang, the directives and the file's pragmas end. Nothing may be put before them. */
export function endOfPrologue({ source, analysis }: Rewriter): number {
  const { body } = analysis.module;
  const count = directivesOf(body).length;
  const end = body[count - 1]?.end ?? /^\ufeff?(?:#!.*(?:\r\n|[^])?)?/.exec(source)![0].length;
  const leading = analysis.commentsIn({ start: end, end: body[count]?.start ?? source.length });
  const pragma = leading.findLast((comment) => FILE_PRAGMA.test(source.slice(comment.start, comment.end)));
  return pragma
    ? pragma.end + /^(?:\r\n|[\r\n\u2028\u2029])?/.exec(source.slice(pragma.end, pragma.end + 2))![0].length
    : end;
}

/** `import "./a.def"` → `import "./a.js"` */
export function rewriteSpecifiers(lx: Lowering, rewrite: (specifier: string) => string): void {
  for (const { path } of lx.analysis.requests) {
    const written = literalValue(path) as string;
    const specifier = rewrite(written);
    if (specifier !== written) lx.replace(path, ir.at(path.start, ir.literal(specifier)));
  }
}
