// A program runs in a worker, with no page to draw on. So here an element is rendered at once, and prints as HTML.
type Props = { children?: unknown } & Record<string, unknown>;
type Tag = string | ((props: Props) => unknown);

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

class Markup {
  readonly #html: string;

  constructor(html: string) {
    this.#html = html;
  }

  toString(): string {
    return this.#html;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.#html;
  }
}

function render(value: unknown): string {
  if (value === null || value === undefined || typeof value === "boolean") return "";
  if (value instanceof Markup) return String(value);
  if (typeof value === "object" && Symbol.iterator in value) return Array.from(value as unknown[], render).join("");
  return String(value).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return ` ${name}`;
  const shown = value !== null && value !== undefined && value !== false && typeof value !== "function";
  return shown ? ` ${name}="${render(value)}"` : "";
}

export function jsx(tag: Tag, props: Props): Markup {
  if (typeof tag !== "string") return new Markup(render(tag(props)));
  const { children, ...attributes } = props;
  return new Markup(`<${tag}${Object.entries(attributes).map(attribute).join("")}>${render(children)}</${tag}>`);
}

export { jsx as jsxs };

export const Fragment = ({ children }: Props): unknown => children;

/** TypeScript calls this for an element whose `key` follows a spread. */
export function createElement(tag: Tag, { key: _key, ...props }: Props, ...children: unknown[]): Markup {
  return jsx(tag, { children, ...props });
}
