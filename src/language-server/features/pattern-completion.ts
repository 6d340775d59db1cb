// The keys and the values that the type of the subject allows at a place in a pattern.
import { CompletionItemKind, type CompletionItem } from "@volar/language-server/node.js";
import { namedGroups } from "../../compiler/2-analyse/dialect/regex-groups.ts";
import type * as Ast from "../../compiler/ast/index.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import type { Typed } from "../../type-check/engine.ts";
import { checkerOf } from "../../type-check/warnings/adapters.ts";
import { TypedFile } from "../../type-check/warnings/typed-file.ts";
import type { ObjectVariant, Variant } from "../../type-check/warnings/types.ts";
import { rangeOf, type DefFile } from "../documents.ts";
import { isNode, type AnyNode, type Cursor } from "./cursor.ts";

const PRIMITIVES = { string: "String", number: "Number", bigint: "BigInt", symbol: "Symbol" };
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Undefined outside a pattern, and for the name of a class or a constant, which TypeScript completes. */
export function patternPartsAt(
  file: DefFile,
  cursor: Cursor,
  program: () => Typed | undefined,
): CompletionItem[] | undefined {
  for (const node of cursor.nodes) {
    const pattern = patternAt(node, cursor);
    if (pattern === undefined) continue;
    const typed = program();
    if (!typed) return undefined;
    const types = new TypedFile(new Reporter("", cursor.text), cursor.tree, checkerOf(typed, file.path));
    const hasSubject = isNode<Ast.Match>(node, "Match") || isNode<Ast.Is>(node, "Is");
    return new Completer(file, cursor, types).inside(
      pattern,
      hasSubject ? types.subjectOf(node.subject).variants() : [],
    );
  }
  return undefined;
}

/** The form's pattern that holds the cursor, or null where a new arm would start. */
function patternAt(form: AnyNode, { offset, text }: Cursor): Ast.Pattern | null | undefined {
  const holds = ({ start, end }: Ast.Span): boolean => start <= offset && offset <= end;
  if (isNode<Ast.Is>(form, "Is")) return holds(form.pattern) ? form.pattern : undefined;
  const recovers = isNode<Ast.Extenuate>(form, "Extenuate") || isNode<Ast.DefRecovery>(form, "DefRecovery");
  const arms = (isNode<Ast.Match>(form, "Match") ? [form.arms] : recovers ? form.handlers : []).find(holds);
  if (!arms) return undefined;
  const pattern = arms.list.map((arm) => arm.pattern).find(holds);
  const isInArm = arms.list.some(({ start, body }) => holds({ start, end: body.end }));
  const isFree = !recovers && !isInArm && offset < arms.end && /[{},\n]\s*$/.test(text.slice(arms.start, offset));
  return pattern ?? (isFree ? null : undefined);
}

class Completer {
  readonly #file: DefFile;
  readonly #cursor: Cursor;
  readonly #types: TypedFile;

  constructor(file: DefFile, cursor: Cursor, types: TypedFile) {
    this.#file = file;
    this.#cursor = cursor;
    this.#types = types;
  }

