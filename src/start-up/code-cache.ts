// Keeps V8's bytecode for a script from one process to the next. Node's own compile cache is not in Node 20, and would
// take in the user's program too.

// To import one of Node's modules is to read all of its exports, and some of those load further modules.
const { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { tmpdir } = process.getBuiltinModule("node:os");
const { join } = process.getBuiltinModule("node:path");

const { NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE } = process.env;

const USER = process.getuid?.();

const FOLDER = join(NODE_COMPILE_CACHE || tmpdir(), `deference-code-cache-${USER ?? "user"}`);

/** `key` must change whenever the script does, because V8 compares only its length. */
export function readCache(key: string): Buffer | undefined {
  return ifPossible(() => (isPrivate(FOLDER) ? readFileSync(pathOf(key)) : undefined));
}

export function writeCache(key: string, make: () => Buffer): void {
  // V8 trusts what it is given, so no process may ever see half of a file.
  const temporary = `${pathOf(key)}.${process.pid}-${Math.random()}`;
  ifPossible(() => {
    mkdirSync(FOLDER, { recursive: true, mode: 0o700 });
    if (!isPrivate(FOLDER)) return;
    try {
      writeFileSync(temporary, make());
      renameSync(temporary, pathOf(key));
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

function pathOf(key: string): string {
  return join(FOLDER, `${key}-${process.version}-${process.arch}`);
}

/** The cache is code, and the temporary folder is shared by all users, except on Windows. */
function isPrivate(folder: string): boolean {
  const stats = lstatSync(folder);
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
