// The source maps of a host's finished files.
export interface BundleMap {
  sources?: (string | null)[];
  ignoreList?: number[];
}

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/** Whether an output of this name may be, or end in, the map of a script. */
export function mayHoldMap(name: string): boolean {
  return /\.[cm]?js(?:\.map)?(?:$|\?)/.test(name);
}

/** Gives the text of an output with its map edited, or nothing if it has no map or `edit` gives nothing. */
export function withMapEdited(
  name: string,
  text: string,
  edit: (map: BundleMap) => BundleMap | undefined,
): string | undefined {
  const editJson = (json: string): string | undefined => JSON.stringify(edit(JSON.parse(json) as BundleMap));
  if (/\.map(?:$|\?)/.test(name)) return editJson(text);
  const [encoded] = INLINE_MAP.exec(text) ?? [];
  const edited = encoded && editJson(Buffer.from(encoded, "base64").toString());
  return edited && text.replace(INLINE_MAP, Buffer.from(edited).toString("base64"));
}

/** Puts the runtime in the `ignoreList` of an output's map. Gives the new text, or nothing if no change is needed. */
export function withRuntimeIgnored(
  name: string,
  text: string,
  isRuntime: (source: string) => boolean,
): string | undefined {
  return withMapEdited(name, text, (map) => {
    const sources = (map.sources ?? []).map((source) => source ?? "");
    const runtime = sources.findIndex(isRuntime);
    if (runtime === -1) return undefined;
    // A debugger that is given a list may no longer skip packages by itself.
    const listed =
      map.ignoreList ?? sources.flatMap((source, index) => (source.includes("node_modules") ? [index] : []));
    return { ...map, ignoreList: [...new Set([...listed, runtime])] };
  });
}
