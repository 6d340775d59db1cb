import type { Span } from "../ast/index.ts";
import * as ir from "../ir/index.ts";
import { ASSIGNMENT, needsParentheses, precedenceOf } from "./precedence.ts";
import { countOf, indexOf, SHAPES, type Hole } from "./shapes.ts";
import { expandStep } from "./steps.ts";
import { templates } from "./templates.generated.js";
import type { Margin, Writer } from "./writer.ts";

type ImportSpecifier = { type: "ImportSpecifier"; imported: ir.Identifier; local: ir.Identifier };
type Import = { type: "ImportDeclaration"; specifiers: ImportSpecifier[]; source: ir.Literal };
type Node = ir.Part | ir.Declarator | ir.Catch | Import | ImportSpecifier;

/** Something still to be written. */
type Task =
  | string
  | Node
  | { type: "Newline"; indent: string }
  | { type: "MovedCopy"; copy: ir.Copy; margin: Margin }
  | { type: "Comments"; list: ir.Comment[] }
  | { type: "End"; of: Span }
  /** A declaration with no semicolon, in the head of a loop. */
  | { type: "LoopHead"; node: Node };

const FORMS = new Map(
  Object.entries(SHAPES).map(([type, shape]) => [
    type,
    { shape, fields: Object.entries(shape), variants: templates[type] },
  ]),
);
const MOST_PROPERTIES_ON_A_LINE = 4;

/**
 * Fills the template of each node's shape with its children. One level of the user's nesting is many of generated
 * code, so what is left to do is kept on a stack of its own, last first, and not on the engine's.
 */
export class Printer {
  /** The exports of the runtime that were printed, and their local names. */
  readonly helpers = new Map<string, string>();
  /** Where each of the user's expressions was first printed, if the IR says which they are. */
  readonly printed = new Map<Span, Span>();
  readonly #out: Writer;
  readonly #nameOf: (helper: string) => string;
  readonly #tasks: Task[] = [];
  readonly #origins: number[] = [];

  constructor(out: Writer, nameOf: (helper: string) => string) {
    this.#out = out;
    this.#nameOf = nameOf;
  }

  print(root: Node): void {
    this.#later(root);
    this.#finish();
  }

  /** Lines keep the margin of the file, however far in the first part stands. */
  printFile(parts: Iterable<ir.Part>): void {
    const margin = this.#out.marginFor(0);
    for (const part of parts) {
      this.#out.origin = 0;
      this.#part(part, margin);
      this.#finish();
    }
  }

  #finish(): void {
    const out = this.#out;
    for (let task; (task = this.#tasks.pop()) !== undefined;) {
      const inherited = this.#origins.pop()!;
      if (typeof task === "string") {
        out.origin = inherited;
        out.write(task);
      } else {
        out.origin = (task as ir.Located).origin ?? inherited;
        const { comments, standsFor } = task as ir.Located;
        if (comments) this.#later({ type: "Comments", list: comments });
        if (standsFor && !this.printed.has(standsFor)) this.#measure(standsFor);
        this.#start(task);
      }
    }
  }

  #measure(written: Span): void {
    const span = { start: this.#out.length, end: this.#out.length };
    this.printed.set(written, span);
    this.#later({ type: "End", of: span });
  }

  #later(task: Task): void {
    this.#tasks.push(task);
    this.#origins.push(this.#out.origin);
  }

  #operand(node: Node, parenthesize: boolean): void {
    this.#later(parenthesize ? ir.parenthesized(node as ir.Expression) : node);
  }

  #start(task: Exclude<Task, string>): void {
    const out = this.#out;
    switch (task.type) {
      case "Identifier":
        return out.write(task.name);
      case "Newline":
        return out.newline(task.indent);
      case "Text":
        return this.#text(task.leading ? [task.leading, ...task.parts] : task.parts);
      case "MovedCopy":
        return out.copy(task.copy.start, task.copy.end, task.margin);
      case "Comments":
        return task.list.forEach((comment) => out.comment(comment));
      case "End":
        task.of.end = out.length;
        return;
      case "Word":
        return out.write(task.text);
      case "Literal":
        return out.write(literalText(task.value));
      case "Blank":
        return out.blank(task.start, task.end);
      case "Seam":
        return out.guardSeam();
      case "Helper":
        if (!this.helpers.has(task.name)) this.helpers.set(task.name, this.#nameOf(task.name));
        return out.write(this.helpers.get(task.name)!);
      case "Statements":
        return this.#list(task.body, 0, "", out.indent);
      case "LoopHead":
        return this.#shape(task.node, true);
      case "Property":
        return isShorthand(task) ? this.#later(task.value) : this.#shape(task);
      case "BlockStatement":
        return task.asWritten ? this.#text([ir.word("{"), ...task.body, ir.word("}")]) : this.#shape(task);
      default:
        return FORMS.has(task.type)
          ? this.#shape(task)
          : this.#later(expandStep(task as ir.ExpressionStep | ir.StatementStep));
    }
  }

  #text(parts: ir.Part[]): void {
    const margin = this.#out.marginFor(this.#out.origin);
    for (let index = parts.length - 1; index >= 0; index--) this.#part(parts[index], margin);
  }

  #part(part: ir.Part, margin: Margin): void {
    if (part.type === "Copy") this.#later({ type: "MovedCopy", copy: part, margin });
    else this.#operand(part, precedenceOf(part) < ASSIGNMENT);
  }

  #shape(node: Node, inLoopHead = false): void {
    const { indent, indentUnit, source } = this.#out;
    const { shape, fields, variants } = FORMS.get(node.type)!;
    const content = node as unknown as Record<string, unknown>;
    let variant = 0;
    for (const [name, field] of fields) variant = variant * countOf(field) + indexOf(field, content[name]);

    const pieces = variants[variant];
    const oneLine = node.type === "ObjectExpression" && fitsOneLine(node.properties);
    for (let index = pieces.length - 1 - Number(inLoopHead); index >= 0; index--) {
      const piece = pieces[index];
      if (typeof piece === "string") this.#later(piece);
      else if (typeof piece === "number")
        this.#later(oneLine ? " " : { type: "Newline", indent: indent + indentUnit.repeat(piece) });
      else {
        const { list, needs, holds } = shape[piece.field] as Hole;
        const child = content[piece.field];
        if (list) {
          const depth = oneLine || index === 0 ? undefined : pieces[index - 1];
          const ownLines = typeof depth === "number" ? indent + indentUnit.repeat(depth) : undefined;
          this.#list(child as Node[], needs, holds === "statement" ? "" : ",", ownLines);
        } else if (holds === "declaration") this.#later({ type: "LoopHead", node: child as Node });
        else
          this.#operand(child as Node, needsParentheses(node as ir.Part, piece.field, child as ir.Part, needs, source));
      }
    }
  }

  /** With an `indent`, each item has a line of its own. */
  #list(items: Node[], needs: number, separator: string, indent: string | undefined): void {
    const gap: Task = indent === undefined ? " " : { type: "Newline", indent };
    for (let index = items.length - 1; index >= 0; index--) {
      this.#operand(items[index], needs > 0 && precedenceOf(items[index] as ir.Part) < needs);
      if (index === 0) break;
      this.#later(gap);
      if (separator) this.#later(separator);
    }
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

function literalText(value: ir.Literal["value"]): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  // Escaped, these cannot end a line or a script element.
  return JSON.stringify(value).replace(
    /[\u2028\u2029]|<(?=[/!])/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
