// Phase 4: IR → text. Generated code is ESTree as recast prints it, and the user's text is spliced into its holes.
import type { Span } from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { Printer } from "./printer.ts";
import type { Segment } from "./segments.ts";
import { Writer } from "./writer.ts";

export { encodeMappings } from "./source-map.ts";
export type { Segment };

export interface Emitted {
  code: string;
  segments: Iterable<Segment>;
  usesRuntime: boolean;
  /** Where in the code the user's expressions stand, as far as the IR says which they are. */
  printed: Map<Span, Span>;
}

/** `templates` are the stretches of source whose indentation must not change. */
export function emit(module: ir.Module, source: string, templates: Span[], runtime: string): Emitted {
  // The import comes first, but what it names is known only once the rest is printed.
  const body = new Writer(source, templates);
  const printer = new Printer(body, module.nameOf);
  printer.printFile(module.body);

  const whole = new Writer(source, templates);
  const head = new Printer(whole, module.nameOf);
  head.print(module.prologue);
  const usesRuntime = printer.helpers.size > 0;
  if (usesRuntime) {
    const afterDirective = /[^\r\n\ufeff]$/.test(whole.code);
    const separate = (): void => (module.keepsLines ? whole.write(" ") : whole.newline(""));
    if (afterDirective) {
      if (!whole.code.endsWith(";")) whole.write(";");
      separate();
    }
    const specifiers = [...printer.helpers]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([helper, local]) => ({
        type: "ImportSpecifier" as const,
        imported: ir.name(helper),
        local: ir.name(local),
      }));
    head.print({ type: "ImportDeclaration", specifiers, source: ir.literal(runtime) });
    if (!afterDirective) separate();
  }
  const { printed } = printer;
  for (const span of printed.values()) {
    span.start += whole.length;
    span.end += whole.length;
  }
  whole.append(body);
  return { code: whole.code, segments: whole.segments, usesRuntime, printed };
}
