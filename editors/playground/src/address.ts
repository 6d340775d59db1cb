import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

const PREFIX = "#code=";
/** A short link can inflate a thousandfold, so what it may hold is bounded. */
const MOST_BYTES = 1 << 20;

/** The fragment that holds a program. Browsers never send a fragment to the server. */
export function toFragment(source: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(source), { level: 9 }), true));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromFragment(fragment: string): { source?: string; problem?: string } {
  if (!fragment.startsWith(PREFIX)) return {};
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    if (base64 === "") throw new Error("Even an empty program takes a few characters");
    const bytes = inflateSync(strToU8(atob(base64), true), { out: new Uint8Array(MOST_BYTES + 1) });
    if (bytes.length > MOST_BYTES) return { problem: "The program in this link is over 1 MiB, too large to open." };
    return { source: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return { problem: "The program in this link cannot be read. The link may have been cut short." };
  }
}
