import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SourceMapConsumer } from "source-map";
import type { RawSourceMap } from "../../compiler/compile.ts";
import { Lines } from "../../diagnostics/lines.ts";
import { shownPath } from "../../modules/files/shown-path.ts";
import { linkedMapUrl } from "../../modules/code/source-map-url.ts";
import { isFile } from "../../modules/resolve/specifiers.ts";

/** Lines and columns count from 1, as in a stack trace. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Original extends Place {
  /** The name at this place in the source and in the generated file, where a minifier changed it. */
  renamed?: { from: string; to: string };
}

type Lookup = (place: Place) => Original | undefined;

/** Finds and reads the source maps of the files that a trace names. Only local files are read. */
export class Maps {
  /** The maps that were found and could not be read. */
  readonly problems: string[] = [];
  readonly #folders: string[];
  readonly #lookups = new Map<string, Lookup | undefined>();

  constructor(folders: string[]) {
    this.#folders = folders;
  }

  async original(place: Place): Promise<Original | undefined> {
    if (!this.#lookups.has(place.file)) this.#lookups.set(place.file, await this.#open(place.file));
    return this.#lookups.get(place.file)?.(place);
  }

  async #open(name: string): Promise<Lookup | undefined> {
    const path = this.#locate(name);
    if (path === undefined) return undefined;
    try {
      const code = isFile(path) ? readFileSync(path, "utf8") : "";
      const found = mapOf(path, code);
      return found && (await lookupIn(JSON.parse(found.text) as RawSourceMap, found.base, code));
    } catch (error) {
      this.problems.push(`Cannot read the source map of ${shownPath(path)}: ${(error as Error).message}`);
      return undefined;
    }
  }

  /** The file itself, or else the longest end of its path that one of the folders holds. */
  #locate(name: string): string | undefined {
    const path = pathOf(name);
    if (path === undefined) return undefined;
    const parts = path.split(/[\\/]/).filter(Boolean);
    const elsewhere = parts.flatMap((_, from) => this.#folders.map((folder) => join(folder, ...parts.slice(from))));
    // A file of this machine is only ever itself, and a package's index.js is not the project's.
    const candidates = isFile(path) ? [path] : [path, ...elsewhere.slice(0, cutOff(parts) * this.#folders.length)];
    const found = candidates.find((candidate) => isFile(candidate) || isFile(`${candidate}.map`));
    return found && resolve(found);
  }
}

function cutOff(parts: string[]): number {
  return parts.includes("node_modules") ? parts.lastIndexOf("node_modules") + 1 : parts.length;
}

function pathOf(name: string): string | undefined {
  if (!/^[a-z][\w+.-]+:/i.test(name)) return name;
  try {
    const url = new URL(name);
    if (url.protocol === "file:") return pathOfFileUrl(url);
    return url.host ? decodeURIComponent(url.pathname) : undefined;
  } catch {
    return undefined;
  }
}

/** A trace may come from another system. Windows refuses a URL with no drive, and the others refuse one with a host. */
function pathOfFileUrl(url: URL): string {
  try {
    return fileURLToPath(url);
  } catch {
    return decodeURIComponent(url.pathname);
  }
}

/** A deployed file often has its comment stripped, so the map is also looked for beside it. */
function mapOf(path: string, code: string): { text: string; base: URL } | undefined {
  const link = linkedMapUrl(code) ?? "";
  const data = /^data:[^,]*?(;base64)?,(.*)/.exec(link);
  if (data) {
    const text = data[1] ? Buffer.from(data[2], "base64").toString() : decodeURIComponent(data[2]);
    return { text, base: pathToFileURL(path) };
  }
  const linked = link && pathOf(new URL(link, pathToFileURL(path)).href);
  const file = [linked, `${path}.map`].find((candidate) => candidate && isFile(candidate));
  return file ? { text: readFileSync(file, "utf8").replace(/^\ufeff/, ""), base: pathToFileURL(file) } : undefined;
}

async function lookupIn(map: RawSourceMap, base: URL, code: string): Promise<Lookup> {
  const consumer = await new SourceMapConsumer(map, base.href);
  // Decoded now, so that bad mappings are reported as a bad map.
  consumer.originalPositionFor({ line: 1, column: 0 });
  const lines = new Lines(code);

  return (place) => {
    const { source, line, column, name } = consumer.originalPositionFor({ ...place, column: place.column - 1 });
    if (source === null || line === null || column === null) return undefined;
    const start = lines.startOf(place.line) + place.column - 1;
    const word = /^[\p{ID_Continue}$]+/u.exec(code.slice(start, start + 100))?.[0];
    const file = source.startsWith("file:") ? (pathOf(source) ?? source) : source;
    return { file, line, column: column + 1, renamed: name && word ? { from: name, to: word } : undefined };
  };
}
