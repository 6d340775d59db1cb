// A pattern as the test that it makes, once the types of the names in it are known.
import type * as Ast from "../../compiler/ast/index.ts";
import type { TypedFile } from "./typed-file.ts";
import { isNamed, type ObjectVariant, type Single, type Type, type Variant } from "./types.ts";

export type Test = { node: Ast.Span } & (
  | { kind: "any" }
  /** Any value, under a key that has to exist. */
  | { kind: "present" }
  | { kind: "nil" }
  | { kind: "equals"; value: Single["value"] }
  | { kind: "range"; from: number | bigint; to: number | bigint; inclusive: boolean }
  | { kind: "template"; texts: string[]; holes: Test[] }
  | { kind: "regex"; regex: RegExp | undefined; groups: Test | null }
  | { kind: "typeof"; name: string; shape: Test | null }
  | { kind: "instance"; of: ObjectVariant | "Object" | "Function" | "Array"; shape: Test | null }
  /** A name whose value the types do not give. */
  | { kind: "opaque"; type: Type; mistake: "a regular expression" | "a predicate" | null }
  | ListTest
  | { kind: "object"; keys: KeyTest[] }
  | { kind: "either"; options: Test[] }
);

export interface ListTest {
  kind: "list";
  first: Test[];
  /** Null unless there is a `...`. */
  last: Test[] | null;
}

export interface KeyTest {
  /** Undefined for a computed key whose value the types do not give. */
  key: string | undefined;
  node: Ast.KeyPattern;
  test: Test;
}

const PRIMITIVES = new Set(["String", "Number", "Boolean", "BigInt", "Symbol"]);

export function testOf(file: TypedFile, node: Ast.Pattern): Test {
  const inner = (pattern: Ast.Pattern): Test => testOf(file, pattern);
  switch (node.type) {
    case "AnyPattern":
      return { kind: "any", node };
    case "BindingPattern":
      return node.pattern ? inner(node.pattern) : { kind: "any", node };
    case "NilPattern":
      return { kind: "nil", node };
    case "LiteralPattern":
      return { kind: "equals", node, value: node.value };
    case "RangePattern":
      return {
        kind: "range",
        node,
        from: node.from.value as number,
        to: node.to.value as number,
        inclusive: node.inclusive,
      };
    case "TemplatePattern":
      return { kind: "template", node, texts: node.texts.map(({ value }) => value), holes: node.holes.map(inner) };
    case "RegexPattern":
      return { kind: "regex", node, regex: regexOf(node.regex), groups: node.groups && inner(node.groups) };
    case "EitherPattern":
      return { kind: "either", node, options: node.alternatives.map(inner) };
    case "NamedPattern":
      return namedTest(file, node, node.shape && inner(node.shape));
    case "ObjectPattern":
      return {
        kind: "object",
        node,
        keys: node.properties.flatMap((each) => (each.type === "KeyPattern" ? keyTest(file, each) : [])),
      };
    case "ArrayPattern": {
      const rest = node.elements.findIndex(({ type }) => type === "RestPattern");
      const tests = (node.elements.filter((_, index) => index !== rest) as Ast.Pattern[]).map(inner);
      if (rest < 0) return { kind: "list", node, first: tests, last: null };
      return { kind: "list", node, first: tests.slice(0, rest), last: tests.slice(rest) };
    }
  }
}

function keyTest(file: TypedFile, node: Ast.KeyPattern): KeyTest {
  const { key, pattern } = node;
  const isBare = pattern.type === "AnyPattern" || (pattern.type === "BindingPattern" && !pattern.pattern);
  const test: Test = isBare ? { kind: "present", node: pattern } : testOf(file, pattern);
  if (typeof key === "string") return { key, node, test };
  const value = only(file.typeOf(key.expression));
  return {
    key: value?.kind === "single" && typeof value.value !== "object" ? String(value.value) : undefined,
    node,
    test,
  };
}

function namedTest(file: TypedFile, node: Ast.NamedPattern, shape: Test | null): Test {
  const global = node.name.type === "Identifier" && !file.analysis.bindingOf(node.name) ? node.name.name : "";
  if (PRIMITIVES.has(global)) return { kind: "typeof", node, name: global.toLowerCase(), shape };
  if (global === "Object" || global === "Function" || global === "Array")
    return { kind: "instance", node, of: global, shape };

  const type = file.typeOfName(node.name);
  const held = only(type);
  if (held?.kind === "single" && !shape) return { kind: "equals", node, value: held.value };
  const opaque = { kind: "opaque", node, type } as const;
  if (held?.kind !== "object") return { ...opaque, mistake: null };
  if (!held.callable) return { ...opaque, mistake: isNamed(held, /^RegExp$/) ? "a regular expression" : null };

  const [made] = file.types.results(held, "Construct");
  const instance = made && [held.property("prototype")?.type, made].map(only).find((each) => each?.kind === "object");
  if (instance) return { kind: "instance", node, of: instance, shape };
  const results = made ? [] : file.types.results(held, "Call").flatMap((result) => result.variants());
  const isPredicate =
    results.length > 0 && results.every((each) => each.kind === "single" && typeof each.value === "boolean");
  return { ...opaque, mistake: isPredicate ? "a predicate" : null };
}

function only(type: Type | undefined): Variant | undefined {
  return type?.variants().length === 1 ? type.variants()[0] : undefined;
}

/** Undefined if this engine cannot read it. */
function regexOf({ raw }: Ast.Literal): RegExp | undefined {
  const end = raw.lastIndexOf("/");
  try {
    return new RegExp(raw.slice(1, end), raw.slice(end + 1));
  } catch {
    return undefined;
  }
}

export const optionsOf = (test: Test): Test[] => (test.kind === "either" ? test.options.flatMap(optionsOf) : [test]);

/** The test of a value's items: the pattern itself, or the one after a name. */
export function listOf(test: Test): ListTest | undefined {
  const shape = test.kind === "instance" ? test.shape : test;
  return shape?.kind === "list" ? shape : undefined;
}
