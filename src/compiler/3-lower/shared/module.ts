// The file as a whole. `"use client"; f(…)` → `"use client"; import { … } from "deference/runtime"; f(…)`
import { literalValue } from "../../1-parse/literals.ts";
import { directivesOf } from "../../2-analyse/javascript/functions.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "./lowering.ts";

/** Where the hashbang and the directives end. Nothing may be put before them. */
export function endOfPrologue({ source, analysis }: Lowering): number {
  const { body } = analysis.module;
  const lastDirective = body[directivesOf(body).length - 1];
  return lastDirective?.end ?? /^\ufeff?(?:#!.*(?:\r\n|[^])?)?/.exec(source)![0].length;
}

/** `import "./a.def"` → `import "./a.js"` */
export function rewriteSpecifiers(lx: Lowering, rewrite: (specifier: string) => string): void {
  for (const { path } of lx.analysis.requests) {
    const written = literalValue(path) as string;
    const specifier = rewrite(written);
    if (specifier !== written) lx.replace(path, ir.at(path.start, ir.literal(specifier)));
  }
}
