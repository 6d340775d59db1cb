// The templates that recast printed, in the form that the printer reads fastest.
import { countOf, indexOf, SHAPES, type Field, type Hole } from "./shapes.ts";
import { templates, type Piece } from "./templates.generated.js";

/** A hole in a template, with the text before it. */
export interface Slot {
  before: string;
  /** The field of the node that holds the child or the list. */
  field: string;
  /** The items of a "list" share a line. With "lines" and "statements", each item has a line of its own. */
  kind: "child" | "loopHead" | "list" | "lines" | "statements";
  /** The precedence that a child needs. */
  needs: number;
  next: Slot | null;
}

export interface Template {
  first: Slot | null;
  /** The text after the last slot. */
  after: string;
}

/** The templates of one type of node. */
export class Templates {
  /** The fields that can be more than one way, and so choose among the templates. */
  readonly #choosers: { name: string; field: Field; count: number }[];
  readonly #variants: Template[];

  constructor(type: string) {
    const shape = SHAPES[type];
    const fields = Object.entries(shape).map(([name, field]) => ({ name, field, count: countOf(field) }));
    this.#choosers = fields.filter(({ count }) => count > 1);
    this.#variants = templates[type].map((pieces) => templateOf(shape, pieces));
  }

  of(node: object): Template {
    let variant = 0;
    for (let index = 0; index < this.#choosers.length; index++) {
      const { name, field, count } = this.#choosers[index];
      variant = variant * count + indexOf(field, node[name as never]);
    }
    return this.#variants[variant];
  }
}

function templateOf(shape: Record<string, Field>, pieces: Piece[]): Template {
  const slots: Slot[] = [];
  let text = "";
  pieces.forEach((piece, index) => {
    if (typeof piece === "string") text = piece;
    if (typeof piece !== "object") return;
    const hole = shape[piece.field] as Hole;
    slots.push({
      before: text,
      field: piece.field,
      kind: kindOf(hole, pieces[index - 1]),
      needs: hole.needs,
      next: null,
    });
    text = "";
  });
  slots.forEach((slot, index) => (slot.next = slots[index + 1] ?? null));
  return { first: slots[0] ?? null, after: text };
}

function kindOf({ holds, list }: Hole, before: Piece | undefined): Slot["kind"] {
  if (!list) return holds === "declaration" ? "loopHead" : "child";
  return holds === "statement" ? "statements" : typeof before === "number" ? "lines" : "list";
}

const known = new Map<string, Templates | null>();

/** Null for a step of the dialect, which has to be expanded first. */
export function templatesOf(type: string): Templates | null {
  let found = known.get(type);
  if (found === undefined) known.set(type, (found = type in SHAPES ? new Templates(type) : null));
  return found;
}
