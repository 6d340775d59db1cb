import { commas, constant, keyText, SAME_LINE, unlessStarting } from "./tokens.js";

const simple = (node, print) =>
  node.type === "as" || node.type === "either" ? ["(", print.pattern(node), ")"] : print.pattern(node);

function entry({ key, lookup, value }, print) {
  if (lookup) return ["[", print.loose(lookup), "]", ":", print.pattern(value)];
  return value.type === "binding" && value.name === key ? key : [keyText(key), ":", print.pattern(value)];
}

const text = ({ texts, holes }, print) =>
  texts.map((piece, index) => [
    `${index === 0 ? "`" : "}"}${piece}${index === holes.length ? "`" : "${"}`,
    index < holes.length && print.pattern(holes[index]),
  ]);

export const PATTERNS = {
  text,
  regex: ({ source, flags, groups }, print) => [`/${source}/${flags}`, groups && [SAME_LINE, print.pattern(groups)]],
  items: ({ named, list }, print) => [print.pattern(named), SAME_LINE, print.pattern(list)],
  anything: () => "_",
  nil: () => "nil",
  constant: ({ value }) => constant(value),
  within: ({ from, to, open }) => [constant(from), SAME_LINE, open ? "until" : "to", constant(to)],
  binding: ({ name }) => name,
  rest: ({ name }) => ["...", name],
  named: ({ path }) => path.map((part, index) => [index > 0 && ".", part]),
  both: ({ named, keys }, print) => [print.pattern(named), SAME_LINE, print.pattern(keys)],
  list: ({ items }, print) => ["[", commas(items.map(print.pattern)), "]"],
  keys: ({ entries, rest }, print) => [
    "{",
    commas([...entries.map((each) => entry(each, print)), ...(rest ? [["...", rest]] : [])]),
    "}",
  ],
  either: ({ options }, print) => options.map((option, index) => [index > 0 && "|", simple(option, print)]),
  as: (node, print) => [print.pattern(node.pattern), SAME_LINE, "as", node.name],
};

export function arms(list, print) {
  const body = (node) => {
    if (node.type === "throw" || node.type === "return") return [node.type, SAME_LINE, print.loose(node.value)];
    if (node.type === "jump") return [node.keyword, node.label && [SAME_LINE, node.label]];
    return node.type === "block" ? print.node(node) : unlessStarting(/^\{/, print.loose(node));
  };
  const arm = ({ pattern: test, guard, body: node }, index) => [
    [print.pattern(test), guard && ["if", print.loose(guard)], "=>", body(node)],
    // The comma is optional after a block, and after the last arm.
    ((node.type !== "block" && index < list.length - 1) || index % 2 === 1) && ",",
  ];
  return [SAME_LINE, "{", list.map(arm), "}"];
}
