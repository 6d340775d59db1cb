// The types of the parts of a value that has matched a pattern.
import { namedGroups } from "../../2-analyse/dialect/regex-groups.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { isPrimitive } from "./guards.ts";
import type { TypedLowering } from "./lowering.ts";
import { globalName } from "../shared/patterns/named.ts";
import { hasItems, keysOf, keyType, matched, partsOf, patternType } from "./pattern-types.ts";
import { joined, runtimeType, typed, valueOfType } from "./syntax.ts";

export class Parts {
  /** For each name, where it is bound and to what: once in each alternative. */
  readonly bound = new Map<string, { node: Ast.Identifier; type: ir.Part }[]>();
  /** The type at each key that is not just bound, by the key's offset. */
  readonly keys = new Map<number, ir.Part>();
  readonly #lx: TypedLowering;
  readonly #isLenient: boolean;

  /** `type` is that of the whole, once it has matched. A lenient look-up is never an error, even in a type parameter. */
  constructor(lx: TypedLowering, pattern: Ast.Pattern, type: ir.Part, lookUp?: "lenient") {
    this.#lx = lx;
    this.#isLenient = lookUp === "lenient";
    this.#visit(pattern, type);
  }

  typeOf(name: string): ir.Part {
    return joined(
      this.bound.get(name)!.map(({ type }) => type),
      " | ",
    );
  }

