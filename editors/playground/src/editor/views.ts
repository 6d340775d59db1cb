import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, standardKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentService } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";

const LANGUAGE_DATA = {
  commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
  closeBrackets: { brackets: ["(", "[", "{", "'", '"', "`"] },
  indentOnInput: /^\s*[)\]}]$/,
};

/** As the line above: one step deeper after an opening bracket, one step back for a closing one. */
const indentation = indentService.of((context, position) => {
  let above = context.lineAt(position, -1);
  if (context.simulatedBreak === null && above.from > 0) above = context.lineAt(above.from - 1);
  while (above.from > 0 && !above.text.trim()) above = context.lineAt(above.from - 1);
  const opens = /([([{]|=>?)\s*$/.test(above.text);
  const closes = /^\s*[)\]}]/.test(context.textAfterPos(position));
  return Math.max(0, context.lineIndent(above.from, -1) + context.unit * (Number(opens) - Number(closes)));
});

function view(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label });
  return new EditorView({ parent, extensions: [lineNumbers(), highlightSpecialChars(), attributes, extensions] });
}

/** Tab is left unbound, so that it moves the focus on. Mod-Enter belongs to the page. */
export function sourceView(parent: HTMLElement, extensions: Extension): EditorView {
  const keys = [...closeBracketsKeymap, ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap];
  return view(parent, "Deference source", [
    EditorState.languageData.of(() => [LANGUAGE_DATA]),
    [history(), closeBrackets(), bracketMatching(), indentOnInput(), indentation, keymap.of(keys)],
    extensions,
  ]);
}

export function outputView(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const noKeyboard = EditorView.contentAttributes.of({ inputmode: "none" });
  return view(parent, label, [EditorState.readOnly.of(true), noKeyboard, keymap.of(standardKeymap), extensions]);
}

/** Shows another text from its top, as one step that can be undone. */
export function replaceText(editor: EditorView, text: string): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
}

/** Changes only what differs, so that the reader keeps their place. */
export function updateText(editor: EditorView, text: string): void {
  const old = editor.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === text[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  editor.dispatch({ changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) } });
}

export function moveTo(editor: EditorView, offset: number): void {
  editor.dispatch({ selection: { anchor: Math.min(offset, editor.state.doc.length) }, scrollIntoView: true });
  editor.focus();
}
