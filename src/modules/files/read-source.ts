import { readFileSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { checkSize, decodeSource } from "./decode.ts";
import { failFile } from "./file-error.ts";
import { suggestPath } from "./nearest-name.ts";
import { isAbsent, isSystemError, reasonFor } from "./system-error.ts";

export { decodeSource };

/** Reads a source file the one way that every entry point does. Throws `CompileError`, naming the file `shownAs`. */
export function readSource(path: string, shownAs = path): string {
  try {
    checkSize(statSync(path).size, shownAs);
    return decodeSource(readFileSync(path), shownAs);
  } catch (error) {
    return failToRead(error, path, shownAs);
  }
}

/** Throws the `CompileError` for what the system said about `path`. Other errors are thrown as they are. */
export function failToRead(error: unknown, path: string, shownAs = path): never {
  if (!isSystemError(error)) throw error;
  if (!isAbsent(error, path)) failFile(shownAs, "file-unreadable", { reason: reasonFor(error, path) });
  const written = resolve(shownAs) === resolve(path) ? shownAs : relative(".", path);
  return failFile(shownAs, "file-missing", { suggestion: suggestPath(written) });
}
