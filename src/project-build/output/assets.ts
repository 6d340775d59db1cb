import { readFileSync } from "node:fs";
import { failToRead } from "../../modules/files/read-source.ts";
import { shownPath } from "../../modules/files/shown-path.ts";

/** The bytes of a file that is only copied. Throws `CompileError`. */
export function readAsset(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    return failToRead(error, path, shownPath(path));
  }
}
