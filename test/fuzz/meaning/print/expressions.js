import { callable, classValue, property } from "./functions.js";
import { arms } from "./patterns.js";
import { asyncMark, commas, constant, SAME_LINE } from "./tokens.js";

export const LOOSE = 1;
const OPERATION = 2;
const RELATION = 7;
const UNARY = 10;
const CALL = 11;
// `in` always has parentheses, for the head of a `for`.
const BINARY = { in: -1, ",": 0, "??": OPERATION, "||": 3, "&&": 4, "&": 5, "===": 6, "-": 8, "**": 9 };
const LEVELS = { unary: UNARY, await: UNARY, is: RELATION };
for (const type of ["conditional", "assign", "yield", "lazy", "match", "extenuate"]) LEVELS[type] = LOOSE;

export function levelOf(node) {
  if (node.type === "binary") return BINARY[node.operator];
  if (node.type === "typed") return node.word === "!" ? CALL : OPERATION;
  if (node.type === "function" && node.form === "arrow") return LOOSE;
  if (node.type === "literal") return UNARY;
  return LEVELS[node.type] ?? CALL;
}

function binary({ operator, left, right }, print) {
  const level = operator === "in" ? RELATION : BINARY[operator];
  const [leftLevel, rightLevel] = { "**": [CALL, level], "??": [5, 5] }[operator] ?? [level, level + 1];
  return [print.node(left, leftLevel), operator, print.node(right, rightLevel)];
}

export const target = ({ name, key, fallback }, print) =>
  key ? ["{", key, ":", name, "=", print.loose(fallback), "}"] : name;

function clause({ test, awaits, target: binding, index, source }, print) {
  if (test) return ["if", print.loose(test)];
  return ["for", awaits && "await", target(binding, print), index && [",", index], "of", print.loose(source)];
}

const bare = ({ element, clauses }, print) => [print.loose(element), clauses.map((item) => clause(item, print))];
const args = (list, print) => [
  "(",
  list.length === 1 && list[0].isLazy ? bare(list[0], print) : commas(list.map(print.loose)),
  ")",
];

/** `undefined` and `NaN` may be shadowed. */
function literal({ value }) {
  if (value === undefined) return ["void", "0"];
  return Number.isNaN(value) ? ["+", '"x"'] : constant(value);
}

export const EXPRESSIONS = {
  literal,
  binary,
  function: callable,
  class: classValue,
  name: ({ name }) => name,
  this: () => "this",
  arguments: () => "arguments",
  newTarget: () => ["new", ".", "target"],
  inherited: () => ["super", ".", "inherited", "(", ")"],
  array: ({ items }, print) => ["[", commas(items.map(print.loose)), "]"],
  spread: ({ operand }, print) => ["...", print.loose(operand)],
  object: ({ members }, print) => ["{", commas(members.map((member) => property(member, print))), "}"],
  template: ({ operand }, print) => ["`${", print.node(operand), "}`"],
  parenthesized: ({ operand }, print) => ["(", print.node(operand), ")"],
  typed: ({ operand, word }, print) => [
    print.node(operand, word === "!" ? CALL : UNARY),
    SAME_LINE,
    word,
    word !== "!" && "any",
  ],
  member: ({ object, key, optional }, print) => [
    print.node(object, CALL),
    typeof key === "string" ? [optional ? "?." : ".", key] : [optional && "?.", "[", print.node(key), "]"],
  ],
  call: (node, print) => [print.node(node.callee, CALL), args(node.args, print)],
  new: (node, print) => ["new", print.node(node.callee, CALL), args(node.args, print)],
  unary: ({ operator, operand }, print) => [operator, print.node(operand, UNARY)],
  await: ({ operand }, print) => ["await", print.node(operand, UNARY)],
  yield: ({ operand }, print) => ["yield", SAME_LINE, print.loose(operand)],
  conditional: ({ test, yes, no }, print) => [print.node(test, OPERATION), "?", print.loose(yes), ":", print.loose(no)],
  assign: ({ operator, left, right }, print) => [print.node(left), operator, print.loose(right)],

  lazy: ({ async, body }, print) => [
    asyncMark(async),
    "deference",
    SAME_LINE,
    body.type !== "block" && "to",
    print.loose(body),
  ],
  match: (node, print) => ["match", SAME_LINE, "(", print.node(node.subject), ")", arms(node.arms, print)],
  is: (node, print) => [
    print.node(node.operand, RELATION),
    SAME_LINE,
    "is",
    node.negated && "not",
    print.pattern(node.pattern),
  ],
  extenuate: ({ operand, arms: list }, print) => [
    print.node(operand, operand.type === "match" || operand.type === "extenuate" ? LOOSE : OPERATION),
    ["extenuate", arms(list, print)],
  ],
  range: ({ from, to, by, open }, print) => [
    print.loose(from),
    open ? "until" : "to",
    print.loose(to),
    by && ["by", print.loose(by)],
  ],
  comprehension(node, print) {
    if (node.lookup) return ["{", "[", print.loose(node.lookup), "]", ":", bare(node, print), "}"];
    return node.isLazy ? ["(", bare(node, print), ")"] : ["[", bare(node, print), "]"];
  },
};
