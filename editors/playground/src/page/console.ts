import { FILENAME } from "../compilation.ts";
import type { Level } from "../run/messages.ts";
import { run, type Part, type RunListener } from "../run/run.ts";
import { byId, element, placeButton, type Place } from "./elements.ts";

/** The console pane, and the one run that may write to it. */
export class Console implements RunListener {
  readonly #log = byId("console");
  readonly #stopButton = byId<HTMLButtonElement>("stop");
  readonly #goTo: (place: Place) => void;
  #running: AbortController | undefined;
  #measured = false;

  constructor(goTo: (place: Place) => void) {
    this.#goTo = goTo;
    this.#stopButton.addEventListener("click", () => this.#end("Stopped"));
  }

  run(source: string): void {
    this.clear();
    this.#running = new AbortController();
    this.#stopButton.disabled = false;
    byId("run-status").textContent = "Running…";
    void run(source, this, this.#running.signal);
  }

  clear(): void {
    this.#end("");
    this.#log.replaceChildren();
  }

  print(level: Level, parts: Part[]): void {
    const nodes = parts.map((part) =>
      typeof part === "string" ? part : placeButton(`${FILENAME}:${part.line}:${part.column}`, part, this.#goTo),
    );
    this.#follow();
    this.#log.append(element("div", level, ...nodes));
  }

  /** Stop stays on: a fetch or a stream may yet wake the program. */
  finished(): void {
    byId("run-status").textContent = "Finished";
  }

  failed(): void {
    this.#end("Failed");
  }

  /** Keeps the end in sight if it is in sight now. Once a frame, since measuring lays the page out. */
  #follow(): void {
    if (this.#measured) return;
    this.#measured = true;
    const atEnd = this.#log.scrollTop + this.#log.clientHeight >= this.#log.scrollHeight - 4;
    requestAnimationFrame(() => {
      this.#measured = false;
      if (atEnd) this.#log.scrollTop = this.#log.scrollHeight;
    });
  }

  #end(status: string): void {
    this.#running?.abort();
    // A disabled button would drop the keyboard's place in the page.
    if (document.activeElement === this.#stopButton) byId("run").focus();
    this.#stopButton.disabled = true;
    byId("run-status").textContent = status;
  }
}
