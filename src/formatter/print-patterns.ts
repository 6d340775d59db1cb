// `match`, `extenuate`, `is` and patterns.
import { util, type Doc } from "prettier";
import { builders, utils } from "prettier/doc";
import { child, children, type Node } from "../full-tree/node.ts";
import { commentsOf } from "./comments.ts";
import { bracketed, clause, hasLineCommentBefore, mapList, printAll, printList, withOptions } from "./docs.ts";
import { estree, type Options, type Path, type Print, type PrintNode } from "./prettier.ts";

const { fill, group, hardline, ifBreak, indent, join, line, lineSuffixBoundary, literalline, softline } = builders;

export const match: PrintNode = (path, options, print) => {
  const subject = child(path.node, "subject");
  const hugs =
    (subject.type === "ArrayExpression" || subject.type === "ObjectExpression") && commentsOf(subject).length === 0;
  const head = hugs ? ["(", print("subject"), ")"] : bracketed("(", print("subject"), ")");
  return ["match ", head, " ", printList(path, options, print, "arms")];
};

function handlers(path: Path, { originalText }: Options, print: Print): Doc {
  return mapList(path, "handlers", ({ node }) =>
    hasLineCommentBefore(node, originalText) ? indent([hardline, print()]) : [" ", print()],
  );
}

const arm: PrintNode = ({ node }, _options, print) => {
  const id = child(node, "body").after as symbol | undefined;
  return [print("pattern"), node.guard ? group(indent([line, "if ", print("guard")]), { id }) : "", print("body")];
};

const either: PrintNode = (path, _options, print) => {
  const [first, ...others] = printAll(path, "alternatives", print);
  const rest = others.map((alternative) => [" |", line, alternative]);
  // Alternatives that start a line stay under the first.
  return group([first, path.parent!.type === "MatchArm" ? rest : indent(rest)]);
};

const isNumber = ({ type, value }: Node): boolean =>
  type === "ValuePattern" && typeof (((value as Node).argument ?? value) as Node).value === "number";

/** Numbers fill their lines, as they do in an array. */
const array: PrintNode = (path, options, print) => {
  const items = children(path.node, "elements");
  const isData = (item: Node): boolean =>
    (isNumber(item) || item.type === "RestPattern" || item.type === "WildcardPattern") && commentsOf(item).length === 0;
  if (items.length < 2 || !items.every(isData)) return printList(path, options, print, "elements", "[]");
  const id = Symbol("array");
  const last = options.trailingComma === "none" ? "" : ifBreak(",", "", { groupId: id });
  const printed = mapList(path, "elements", ({ node, isLast }) => {
    if (isLast) return [[print(), last]];
    return [[print(), ","], util.isNextLineEmpty(options.originalText, node.range[1]) ? [hardline, hardline] : line];
  });
  return group(["[", indent([softline, fill(printed.flat())]), softline, "]"], { id });
};

const template: PrintNode = (path, _options, print) => {
  const holes = printAll(path, "expressions", print);
  const parts = children(path.node, "quasis").map(({ value }, index) => [
    join(literalline, (value as { raw: string }).raw.split("\n")),
    index < holes.length ? ["${", utils.removeLines(holes[index]), lineSuffixBoundary, "}"] : "",
  ]);
  return [lineSuffixBoundary, "`", parts, "`"];
};

export const patterns: Record<string, PrintNode> = {
  MatchExpression: match,
  ExtenuateExpression: (path, options, print) => [print("argument"), handlers(path, options, print)],
  DefExtenuateBody: (path, options, print) => [print("block"), handlers(path, options, print)],
  ExtenuateClause: (path, options, print) => ["extenuate ", printList(path, options, print, "arms")],
  MatchArm: arm,
  WayOut: (path, options, print) => estree.print(path, withOptions(options, { semi: false }), print),
  IsExpression: ({ node }, _options, print) => [
    group(print("left")),
    node.negated ? " is not " : " is ",
    print("right"),
  ],

  WildcardPattern: () => "_",
  NilPattern: () => "nil",
  ValuePattern: (_path, _options, print) => print("value"),
  RangePattern: ({ node }, _options, print) => [print("from"), node.inclusive ? " to " : " until ", print("to")],
  BindingPattern: ({ node }, _options, print) => [node.pattern ? [print("pattern"), " as "] : "", print("id")],
  NamedPattern: (path, _options, print) => [print("name"), clause(path, print, " ", "shape")],
  EitherPattern: either,
  ArrayMatchPattern: array,
  RestPattern: (_path, _options, print) => ["...", print("argument")],
  TemplatePattern: template,
};
