// A pattern → a flat list of tests on paths in the subject, and where each name's value comes from.
import type * as Ast from "../../../ast/index.ts";

/** The subject, or a property or element inside it. The arms of one match share their paths. */
export class Path {
  readonly parent: Path | null;
  /** A negative index counts from the end. */
  readonly key: string | number;
  readonly #children = new Map<string | number, Path>();

  constructor(parent: Path | null = null, key: string | number = "subject") {
    this.parent = parent;
    this.key = key;
  }

  child(key: string | number): Path {
    if (!this.#children.has(key)) this.#children.set(key, new Path(this, key));
    return this.#children.get(key)!;
  }
}

export type Test = { path: Path; origin: number } & (
  | { kind: "object" | "array" | "nil" }
  | { kind: "equals"; pattern: Ast.LiteralPattern }
  | { kind: "range"; pattern: Ast.RangePattern }
  | { kind: "named"; name: Ast.Expression }
  | { kind: "has"; key: string }
  /** Its path is the `length`. */
  | { kind: "length"; count: number; exact: boolean }
  | { kind: "either"; alternatives: Flat[] }
);

export type Capture = { name: Ast.Identifier; path: Path } & (
  | { kind: "value" }
  | { kind: "slice"; before: number; after: number }
  | { kind: "others"; keys: string[] }
  /** Bound inside alternatives, each of which stores its own value. */
  | { kind: "chosen" }
);

export interface Flat {
  tests: Test[];
  captures: Capture[];
}

export function flatten(pattern: Ast.Pattern, path: Path, into: Flat = { tests: [], captures: [] }): Flat {
  const { tests, captures } = into;
  const origin = pattern.start;
  switch (pattern.type) {
    case "NilPattern":
      tests.push({ kind: "nil", path, origin });
      break;
    case "LiteralPattern":
      tests.push({ kind: "equals", path, origin, pattern });
      break;
    case "RangePattern":
      tests.push({ kind: "range", path, origin, pattern });
      break;
    case "NamedPattern":
      tests.push({ kind: "named", path, origin, name: pattern.name });
      if (pattern.shape) flatten(pattern.shape, path, into);
      break;
    case "BindingPattern":
      if (pattern.pattern) flatten(pattern.pattern, path, into);
      captures.push({ kind: "value", name: pattern.name, path });
      break;
    case "ArrayPattern":
      flattenArray(pattern, path, into);
      break;
    case "ObjectPattern":
      flattenObject(pattern, path, into);
      break;
    case "EitherPattern":
      flattenEither(pattern, path, into);
  }
  return into;
}

function flattenArray({ elements, start: origin }: Ast.ArrayPattern, path: Path, into: Flat): void {
  const rest = elements.findIndex(({ type }) => type === "RestPattern");
  const count = elements.length - (rest < 0 ? 0 : 1);
  into.tests.push({ kind: "array", path, origin });
  if (rest < 0 || count > 0)
    into.tests.push({ kind: "length", path: path.child("length"), origin, count, exact: rest < 0 });
  elements.forEach((element, index) => {
    if (element.type !== "RestPattern")
      flatten(element, path.child(rest < 0 || index < rest ? index : index - elements.length), into);
    else if (element.name)
      into.captures.push({ kind: "slice", name: element.name, path, before: index, after: count - index });
  });
}

function flattenObject({ properties, start }: Ast.ObjectPattern, path: Path, into: Flat): void {
  into.tests.push({ kind: "object", path, origin: start });
  const keys: string[] = [];
  for (const property of properties) {
    if (property.type === "RestPattern") {
      if (property.name) into.captures.push({ kind: "others", name: property.name, path, keys });
      continue;
    }
    const { key, pattern } = property;
    keys.push(key);
    const bare = pattern.type === "AnyPattern" || (pattern.type === "BindingPattern" && !pattern.pattern);
    if (bare) into.tests.push({ kind: "has", path, origin: property.start, key });
    flatten(pattern, path.child(key), into);
  }
}

function flattenEither({ alternatives: patterns, start }: Ast.EitherPattern, path: Path, into: Flat): void {
  const alternatives = patterns.map((pattern) => flatten(pattern, path));
  // What every alternative starts with is tested once, and can then be shared with other arms.
  const [first] = alternatives;
  while (first.tests.length > 0 && alternatives.every(({ tests }) => sameTest(tests[0], first.tests[0]))) {
    into.tests.push(first.tests[0]);
    for (const { tests } of alternatives) tests.shift();
  }
  into.tests.push({ kind: "either", path, origin: start, alternatives });
  for (const { name } of first.captures) into.captures.push({ kind: "chosen", name, path });
}

export function sameTest(a: Test | undefined, b: Test | undefined): boolean {
  if (!a || !b || a.path !== b.path) return false;
  if (a.kind === "equals") return b.kind === "equals" && a.pattern.value === b.pattern.value;
  if (a.kind === "has") return b.kind === "has" && a.key === b.key;
  if (a.kind === "length") return b.kind === "length" && a.count === b.count && a.exact === b.exact;
  if (a.kind === "named") return b.kind === "named" && sameName(a.name, b.name);
  return a.kind === b.kind && a.kind !== "range" && a.kind !== "either";
}

function sameName(a: Ast.Expression, b: Ast.Expression): boolean {
  return a.type === "Identifier" && b.type === "Identifier" && a.name === b.name;
}
