import type { Analysis } from "../../2-analyse/analysis.ts";
import type { Receiver } from "../../2-analyse/frame.ts";
import { firstFrom, type BlockSite, type Site } from "../../2-analyse/sites.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import type { Declared, Destination, Evaluation } from "./destinations.ts";
import { Names } from "./names.ts";
import type { Choice } from "./patterns/arms.ts";
import type { HeldSubject } from "./patterns/match.ts";
import { Seams } from "./seams.ts";

/** What takes the place of a site. */
export type Lowered = ir.Expression | ir.Statement | ir.Member;

interface Replacement extends Ast.Span {
  kind: "replacement";
  with: ir.Expression;
}

/** What a generated generator function is given, because it has a `this` and `arguments` of its own. */
export interface Captures {
  receiver: Receiver;
  taken: Map<string, { name: ir.Identifier; value: ir.Expression }>;
}

/**
 * What every lowering needs: the user's text with its sites replaced, and fresh names. The abstract methods are the
 * choices that shared code leaves to each output.
 */
export abstract class Lowering {
  readonly source: string;
  readonly analysis: Analysis;
  abstract readonly types: boolean;
  readonly names: Names;
  captures: Captures | null = null;
  /** The `var`s that have been declared further out, and are now only assignments. */
  readonly hoistedVars = new Set<Ast.Variables>();
  readonly #sites: Site[];
  /** By start, outermost first. */
  readonly #replacements: Replacement[] = [];
  /** The sites being lowered. Asking for the text of one of these gives what is inside it. */
  readonly #active = new Set<Site>();
  #temporaries: ir.Target[] = [];
  #seams: Seams | undefined;

  /** `sites` are those of the analysis that this output has to replace. */
  constructor(source: string, analysis: Analysis, sites: Site[]) {
    this.source = source;
    this.analysis = analysis;
    this.names = new Names(analysis);
    this.#sites = sites;
  }

  abstract module(): ir.Module;
  protected abstract lowerSite(site: Site): Lowered | ir.Blank;
  /** A type annotation, or null if the output has none there. */
  abstract keptAnnotation(annotation: Ast.Span | null): Ast.Span | null;
  /** Evaluates `node` ahead of the statement that uses it. A variable for it is named after `hint`. */
  abstract evaluate(node: Ast.Expression, hint: string, declared?: Declared): Evaluation;
  /** Evaluates anything but a `match` or an `extenuate`, and sends its value to `destination`. */
  abstract deliverValue(node: Ast.Expression, destination: Destination): ir.Statement[];
  /** A statement that assigns the value of a form. */
  abstract assignForm(statement: Ast.Statement, assignment: Ast.Assignment): ir.Statement[];
  /** Evaluates the subject of a match, so that its arms can test it many times. */
  abstract holdSubject(node: Ast.Match): HeldSubject;
  /** Runs the body of the first arm that takes the subject. */
  abstract chooseArm(choice: Choice): ir.Statement[];
  /** The test of `value` against a name in a pattern, other than `String` and the other primitives. */
  abstract testName(value: ir.Expression, name: Ast.Expression): ir.Expression;
  /** An end of a range, which has to be of `type`. */
  abstract rangeBound(node: Ast.Expression, value: ir.Expression, type: string): ir.Expression;
  /** Whether moving what follows a `defer` into a `try` would hide a name from the code before it. */
  abstract hidesNames(site: BlockSite): boolean;

  /** The user's text, with every site inside it lowered. */
  text({ start, end }: Ast.Span): ir.Text {
    const parts: ir.Part[] = [];
    for (let at = start; at < end;) at = this.#advance(parts, at, end);
    return { type: "Text", parts, tightness: "primary", origin: start };
  }

  /** The parts of `text`, with each site lowered only when its turn comes. */
  *parts({ start, end }: Ast.Span): Generator<ir.Part> {
    for (let at = start; at < end;) {
      const parts: ir.Part[] = [];
      at = this.#advance(parts, at, end);
      yield* parts;
    }
  }

  expression(node: Ast.Expression): ir.Expression {
    const text = this.text(node);
    const [first] = text.parts;
    // A node that is one site stands for itself, and shows how tightly it binds.
    if (text.parts.length === 1 && first.type !== "Copy") return first as ir.Expression;
    text.tightness = tightnessOf(node);
    return text;
  }

  /** The comments in a stretch that holds only punctuation and keywords besides. */
  comments(start: number, end: number): ir.Text[] {
    const gap = this.source.slice(start, end);
    if (!gap.includes("/")) return [];
    return [...gap.matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(({ 0: comment, index }) =>
      ir.at(start + index, ir.text([{ type: "Copy", start: start + index, end: start + index + comment.length }])),
    );
  }

  /** From now on, `expression` stands for the text of `span`. */
  replace({ start, end }: Ast.Span, expression: ir.Expression): void {
    let index = firstFrom(this.#replacements, start);
    while (this.#replacements[index]?.start === start && this.#replacements[index].end > end) index++;
    this.#replacements.splice(index, 0, { kind: "replacement", start, end, with: expression });
  }

  fresh(hint: string): ir.Identifier {
    return ir.name(this.names.fresh(hint));
  }

  /** A global of the language, even if the file has taken its name. */
  global(name: string): ir.Expression {
    return this.names.isDeclared(name) ? ir.member(ir.helper("globals"), name) : ir.name(name);
  }

  /** Has the nearest `withTemporaries` declare variables. */
  host(names: ir.Target[]): void {
    this.#temporaries.push(...names);
  }

  withTemporaries(lower: () => ir.Statement[]): ir.Statement[] {
    const outer = this.#temporaries;
    const names: ir.Target[] = (this.#temporaries = []);
    const body = lower();
    this.#temporaries = outer;
    return names.length === 0
      ? body
      : [
          ir.declare(
            "let",
            names.map((name) => ir.declarator(name)),
          ),
          ...body,
        ];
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
      this.#active.add(site);
      parts.push(locate(this.lowerSite(site), site));
      this.#active.delete(site);
    }
    if (site.end < end && seams.closes(site.end)) parts.push(ir.word(";", site.end - 1));
    return site.end;
  }

  /** The first site or replacement that lies wholly between two offsets. */
  #next(from: number, end: number): Site | Replacement | undefined {
    const site = this.#firstOf(this.#sites, from, end);
    const replacement = this.#firstOf(this.#replacements, from, end);
    if (!site || !replacement) return site ?? replacement;
    return site.start < replacement.start || (site.start === replacement.start && site.end > replacement.end)
      ? site
      : replacement;
  }

  #firstOf<S extends Site | Replacement>(list: S[], from: number, end: number): S | undefined {
    for (let index = firstFrom(list, from); index < list.length && list[index].start < end; index++) {
      if (list[index].end <= end && !this.#active.has(list[index] as Site)) return list[index];
    }
    return undefined;
  }
}

/** Whatever a site generates maps to the start of the site, unless it has an origin of its own. */
function locate(part: Lowered | ir.Blank, site: Site): ir.Part {
  return part.type === "Blank" || site.kind === "type" || part.origin !== undefined ? part : ir.at(site.start, part);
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
