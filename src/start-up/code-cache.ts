// Keeps V8's bytecode for a script from one process to the next. Node's own compile cache is not in Node 20, and would
// take in the user's program too.
import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const { NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE } = process.env;

const USER = process.getuid?.();

const folder = (): string =>
  join(NODE_COMPILE_CACHE || process.getBuiltinModule("node:os").tmpdir(), `deference-code-cache-${USER ?? "user"}`);

/** `key` must change whenever the script does, because V8 compares only its length. */
export function readCache(key: string): Buffer | undefined {
  return ifPossible(() => (isPrivate(folder()) ? readFileSync(pathOf(key)) : undefined));
}

export function writeCache(key: string, make: () => Buffer): void {
  // V8 trusts what it is given, so no process may ever see half of a file.
  const temporary = `${pathOf(key)}.${process.pid}-${Math.random()}`;
  ifPossible(() => {
    mkdirSync(folder(), { recursive: true, mode: 0o700 });
    if (!isPrivate(folder())) return;
    try {
      writeFileSync(temporary, make());
      renameSync(temporary, pathOf(key));
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

function pathOf(key: string): string {
  return join(folder(), `${key}-${process.version}-${process.arch}`);
}

/** The cache is code, and the temporary folder is shared by all users, except on Windows. */
function isPrivate(path: string): boolean {
  const stats = lstatSync(path);
  return stats.isDirectory() && (USER === undefined || (stats.uid === USER && (stats.mode & 0o022) === 0));
}

/** Without a cache, a command is only slower. */
function ifPossible<T>(step: () => T): T | undefined {
  try {
    return NODE_DISABLE_COMPILE_CACHE ? undefined : step();
  } catch {
    return undefined;
  }
}
