import * as ir from "../ir/index.ts";
import { expandLayoutExpression, expandLayoutStatement } from "./layouts/index.ts";
import { ASSIGNMENT, holdsCall, operandNeeds, precedenceOf, startsAmbiguously } from "./precedence.ts";
import { countOf, indexOf, SHAPES, type Field } from "./shapes.ts";
import { expandCleanup, expandCleanupStack, expandForce, expandThunk } from "./steps.ts";
import { templates, type Piece } from "./templates.generated.js";
import type { Writer } from "./writer.ts";

type ImportSpecifier = { type: "ImportSpecifier"; imported: ir.Identifier; local: ir.Identifier };
type Import = { type: "ImportDeclaration"; specifiers: ImportSpecifier[]; source: ir.Literal };
type Node = ir.Part | ir.Declarator | ir.Catch | ir.Case | Import | ImportSpecifier;
type Hole = Field & { kind: "hole" };

const FIELDS = new Map(Object.entries(SHAPES).map(([type, fields]) => [type, Object.entries(fields)]));
const MOST_PROPERTIES_ON_A_LINE = 4;

/** Fills the template of each node's shape with its children. */
export class Printer {
  /** The exports of the runtime that were printed, and their local names. */
  readonly helpers = new Map<string, string>();
  readonly #out: Writer;
  readonly #nameOf: (helper: string) => string;

  constructor(out: Writer, nameOf: (helper: string) => string) {
    this.#out = out;
    this.#nameOf = nameOf;
  }

  print(node: Node): void {
    const out = this.#out;
    const outer = out.origin;
    out.origin = (node as ir.Located).origin ?? outer;
    this.#node(node);
    out.origin = outer;
  }

  #node(node: Node): void {
    const out = this.#out;
    switch (node.type) {
      case "Text":
        return this.#text(node);
      case "Identifier":
        return out.write(node.name);
      case "Word":
        return out.write(node.text);
      case "Literal":
        return out.write(literalText(node.value));
      case "Helper":
        if (!this.helpers.has(node.name)) this.helpers.set(node.name, this.#nameOf(node.name));
        return out.write(this.helpers.get(node.name)!);
      case "Statements":
        return this.#list(node.body, undefined, "", out.indent);
      case "Thunk":
        return this.#node(expandThunk(node));
      case "Force":
        return this.#node(expandForce(node));
      case "Cleanup":
        return this.#node(expandCleanup(node));
      case "CleanupStack":
        return this.#node(expandCleanupStack(node));
      case "Load":
      case "Nested":
        return this.#node(expandLayoutExpression(node));
      case "Claim":
      case "Store":
      case "Verify":
      case "Wait":
      case "Window":
      case "Elements":
        return this.#node(ir.statements(expandLayoutStatement(node)));
      case "Property":
        return isShorthand(node) ? this.print(node.value) : this.#shape(node);
      case "BlockStatement":
        return node.asWritten ? this.#node(ir.text([ir.word("{"), ...node.body, ir.word("}")])) : this.#shape(node);
      default:
        return this.#shape(node);
    }
  }

  #text({ parts }: ir.Text): void {
    const out = this.#out;
    const margin = out.marginFor(out.origin);
    for (const part of parts) {
      if (part.type === "Copy") out.copy(part.start, part.end, margin);
      else if (part.type === "Blank") out.blank(part.start, part.end);
      else if (part.type === "Seam") out.guardSeam();
      else this.#operand(part, precedenceOf(part) < ASSIGNMENT);
    }
  }

  /** `bare` leaves out a statement's semicolon, as in the head of a loop. */
  #shape(node: Node, bare = false): void {
    const out = this.#out;
    const content = node as unknown as Record<string, unknown>;
    let index = 0;
    for (const [name, field] of FIELDS.get(node.type)!) index = index * countOf(field) + indexOf(field, content[name]);

    const base = out.indent;
    const oneLine = node.type === "ObjectExpression" && fitsOneLine(node.properties);
    let startsLine = false;
    for (const piece of templates[node.type][index] as Piece[]) {
      if (typeof piece === "string") {
        if (!bare || piece !== ";") out.write(piece);
      } else if (typeof piece === "number") {
        if (oneLine) out.write(" ");
        else out.newline(base + out.indentUnit.repeat(piece));
      } else {
        const field = SHAPES[node.type][piece.field] as Hole;
        if (!field.list) this.#child(node, piece.field, field, content[piece.field] as ir.Part);
        else
          this.#list(
            content[piece.field] as Node[],
            field,
            field.holds === "statement" ? "" : ",",
            startsLine ? out.indent : undefined,
          );
      }
      startsLine = typeof piece === "number" && !oneLine;
    }
  }

  #child(parent: Node, name: string, { needs }: Hole, child: ir.Part): void {
    let loose = false;
    switch (parent.type) {
      case "BinaryExpression":
        needs = operandNeeds(parent.operator, name as "left" | "right", child);
        break;
      case "NewExpression":
        loose = holdsCall(child);
        break;
      case "ExpressionStatement":
      case "ArrowFunctionExpression":
        loose = startsAmbiguously(child, this.#out.source);
        break;
      case "ForStatement":
      case "ForOfStatement":
        if (name === "init" || name === "left") return this.#shape(child, true);
    }
    this.#operand(child, loose || precedenceOf(child) < needs);
  }

  /** With an `indent`, each item has a line of its own. */
  #list(items: Node[], field: Hole | undefined, separator: string, indent: string | undefined): void {
    items.forEach((item, index) => {
      if (index > 0) {
        this.#out.write(indent === undefined ? `${separator} ` : separator);
        if (indent !== undefined) this.#out.newline(indent);
      }
      this.#operand(item as ir.Part, precedenceOf(item as ir.Part) < (field?.needs ?? 0));
    });
  }

  #operand(node: ir.Part, parenthesize: boolean): void {
    this.print(parenthesize ? ir.parenthesized(node as ir.Expression) : node);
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
