import { Decoration, MatchDecorator, ViewPlugin, type EditorView, type ViewUpdate } from "@codemirror/view";

/** The user's own «text», a node's name, and a field's. Each group is named for its class. */
const tokens = new MatchDecorator({
  regexp: /(?<string>«.*?»)|(?<constant>"(?:[^"\\]|\\.)*")|(?<type>\b[A-Z]\w*(?=\())|(?<comment>\b\w+:)/g,
  decoration({ groups }) {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined);
    return Decoration.mark({ class: `token-${kind}` });
  },
});

export const irColours = ViewPlugin.define(
  (view: EditorView) => ({
    decorations: tokens.createDeco(view),
    update(update: ViewUpdate) {
      this.decorations = tokens.updateDeco(update, this.decorations);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
