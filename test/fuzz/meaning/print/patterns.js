import { commas, constant, keyText, SAME_LINE, unlessStarting } from "./tokens.js";

const simple = (node) => (node.type === "as" || node.type === "either" ? ["(", pattern(node), ")"] : pattern(node));
const entry = ({ key, value }) =>
  value.type === "binding" && value.name === key ? key : [keyText(key), ":", pattern(value)];

const PATTERNS = {
  anything: () => "_",
  nil: () => "nil",
  constant: ({ value }) => constant(value),
  within: ({ from, to, open }) => [constant(from), SAME_LINE, open ? "until" : "to", constant(to)],
  binding: ({ name }) => name,
  rest: ({ name }) => ["...", name],
  named: ({ path }) => path.map((part, index) => [index > 0 && ".", part]),
  both: ({ named, keys }) => [pattern(named), SAME_LINE, pattern(keys)],
  list: ({ items }) => ["[", commas(items.map(pattern)), "]"],
  keys: ({ entries, rest }) => ["{", commas([...entries.map(entry), ...(rest ? [["...", rest]] : [])]), "}"],
  either: ({ options }) => options.map((option, index) => [index > 0 && "|", simple(option)]),
  as: (node) => [pattern(node.pattern), SAME_LINE, "as", node.name],
};

export const pattern = (node) => PATTERNS[node.type](node);

export function arms(list, print) {
  const body = (node) => {
    if (node.type === "raise") return ["throw", SAME_LINE, print.loose(node.operand)];
    return node.type === "block" ? print.node(node) : unlessStarting(/^\{/, print.loose(node));
  };
  const arm = ({ pattern: test, guard, body: node }, index) => [
    [pattern(test), guard && ["if", print.loose(guard)], "=>", body(node)],
    // The comma is optional after a block, and after the last arm.
    ((node.type !== "block" && index < list.length - 1) || index % 2 === 1) && ",",
  ];
  return [SAME_LINE, "{", list.map(arm), "}"];
}
