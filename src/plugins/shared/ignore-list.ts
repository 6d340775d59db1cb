interface BundleMap {
  sources?: (string | null)[];
  ignoreList?: number[];
}

type IsRuntime = (source: string) => boolean;

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/** Whether an output of this name may be, or end in, the map of a script. */
export function mayHoldMap(name: string): boolean {
  return /\.[cm]?js(?:\.map)?(?:$|\?)/.test(name);
}

/** Puts the runtime in the `ignoreList` of an output's map. Gives the new text, or nothing if no change is needed. */
export function withRuntimeIgnored(name: string, text: string, isRuntime: IsRuntime): string | undefined {
  if (/\.map(?:$|\?)/.test(name)) return ignoreInMap(text, isRuntime);
  const [encoded] = INLINE_MAP.exec(text) ?? [];
  const marked = encoded && ignoreInMap(Buffer.from(encoded, "base64").toString(), isRuntime);
  return marked && text.replace(INLINE_MAP, Buffer.from(marked).toString("base64"));
}

function ignoreInMap(json: string, isRuntime: IsRuntime): string | undefined {
  const map = JSON.parse(json) as BundleMap;
  const sources = (map.sources ?? []).map((source) => source ?? "");
  const runtime = sources.findIndex(isRuntime);
  if (runtime === -1) return undefined;
  // A debugger that is given a list may no longer skip packages by itself.
  const listed = map.ignoreList ?? sources.flatMap((source, index) => (source.includes("node_modules") ? [index] : []));
  return JSON.stringify({ ...map, ignoreList: [...new Set([...listed, runtime])] });
}
