// The ways in which a module speaks of files and of its own place, told from the shape of an expression.
import { keyName, unescape } from "../../compiler/1-parse/literals.ts";
import type * as Ast from "../../compiler/ast/index.ts";

export type Argument = Ast.Expression | Ast.Spread;

/** `a.b.c`, for an expression of that shape. */
export function nameOf(node: Argument | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "ImportMeta") return "import.meta";
  if (node?.type !== "Member") return undefined;
  const object = nameOf(node.object);
  return object && `${object}.${node.property.name}`;
}

/** The arguments of `name(…)`, `new name(…)` or `anything.name(…)`. Any other expression has none. */
export function argumentsOf(node: Argument | undefined, name: string): Argument[] {
  if (node?.type !== "Call" && node?.type !== "New") return [];
  const { callee } = node;
  return nameOf(callee) === name || (callee.type === "Member" && callee.property.name === name) ? node.arguments : [];
}

/** The `path` of `new URL(path, import.meta.url)`. */
export function pathFromModule(node: Argument | undefined): Argument | undefined {
  const [path, base] = argumentsOf(node, "URL");
  return nameOf(base) === "import.meta.url" ? path : undefined;
}

/** `url`, for `url.href` and `url.toString()`. Anything else is itself. */
export function withoutHref(node: Argument): Argument {
  if (node.type === "Member" && node.property.name === "href") return node.object;
  const isText = node.type === "Call" && node.callee.type === "Member" && node.callee.property.name === "toString";
  return isText ? (node.callee as Ast.Member).object : node;
}

export function makesRequire(node: Argument): boolean {
  return /^import\.meta\.(?:url|filename)$/.test(nameOf(argumentsOf(node, "createRequire")[0]) ?? "");
}

/** The fixed pieces of a string, between which stand the parts that are worked out. */
export function piecesOf(node: Argument, code: string): string[] {
  if (node.type === "Literal" && node.kind === "string") return [keyName(node)];
  if (node.type === "Parenthesized") return piecesOf(node.expression, code);
  if (node.type === "Binary" && node.operator === "+") {
    const [left, [first, ...rest]] = [piecesOf(node.left, code), piecesOf(node.right, code)];
    return [...left.slice(0, -1), left.at(-1) + first, ...rest];
  }
  if (node.type !== "Template") return ["", ""];
  const starts = [node.start + 1, ...node.expressions.map(({ end }) => code.indexOf("}", end) + 1)];
  const ends = [...node.expressions.map(({ start }) => code.lastIndexOf("${", start)), node.end - 1];
  return starts.map((start, index) => unescape(code.slice(start, ends[index])));
}

/** The variables at the top of a module whose first value passes `test`, which is told of those found before. */
export function variablesHolding(
  { body }: Ast.Module,
  test: (value: Ast.Expression, found: Set<string>) => boolean,
): Set<string> {
  const found = new Set<string>();
  for (const statement of body) {
    const node = statement.type === "Export" ? statement.declaration : statement;
    for (const { target, initializer } of node.type === "Variables" ? node.declarators : []) {
      if (target.type === "Identifier" && initializer && test(initializer, found)) found.add(target.name);
    }
  }
  return found;
}
