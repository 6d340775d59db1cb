import { isSpace } from "../../1-parse/gaps.ts";
import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Site } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { commentBefore } from "../shared/comments.ts";
import { keepComments } from "../shared/lost-comments.ts";
import { Rewriter, type Lowered } from "../shared/rewriter.ts";

/** The nodes that the pass rewrites, or looks at as the parent of one. */
export type Visited =
  | Ast.Module
  | Ast.Statement
  | Ast.Expression
  | Ast.Case
  | Ast.Declarator
  | Ast.BindingElement
  | Ast.Parameter
  | Ast.Property
  | Ast.Shorthand
  | Ast.Field;

/** The text of a module with replacements in it, and the way up from each node. There are no sites. */
export class Downlevelling extends Rewriter {
  /** For a class that is named by a computed key: the variable that the property or the field has to give that key in. */
  readonly computedNames = new Map<Visited, ir.Identifier>();
  /** Each node comes after the one that holds it. */
  readonly #parents = new Map<Visited, Visited | undefined>();

  constructor(source: string, analysis: Analysis) {
    super(source, analysis, []);
    const pending: [object, Visited | undefined][] = [[analysis.module, undefined]];
    for (let next; (next = pending.pop());) {
      const [value, parent] = next;
      const node = "type" in value ? (value as Visited) : undefined;
      if (node) this.#parents.set(node, parent);
      for (const child of Object.values(value) as unknown[])
        if (typeof child === "object" && child) pending.push([child, node ?? parent]);
    }
  }

  protected lowerSite(site: Site): Lowered {
    return this.text(site);
  }

  insideOut(): Visited[] {
    return [...this.#parents.keys()].reverse();
  }

  parentOf(node: Visited): Visited {
    return this.#parents.get(node)!;
  }

  /** The statement that declares a class, with its `export`. A class expression has none. */
  statementOf(node: Ast.Class): Ast.Class | Ast.Export | undefined {
    const parent = this.parentOf(node);
    if (parent.type === "Export") return parent;
    const listed =
      parent.type === "Module" || parent.type === "Block" || (parent.type === "Case" && parent.test !== node);
    return listed ? node : undefined;
  }

  openingBrace({ members, end }: Ast.Class): number {
    let offset = members[0]?.start ?? end - 1;
    for (let comment; (comment = commentBefore(this, offset));) offset = comment.start;
    while (isSpace(this.source.charCodeAt(offset - 1))) offset--;
    return offset - 1;
  }

  /** From now on, these statements or members stand for the text of `span`, with all its comments. */
  rewrite(span: Ast.Span, body: ir.Statement[]): void {
    this.replace(span, ir.at(span.start, ir.text([keepComments(this, span, ir.statements(body))])));
  }
}