  /** The places where other alternatives bind the same name. */
  repeats(first: Ast.Identifier): ir.Expression[] {
    return this.bound.get(first.name)!.flatMap(({ node }) => (node === first ? [] : [this.#lx.text(node)]));
  }

  #bind(node: Ast.Identifier, type: ir.Part): void {
    this.bound.set(node.name, [...(this.bound.get(node.name) ?? []), { node, type }]);
  }

  #visit(pattern: Ast.Pattern, type: ir.Part): void {
    switch (pattern.type) {
      case "BindingPattern": {
        if (!pattern.pattern) return this.#bind(pattern.name, type);
        const tested = patternType(this.#lx, pattern);
        const bound = typed`${runtimeType("Bound")}<${type}, ${tested}>`;
        // Of a part whose type is a type parameter, nothing can be worked out but what the pattern shows.
        const isPlain = partsOf(pattern.pattern).every((part) => isPrimitive(this.#lx, part));
        this.#bind(pattern.name, isPlain ? typed`(${bound} & (${tested}))` : bound);
        return this.#visit(pattern.pattern, type);
      }
      case "TemplatePattern":
        return pattern.holes.forEach((hole) => this.#visit(hole, matched(this.#lx, typed`string`, hole)));
      case "RegexPattern":
        return pattern.groups
          ? this.#object(pattern.groups, matched(this.#lx, groupsType(pattern), pattern.groups))
          : undefined;
      case "NamedPattern":
        if (hasItems(pattern) && globalName(this.#lx, pattern.name) !== "Array")
          return this.#items(pattern.shape, type);
        return pattern.shape ? this.#visit(pattern.shape, type) : undefined;
      case "EitherPattern":
        return pattern.alternatives.forEach((each) => this.#visit(each, matched(this.#lx, type, each)));
      case "ObjectPattern":
        return this.#object(pattern, type);
      case "ArrayPattern":
        return this.#array(pattern, this.#isLenient ? typed`(${type} & unknown[])` : type);
    }
  }

  #object(pattern: Ast.ObjectPattern, type: ir.Part): void {
    const owner = this.#isLenient ? typed`${runtimeType("Keyed")}<${type}>` : type;
    for (const property of pattern.properties) {
      if (property.type === "KeyPattern") {
        const { key, start } = property;
        const inner =
          typeof key === "string"
            ? typed`${owner}[${this.#key(key, start)}]`
            : matched(this.#lx, typed`${runtimeType("ValueAt")}<${type}, ${keyType(this.#lx, key)}>`, property.pattern);
        if (typeof key === "string" && property.pattern.type !== "BindingPattern") this.keys.set(start, inner);
        this.#visit(property.pattern, inner);
      } else if (property.name) {
        const keys = keysOf(pattern).map(({ key }) =>
          typeof key === "string" ? ir.literal(key) : typed`${runtimeType("OneKey")}<${keyType(this.#lx, key)}>`,
        );
        this.#bind(
          property.name,
          typed`${runtimeType("Others")}<${type}, ${keys.length > 0 ? joined(keys, " | ") : "never"}>`,
        );
      }
    }
  }

  #key(key: string, start: number): ir.Part {
    const from = start + (/["']/.test(this.#lx.source[start]) ? 1 : 0);
    if (!/^[\w$]+$/.test(key) || !this.#lx.source.startsWith(key, from)) return ir.literal(key);
    return typed`"${{ type: "Copy", start: from, end: from + key.length }}"`;
  }

  #items({ elements }: Ast.ArrayPattern, type: ir.Part): void {
    for (const element of elements) {
      if (element.type !== "RestPattern")
        this.#visit(element, matched(this.#lx, typed`${runtimeType("ItemOf")}<${type}>`, element));
      else if (element.name) this.#bind(element.name, typed`${runtimeType("RestOf")}<${type}>`);
    }
  }

  #array({ elements }: Ast.ArrayPattern, type: ir.Part): void {
    const rest = elements.findIndex((element) => element.type === "RestPattern");
    const without = (end: "Tail" | "Init", count: number, list: ir.Part): ir.Part =>
      count > 0 ? without(end, count - 1, typed`${runtimeType(end)}<${list}>`) : list;
    const through = (index: number): ir.Part => without("Init", elements.length - 1 - index, type);

    elements.forEach((element, index) => {
      if (element.type === "RestPattern") {
        if (element.name) this.#bind(element.name, typed`[...${without("Tail", index, through(index))}]`);
      } else if (rest < 0 || index < rest) this.#visit(element, typed`${type}[${ir.literal(index)}]`);
      else this.#visit(element, matched(this.#lx, typed`${runtimeType("Last")}<${through(index)}>`, element));
    });
  }
}

function groupsType({ regex }: Ast.RegexPattern): ir.Part {
  const groups = [...namedGroups(regex)].map(([name, certain]) => `${name}: string${certain ? "" : " | undefined"}`);
  return ir.word(`{ ${groups.join("; ")} }`);
}

/** Compares each string in a pattern with those that can stand in its place, which finds one that is misspelt. */
export function spellings(
  lx: TypedLowering,
  pattern: Ast.Pattern,
  type: ir.Part,
  path: ir.Part[] = [],
): ir.Expression[] {
  const inside = (inner: Ast.Pattern | null, ...step: (string | number)[]): ir.Expression[] =>
    inner ? spellings(lx, inner, type, [...path, ...step.map((key) => ir.literal(key))]) : [];
  switch (pattern.type) {
    case "LiteralPattern": {
      if (typeof pattern.value !== "string") return [];
      const allowed = valueOfType(typed`${runtimeType("Spellings")}<${type}, [${joined(path, ", ")}]>`);
      return [ir.at(pattern.start, ir.binary(lx.text(pattern), "===", allowed))];
    }
    case "BindingPattern":
      return inside(pattern.pattern);
    case "EitherPattern":
      return pattern.alternatives.flatMap((each) => inside(each));
    case "ObjectPattern":
      return keysOf(pattern).flatMap(({ key, pattern: inner }) => (typeof key === "string" ? inside(inner, key) : []));
    case "ArrayPattern": {
      const [first] = pattern.elements;
      return first && first.type !== "RestPattern" ? inside(first, 0) : [];
    }
    default:
      return [];
  }
}

/** `$mention?.<[types]>(values)`, unless there is nothing to mention. */
export function mention(types: ir.Part[], values: ir.Expression[]): ir.Expression[] {
  if (types.length + values.length === 0) return [];
  const typeArguments = types.length > 0 ? typed`<[${joined(types, ", ")}]>` : "";
  return [ir.call(typed`${ir.helper("mention")}?.${typeArguments}`, ...values)];
}
