// Phase 4: IR → text. Generated code is ESTree as recast prints it, and the user's text is spliced into its holes.
import { thrownAt } from "../../diagnostics/within-stack.ts";
import type { Span } from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { Printer } from "./printer.ts";
import type { Segment, Segments } from "./segments.ts";
import { Writer } from "./writer.ts";

export { encodeMappings } from "./source-map.ts";
export type { Segment };

export interface Emitted {
  code: string;
  segments: Segments;
  usesRuntime: boolean;
  /** Where in the code the user's expressions stand, as far as the IR says which they are. */
  printed: Map<Span, Span>;
}

/** `templates` are the stretches of source whose indentation must not change. */
export function emit(module: ir.Module, source: string, templates: Span[], runtime: string): Emitted {
  // The import comes first, but what it names is known only once the rest is printed.
  const body = new Writer(source, templates);
  const printer = new Printer(body, module.nameOf);
  try {
    printer.printFile(module.body);
  } catch (error) {
    throw thrownAt(body.origin, error);
  }

  const head = new Writer(source, templates);
  const headPrinter = new Printer(head, module.nameOf);
  headPrinter.print(module.prologue);
  const usesRuntime = printer.helpers.size > 0;
  if (usesRuntime) {
    const afterDirective = /[^\r\n\ufeff]$/.test(head.code);
    const separate = (): void => (module.keepsLines ? head.write(" ") : head.newline(""));
    if (afterDirective) {
      if (!head.code.endsWith(";")) head.write(";");
      separate();
    }
    const specifiers = [...printer.helpers]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([helper, local]) => ({
        type: "ImportSpecifier" as const,
        imported: ir.name(helper),
        local: ir.name(local),
      }));
    headPrinter.print({ type: "ImportDeclaration", specifiers, source: ir.literal(runtime) });
    if (!afterDirective) separate();
  }
  const { printed } = printer;
  for (const span of printed.values()) {
    span.start += head.length;
    span.end += head.length;
  }
  body.segments.prepend(head.segments, head.length);
  return { code: head.code + body.code, segments: body.segments, usesRuntime, printed };
}
