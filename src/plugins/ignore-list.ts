interface BundleMap {
  sources?: (string | null)[];
  ignoreList?: number[];
}

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)[\w+/=]+(?=\s*$)/;

/**
 * Adds a source to the `ignoreList` of an output, which is a map or a script that ends in one.
 * Gives the new text, or nothing if there is no such source.
 */
export function ignoreSource(name: string, read: () => string, is: (source: string) => boolean): string | undefined {
  if (/\.[cm]?js\.map(?:$|\?)/.test(name)) return ignoreInMap(read(), is);
  if (!/\.[cm]?js(?:$|\?)/.test(name)) return undefined;
  const text = read();
  const [encoded] = INLINE_MAP.exec(text) ?? [];
  const marked = encoded && ignoreInMap(Buffer.from(encoded, "base64").toString(), is);
  return marked && text.replace(INLINE_MAP, Buffer.from(marked).toString("base64"));
}

function ignoreInMap(json: string, is: (source: string) => boolean): string | undefined {
  const map = JSON.parse(json) as BundleMap;
  const { sources = [], ignoreList = [] } = map;
  const index = sources.findIndex((source) => source !== null && is(source));
  if (index === -1 || ignoreList.includes(index)) return undefined;
  return JSON.stringify({ ...map, ignoreList: [...ignoreList, index] });
}
