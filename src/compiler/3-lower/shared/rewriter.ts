// The user's text, with replacements in it. This is all that a pass needs in order to leave the rest untouched.
import { thrownAt } from "../../../diagnostics/within-stack.ts";
import type { Analysis } from "../../2-analyse/analysis.ts";
import { firstAtLeast, startsOf } from "../../2-analyse/offsets.ts";
import type { Site } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { commentText, keepComments } from "./lost-comments.ts";
import { Names } from "./names.ts";
import { Seams } from "./seams.ts";

/** What takes the place of a site. */
export type Lowered = ir.Expression | ir.Statement | ir.Member;

interface Replacement extends Ast.Span {
  kind: "replacement";
  with: ir.Expression;
  /** How many were made before it. */
  serial: number;
}

export abstract class Rewriter {
  readonly source: string;
  readonly analysis: Analysis;
  readonly names: Names;
  readonly #sites: Site[];
  /** By start, outermost first. */
  readonly #replacements: Replacement[] = [];
  readonly #siteStarts: number[];
  readonly #replacementStarts: number[] = [];
  /** The sites being lowered. Asking for the text of one of these gives what is inside it. */
  readonly #active: Site[] = [];
  #seams: Seams | undefined;
  #replacementsMade = 0;

  /** `sites` are those of the analysis that this output has to replace. */
  constructor(source: string, analysis: Analysis, sites: Site[]) {
    this.source = source;
    this.analysis = analysis;
    this.names = new Names(analysis);
    this.#sites = sites;
    this.#siteStarts = startsOf(sites);
  }

  protected abstract lowerSite(site: Site): Lowered | ir.Blank;

  /** The user's text, with every site inside it lowered. */
  text({ start, end }: Ast.Span, tightness: ir.Tightness = "primary"): ir.Text {
    if (start < end && !this.#next(start, end))
      return { type: "Text", parts: [{ type: "Copy", start, end }], tightness, origin: start };
    const parts: ir.Part[] = [];
    for (let at = start; at < end;) at = this.#advance(parts, at, end);
    return { type: "Text", parts, tightness, origin: start };
  }

  /** The parts of `text`, with each site lowered only when its turn comes. */
  *parts({ start, end }: Ast.Span): Generator<ir.Part> {
    for (let at = start; at < end;) {
      const parts: ir.Part[] = [];
      at = this.#advance(parts, at, end);
      for (let index = 0; index < parts.length; index++) yield parts[index];
    }
  }

  expression(node: Ast.Expression): ir.Expression {
    const text = this.text(node);
    const first = text.parts[0];
    // A node that is one site stands for itself, and shows how tightly it binds.
    if (text.parts.length === 1 && first.type !== "Copy") return first as ir.Expression;
    text.tightness = tightnessOf(node);
    return text;
  }

  /** The comments between two offsets, each as a statement. */
  comments(start: number, end: number): ir.Text[] {
    return this.analysis.commentsIn({ start, end }).map(commentText);
  }

  /** Until the site around it has been lowered, `expression` stands for the text of `span`. */
  replace({ start, end }: Ast.Span, expression: ir.Expression): void {
    let index = firstAtLeast(this.#replacementStarts, start);
    while (this.#replacements[index]?.start === start && this.#replacements[index].end > end) index++;
    this.#replacements.splice(index, 0, {
      kind: "replacement",
      start,
      end,
      with: expression,
      serial: this.#replacementsMade++,
    });
    this.#replacementStarts.splice(index, 0, start);
  }

  fresh(hint: string): ir.Identifier {
    return ir.name(this.names.fresh(hint));
  }

  /** Adds the text up to the end of the next site, and returns where that is. */
  #advance(parts: ir.Part[], start: number, end: number): number {
    const site = this.#next(start, end);
    if (!site) {
      parts.push({ type: "Copy", start, end });
      return end;
    }
    const seams = (this.#seams ??= new Seams(this.source, this.analysis));
    seams.copyBefore(parts, { start, end: site.start }, site.kind === "type");
    if (site.kind === "replacement") parts.push(site.with);
    else {
      this.#active.push(site);
      try {
        parts.push(seams.enclose(this.#lower(site), site.end));
      } catch (error) {
        throw thrownAt(site.start, error);
      }
      this.#active.pop();
    }
    if (site.end < end && seams.closes(site.end)) parts.push(ir.word(";", site.end - 1));
    return site.end;
  }

  #lower(site: Site): ir.Part {
    const earlier = this.#replacementsMade;
    const part = this.lowerSite(site);
    if (this.#replacementsMade > earlier) this.#forgetReplacements(site, earlier);
    if (part.type === "Blank" || site.kind === "type") return part;
    if (part.type === "BlockStatement") part.closedAt ??= site.end - 1;
    // What a site generates maps to the start of the site, unless it has an origin of its own.
    return keepComments(this, site, part.origin === undefined ? ir.at(site.start, part) : part);
  }

  /** A layout's expressions are lowered twice, and the second time must not meet the variables of the first. */
  #forgetReplacements({ start, end }: Site, firstSerial: number): void {
    const starts = this.#replacementStarts;
    for (let index = firstAtLeast(starts, end) - 1; index >= 0 && starts[index] >= start; index--) {
      if (this.#replacements[index].serial < firstSerial) continue;
      this.#replacements.splice(index, 1);
      starts.splice(index, 1);
    }
  }

  /** The first site or replacement that lies wholly between two offsets. */
  #next(from: number, end: number): Site | Replacement | undefined {
    const site = this.#firstOf(this.#sites, this.#siteStarts, from, end);
    const replacement = this.#firstOf(this.#replacements, this.#replacementStarts, from, end);
    if (!site || !replacement) return site ?? replacement;
    return site.start < replacement.start || (site.start === replacement.start && site.end > replacement.end)
      ? site
      : replacement;
  }

  #firstOf<S extends Site | Replacement>(list: S[], starts: number[], from: number, end: number): S | undefined {
    for (let index = firstAtLeast(starts, from); index < starts.length && starts[index] < end; index++) {
      if (list[index].end <= end && !this.#active.includes(list[index] as Site)) return list[index];
    }
    return undefined;
  }
}

function tightnessOf(node: Ast.Expression): ir.Tightness {
  switch (node.type) {
    case "Sequence":
      return "sequence";
    case "Function":
    case "Assignment":
    case "Conditional":
    case "Yield":
    case "Extenuate":
      return "assignment";
    case "Binary":
    case "Typed":
      return "operator";
    // A number, an optional chain and a `new` with no arguments cannot take a `.name` as they are.
    case "Unary":
    case "Update":
    case "Await":
    case "New":
    case "Class":
      return "unary";
    case "Literal":
      return node.kind === "number" ? "unary" : "primary";
    case "Member":
    case "Index":
    case "Call":
    case "Tagged":
      return node.optional ? "unary" : "call";
    case "ImportCall":
      return "call";
    default:
      return "primary";
  }
}
