import { target } from "./expressions.js";
import { callable } from "./functions.js";
import { annotated, asyncMark, END, firstToken, SAME_LINE, unlessStarting } from "./tokens.js";

/** After `defer`, these would go on with an expression that starts with the name `defer`. */
const CONTINUES_NAME = /^([-+!([`]|(is|as|extenuate)$)/;

/** Whether an `else` after it would be taken by an `if` inside it. */
const endsInIf = (node) =>
  node.type === "if" || (node.type !== "try" && node.body !== undefined && endsInIf(node.body));

function defer({ body }, print) {
  const tokens = print.node(body);
  return [
    "defer",
    SAME_LINE,
    CONTINUES_NAME.test(firstToken(tokens)) || body.keyword === "var" ? ["{", tokens, "}"] : tokens,
  ];
}

/** Neighbouring declarations with one keyword become one statement. */
export function statementList(statements, print) {
  const joins = (a, b) => a?.type === "variable" && b?.type === "variable" && a.keyword === b.keyword;
  return statements.map((node, index) => {
    if (node.type !== "variable") return print.node(node);
    const start = joins(statements[index - 1], node) ? "," : [node.keyword, SAME_LINE];
    return [start, declarator(node, print), !joins(node, statements[index + 1]) && END];
  });
}

const declarator = (node, print) => [
  target(node.target, print),
  annotated(node.annotation),
  "=",
  print.loose(node.value),
];

export const STATEMENTS = {
  defer,
  block: ({ statements }, print) => ["{", statementList(statements, print), "}"],
  // In parentheses, `async = match …` would be an operand.
  expression: ({ expression }, print) => [
    expression.left?.type === "name"
      ? print.node(expression)
      : unlessStarting(/^(\{|function|class|async)$/, print.node(expression)),
    END,
  ],
  variable: (node, print) => statementList([node], print),
  lazyName: ({ async, name, annotation, value }, print) => [
    [asyncMark(async), "deference", SAME_LINE, name, annotated(annotation)],
    ["=", print.loose(value), END],
  ],
  hoisted: ({ name, value }, print) => callable(value, print, { name, end: END }),
  super: () => ["super", "(", ")", END],
  jump: ({ keyword, label }) => [keyword, label && [SAME_LINE, label], END],
  return: ({ value }, print) => ["return", SAME_LINE, print.node(value), END],
  throw: ({ value }, print) => ["throw", SAME_LINE, print.node(value), END],
  labelled: ({ label, body }, print) => [label, ":", print.node(body)],
  if: ({ test, yes, no }, print) => [
    ["if", "(", print.node(test), ")", no && endsInIf(yes) ? ["{", print.node(yes), "}"] : print.node(yes)],
    no && ["else", print.node(no)],
  ],
  try: ({ body, caught, handler, finaliser }, print) => [
    ["try", print.node(body)],
    handler && ["catch", "(", caught, ")", print.node(handler)],
    finaliser && ["finally", print.node(finaliser)],
  ],
  switch: ({ subject, cases }, print) => [
    ["switch", "(", print.node(subject), ")", "{"],
    cases.map(({ test, body }) => [test ? ["case", print.node(test)] : "default", ":", print.node(body)]),
    "}",
  ],
  while({ atEnd, test, body }, print) {
    const head = ["while", "(", print.node(test), ")"];
    return atEnd ? ["do", print.node(body), head, END] : [head, print.node(body)];
  },
  for: ({ name, first, test, update, body }, print) => [
    ["for", "(", "let", name, "=", print.loose(first), ";", print.node(test), ";", print.node(update), ")"],
    print.node(body),
  ],
  forOf: (node, print) => [
    ["for", node.awaits && "await", "(", node.keyword, target(node.target, print), "of", print.loose(node.source), ")"],
    print.node(node.body),
  ],
};
