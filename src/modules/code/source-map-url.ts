import type { RawSourceMap } from "../../compiler/compile.ts";

/** Ends `code` with the comment that leads to its map. */
export function linkMap(code: string, url: string): string {
  return `${code}${code === "" || code.endsWith("\n") ? "" : "\n"}//# sourceMappingURL=${url}\n`;
}

export function inlineMap(code: string, map: RawSourceMap): string {
  return linkMap(code, `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`);
}

/** Where `code` says that its map is. The last such comment counts. */
export function linkedMapUrl(code: string): string | undefined {
  return [...code.matchAll(/\/\/[#@] sourceMappingURL=([^\s'"`]+)[ \t]*$/gm)].at(-1)?.[1];
}
