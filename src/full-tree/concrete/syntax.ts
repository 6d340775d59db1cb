// The concrete tree: one `Syntax` for each rule of grammar.ohm that matched, and one for each token.

/** The tokens that stand for something. All others are marks: keywords and punctuation. */
// prettier-ignore
const VALUE_TOKENS = new Set([
  "identifier", "identifierName", "privateName", "memberName", "exportName", "typeName", "referredName", "queriedName",
  "declaredName", "predicateName", "aliasName", "thisValue", "superValue", "keywordLiteral", "number", "infinity",
  "string", "regex", "templateText", "templateTypeText", "patternText",
  "hashbang", "jsxWord", "jsxString", "jsxText",
]);

const NO_PARTS: Syntax[] = [];

export class Syntax {
  /** The name of the grammar's rule. A mark has its own text here, such as `async` or `=>`. */
  readonly rule: string;
  readonly start: number;
  readonly end: number;
  readonly parts: Syntax[];
  /** Empty unless this is a token. */
  readonly text: string;

  constructor(rule: string, start: number, end: number, parts: Syntax[], text: string) {
    this.rule = rule;
    this.start = start;
    this.end = end;
    this.parts = parts;
    this.text = text;
  }

  get isToken(): boolean {
    return this.parts === NO_PARTS;
  }

  get isMark(): boolean {
    return this.rule === this.text && !VALUE_TOKENS.has(this.rule);
  }

  /** The parts that are not marks. */
  get values(): Syntax[] {
    return this.parts.filter((part) => !part.isMark);
  }

  get last(): Syntax {
    return this.parts[this.parts.length - 1];
  }

  find(rule: string): Syntax | undefined {
    return this.parts.find((part) => part.rule === rule);
  }

  has(rule: string): boolean {
    return this.find(rule) !== undefined;
  }

  all(rule: string): Syntax[] {
    return this.parts.filter((part) => part.rule === rule);
  }

  /** The value that comes straight after a mark. */
  after(mark: string): Syntax | undefined {
    const index = this.parts.findIndex((part) => part.rule === mark);
    const next = index < 0 ? undefined : this.parts[index + 1];
    return next?.isMark ? undefined : next;
  }

  /** The values between commas or semicolons, inside the brackets. A slot with nothing in it gives `undefined`. */
  slots(separator: string): (Syntax | undefined)[] {
    const slots: (Syntax | undefined)[] = [undefined];
    for (const part of this.parts) {
      if (part.rule === separator) slots.push(undefined);
      else if (!part.isMark) slots[slots.length - 1] ??= part;
    }
    return slots;
  }
}

// The generated parser calls the builders below.

/** A missing `x?` gives null, and `x*` gives an array. */
export type Value = Syntax | null | Value[];

let source = "";

export function withSource<Result>(text: string, parse: () => Result): Result {
  source = text;
  try {
    return parse();
  } finally {
    source = "";
  }
}

export function token(rule: string): (start: number, end: number) => Syntax | null {
  const isValue = VALUE_TOKENS.has(rule);
  return (start, end) => {
    if (start === end && !isValue) return null;
    const text = source.slice(start, end);
    return new Syntax(isValue ? rule : text, start, end, NO_PARTS, text);
  };
}

export const group = (_start: number, _end: number, ...values: Value[]): Value => values;

/** The span comes from the parts, because a rule may have skipped spaces that no token follows. */
export function branch(rule: string): (start: number, end: number, ...values: Value[]) => Syntax | null {
  return (_start, _end, ...values) => {
    const parts = flatten(values, []);
    return parts.length === 0 ? null : new Syntax(rule, parts[0].start, parts[parts.length - 1].end, parts, "");
  };
}

export function flatten(values: Value[], into: Syntax[]): Syntax[] {
  for (const value of values) {
    if (Array.isArray(value)) flatten(value, into);
    else if (value) into.push(value);
  }
  return into;
}
