import type { Span } from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { literalText } from "./literals.ts";
import { ASSIGNMENT, neededIn, precedenceOf, SEQUENCE } from "./precedence.ts";
import { expandStep } from "./steps.ts";
import { templatesOf, type Slot } from "./template.ts";
import type { Margin, Writer } from "./writer.ts";

type ImportSpecifier = { type: "ImportSpecifier"; imported: ir.Identifier; local: ir.Identifier };
type Import = { type: "ImportDeclaration"; specifiers: ImportSpecifier[]; source: ir.Literal };
type Node = ir.Part | ir.Declarator | ir.Catch | Import | ImportSpecifier;

const MOST_PROPERTIES_ON_A_LINE = 4;

/**
 * Fills the template of each node's shape with its children. One level of the user's nesting is many levels of
 * generated code, so `print` fills lists too, and a node costs only one stack frame.
 */
export class Printer {
  /** The exports of the runtime that were printed, and their local names. */
  readonly helpers = new Map<string, string>();
  /** Where each of the user's expressions was first printed, if the IR says which they are. */
  readonly printed = new Map<Span, Span>();
  readonly #out: Writer;
  readonly #nameOf: (helper: string) => string;
  /** The block of the latest `catch`. */
  #handler: ir.Block | undefined;

  constructor(out: Writer, nameOf: (helper: string) => string) {
    this.#out = out;
    this.#nameOf = nameOf;
  }

  /** Lines keep the margin of the file, however far in the first part stands. */
  printFile(parts: Iterable<ir.Part>): void {
    const margin: Margin = { origin: 0, to: this.#out.indent, from: undefined };
    for (const part of parts) {
      this.#out.origin = 0;
      if (part.type === "Copy") this.#out.copy(part.start, part.end, margin);
      else this.print(part, ASSIGNMENT);
    }
  }

  /** Prints a node, in parentheses if it binds more loosely than its place `needs`. */
  print(node: Node, needs = SEQUENCE): void {
    const out = this.#out;
    nodes: for (;;) {
      // Nodes have dozens of hidden classes, which makes reading a field slow. So each field is read once.
      const type = node.type;
      if (needs > SEQUENCE && precedenceOf(node as ir.Part, type as ir.Part["type"]) < needs)
        return this.#inParentheses(node);
      const origin = (out.origin = (node as ir.Located).origin ?? out.origin);
      if (isAnnotated(node as ir.Located)) return this.#annotated(node as Node & ir.Located);
      if (type === "Identifier") return out.write((node as ir.Identifier).name);
      if (type === "Text") return this.#text(node as ir.Text);
      if (this.#printDirectly(node, type)) return;
      const template = templatesOf(type)?.of(node);
      if (!template) {
        node = expandStep(node as ir.ExpressionStep | ir.StatementStep);
        needs = SEQUENCE;
        continue;
      }
      const { indent, reached } = out;
      if (type === "CatchClause") this.#openCatch(node as ir.Catch);
      else if (type === "BlockStatement" && node !== this.#handler) out.reached = origin;
      for (let slot = template.first; slot; slot = slot.next) {
        const child: unknown = node[slot.field as never];
        if (type === "TryStatement" || type === "IfStatement") out.writeAfterBlock(slot.before);
        else out.write(slot.before);
        if (slot.kind === "child") {
          needs = neededIn(node as ir.Part, type, slot, child as ir.Part, out.source);
          // A child that ends its parent takes no stack, so a chain of `else if` may be thousands long.
          if (!slot.next && template.after === "") {
            node = child as Node;
            continue nodes;
          }
          this.print(child as Node, needs);
        } else if (slot.kind === "loopHead") this.#loopHead(child as ir.Declaration);
        else {
          const layout = layoutOf(slot, child as Node[]);
          for (let index = 0; index < (child as Node[]).length; index++) {
            out.origin = origin;
            this.#beforeItem(layout, index === 0, indent);
            this.print((child as Node[])[index], slot.needs);
          }
          out.origin = origin;
          if (layout === "padded") out.write(" ");
          else if (layout !== "list") out.newline(indent);
        }
        out.origin = origin;
      }
      if (type === "BlockStatement") this.#closeBlock(node as ir.Block, reached);
      return out.write(template.after);
    }
  }

  /**
   * V8 joins a `catch` that never ran to the end of its `try`, if that never ran either. So the clause starts and ends
   * no earlier than the code that it guards.
   */
  #openCatch({ body }: ir.Catch): void {
    this.#out.origin = this.#out.reached;
    this.#handler = body;
  }

  /** V8 counts runs of whole blocks, so a coverage tool tells by the `}` how much of the source did not run. */
  #closeBlock({ closedAt }: ir.Block, reachedBefore: number): void {
    const out = this.#out;
    out.origin = closedAt ?? out.reached;
    out.reached = Math.max(out.reached, reachedBefore);
  }

  #beforeItem(layout: ListLayout, isFirst: boolean, indent: string): void {
    const out = this.#out;
    if (layout === "list" || layout === "padded") return out.write(!isFirst ? ", " : layout === "list" ? "" : " ");
    if (layout === "lines" && !isFirst) out.write(",");
    out.newline(out.deeper(indent));
  }

