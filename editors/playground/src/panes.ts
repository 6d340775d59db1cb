import { Compartment, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { Lines } from "../../../src/diagnostics/lines.ts";
import { compileSource } from "./compilation.ts";
import { irColours } from "./editor/ir-colours.ts";
import { mark, pointing, reveal } from "./editor/pointing.ts";
import { moveTo, outputView, replaceText, sourceView, updateText } from "./editor/views.ts";
import { Links, type Link } from "./links.ts";
import { byId, type Place } from "./page/elements.ts";
import { showProblems } from "./page/problems.ts";

/** Long enough that a word typed at speed is compiled once. */
const PAUSE_MS = 120;

/** The source and what it compiles to, kept in step. */
export class Panes {
  readonly #colours = new Compartment();
  readonly #source: EditorView;
  readonly #javascript: EditorView;
  readonly #ir: EditorView;
  /** Absent while the output is not that of the text now in the editor. */
  #links: Links | undefined;
  #pause: number | undefined;

  constructor(onEdit: () => void) {
    const edits = EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      this.#links = undefined;
      clearTimeout(this.#pause);
      this.#pause = window.setTimeout(() => (this.#compile(), onEdit()), PAUSE_MS);
    });
    const colours = this.#colours.of([]);
    const inSource = pointing((at) => this.#show(at === undefined ? at : this.#links?.fromSource(at), "output"));
    const inOutput = pointing((at) => this.#show(at === undefined ? at : this.#links?.fromOutput(at), "source"));
    this.#source = sourceView(byId("source"), [colours, inSource, edits]);
    this.#javascript = outputView(byId("javascript"), "Compiled JavaScript", [
      colours,
      inOutput,
      EditorView.lineWrapping,
    ]);
    this.#ir = outputView(byId("ir"), "Intermediate representation", irColours);
  }

  get text(): string {
    return this.#source.state.doc.toString();
  }

  /** Shows another program, which does not count as an edit. */
  open(source: string): void {
    replaceText(this.#source, source);
    clearTimeout(this.#pause);
    for (const view of [this.#javascript, this.#ir]) replaceText(view, "");
    this.#compile();
  }

  colour(colours: Extension): void {
    for (const view of [this.#source, this.#javascript]) view.dispatch({ effects: this.#colours.reconfigure(colours) });
  }

  goTo({ line, column }: Place): void {
    moveTo(this.#source, new Lines(this.text).startOf(line) + column - 1);
  }

  #compile(): void {
    const source = this.text;
    const { diagnostics, output } = compileSource(source);
    showProblems(this.#source, diagnostics, (place) => this.goTo(place));
    this.#show(undefined, "output");
    for (const id of ["javascript", "ir"]) byId(id).classList.toggle("stale", !output);
    byId("output-status").textContent = output ? "Point at code to trace it" : "Out of date: fix the errors";
    if (!output) return;
    updateText(this.#javascript, output.module.code);
    updateText(this.#ir, output.ir);
    this.#links = new Links(source, output.module.code, output.module.segments);
  }

  #show(link: Link | undefined, scrolled: "source" | "output"): void {
    mark(this.#source, link ? [link.source] : []);
    mark(this.#javascript, link?.output ?? []);
    if (link && scrolled === "source") reveal(this.#source, [link.source]);
    if (link && scrolled === "output") reveal(this.#javascript, link.output);
  }
}
