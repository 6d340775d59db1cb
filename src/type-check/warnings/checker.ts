// The questions that the warnings put to TypeScript, asked in the same way of 5.9, 6 and 7.
import type * as ts from "typescript";
import type { Span } from "../../diagnostics/lines.ts";

interface Flagged {
  flags: number;
}

export interface CheckerSymbol extends Flagged {
  name: string;
}

export interface CheckerType extends Flagged {
  getSymbol(): CheckerSymbol | undefined;
  getNumberIndexType(): CheckerType | undefined;
  getStringIndexType(): CheckerType | undefined;
}

/** The methods that both APIs have under one name. */
interface Common {
  getBaseConstraintOfType(type: CheckerType): CheckerType | undefined;
  getNullType(): CheckerType;
  getPropertiesOfType(type: CheckerType): readonly CheckerSymbol[];
  getPropertyOfType(type: CheckerType, name: string): CheckerSymbol | undefined;
  getReturnTypeOfSignature(signature: object): CheckerType | undefined;
  getSignaturesOfType(type: CheckerType, kind: number): readonly object[];
  getStringType(): CheckerType;
  getTypeArguments(type: CheckerType): readonly CheckerType[];
  getTypeOfSymbol(symbol: CheckerSymbol): CheckerType | undefined;
  isTupleType(type: CheckerType): boolean;
  isTypeAssignableTo(source: CheckerType, target: CheckerType): boolean;
  typeToString(type: CheckerType): string;
}

/** Enums by their members' names, since the numbers differ between versions. */
type Flags<Enum, Names extends keyof Enum> = Record<Names, number>;

/** An expression in the typed output: the one that fills a span, or the one that `children` lead down to from there. */
export interface Address {
  span: Span;
  children: number[];
}

export interface Checker {
  api: Common;
  enums: {
    TypeFlags: Flags<typeof ts.TypeFlags, TypeFlag>;
    SymbolFlags: Flags<typeof ts.SymbolFlags, "Optional" | "Value" | "Class" | "Interface">;
    ElementFlags: Flags<typeof ts.ElementFlags, "Required" | "Optional" | "Rest">;
    SignatureKind: Flags<typeof ts.SignatureKind, "Call" | "Construct">;
  };
  typeAt(address: Address): CheckerType | undefined;
  /** The parts of a union or an intersection. */
  membersOf(type: CheckerType): readonly CheckerType[];
  basesOf(type: CheckerType): readonly CheckerType[];
  elementFlagsOf(tuple: CheckerType): readonly number[];
  /** The value of a string, number or bigint literal. */
  valueOf(literal: CheckerType): string | number | bigint;
  textsOf(template: CheckerType): readonly string[];
}

export type TypeFlag =
  | "Any"
  | "BigInt"
  | "BigIntLiteral"
  | "BooleanLiteral"
  | "Enum"
  | "EnumLiteral"
  | "ESSymbol"
  | "Instantiable"
  | "Intersection"
  | "Never"
  | "NonPrimitive"
  | "Null"
  | "Number"
  | "NumberLiteral"
  | "String"
  | "StringLiteral"
  | "StringMapping"
  | "TemplateLiteral"
  | "Undefined"
  | "Union"
  | "UniqueESSymbol"
  | "Unknown"
  | "Void";
