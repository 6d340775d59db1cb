// What lowering needs to know about the inside of types.
import { unescape } from "../1-parse/literals.ts";
import type { Identifier, Span, TypeToken } from "../ast/index.ts";
import { lookUp, type Binding, type Scope } from "./scope.ts";
import { firstFrom } from "./sites.ts";

export class TypeTokens {
  readonly #source: string;
  readonly #tokens: TypeToken[];
  #declared: Set<string> | undefined;

  constructor(source: string, tokens: TypeToken[]) {
    this.#source = source;
    this.#tokens = tokens;
  }

  within({ start, end }: Span, kind: TypeToken["kind"]): TypeToken[] {
    const tokens = this.#tokens.slice(firstFrom(this.#tokens, start), firstFrom(this.#tokens, end));
    return tokens.filter((token) => token.kind === kind);
  }

  namesWithin(span: Span, kind: "reference" | "query" | "declaration" | "predicate"): Identifier[] {
    return this.within(span, kind).map(({ start, end }) => {
      return { type: "Identifier", start, end, name: unescape(this.#source.slice(start, end)) };
    });
  }

  /** Each `a` of a `typeof a` in a type that stands in `scope`, with the variable that it means. */
  queriesWithin(span: Span, scope: Scope): { node: Identifier; binding: Binding | undefined }[] {
    return this.namesWithin(span, "query").map((node) => ({ node, binding: lookUp(scope, node.name) }));
  }

  /** Whether an alias, an interface or a type parameter anywhere in the file has this name. */
  declares(name: string): boolean {
    const file = { start: 0, end: this.#source.length };
    this.#declared ??= new Set(this.namesWithin(file, "declaration").map((node) => node.name));
    return this.#declared.has(name);
  }

  /** Whether a type may need parentheses before a `|` can follow it. */
  isLoose(type: Span): boolean {
    return this.within(type, "operator").length > 0;
  }
}
