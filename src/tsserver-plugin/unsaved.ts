import type * as ts from "typescript";

/**
 * The .def files that an editor has changed and not saved. It does not open them in this server, which would then
 * answer for them beside Deference's own. But a rename must find names where they are now.
 */
export class UnsavedFiles {
  readonly #open = new Map<string, string>();
  #waiting: NodeJS.Immediate | undefined;

  update(projects: ts.server.ProjectService, texts: Record<string, string>): void {
    clearImmediate(this.#waiting);
    for (const path of this.#open.keys()) {
      if (Object.hasOwn(texts, path)) continue;
      this.#open.delete(path);
      projects.closeClientFile(path);
    }
    for (const [path, text] of Object.entries(texts)) {
      if (this.#open.get(path) === text) continue;
      this.#open.set(path, text);
      projects.openClientFile(path, text);
    }
  }

  updateSoon(projects: ts.server.ProjectService, texts: Record<string, string>): void {
    clearImmediate(this.#waiting);
    this.#waiting = setImmediate(() => this.update(projects, texts));
  }
}
