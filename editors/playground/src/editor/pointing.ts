import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Span } from "../../../../src/diagnostics/lines.ts";

const LINKED = Decoration.mark({ class: "linked" });
const setMarks = StateEffect.define<Span[]>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, docChanged }) {
    const spans = effects.find((effect) => effect.is(setMarks))?.value as Span[] | undefined;
    if (!spans) return docChanged ? Decoration.none : current;
    return Decoration.set(
      spans.map(({ start, end }) => LINKED.range(start, end)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Reports the character under the mouse, or at the caret once it is moved, and `undefined` for none. */
export function pointing(onPoint: (offset: number | undefined) => void): Extension {
  return [
    marks,
    EditorView.domEventObservers({
      mousemove: (event, view) => onPoint(event.buttons ? undefined : characterUnder(event, view)),
      mouseleave: () => onPoint(undefined),
    }),
    EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
      if (selectionSet && !docChanged) onPoint(state.selection.main.empty ? state.selection.main.head : undefined);
    }),
  ];
}

function characterUnder({ clientX: x, clientY: y }: MouseEvent, view: EditorView): number | undefined {
  // This is the nearest gap between characters, even from far beyond the end of a line.
  const gap = view.posAtCoords({ x, y }, false);
  return [gap, gap - 1].find((offset) => {
    const box = offset >= 0 && view.coordsForChar(offset);
    return box && x >= box.left && x <= box.right && y <= box.bottom + view.defaultLineHeight / 2;
  });
}

export function mark(view: EditorView, spans: Span[]): void {
  view.dispatch({ effects: setMarks.of(spans) });
}

/** Scrolls the editor, and never the page, to the first span when none is in sight. */
export function reveal(view: EditorView, spans: Span[]): void {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const lines = spans.map(({ start }) => view.lineBlockAt(start));
  if (lines.length === 0 || lines.some(({ top, bottom }) => top >= scrollTop && bottom < scrollTop + clientHeight))
    return;
  view.scrollDOM.scrollTop = lines[0].top - clientHeight / 3;
}
