// The TypeScript types of a layout's values. `{ n: u8, data: bytes[n] }` → `{ n?: number; data: Uint8Array }`
import { hasBigints, isDerived } from "../../../2-analyse/layouts/measures.ts";
import type { Field, LayoutModel, LayoutShape, Shape } from "../../../2-analyse/layouts/model.ts";
import type * as Ast from "../../../ast/index.ts";
import * as ir from "../../../ir/index.ts";
import { commentBefore } from "../../shared/comments.ts";
import type { TypedLowering } from "../lowering.ts";
import { annotationType, joined, typed, unchecked } from "../syntax.ts";

/** The members of a union, each under a text that is the same for the same type. */
type Union = Map<string, ir.Part>;

/** What a type is written for. */
export interface Standpoint {
  /** A place that cannot see the layout's parameters. */
  outside?: boolean;
  /** The layouts whose types must not be looked into from there. */
  avoids?: (model: LayoutModel) => boolean;
}

export class Types {
  readonly #lx: TypedLowering;
  readonly #parameters: Ast.Parameter[];
  readonly #probeOf: (shape: Shape) => ir.Identifier;

  /** `probeOf` names the function whose result has the type of a computed, peeked or converted value. */
  constructor(lx: TypedLowering, { parameters }: Ast.Layout, probeOf: (shape: Shape) => ir.Identifier) {
    this.#lx = lx;
    this.#parameters = parameters?.list ?? [];
    this.#probeOf = probeOf;
  }

  /** A type of the standard library, even where the file may declare one of that name. */
  global(name: string): string {
    const { names, analysis } = this.#lx;
    return names.isDeclared(name) || analysis.typeTokens.declares(name) ? `globalThis.${name}` : name;
  }

  of(shape: Shape, from: Standpoint = {}): ir.Part {
    return union(this.#members(shape, from));
  }

  listOf(element: Shape, from: Standpoint = {}): ir.Part {
    const members = this.#members(element, from);
    return members.size > 1 ? typed`(${union(members)})[]` : typed`${union(members)}[]`;
  }

  ofField({ shape, node }: Field, from: Standpoint = {}): ir.Part {
    return node.condition ? typed`${this.of(shape, from)} | undefined` : this.of(shape, from);
  }

  /** The type that has the layout's name: a field to a line, with the fields' doc comments. */
  named({ alias, fields }: LayoutModel): ir.Part {
    const lx = this.#lx;
    if (alias) return this.of(fields[0].shape, { outside: true });
    const members = fields.flatMap((field) => {
      if (field.padding) return [];
      const { name, start, condition, pool } = field.node;
      const comment = commentBefore(lx, start);
      const doc =
        comment && lx.source.startsWith("/**", comment.start)
          ? `\n  ${lx.source.slice(comment.start, comment.end)}`
          : "";
      const mark = isDerived(field) || condition || pool ? "?" : "";
      return [typed`${doc}\n  ${lx.text(name)}${mark}: ${this.ofField(field, { outside: true })};`];
    });
    return typed`{${ir.text(members)}\n}`;
  }

  #members(shape: Shape, from: Standpoint): Union {
    const only = (text: string, type: ir.Part = ir.word(text)): Union => new Map([[text, type]]);
    const number = hasBigints(shape) ? "bigint" : "number";
    switch (shape.kind) {
      case "number":
      case "varint":
        return only(number);
      case "bits":
        return only(shape.count === null ? number : `${number}[]`);
      case "bool":
        return only("boolean");
      case "blob":
        return only(shape.encoding === "bytes" ? this.global("Uint8Array") : "string");
      case "window":
        return this.#members(shape.inner, from);
      case "array":
        return only(
          `(${[...this.#members(shape.element, from).keys()].join("|")})[]`.replace(/^\((\w+)\)/, "$1"),
          this.listOf(shape.element, from),
        );
      case "variant":
        return new Map(shape.arms.flatMap((arm) => [...this.#members(arm, from)]));
      case "layout":
        return only(this.#lx.source.slice(shape.node.name.start, shape.node.name.end), this.#layoutType(shape, from));
      default:
        return only(`${this.global("ReturnType")}<typeof ${this.#probeOf(shape).name}>`);
    }
  }

  /** The annotation of the parameter that a name stands for, if it holds outside the layout and for every argument. */
  #annotationOf(name: Ast.Identifier): Ast.Span | null {
    const { analysis } = this.#lx;
    const declared = analysis.bindingOf(name)?.node;
    const parameter = this.#parameters.find(({ target }) => target === declared);
    if (!parameter?.annotation || parameter.optional || parameter.marks.length > 0) return null;
    return analysis.typeTokens.namesWithin(parameter.annotation, "query").length > 0 ? null : parameter.annotation;
  }

  #layoutType({ node, root, inner, local }: LayoutShape, { outside, avoids }: Standpoint): ir.Part {
    const lx = this.#lx;
    const kind = lx.analysis.bindingOf(root)?.kind;
    if (local && avoids?.(local)) return unchecked();
    if (inner && (outside || kind !== "parameter")) {
      const annotation = node.name === root && this.#annotationOf(root);
      if (!annotation) return ir.word("unknown");
      return typed`${this.global("ReturnType")}<(${annotationType(lx, annotation)})["wire"]["read"]>`;
    }
    if (node.name === root && kind === "layout") return lx.text(root);
    // What else holds a layout need not be a type too.
    return typed`${this.global("ReturnType")}<typeof ${lx.text(node.name)}.wire.read>`;
  }
}

const union = (members: Union): ir.Part =>
  members.size === 0 ? ir.word("never") : joined([...members.values()], " | ");
