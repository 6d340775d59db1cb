// A pattern → a flat list of tests on paths in the subject, and where each name's value comes from.
import { keyName } from "../../../1-parse/literals.ts";
import { takesAnything } from "../../../2-analyse/dialect/pattern-tree.ts";
import { namedGroups } from "../../../2-analyse/dialect/regex-groups.ts";
import type * as Ast from "../../../ast/index.ts";
import { Path, type Offset } from "./paths.ts";

export { Path };

export type Test = {
  path: Path;
  origin: number;
  /** Only on a pattern's first test: the computed keys of the whole pattern, which are evaluated before it. */
  keys?: Path[];
} & (
  | { kind: "object" | "array" | "string" | "nil" }
  /** Follows the test of `name`, which may have taken `null` or `undefined`. */
  | { kind: "notNil"; name: Ast.Expression }
  | { kind: "equals"; pattern: Ast.LiteralPattern }
  | { kind: "range"; pattern: Ast.RangePattern }
  | { kind: "named"; name: Ast.Expression }
  | { kind: "has"; key: string | Path }
  /** The path is that of the `length`, not of the array. */
  | { kind: "length"; count: number; exact: boolean }
  | { kind: "startsWith" | "endsWith"; text: string }
  /** A string has at least `count` characters from an offset on. */
  | { kind: "room"; from: Offset; count: number }
  | { kind: "regex"; regex: Ast.Literal }
  /** Its path is a search or an `exec`, which must have found something. */
  | { kind: "found" }
  | { kind: "either"; alternatives: Flat[] }
);

export type Capture = { name: Ast.Identifier; path: Path } & (
  | { kind: "value" }
  /** `of` is the name in `Name [ … ]`. */
  | { kind: "slice"; before: number; after: number; of: Ast.Expression | null }
  | { kind: "others"; keys: (string | Path)[] }
  /** Bound inside alternatives, each of which stores its own value. */
  | { kind: "chosen" }
);

export interface Flat {
  tests: Test[];
  captures: Capture[];
}

/** Gives the same text for two computed keys that are sure to have the same value, and otherwise nothing. */
export type Identify = (key: Ast.Expression) => string | undefined;

export function flatten(pattern: Ast.Pattern, root: Path, identify: Identify): Flat {
  const keys: Path[] = [];
  const flat = new Flattener(identify, keys).add(pattern, root);
  if (keys.length > 0) flat.tests[0].keys = keys;
  return { tests: flat.tests, captures: flat.captures };
}

class Flattener implements Flat {
  readonly tests: Test[] = [];
  readonly captures: Capture[] = [];
  readonly #identify: Identify;
  readonly #keys: Path[];

  constructor(identify: Identify, keys: Path[]) {
    this.#identify = identify;
    this.#keys = keys;
  }

