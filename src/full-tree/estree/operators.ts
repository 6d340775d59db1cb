// The grammar binds `as` tightly, which is all that erasing it needs. TypeScript binds it like `<`, so that
// `a + b as T` casts the sum. A run of operators is therefore laid out flat, and grouped again as TypeScript does.
import type { Span } from "../../diagnostics/lines.ts";
import type { Syntax } from "../concrete/syntax.ts";
import { between, make, type Node } from "../node.ts";
import { convert, type Converters } from "./convert.ts";

/** From loosest to tightest. */
const LEVELS = ["Or", "And", "BitOr", "BitXor", "BitAnd", "Equality", "Relation", "Shift", "Sum", "Product", "Power"];
const RELATION = LEVELS.indexOf("Relation");
const POWER = LEVELS.indexOf("Power");

const BINARY = new Map(LEVELS.map((name, level) => [`${name}_binary`, level]));
const POSTFIX = ["Cast_typed", "Relation_is"];

/** The span takes in any parentheses around the node. */
interface Operand extends Span {
  node: Node;
}

/** Operands and the operations between them, last first. A loop does this, because long sums are deep. */
function flatten(root: Syntax): Syntax[] {
  const flat: Syntax[] = [];
  const pending: [syntax: Syntax, opened: boolean][] = [[root, false]];
  for (let next; (next = pending.pop());) {
    const [syntax, opened] = next;
    const isBinary = BINARY.has(syntax.rule);
    if (opened || !(isBinary || POSTFIX.includes(syntax.rule))) flat.push(syntax);
    else pending.push([syntax.parts[0], false], [syntax, true]);
    if (isBinary && !opened) pending.push([syntax.last, false]);
  }
  return flat;
}

/** Takes an operand from `flat`, and then every operation that binds tighter than `above`. */
function groupAbove(above: number, flat: Syntax[]): Operand {
  const first = flat.pop()!;
  let left: Operand = { start: first.start, end: first.end, node: convert(first) };
  while (flat.length > 0) {
    const level = BINARY.get(flat.at(-1)!.rule) ?? RELATION;
    if (level <= above && level !== POWER) break;
    const operation = flat.pop()!;
    left = BINARY.has(operation.rule) ? binary(left, operation, groupAbove(level, flat)) : postfix(left, operation);
  }
  return left;
}

function binary(left: Operand, { parts }: Syntax, right: Operand): Operand {
  const operator = parts[1].text;
  const type = operator === "&&" || operator === "||" || operator === "??" ? "LogicalExpression" : "BinaryExpression";
  const span = between(left, right);
  return { ...span, node: make(type, span, { operator, left: left.node, right: right.node }) };
}

function postfix(left: Operand, operation: Syntax): Operand {
  const span = between(left, operation);
  const [word, right] = [operation.parts[1].text, convert(operation.last)];
  if (word === "is") {
    return { ...span, node: make("IsExpression", span, { left: left.node, negated: operation.has("not"), right }) };
  }
  const type = word === "as" ? "TSAsExpression" : "TSSatisfiesExpression";
  return { ...span, node: make(type, span, { expression: left.node, typeAnnotation: right }) };
}

const operation = (syntax: Syntax): Node => groupAbove(-1, flatten(syntax)).node;

export const operators: Converters = Object.fromEntries(
  [...BINARY.keys(), ...POSTFIX].map((rule) => [rule, operation]),
);
