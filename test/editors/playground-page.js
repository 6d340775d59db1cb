import { expect } from "vitest";
import { toFragment } from "../../editors/playground/src/address.ts";

/** Waits for a value that the page reaches in its own time. */
export const expectSoon = (read) => expect.poll(read, { timeout: 60_000 });

/** The playground as a user drives it. */
export class Playground {
  /** Errors that the page itself threw. */
  errors = [];

  static async open(browser, address, { source, fragment = "", ...options } = {}) {
    // Tall, because CodeMirror draws only the lines in sight.
    const page = await browser.newPage({ viewport: { width: 1400, height: 1600 }, ...options });
    page.setDefaultTimeout(60_000);
    const playground = new Playground(page);
    await page.goto(address + (source === undefined ? fragment : toFragment(source)));
    await page.locator("#compile-status:not(:empty)").waitFor();
    return playground;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  all(selector) {
    return this.page.locator(selector).allTextContents();
  }

  async code(pane) {
    return (await this.all(`#${pane} .cm-line`)).join("\n");
  }

  async replaceSource(source) {
    await this.page.getByLabel("Deference source").click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(source);
  }

  press(button) {
    return this.page.getByRole("button", { name: button, exact: true }).click();
  }

  /** Runs the program to its end. */
  async run() {
    await this.press("Run");
    await this.page.locator("#run-status", { hasText: /Finished|Failed/ }).waitFor();
    return { status: await this.text("#run-status"), printed: await this.all("#console > div") };
  }

  /** Moves the mouse over the last `word` in a pane. */
  async pointAt(pane, word) {
    const { x, y } = await this.page.locator(`#${pane} .cm-content`).evaluate((content, word) => {
      const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      while (walker.nextNode()) {
        const index = walker.currentNode.data.lastIndexOf(word);
        if (index < 0) continue;
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + 1);
      }
      const box = range.getBoundingClientRect();
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, word);
    await this.page.mouse.move(x, y);
  }

  /** The marked text, and the line that it starts on. */
  async linked(pane) {
    const [line] = await this.all(`#${pane} .cm-line:has(.linked)`);
    return { text: (await this.all(`#${pane} .linked`)).join(""), line };
  }
}
