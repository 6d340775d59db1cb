// Has recast print every shape of generated code (src/compiler/4-emit/shapes.ts), and cuts the text at the holes.
import { print } from "recast";
import { countOf, SHAPES, type Field } from "../compiler/4-emit/shapes.ts";
import type { Piece } from "../compiler/4-emit/templates.generated.js";

type Node = { type: string } & Record<string, unknown>;

const INDENT = 2;

export function generateTemplates(): string {
  const templates = Object.entries(SHAPES).map(([type, fields]) => {
    const nodes = combinations({ type }, Object.entries(fields));
    return `  ${type}: ${JSON.stringify(nodes.map((node) => cut(printShape(node))))},`;
  });
  return `// Generated from shapes.ts by \`npm run build\`. Do not edit.\nexport const templates = {\n${templates.join("\n")}\n};\n`;
}

function combinations(node: Node, [first, ...others]: [string, Field][]): Node[] {
  if (!first) return [node];
  const [name, field] = first;
  const contents = Array.from({ length: countOf(field) }, (_, index) => {
    if (field.kind === "choice") return field.values[index];
    if (index === 1) return field.list ? [] : null;
    return field.list ? [hole(name, field.holds)] : hole(name, field.holds);
  });
  return contents.flatMap((content) => combinations({ ...node, [name]: content }, others));
}

function hole(name: string, holds: string): Node {
  if (holds === "expression" || holds === "declaration") return { type: "Identifier", name: `§${name}` };
  const statement = { type: "ExpressionStatement", expression: { type: "Identifier", name: `§${name}§${holds}` } };
  return holds === "statement" ? statement : { type: "BlockStatement", body: [statement], directives: [] };
}

function printShape(node: Node): string {
  const { code } = print(forRecast(node) as never, { tabWidth: INDENT, lineTerminator: "\n", arrowParensAlways: true });
  return code.replace(/\{\s*(§\w+)§block;\s*\}/g, "$1").replace(/§statement;/g, "");
}

/** Where recast's printer expects a node to be other than ESTree has it, or looks inside a child. */
function forRecast(node: Node): Node {
  switch (node.type) {
    case "MethodDefinition":
      return { ...node, type: "ClassMethod" };
    case "PropertyDefinition":
      return { ...node, type: "ClassProperty" };
    case "Property":
      return { ...node, kind: "init" };
    case "ImportDeclaration":
      return {
        ...node,
        specifiers: (node.specifiers as Node[]).map((imported) => ({ type: "ImportSpecifier", imported })),
      };
    default:
      return node;
  }
}

function cut(text: string): Piece[] {
  // A label's block stays on its line.
  const pieces = text.replace(/^(§label:)\s+/, "$1 ").split(/(§\w+|\n *)/);
  return pieces
    .filter((piece) => piece !== "")
    .map((piece) =>
      piece[0] === "§" ? { field: piece.slice(1) } : piece[0] === "\n" ? (piece.length - 1) / INDENT : piece,
    );
}
