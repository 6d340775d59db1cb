// A converter makes the ESTree node for the grammar rule of its name. They call each other through `convert`.
import type { Syntax } from "../concrete/syntax.ts";
import type { Node } from "../node.ts";

export type Converters = Record<string, (syntax: Syntax) => Node>;

const converters = new Map<string, Converters[string]>();

export function register(...tables: Converters[]): void {
  for (const entry of tables.flatMap(Object.entries)) converters.set(entry[0], entry[1]);
}

/** The grammar accepts a little more than the language, such as `1 = 2`. ESTree has no shape for some of that. */
export class NoShape extends Error {
  readonly syntax: Syntax;

  constructor(syntax: Syntax) {
    super(`The tree has no node for this ${syntax.rule}`);
    this.syntax = syntax;
  }
}

export function convert(syntax: Syntax): Node {
  const converter = converters.get(syntax.rule);
  if (!converter) throw new NoShape(syntax);
  return converter(syntax);
}

export const convertAll = (list: Syntax[]): Node[] => list.map(convert);

// typescript-estree gives null for some missing parts and undefined for others, and rules depend on which.
export const orNull = (syntax: Syntax | undefined): Node | null => (syntax ? convert(syntax) : null);
export const orUndefined = (syntax: Syntax | undefined): Node | undefined => syntax && convert(syntax);

/** For a rule that only puts marks around one value, as `= value` and `(value)` do. */
export const inner = (syntax: Syntax): Node => convert(syntax.values[0]);

/** The items between square brackets, with null for a hole. */
export function elementsOf(list: Syntax, each: (item: Syntax) => Node): (Node | null)[] {
  const slots = list.slots(",");
  if (!slots.at(-1)) slots.pop();
  return slots.map((slot) => (slot ? each(slot) : null));
}
