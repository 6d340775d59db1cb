import { fileURLToPath } from "node:url";
import { RUNTIME_SPECIFIER, RUNTIME_URL } from "../../modules/resolve/runtime.ts";

/** A `.def` file that is wanted as code. With these queries it is wanted as text, a URL or a worker's constructor. */
export const SOURCE_ID = /^[^?]*\.def(?:$|\?(?!(?:.*&)?(?:raw|url|worker|sharedworker)(?:[&=]|$)))/;

export const RUNTIME_REQUEST = new RegExp(`^${RUNTIME_SPECIFIER}$`);

export const RUNTIME_PATH = fileURLToPath(RUNTIME_URL);

export function fileOf(id: string): string {
  return id.replace(/\?.*/s, "");
}
