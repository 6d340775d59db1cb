import { builders } from "prettier/doc";
import { child, type Node } from "../full-tree/node.ts";
import { bracketed, clause, printList, replaceFirst, withOptions } from "./docs.ts";
import { leftEdge } from "./parentheses.ts";
import { estree, type Path, type PrintNode } from "./prettier.ts";
import { match } from "./print-patterns.ts";

const { group, indent, line } = builders;

const CLAUSES = Object.entries({ within: "within ", at: "at ", condition: "if ", value: "= ", where: "where " });

/** Whether the next statement would go on from an alias's type, were there no semicolon between them. */
function continuesType({ node, parent, grandparent }: Path): boolean {
  const [statement, owner] = parent!.declaration === node ? [parent!, grandparent!] : [node, parent!];
  const statements = [owner.body ?? owner.consequent].flat() as Node[];
  const next = statements[statements.indexOf(statement) + 1];
  const name = next && leftEdge(next).at(-1)!.name;
  return name === "via" || name === "within";
}

const layout: PrintNode = (path, options, print) => {
  const { node } = path;
  const head = [node.hasParameters ? "" : "encumber ", print("head"), clause(path, print, " ", "order")];
  if (!node.alias) return [head, " ", printList(path, options, print, "fields")];
  return [head, " = ", print("alias"), options.semi || continuesType(path) ? ";" : ""];
};

const field: PrintNode = (path, _options, print) => {
  const { node } = path;
  if (!node.fieldType) return [print("key"), print("value")];
  const mark = node.mark ? [node.mark as string, node.alignment ? ["(", print("alignment"), ")"] : "", " "] : "";
  const head = [mark, node.key ? [print("key"), ": "] : "", print("fieldType")];
  if (node.isAssignment) return [head, print("value")];
  // A variant's arms break before its clauses do.
  const space = child(node, "fieldType").type === "VariantFieldType" ? " " : line;
  return [head, group(indent(CLAUSES.map(([name, word]) => clause(path, print, [space, word], name))))];
};

/** One codec breaks inside its own brackets, and several take a line each. */
const converted: PrintNode = ({ node, parent }, _options, print) => {
  const [continues, isContinued] = [child(node, "inner"), parent!].map(({ type }) => type === node.type);
  if (!continues && !isContinued) return [print("inner"), " via ", print("codec")];
  const chain = [print("inner"), indent([line, "via ", print("codec")])];
  return isContinued ? chain : group(chain);
};

const sized: PrintNode = ({ node }, _options, print) => {
  const length = node.length as Node | null;
  const isShort =
    !length || ["Identifier", "Literal"].includes((length.type === "ListEnd" ? child(length, "test") : length).type);
  return [print("element"), isShort ? ["[", print("length"), "]"] : bracketed("[", print("length"), "]")];
};

const dependent: PrintNode = (_path, { arrowParens }, print) => {
  const before = arrowParens === "avoid" ? print("before") : ["(", print("before"), ")"];
  return ["(", before, " => ", print("inner"), ")"];
};

export const layouts: Record<string, PrintNode> = {
  LayoutDeclaration: layout,
  LayoutHead: (path, options, print) =>
    replaceFirst(estree.print(path, withOptions(options, { semi: false }), print), "function", "encumber"),
  LayoutOrder: ({ node }, _options, print) => [
    node.order as string,
    node.test ? [" if ", bracketed("(", print("test"), ")")] : "",
  ],
  LayoutField: field,
  NamedFieldType: (path, options, print) => (path.node.arguments ? estree.print(path, options, print) : print("name")),
  SizedFieldType: sized,
  VariantFieldType: match,
  ConvertedFieldType: converted,
  DependentFieldType: dependent,
  PeekFieldType: (_path, _options, print) => ["peek ", print("reader")],
  ListEnd: ({ node }, _options, print) => [node.word as string, " ", print("test")],
};
