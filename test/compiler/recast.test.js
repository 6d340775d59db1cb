// The printer fills in templates that recast printed one node at a time. Here recast prints whole trees instead, with
// every operand in parentheses, and both texts must parse to the same program.
import { readdirSync, readFileSync } from "node:fs";
import { parse as babelParse } from "@babel/parser";
import fc from "fast-check";
import { print } from "recast";
import { expect, test } from "vitest";
import { parse } from "../../src/compiler/1-parse/index.ts";
import { analyse } from "../../src/compiler/2-analyse/index.ts";
import { lower } from "../../src/compiler/3-lower/index.ts";
import { SHAPES } from "../../src/compiler/4-emit/shapes.ts";
import { expandStep } from "../../src/compiler/4-emit/steps.ts";
import { compile } from "../../src/compiler/compile.ts";
import { Reporter } from "../../src/diagnostics/reporter.ts";
import { sourceOf } from "../fuzz/meaning/print/index.js";
import { programs } from "../fuzz/meaning/programs.js";

const RUNTIME = "the runtime";
const RECAST_TYPES = { MethodDefinition: "ClassMethod", PropertyDefinition: "ClassProperty" };
/** The fields that hold a target, a key or a name, where parentheses may not stand. */
const NOT_OPERANDS =
  /^(?:id|key|label|params?|properties|declarations|handler|specifiers|AssignmentExpression\.left|RestElement\.argument)$/;

class WholePrinter {
  /** Recast would re-indent the user's text, so it is given a name for each piece, and the text is put in afterwards. */
  #pieces = [];

  constructor(source, nameOf) {
    Object.assign(this, { source, nameOf });
  }

  text(parts) {
    return parts.map((part) => this.#part(part)).join("");
  }

  #part(part) {
    if (part.type === "Copy") return this.source.slice(part.start, part.end);
    if (part.type === "Blank") return this.source.slice(part.start, part.end).replace(/[^\r\n\u2028\u2029]+/g, "");
    if (part.type === "Word") return ` ${part.text} `;
    if (part.type === "Seam") return ";";
    const { code } = print(this.#node(part), { arrowParensAlways: true });
    const text = code.replace(/§(\d+)§/g, (_, index) => this.#pieces[index]);
    return part.type === "SequenceExpression" || part.tightness === "sequence" ? `(${text})` : ` ${text} `;
  }

  #raw(text) {
    return { type: "Identifier", name: `§${this.#pieces.push(text) - 1}§` };
  }

  #node(node, isOperand = false) {
    const tree = this.#bare(node);
    const isSuper = node.type === "Text" && this.#pieces.at(-1).trim() === "super";
    const isWhole = isSuper || ["Identifier", "BlockStatement", "SpreadElement"].includes(node.type);
    return isOperand && !isWhole ? { type: "ParenthesizedExpression", expression: tree } : tree;
  }

  #bare(node) {
    const { type } = node;
    if (type === "Identifier") return { type, name: node.name };
    if (type === "Helper") return this.#raw(this.nameOf(node.name));
    if (type === "Text") return this.#raw(this.text(node.parts));
    if (type === "Statements") return this.#raw(node.body.map((each) => this.#part(each)).join("\n"));
    if (type === "Literal")
      return typeof node.value === "bigint" ? this.#raw(`${node.value}n`) : { type, value: node.value };
    if (!(type in SHAPES)) return this.#bare(expandStep(node));

    const tree = { type: RECAST_TYPES[type] ?? type, kind: "init", directives: [] };
    for (const [name, field] of Object.entries(SHAPES[type])) {
      const isName = type === "MemberExpression" && name === "property" && !node.computed;
      const isOperand =
        field.holds === "expression" && !isName && !NOT_OPERANDS.test(name) && !NOT_OPERANDS.test(`${type}.${name}`);
      const child = (value) => (field.kind === "choice" || value === null ? value : this.#node(value, isOperand));
      tree[name] = field.list ? node[name].map(child) : child(node[name]);
      // Among statements, recast takes ready text as a string.
      if (field.holds === "statement") tree[name] = tree[name].map((each) => each.name ?? each);
    }
    // The IR has one node for an object and for a target of that shape.
    if (type === "AssignmentExpression" && tree.left.type === "ObjectExpression") tree.left.type = "ObjectPattern";
    return tree;
  }
}

function printedWhole(source) {
  const reporter = new Reporter("input.def", source);
  const { prologue, body, nameOf } = lower(source, analyse(parse(reporter).module, reporter), { types: false });
  return new WholePrinter(source, nameOf).text([...prologue.parts, ...body]);
}

/** `a && (b && c)` is printed without its parentheses, which means the same. */
const operandsOf = (node, operator) =>
  node.type === "LogicalExpression" && node.operator === operator
    ? [node.left, node.right].flatMap((side) => operandsOf(side, operator))
    : [node];

function programOf(code) {
  const options = {
    sourceType: "module",
    attachComment: false,
    plugins: ["jsx", "decorators", "decoratorAutoAccessors"],
  };
  const isKept = (node) => node?.type !== "EmptyStatement" && node?.source?.value !== RUNTIME;
  const essentials = (key, value) => {
    if (["start", "end", "loc", "extra", "shorthand"].includes(key)) return undefined;
    if (value?.type === "LogicalExpression") return { [value.operator]: operandsOf(value, value.operator) };
    return Array.isArray(value) ? value.filter(isKept) : typeof value === "bigint" ? `${value}n` : value;
  };
  return JSON.stringify(babelParse(code, options).program, essentials, 1);
}

const fixtures = readdirSync("fixtures", { recursive: true }).filter((name) => name.endsWith(".def"));

test.each([
  ["every fixture", fixtures.map((name) => readFileSync(`fixtures/${name}`, "utf8"))],
  ["random programs", fc.sample(programs, { seed: 1, numRuns: 150 }).map(sourceOf)],
])("recast prints the same program for %s", (_, sources) => {
  expect(sources.length).toBeGreaterThan(30);
  for (const source of sources)
    expect(programOf(printedWhole(source))).toBe(programOf(compile(source, { runtime: RUNTIME }).code));
});
