// The values that a pattern looks at: the subject, and what is read or worked out from it.
import type * as Ast from "../../../ast/index.ts";

/** A place in a string: `plus` characters after where a text was found, or after the start. */
export interface Offset {
  found: Path | null;
  plus: number;
}

/** How a path's value comes from its parent's. */
export type Step =
  | { kind: "subject" }
  | { kind: "property"; key: string }
  /** A negative index counts from the end. */
  | { kind: "element"; index: number }
  /** The value of a computed key itself. It does not come from the parent. */
  | { kind: "key"; expression: Ast.Expression }
  | { kind: "computed"; key: Path }
  /** Where `text` first stands in a string. */
  | { kind: "search"; text: string; from: Offset }
  /** A slice of a string. It ends where the search `to` found its text, or `to` characters before the end. */
  | { kind: "piece"; from: Offset; to: Path | number }
  | { kind: "exec"; regex: Ast.Literal }
  /** The groups of a regular expression that has no named ones. */
  | { kind: "noGroups" };

/** The arms of one match share their paths, and so their reads. */
export class Path {
  readonly parent: Path | null;
  readonly step: Step;
  #children: Map<unknown, Path> | undefined;
  /** Only on the subject: the computed keys of all the arms. */
  #keys: Map<unknown, Path> | undefined;

  constructor(parent: Path | null = null, step: Step = { kind: "subject" }) {
    this.parent = parent;
    this.step = step;
  }

  get root(): Path {
    return this.parent?.root ?? this;
  }

  child(key: string | number | Path): Path {
    if (typeof key === "string") return this.#once(key, { kind: "property", key });
    return this.#once(key, typeof key === "number" ? { kind: "element", index: key } : { kind: "computed", key });
  }

  /** A computed key. Those with the same `identity` are sure to have the same value. */
  key(expression: Ast.Expression, identity: string | undefined): Path {
    const keys = (this.root.#keys ??= new Map<unknown, Path>());
    const id = identity ?? expression;
    if (!keys.has(id)) keys.set(id, new Path(this.root, { kind: "key", expression }));
    return keys.get(id)!;
  }

  #once(identity: unknown, step: Step): Path {
    let child = this.#children?.get(identity);
    if (!child) (this.#children ??= new Map()).set(identity, (child = new Path(this, step)));
    return child;
  }
}
