// The expressions that name a file: `import()`, `require()`, `new URL(…, import.meta.url)` and their relatives.
import { keyName, unescape } from "../../compiler/1-parse/literals.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import type { Outline, Request } from "./index.ts";

interface Reading {
  outline: Outline;
  code: string;
  comments: Ast.Span[];
}

/** The comments by which bundlers are told to leave a path alone. */
const IGNORE = /@vite-ignore|webpackIgnore:\s*true/;

export function noteExpression(reading: Reading, node: Ast.Expression): void {
  const { features } = reading.outline;
  switch (node.type) {
    case "ImportMeta":
      if (!features.has("import.meta")) features.set("import.meta", node);
      return;
    case "ImportCall":
      if (!features.has("import()")) features.set("import()", node);
      return notePath(reading, "dynamic", node, node.specifier, node.options !== null);
    case "New": {
      const [path, base] = node.arguments;
      if (nameOf(node.callee) === "URL" && base && nameOf(base) === "import.meta.url")
        notePath(reading, "url", node, path);
      return;
    }
    case "Call": {
      const callee = node.arguments.length === 1 ? nameOf(node.callee) : undefined;
      if (callee === "require" || callee === "require.resolve") notePath(reading, "require", node, node.arguments[0]);
      else if (callee === "import.meta.resolve") notePath(reading, "resolve", node, node.arguments[0]);
    }
  }
}

function notePath(
  { outline, code, comments }: Reading,
  kind: Exclude<Request["kind"], "static">,
  call: Ast.Span,
  argument: Ast.Expression | Ast.Spread,
  attributed = false,
): void {
  if (argument.type === "Spread") return;
  const { start, end } = argument;
  const pieces = piecesOf(argument, code);
  if (pieces.length === 1) return void outline.requests.push({ kind, specifier: pieces[0], attributed, start, end });

  const before = comments.filter((comment) => call.start < comment.start && comment.end <= start);
  if (kind === "resolve" || isUrl(argument) || before.some((at) => IGNORE.test(code.slice(at.start, at.end)))) return;
  const [prefix, suffix] = [pieces[0], pieces.at(-1)!];
  outline.computed.push({ kind, prefix, suffix, attributed, callStart: call.start, start, end });
}

/** The fixed pieces of a string, between which stand the parts that are worked out. */
function piecesOf(node: Ast.Expression, code: string): string[] {
  if (node.type === "Literal" && node.kind === "string") return [keyName(node)];
  if (node.type === "Parenthesized") return piecesOf(node.expression, code);
  if (node.type === "Binary" && node.operator === "+") {
    const [left, [first, ...rest]] = [piecesOf(node.left, code), piecesOf(node.right, code)];
    return [...left.slice(0, -1), left.at(-1) + first, ...rest];
  }
  if (node.type !== "Template") return ["", ""];
  const { start, end, expressions } = node;
  if (expressions.length === 0) return [unescape(code.slice(start + 1, end - 1))];
  const head = code.slice(start + 1, code.lastIndexOf("${", expressions[0].start));
  return [unescape(head), unescape(code.slice(code.indexOf("}", expressions.at(-1)!.end) + 1, end - 1))];
}

/** Whether the expression gives a whole URL, which means the same from any file. */
function isUrl(node: Ast.Expression): boolean {
  if (node.type === "Member" && node.property.name === "href") return true;
  if (node.type === "Call" && node.callee.type === "Member" && node.callee.property.name === "toString") {
    return isUrl(node.callee.object);
  }
  const callee = node.type === "Call" || node.type === "New" ? nameOf(node.callee) : undefined;
  return /(?:^|\.)(?:URL|pathToFileURL)$|^import\.meta\.resolve$/.test(callee ?? "");
}

/** `a.b.c`, for an expression of that shape. */
function nameOf(node: Ast.Expression | Ast.Spread): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "ImportMeta") return "import.meta";
  if (node.type !== "Member") return undefined;
  const object = nameOf(node.object);
  return object && `${object}.${node.property.name}`;
}
