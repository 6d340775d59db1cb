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
  /** The value of a computed key, which owes nothing to the parent. */
  | { kind: "key"; expression: Ast.Expression }
  | { kind: "computed"; key: Path }
  /** Where `text` first stands in a string. */
  | { kind: "search"; text: string; from: Offset }
  /** It ends where a text was found, or so many characters before the end. */
  | { kind: "piece"; from: Offset; to: Path | number }
  | { kind: "exec"; regex: Ast.Literal }
  /** The groups of a regular expression that has no named ones. */
  | { kind: "noGroups" };

/** The arms of one match share their paths, and so their reads. */
export class Path {
  readonly parent: Path | null;
  readonly step: Step;
  readonly #children = new Map<unknown, Path>();

  constructor(parent: Path | null = null, step: Step = { kind: "subject" }) {
    this.parent = parent;
    this.step = step;
  }

  get root(): Path {
    return this.parent?.root ?? this;
  }

  child(key: string | number | Path): Path {
    if (typeof key === "string") return this.#once(`.${key}`, { kind: "property", key });
    return this.#once(key, typeof key === "number" ? { kind: "element", index: key } : { kind: "computed", key });
  }

  /** A computed key. Those with the same `identity` are sure to have the same value. */
  key(expression: Ast.Expression, identity: string | undefined): Path {
    return this.root.#once(identity ?? expression, { kind: "key", expression });
  }

  #once(identity: unknown, step: Step): Path {
    if (!this.#children.has(identity)) this.#children.set(identity, new Path(this, step));
    return this.#children.get(identity)!;
  }
}