  #inParentheses(node: Node): void {
    const { origin } = this.#out;
    this.#out.write("(");
    this.print(node);
    this.#out.origin = origin;
    this.#out.write(")");
  }

  /** Prints a node that has comments to follow it, or whose place in the output has to be recorded. */
  #annotated(node: Node & ir.Located): void {
    const { comments, standsFor } = node;
    const place = standsFor && !this.printed.has(standsFor) ? { start: this.#out.length, end: 0 } : undefined;
    if (place) this.printed.set(standsFor!, place);
    if (node.type === "Text") this.#text(node);
    else this.print({ ...node, comments: undefined, standsFor: undefined } as Node);
    if (place) place.end = this.#out.length;
    comments?.forEach((comment) => this.#out.comment(comment));
  }

  /** Prints a node that needs no template, and returns whether it is one. */
  #printDirectly(node: Node, type: Node["type"]): boolean {
    const out = this.#out;
    if (type === "Word") out.write((node as ir.Word).text);
    else if (type === "Literal") out.write(literalText((node as ir.Literal).value));
    else if (type === "Helper") out.write(this.#localName((node as ir.Helper).name));
    else if (type === "Blank") out.blank((node as ir.Blank).start, (node as ir.Blank).end);
    else if (type === "Seam") out.guardSeam();
    else if (type === "Statements") this.#statements(node as ir.Statements);
    else if (type === "Property" && isShorthand(node as ir.Property)) this.print((node as ir.Property).value);
    else if (type === "BlockStatement" && (node as ir.Block).asWritten) this.#text(inBraces(node as ir.Block));
    else return false;
    return true;
  }

  #localName(helper: string): string {
    let name = this.helpers.get(helper);
    if (name === undefined) this.helpers.set(helper, (name = this.#nameOf(helper)));
    return name;
  }

  /** In the head of a loop, a declaration has no semicolon. */
  #loopHead(node: ir.Declaration): void {
    const out = this.#out;
    const origin = node.origin ?? out.origin;
    const { before } = templatesOf(node.type)!.of(node).first!;
    for (let index = 0; index < node.declarations.length; index++) {
      out.origin = origin;
      out.write(index === 0 ? before : ", ");
      this.print(node.declarations[index]);
    }
  }

  #statements({ body }: ir.Statements): void {
    const { origin, indent } = this.#out;
    for (let index = 0; index < body.length; index++) {
      this.#out.origin = origin;
      if (index > 0) this.#out.newline(indent);
      this.print(body[index]);
    }
  }

  #text({ leading, parts }: ir.Text): void {
    const out = this.#out;
    const margin: Margin = { origin: out.origin, to: out.indent, from: undefined };
    if (leading) out.copy(leading.start, leading.end, margin);
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      out.origin = margin.origin;
      if (part.type === "Copy") out.copy(part.start, part.end, margin);
      else this.print(part, ASSIGNMENT);
    }
  }
}

const isAnnotated = (node: ir.Located): boolean => node.comments !== undefined || node.standsFor !== undefined;

const inBraces = ({ body, closedAt }: ir.Block): ir.Text => ir.text([ir.word("{"), ...body, ir.word("}", closedAt)]);

/** A short object is "padded": it stays on one line, with a space inside each brace. */
type ListLayout = Slot["kind"] | "padded";

function layoutOf({ kind }: Slot, items: Node[]): ListLayout {
  return kind === "lines" && fitsOneLine(items as ir.Member[]) ? "padded" : kind;
}

function isShorthand({ computed, key, value }: ir.Property): boolean {
  return !computed && key.type === "Identifier" && value.type === "Identifier" && key.name === value.name;
}

function fitsOneLine(members: ir.Member[]): boolean {
  const short = (member: ir.Member): boolean =>
    member.type === "RestElement" ||
    (member.type === "Property" && (member.value.type === "Identifier" || member.value.type === "Literal"));
  return members.length <= MOST_PROPERTIES_ON_A_LINE && members.every(short);
}