  inside(pattern: Ast.Pattern | Ast.RestPattern | null | undefined, variants: Variant[]): CompletionItem[] | undefined {
    switch (pattern?.type) {
      case "ObjectPattern":
        return this.#encloses(pattern) ? this.#inObject(pattern, variants) : [];
      case "ArrayPattern":
        return this.#encloses(pattern) ? this.#inArray(pattern, variants) : [];
      case "EitherPattern":
        return this.inside(this.#holder(pattern.alternatives), variants);
      case "BindingPattern":
        if (!pattern.pattern) return this.#values(variants);
        return this.#holder([pattern.pattern]) ? this.inside(pattern.pattern, variants) : [];
      case "NamedPattern":
        return pattern.shape && this.#encloses(pattern.shape)
          ? this.inside(pattern.shape, this.#instancesOf(pattern))
          : undefined;
      case "LiteralPattern":
        return typeof pattern.value === "string" ? this.#strings(pattern, variants) : this.#values(variants);
      case "RegexPattern":
        return pattern.groups && this.#encloses(pattern.groups) ? this.#groups(pattern.regex, pattern.groups) : [];
      case "RestPattern":
      case "RangePattern":
      case "TemplatePattern":
        return [];
      default:
        return this.#values(variants);
    }
  }

  #encloses({ start, end }: Ast.Span): boolean {
    return start < this.#cursor.offset && this.#cursor.offset < end;
  }

  #holder<Part extends Ast.Span>(parts: Part[]): Part | undefined {
    return parts.find(({ start, end }) => start <= this.#cursor.offset && this.#cursor.offset <= end);
  }

  #instancesOf({ name }: Ast.NamedPattern): Variant[] {
    return objectsIn(this.#types.typeOf(name).variants())
      .flatMap((held) => this.#types.types.results(held, "Construct").slice(0, 1))
      .flatMap((instance) => instance.variants());
  }

  #inObject({ properties }: Ast.ObjectPattern, variants: Variant[]): CompletionItem[] | undefined {
    const here = this.#holder(properties);
    if (here?.type === "RestPattern") return [];
    const others = properties.filter((each): each is Ast.KeyPattern => each !== here && each.type === "KeyPattern");
    const objects = objectsIn(variants).filter((object) => others.every((other) => allows(object, other)));

    if (here && this.#cursor.text.slice(here.start, Math.min(this.#cursor.offset, here.pattern.start)).includes(":")) {
      const { key, pattern } = here;
      const held = objects.flatMap(
        (object) => (typeof key === "string" && object.property(key)?.type.variants()) || [],
      );
      return this.inside(this.#holder([pattern]), held);
    }
    if (here && typeof here.key !== "string") return undefined;
    const names = new Set(
      objects.flatMap((object) => object.keys().flatMap(({ name, isSymbol }) => (isSymbol ? [] : name))),
    );
    return [...names]
      .filter((name) => !name.startsWith("#") && !others.some(({ key }) => key === name))
      .map((name) => ({ label: NAME.test(name) ? name : JSON.stringify(name), kind: CompletionItemKind.Field }));
  }

  #inArray({ elements }: Ast.ArrayPattern, variants: Variant[]): CompletionItem[] | undefined {
    const index = elements.filter(({ end }) => end < this.#cursor.offset).length;
    const isAfterRest = elements.slice(0, index).some(({ type }) => type === "RestPattern");
    const held = objectsIn(variants)
      .flatMap((object) => object.items() ?? [])
      .flatMap(({ first, rest, last }) =>
        isAfterRest ? [last.at(index - elements.length) ?? rest] : [first[index] ?? rest],
      )
      .flatMap((type) => type?.variants() ?? []);
    return this.inside(this.#holder(elements), held);
  }

  #groups(regex: Ast.Literal, { properties }: Ast.ObjectPattern): CompletionItem[] {
    const here = this.#holder(properties);
    if (here && (here.type !== "KeyPattern" || here.pattern.start > here.start)) return [];
    return [...namedGroups(regex).keys()]
      .filter((name) => !properties.some((each) => each !== here && each.type === "KeyPattern" && each.key === name))
      .map((label) => ({ label, kind: CompletionItemKind.Field }));
  }

  #values(variants: Variant[]): CompletionItem[] {
    const labels = new Set(variants.flatMap(patternsFor));
    return [...labels].map((label) => ({ label, kind: CompletionItemKind.Value }));
  }

  /** The cursor is in a string, so each item takes the place of all of it, in the same quotes. */
  #strings(literal: Ast.LiteralPattern, variants: Variant[]): CompletionItem[] {
    const { text, toSource } = this.#cursor;
    const range = rangeOf(this.#file.source, { start: toSource(literal.start), end: toSource(literal.end) });
    const values = variants.flatMap((each) =>
      each.kind === "single" && typeof each.value === "string" ? each.value : [],
    );
    return [...new Set(values)].map((value) => {
      const label = text[literal.start] === "'" && !/['\\\n]/.test(value) ? `'${value}'` : JSON.stringify(value);
      return { label, kind: CompletionItemKind.Value, textEdit: { range, newText: label } };
    });
  }
}

const objectsIn = (variants: Variant[]): ObjectVariant[] => variants.filter((variant) => variant.kind === "object");

/** Whether a member of a union is still possible beside a key that the pattern already has. */
function allows(object: ObjectVariant, { key, pattern }: Ast.KeyPattern): boolean {
  if (typeof key !== "string" || pattern.type !== "LiteralPattern") return true;
  const held = object.property(key)?.type.variants() ?? [];
  return held.some((each) => each.kind !== "single" || each.value === pattern.value);
}

function patternsFor(variant: Variant): string[] {
  if (variant.kind === "primitive") return [PRIMITIVES[variant.of]];
  if (variant.kind === "object") return variant.lineage[0]?.isClass ? [variant.lineage[0].name] : [];
  if (variant.kind !== "single") return [];
  const { name, value } = variant;
  if (name || typeof value === "object") return name ? [name] : value === null ? ["nil"] : [];
  if (value === undefined) return ["nil"];
  return [typeof value === "string" ? JSON.stringify(value) : `${value}${typeof value === "bigint" ? "n" : ""}`];
}
