import type * as Ast from "../../ast/index.ts";
import { unescape } from "../literals.ts";
import { leaf, type Builders } from "./builder.ts";

/** In a name, two of these do not make a character. What replaces them is refused in analysis. */
const ESCAPED_SURROGATE = /\\u(?:d[89a-f][\da-f]{2}|\{0*d[89a-f][\da-f]{2}\})/gi;

const text = (_start: number, _end: number, written: string): string => written;
const token = (start: number, end: number, written: string): Ast.Token => ({ start, end, text: written });

export const tokens = {
  identifierName_plain: (start, end, name: string): Ast.Identifier => ({ type: "Identifier", start, end, name }),
  identifierName_escaped: (start, end, written: string): Ast.Identifier => ({
    type: "Identifier",
    start,
    end,
    name: unescape(written.replace(ESCAPED_SURROGATE, "\ufffd")),
  }),
  privateName: (start, end, { name }: Ast.Identifier): Ast.PrivateName => ({
    type: "PrivateName",
    start,
    end,
    name: `#${name}`,
  }),
  thisValue: leaf("This"),
  superValue: leaf("Super"),

  number: (start, end, raw: string): Ast.Literal => ({ type: "Literal", start, end, kind: "number", raw }),
  infinity: (start, end, raw: string): Ast.Literal => ({ type: "Literal", start, end, kind: "number", raw }),
  string: (start, end, raw: string): Ast.Literal => ({ type: "Literal", start, end, kind: "string", raw }),
  regex: (start, end, raw: string): Ast.Literal => ({ type: "Literal", start, end, kind: "regex", raw }),
  keywordLiteral: (start, end, raw: string): Ast.Literal => ({ type: "Literal", start, end, kind: "keyword", raw }),

  variableKind: (_start, _end, written: string): string => (written.length > 5 ? "await using" : written),
  lazyMark: (start, end, written: string): Ast.LazyMark => ({ start, end, async: written.startsWith("async") }),

  assignmentOperator: text,
  orOperator: text,
  andOperator: text,
  bitOrOperator: text,
  bitXorOperator: text,
  bitAndOperator: text,
  equalityOperator: text,
  relationOperator: text,
  shiftOperator: text,
  sumOperator: text,
  productOperator: text,
  powerOperator: text,
  unaryOperator: text,
  jumpKind: text,
  rangeKind: text,
  byteOrder: text,
  accessorKind: text,

  star: token,
  minus: token,
  ellipsis: token,
  optionalMark: token,
  definiteMark: token,
  awaitMark: token,
  deferMark: token,
  notMark: token,
  typeMark: token,
  constMark: token,
  loopKind: token,
  asyncMark: token,
  abstractMark: token,
  defMark: token,
  lazyFieldMark: token,
  specifierMark: token,
  asyncModifier: token,
  modifier: token,
  parameterMark: token,
} satisfies Builders;
