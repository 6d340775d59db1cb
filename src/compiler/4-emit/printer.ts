import type { Span } from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { literalText } from "./literals.ts";
import { ASSIGNMENT, needsParentheses, precedenceOf } from "./precedence.ts";
import { expandStep } from "./steps.ts";
import { templatesOf, type Instruction } from "./template.ts";
import type { Margin, Writer } from "./writer.ts";

type ImportSpecifier = { type: "ImportSpecifier"; imported: ir.Identifier; local: ir.Identifier };
type Import = { type: "ImportDeclaration"; specifiers: ImportSpecifier[]; source: ir.Literal };
type Node = ir.Part | ir.Declarator | ir.Catch | Import | ImportSpecifier;

const MOST_PROPERTIES_ON_A_LINE = 4;
const NO_ITEMS: never[] = [];

/** Something that is partly printed: a node's template, the parts of a text, a list, or what has to follow a node. */
class Open implements Margin {
  kind: "template" | "text" | "list" | "ending" = "ending";
  node: Node | null = null;
  instructions: Instruction[] = NO_ITEMS;
  items: Node[] = NO_ITEMS;
  next = 0;
  count = 0;
  origin = 0;
  /** The indentation of the line that it started on, or of each item of a list. */
  to = "";
  from: string | undefined = undefined;
  oneLine = false;
  needs = 0;
  /** What goes between the items of a list, or after the node. */
  text = "";
  measured: Span | undefined = undefined;
}

/**
 * Fills the template of each node's shape with its children. One level of the user's nesting is many of generated
 * code, so what is still open is kept on a stack of its own, and not on the engine's. Its entries are reused.
 */
export class Printer {
  /** The exports of the runtime that were printed, and their local names. */
  readonly helpers = new Map<string, string>();
  /** Where each of the user's expressions was first printed, if the IR says which they are. */
  readonly printed = new Map<Span, Span>();
  readonly #out: Writer;
  readonly #nameOf: (helper: string) => string;
  readonly #stack: Open[] = [];
  #depth = 0;

  constructor(out: Writer, nameOf: (helper: string) => string) {
    this.#out = out;
    this.#nameOf = nameOf;
  }

  print(root: Node): void {
    this.#start(root, false);
    this.#finish();
  }