  add(pattern: Ast.Pattern, path: Path): this {
    const { tests } = this;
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
      case "TemplatePattern":
        this.#template(pattern, path);
        break;
      case "RegexPattern":
        this.#regex(pattern, path);
        break;
      case "NamedPattern":
        tests.push({ kind: "named", path, origin, name: pattern.name });
        if (pattern.shape?.type === "ArrayPattern") this.#items(pattern.shape, path, pattern.name);
        else if (pattern.shape) this.add(pattern.shape, path);
        break;
      case "BindingPattern":
        if (pattern.pattern) this.add(pattern.pattern, path);
        this.captures.push({ kind: "value", name: pattern.name, path });
        break;
      case "ArrayPattern":
        this.#items(pattern, path, null);
        break;
      case "ObjectPattern":
        tests.push({ kind: "object", path, origin });
        this.#properties(pattern, path, () => false);
        break;
      case "EitherPattern":
        this.#either(pattern, path);
    }
    return this;
  }

  #items({ elements, start: origin }: Ast.ArrayPattern, path: Path, name: Ast.Expression | null): void {
    const rest = elements.findIndex(({ type }) => type === "RestPattern");
    const count = elements.length - (rest < 0 ? 0 : 1);
    this.tests.push(name ? { kind: "notNil", path, origin, name } : { kind: "array", path, origin });
    // `[...rest]` takes any array, so it needs no test of the length. After a name, the value may have no length.
    if (rest < 0 || count > 0 || name)
      this.tests.push({ kind: "length", path: path.child("length"), origin, count, exact: rest < 0 });
    elements.forEach((element, index) => {
      if (element.type !== "RestPattern")
        this.add(element, path.child(rest < 0 || index < rest ? index : index - elements.length));
      else if (element.name)
        this.captures.push({ kind: "slice", name: element.name, path, before: index, after: count - index, of: name });
    });
  }

  #properties({ properties }: Ast.ObjectPattern, path: Path, isSureToHave: (key: string) => boolean): void {
    const keys: (string | Path)[] = [];
    for (const property of properties) {
      if (property.type === "RestPattern") {
        if (property.name) this.captures.push({ kind: "others", name: property.name, path, keys });
        continue;
      }
      const key = this.#key(property.key, path);
      keys.push(key);
      if (takesAnything(property.pattern) && !(typeof key === "string" && isSureToHave(key)))
        this.tests.push({ kind: "has", path, origin: property.start, key });
      this.add(property.pattern, path.child(key));
    }
  }

  #key(key: Ast.KeyPattern["key"], path: Path): string | Path {
    if (typeof key === "string") return key;
    const { expression } = key;
    if (expression.type === "Literal" && expression.kind !== "regex") return keyName(expression);
    const value = path.key(expression, this.#identify(expression));
    if (!this.#keys.includes(value)) this.#keys.push(value);
    return value;
  }

  /** `a${x}b${y}c` → `s.startsWith("a") && s.endsWith("c") && (at = s.indexOf("b", 1)) !== -1 && s.length >= at + 2` */
  #template({ texts, holes, start: origin }: Ast.TemplatePattern, path: Path): void {
    const { tests } = this;
    const [first, ...between] = texts.map(({ value }) => value);
    const last = between.pop()!;
    tests.push({ kind: "string", path, origin });
    if (first) tests.push({ kind: "startsWith", path, origin, text: first });
    if (last) tests.push({ kind: "endsWith", path, origin, text: last });

    let from: Offset = { found: null, plus: first.length };
    const pieces = between.map((text) => {
      const found = new Path(path, { kind: "search", text, from });
      const piece = new Path(path, { kind: "piece", from, to: found });
      tests.push({ kind: "found", path: found, origin });
      from = { found, plus: text.length };
      return piece;
    });
    if (last && from.plus > 0) tests.push({ kind: "room", path, origin, from, count: last.length });
    pieces.push(last || from.plus > 0 ? new Path(path, { kind: "piece", from, to: last.length }) : path);
    holes.forEach((hole, index) => this.add(hole, pieces[index]));
  }

  /** `/(?<a>.)/ { a }` → `(found = /(?<a>.)/.exec(s)) !== null`, and then `found.groups.a` */
  #regex({ regex, groups, start: origin }: Ast.RegexPattern, path: Path): void {
    this.tests.push({ kind: "string", path, origin });
    const names = groups && namedGroups(regex);
    if (groups && names?.size) {
      const found = new Path(path, { kind: "exec", regex });
      this.tests.push({ kind: "found", path: found, origin });
      return this.#properties(groups, found.child("groups"), (key) => names.has(key));
    }
    this.tests.push({ kind: "regex", path, origin, regex });
    if (groups) this.#properties(groups, new Path(path, { kind: "noGroups" }), () => false);
  }

  #either({ alternatives: patterns, start }: Ast.EitherPattern, path: Path): void {
    const alternatives = patterns.map((pattern) => new Flattener(this.#identify, this.#keys).add(pattern, path));
    // What every alternative starts with is tested once, and can then be shared with other arms.
    const [first] = alternatives;
    while (first.tests.length > 0 && alternatives.every(({ tests }) => sameTest(tests[0], first.tests[0]))) {
      this.tests.push(first.tests[0]);
      for (const { tests } of alternatives) tests.shift();
    }
    this.tests.push({ kind: "either", path, origin: start, alternatives });
    for (const { name } of first.captures) this.captures.push({ kind: "chosen", name, path });
  }
}

export function sameTest(a: Test | undefined, b: Test | undefined): boolean {
  if (!a || !b || a.path !== b.path || !sameKeys(a.keys, b.keys)) return false;
  switch (a.kind) {
    case "equals":
      return b.kind === "equals" && a.pattern.value === b.pattern.value;
    case "has":
      return b.kind === "has" && a.key === b.key;
    case "length":
      return b.kind === "length" && a.count === b.count && a.exact === b.exact;
    case "named":
      return b.kind === "named" && sameName(a.name, b.name);
    case "startsWith":
    case "endsWith":
      return b.kind === a.kind && a.text === b.text;
    default:
      return a.kind === b.kind && ["object", "array", "string", "nil", "notNil"].includes(a.kind);
  }
}

function sameKeys(a: Path[] | undefined, b: Path[] | undefined): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

function sameName(a: Ast.Expression, b: Ast.Expression): boolean {
  return a.type === "Identifier" && b.type === "Identifier" && a.name === b.name;
}
