// The templates that recast printed, in the form that the printer reads fastest.
import { countOf, indexOf, SHAPES, type Field, type Hole } from "./shapes.ts";
import { templates, type Piece } from "./templates.generated.js";

/** One piece of a template. All have the same fields, so that the engine sees one kind of object. */
export interface Instruction {
  kind: "text" | "newline" | "child" | "list" | "loopHead";
  /** The text itself, or what goes between the items of a list. */
  text: string;
  /** How many levels in a new line starts. For a list, that of each item, or -1 if the items share a line. */
  depth: number;
  /** The field of the node that holds the child or the list. */
  field: string;
  /** The precedence that a child needs. */
  needs: number;
}

/** The templates of one type of node. */
export class Templates {
  /** The fields that can be more than one way, and so choose among the templates. */
  readonly #choosers: { name: string; field: Field; count: number }[];
  readonly #variants: Instruction[][];

  constructor(type: string) {
    const shape = SHAPES[type];
    const fields = Object.entries(shape).map(([name, field]) => ({ name, field, count: countOf(field) }));
    this.#choosers = fields.filter(({ count }) => count > 1);
    this.#variants = templates[type].map((pieces) =>
      pieces.map((piece, index) => instruction(shape, piece, pieces[index - 1])),
    );
  }

  of(node: object): Instruction[] {
    let variant = 0;
    for (let index = 0; index < this.#choosers.length; index++) {
      const { name, field, count } = this.#choosers[index];
      variant = variant * count + indexOf(field, node[name as never]);
    }
    return this.#variants[variant];
  }
}

function instruction(shape: Record<string, Field>, piece: Piece, before: Piece | undefined): Instruction {
  if (typeof piece === "string") return { kind: "text", text: piece, depth: 0, field: "", needs: 0 };
  if (typeof piece === "number") return { kind: "newline", text: "", depth: piece, field: "", needs: 0 };
  const { list, needs, holds } = shape[piece.field] as Hole;
  return {
    kind: list ? "list" : holds === "declaration" ? "loopHead" : "child",
    text: holds === "statement" ? "" : ",",
    depth: typeof before === "number" ? before : -1,
    field: piece.field,
    needs,
  };
}

const known = new Map<string, Templates | null>();

/** Null for a step of the dialect, which has to be expanded first. */
export function templatesOf(type: string): Templates | null {
  let found = known.get(type);
  if (found === undefined) known.set(type, (found = type in SHAPES ? new Templates(type) : null));
  return found;
}