  /** Lines keep the margin of the file, however far in the first part stands. */
  printFile(parts: Iterable<ir.Part>): void {
    const margin: Margin = Object.assign(new Open(), { to: this.#out.indent });
    for (const part of parts) {
      this.#out.origin = 0;
      this.#part(part, margin);
      this.#finish();
    }
  }

  #finish(): void {
    while (this.#depth > 0) {
      const open = this.#stack[this.#depth - 1];
      if (open.kind === "template") this.#continueTemplate(open);
      else if (open.kind === "text") this.#continueText(open);
      else if (open.kind === "list") this.#continueList(open);
      else this.#end(open);
    }
  }

  #open(kind: Open["kind"], count: number): Open {
    if (this.#depth === this.#stack.length) this.#stack.push(new Open());
    const open = this.#stack[this.#depth++];
    open.kind = kind;
    open.next = 0;
    open.count = count;
    open.origin = this.#out.origin;
    open.to = this.#out.indent;
    return open;
  }

  /** Prints a node that has no children, and opens any other. */
  #start(node: Node, parenthesize: boolean, inLoopHead = false): void {
    const out = this.#out;
    if (parenthesize) {
      out.write("(");
      this.#openEnding(")", null);
    }
    const { origin, comments, standsFor } = node as ir.Located;
    if (origin !== undefined) out.origin = origin;
    if (comments !== undefined || standsFor !== undefined) this.#openEnding("", node);

    switch (node.type) {
      case "Identifier":
        return out.write(node.name);
      case "Text":
        return this.#openText(node.leading ? [node.leading, ...node.parts] : node.parts);
      case "Word":
        return out.write(node.text);
      case "Literal":
        return out.write(literalText(node.value));
      case "Blank":
        return out.blank(node.start, node.end);
      case "Seam":
        return out.guardSeam();
      case "Helper":
        if (!this.helpers.has(node.name)) this.helpers.set(node.name, this.#nameOf(node.name));
        return out.write(this.helpers.get(node.name)!);
      case "Statements":
        return this.#openList(node.body, 0, "", out.indent);
      case "Property":
        if (isShorthand(node)) return this.#start(node.value, false);
        break;
      case "BlockStatement":
        if (node.asWritten) return this.#openText([ir.word("{"), ...node.body, ir.word("}", node.closedAt)]);
    }

    const instructions = templatesOf(node.type)?.of(node);
    if (!instructions) return this.#start(expandStep(node as ir.ExpressionStep | ir.StatementStep), false);
    // In the head of a loop, a declaration has no semicolon.
    const open = this.#open("template", instructions.length - Number(inLoopHead));
    open.node = node;
    open.instructions = instructions;
    open.oneLine = node.type === "ObjectExpression" && fitsOneLine(node.properties);
  }

  /** Each `#continue…` goes on until it is done, or until a child has opened something. */
  #continueTemplate(open: Open): void {
    const out = this.#out;
    const depth = this.#depth;
    const node = open.node as ir.Part;
    while (open.next < open.count) {
      const { kind, text, depth: levels, field, needs } = open.instructions[open.next++];
      out.origin = open.origin;
      if (kind === "text") {
        if (open.next === open.count && text === "}") out.origin = (node as ir.Block).closedAt ?? open.origin;
        out.write(text);
      } else if (kind === "child") {
        const child: ir.Part = node[field as never];
        this.#start(child, needsParentheses(node, field, child, needs, out.source));
      } else if (kind === "newline") {
        if (open.oneLine) out.write(" ");
        else out.newline(out.deeper(open.to, levels));
      } else if (kind === "loopHead") this.#start(node[field as never], false, true);
      else
        this.#openList(
          node[field as never],
          needs,
          text,
          levels < 0 || open.oneLine ? undefined : out.deeper(open.to, levels),
        );
      if (this.#depth > depth) return;
    }
    this.#depth--;
  }

  #openText(parts: ir.Part[]): void {
    const open = this.#open("text", parts.length);
    open.items = parts;
    open.from = undefined;
  }

  #continueText(open: Open): void {
    const depth = this.#depth;
    while (open.next < open.count) {
      this.#out.origin = open.origin;
      this.#part(open.items[open.next++] as ir.Part, open);
      if (this.#depth > depth) return;
    }
    this.#depth--;
  }

  #part(part: ir.Part, margin: Margin): void {
    if (part.type === "Copy") this.#out.copy(part.start, part.end, margin);
    else this.#start(part, precedenceOf(part) < ASSIGNMENT);
  }

  /** With an `indent`, each item has a line of its own. */
  #openList(items: Node[], needs: number, separator: string, indent: string | undefined): void {
    const open = this.#open("list", items.length);
    open.items = items;
    open.needs = needs;
    open.text = separator;
    open.oneLine = indent === undefined;
    open.to = indent ?? "";
  }

  #continueList(open: Open): void {
    const out = this.#out;
    const depth = this.#depth;
    while (open.next < open.count) {
      out.origin = open.origin;
      if (open.next > 0) {
        out.write(open.text);
        if (open.oneLine) out.write(" ");
        else out.newline(open.to);
      }
      const item = open.items[open.next++];
      this.#start(item, open.needs > 0 && precedenceOf(item as ir.Part) < open.needs);
      if (this.#depth > depth) return;
    }
    this.#depth--;
  }

  /** What follows a node is a closing parenthesis, or the comments of `node` and the end of its measured span. */
  #openEnding(text: string, node: Node | null): void {
    const open = this.#open("ending", 0);
    const written = (node as ir.Located | null)?.standsFor;
    open.text = text;
    open.node = node;
    open.measured = written && !this.printed.has(written) ? { start: this.#out.length, end: 0 } : undefined;
    if (open.measured) this.printed.set(written!, open.measured);
  }

  #end({ origin, text, node, measured }: Open): void {
    const out = this.#out;
    out.origin = origin;
    out.write(text);
    if (measured) measured.end = out.length;
    for (const comment of (node as ir.Located | null)?.comments ?? NO_ITEMS) out.comment(comment);
    this.#depth--;
  }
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
