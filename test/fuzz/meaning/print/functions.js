import { arms } from "./patterns.js";
import { annotated, asyncMark, commas, END, keyText, SAME_LINE, unlessStarting } from "./tokens.js";

function signature({ self, params, annotation }, print) {
  const parameter = ({ lazy, name, annotation: type, fallback }) => [
    [lazy && ["deference", SAME_LINE], name, annotated(type)],
    fallback && ["=", print.loose(fallback)],
  ];
  return ["(", commas([...(self ? ["self"] : []), ...params.map(parameter)]), ")", annotated(annotation)];
}

/** `name` is tokens too. A `def` with an expression for its body is followed by `end`. */
export function callable(node, print, { name, isMethod, end } = {}) {
  const { form, async, generator, body, handlers } = node;
  const isBlock = body.type === "block";
  const head = signature(node, print);
  if (form === "arrow")
    return [
      asyncMark(async),
      head,
      SAME_LINE,
      "=>",
      isBlock ? print.node(body) : unlessStarting(/^\{/, print.loose(body)),
    ];
  if (form === "function")
    return [asyncMark(async), !isMethod && "function", generator && "*", name, head, print.node(body)];
  const rest = isBlock
    ? [print.node(body), handlers.map((list) => ["extenuate", arms(list, print)])]
    : ["=", print.loose(body), end];
  return [asyncMark(async), "def", SAME_LINE, name, node.annotation && form === "def" && ["<", "T", ">"], head, rest];
}

const keyOf = ({ key, computed }, print) => (computed ? ["[", print.loose(computed), "]"] : keyText(key));
const lazyMark = ({ kind, async }) => kind === "lazy" && [asyncMark(async), "deference", SAME_LINE];

export function property(member, print) {
  const { kind, value } = member;
  const name = keyOf(member, print);
  if (kind === "method") return callable(value, print, { name, isMethod: true });
  return kind === "field" && name === value.name ? name : [lazyMark(member), name, ":", print.loose(value)];
}

function classMember(member, print) {
  const { kind, value } = member;
  const name = keyOf(member, print);
  if (kind === "method") return callable(value, print, { name, isMethod: true, end: END });
  if (kind === "forward")
    return ["deference", SAME_LINE, "to", print.node(value), "{", name, member.isMethod && ["(", ")"], "}"];
  return [lazyMark(member), name, "=", print.loose(value), END];
}

export const classValue = ({ members, construct }, print) => [
  ["class", "extends", "Base", "{"],
  members.map((member) => [member.isStatic && "static", classMember(member, print)]),
  construct && callable({ ...construct, annotation: undefined }, print, { name: "constructor" }),
  "}",
];
