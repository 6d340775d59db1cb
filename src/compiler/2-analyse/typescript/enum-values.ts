// The values of an enum's members. What TypeScript folds is folded here, because the next member counts on from a
// constant, and a string gets no key that leads back to its name.
import type { Reporter } from "../../../diagnostics/reporter.ts";
import { literalValue } from "../../1-parse/literals.ts";
import type * as Ast from "../../ast/index.ts";
import { lookUp, type Binding, type Scope } from "../scope.ts";
import type { EnumDeclaration, EnumMember, EnumValue } from "./enum-model.ts";

const UNKNOWN: EnumValue = { constant: undefined, isString: false };

const UNARY: Record<string, (a: number) => number> = { "+": (a) => a, "-": (a) => -a, "~": (a) => ~a };
const BINARY: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

const known = (constant: number | string): EnumValue => ({ constant, isString: typeof constant === "string" });

/** The initialiser of a `const`, if an enum could take a value from it. Keeping any other would only hold memory. */
export function foldable({ annotation, initializer }: Ast.Declarator): Ast.Expression | null {
  switch (annotation ? undefined : initializer?.type) {
    case "Literal":
    case "Template":
    case "Identifier":
    case "Member":
    case "Index":
    case "Unary":
    case "Binary":
    case "Parenthesized":
      return initializer;
    default:
      return null;
  }
}

export function computeValues(reporter: Reporter, declaration: EnumDeclaration): void {
  if (declaration.computed) return;
  declaration.computed = true;
  const folder = new Folder(reporter);
  let next: number | undefined = 0;
  for (const member of declaration.members) {
    const { initializer, key } = member.node;
    if (initializer) Object.assign(member, folder.fold(initializer, declaration.model.scope));
    // What a `declare enum` leaves unsaid is up to the code that it describes.
    else if (!declaration.ambient || declaration.node.const) {
      member.constant = next ?? 0;
      if (next === undefined) {
        const hint = "A member counts on from the one before only if that is a constant number.";
        reporter.report("invalid-enum", key, { problem: `\`${member.name}\` needs a value`, hint });
      }
    }
    next = typeof member.constant === "number" ? member.constant + 1 : undefined;
  }
}

class Folder {
  readonly #reporter: Reporter;
  readonly #variables = new Map<Binding, EnumValue>();

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  fold(node: Ast.Expression, scope: Scope): EnumValue {
    switch (node.type) {
      case "Parenthesized":
        return this.fold(node.expression, scope);
      case "Literal": {
        const value = node.kind === "regex" ? null : literalValue(node);
        return typeof value === "number" || typeof value === "string" ? known(value) : UNKNOWN;
      }
      // Its value is left to run time, where it comes out the same.
      case "Template":
        return { constant: undefined, isString: true };
      case "Unary": {
        const { constant } = this.fold(node.argument, scope);
        return typeof constant === "number" && node.operator in UNARY ? known(UNARY[node.operator](constant)) : UNKNOWN;
      }
      case "Binary":
        return combine(this.fold(node.left, scope), node.operator, this.fold(node.right, scope));
      case "Identifier":
        return this.#name(node, scope);
      case "Member":
      case "Index": {
        const model = node.object.type === "Identifier" ? lookUp(scope, node.object.name) : undefined;
        const key = node.type === "Member" ? node.property.name : stringIn(node.index);
        const member = key === undefined || model?.kind === "enumMember" ? undefined : model?.enum?.members.get(key);
        return member ? this.#member(member, node, scope) : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  #name(node: Ast.Identifier, scope: Scope): EnumValue {
    const binding = lookUp(scope, node.name);
    if (!binding) return node.name === "Infinity" || node.name === "NaN" ? known(Number(node.name)) : UNKNOWN;
    if (binding.kind === "enumMember") return this.#member(binding.enum!.members.get(node.name)!, node, scope);
    const { foldable: initializer } = binding;
    if (!initializer || (initializer.end > node.start && binding.scope.frame === scope.frame)) return UNKNOWN;
    if (!this.#variables.has(binding)) {
      this.#variables.set(binding, UNKNOWN);
      this.#variables.set(binding, this.fold(initializer, binding.scope));
    }
    return this.#variables.get(binding)!;
  }

  #member(member: EnumMember, use: Ast.Span, scope: Scope): EnumValue {
    const { declaration, node, name } = member;
    if (node.end > use.start && !declaration.ambient && declaration.model.scope.frame === scope.frame) {
      this.#reporter.report("invalid-enum", use, { problem: `\`${name}\` is used before it has a value`, hint: "" });
      return known(0);
    }
    computeValues(this.#reporter, declaration);
    return { constant: member.constant, isString: member.isString };
  }
}

function combine(left: EnumValue, operator: string, right: EnumValue): EnumValue {
  const [a, b] = [left.constant, right.constant];
  if (typeof a === "number" && typeof b === "number" && operator in BINARY) return known(BINARY[operator](a, b));
  if (operator !== "+") return UNKNOWN;
  if (a !== undefined && b !== undefined) return known(`${a}${b}`);
  return { constant: undefined, isString: left.isString || right.isString };
}

function stringIn(node: Ast.Expression): string | undefined {
  return node.type === "Literal" && node.kind === "string" ? String(literalValue(node)) : undefined;
}
