export function byId<Element extends HTMLElement = HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

/** Strings become text nodes: nothing in the page is ever parsed as HTML. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export interface Place {
  line: number;
  column: number;
}

/** A button that leads to a place in the source. */
export function placeButton(label: string, place: Place, goTo: (place: Place) => void): HTMLElement {
  const button = element("button", "place", label);
  button.addEventListener("click", () => goTo(place));
  return button;
}
