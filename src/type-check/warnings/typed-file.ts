import type { Analysis } from "../../compiler/2-analyse/index.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { TypedTree } from "../../compiler/compile.ts";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Address, Checker } from "./checker.ts";
import { TypeReader } from "./read-types.ts";
import { tupleOf, typeOfVariants, UNCHECKED, type Type, type Variant } from "./types.ts";

const TYPEOF = ["string", "number", "bigint", "boolean", "symbol", "undefined", "object", "function"];

/** A .def file with the types of its expressions. */
export class TypedFile {
  readonly reporter: Reporter;
  readonly analysis: Analysis;
  readonly types: TypeReader;
  readonly #checker: Checker;
  readonly #tree: TypedTree;
  readonly #latestNames = new Map<string, Ast.Expression>();

  constructor(reporter: Reporter, tree: TypedTree, checker: Checker) {
    this.reporter = reporter;
    this.analysis = tree.analysis;
    this.types = new TypeReader(checker);
    this.#checker = checker;
    this.#tree = tree;
  }

  text({ start, end }: Ast.Span): string {
    return this.reporter.source.slice(start, end);
  }

  typeOf(node: Ast.Expression, address = this.#addressOf(node)): Type {
    return this.types.read(address && this.#checker.typeAt(address));
  }

  /** Alternatives that start with the same name share one test, so only the first of them is in the output. */
  typeOfName(name: Ast.Expression): Type {
    if (this.#tree.printed.has(name)) this.#latestNames.set(this.text(name), name);
    return this.typeOf(this.#latestNames.get(this.text(name)) ?? name);
  }

  /** The values that the subject of a `match` or an `is` can have. */
  subjectOf(node: Ast.Expression, address = this.#addressOf(node)): Type {
    const child = (part: Ast.Expression, index: number): Address | undefined =>
      this.#addressOf(part) ?? (address && { ...address, children: [...address.children, index] });
    if (node.type === "Parenthesized") return this.subjectOf(node.expression, child(node.expression, 0));
    if (node.type === "Unary" && node.operator === "typeof") {
      return resultsOfTypeof(this.subjectOf(node.argument, child(node.argument, 0)));
    }
    if (node.type === "Array" && node.elements.every((element) => element && element.type !== "Spread")) {
      return tupleOf(
        (node.elements as Ast.Expression[]).map((item, index) => this.subjectOf(item, child(item, index))),
      );
    }
    const type = this.typeOf(node, address);
    // Anything but a parameter may have come from an index, whose type leaves out that nothing may be there.
    const isParameter = node.type === "Identifier" && this.analysis.bindingOf(node)?.kind === "parameter";
    return isParameter ? type : { ...type, hidesNil: true };
  }

  #addressOf(node: Ast.Expression): Address | undefined {
    const span = this.#tree.printed.get(node);
    return span && { span, children: [] };
  }
}

export function withoutParentheses(node: Ast.Expression): Ast.Expression {
  return node.type === "Parenthesized" ? withoutParentheses(node.expression) : node;
}

function resultsOfTypeof(operand: Type): Type {
  if (operand.variants().some((variant) => variant.kind === "unknown" && variant.unchecked)) return UNCHECKED;
  const results = [...new Set(operand.variants().flatMap(typeofVariant))];
  const variants = results.map((value): Variant => ({ kind: "single", value }));
  if (operand.hidesNil && !results.includes("undefined"))
    variants.push({ kind: "single", value: "undefined", hidden: true });
  return typeOfVariants(variants, results.map((result) => `"${result}"`).join(" | "));
}

function typeofVariant(variant: Variant): string[] {
  switch (variant.kind) {
    case "primitive":
      return [variant.of];
    case "single":
      return [variant.typeof ?? typeof variant.value];
    case "object":
      if (variant.callable) return ["function"];
      return variant.keys().length === 0 && variant.open ? ["object", "function"] : ["object"];
    default:
      return TYPEOF;
  }
}
