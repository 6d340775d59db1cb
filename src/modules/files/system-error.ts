import { readlinkSync } from "node:fs";

const REASONS: Record<string, string> = {
  EACCES: "permission is denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file stands where a folder is needed",
  EFBIG: "the file would be larger than the system allows",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it, or its folder, is not there",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file stands where a folder is needed",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
};

/** An error from the operating system, as opposed to a fault in this program. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException & { code: string } {
  return error instanceof Error && "syscall" in error && "code" in error;
}

/** Whether `error` says that nothing at all is at `path`, not even a broken link. */
export function isAbsent(error: NodeJS.ErrnoException, path: string): boolean {
  return (error.code === "ENOENT" || error.code === "ENOTDIR") && linkTarget(path) === undefined;
}

/** Why an operation on `path` failed, as a clause. */
export function reasonFor(error: NodeJS.ErrnoException, path: string): string {
  const target = error.code === "ENOENT" ? linkTarget(path) : undefined;
  if (target !== undefined) return `it is a broken link to ${target}`;
  return REASONS[error.code ?? ""] ?? error.message;
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
