import type { RawSourceMap } from "../../compiler/compile.ts";
import { loadPackage } from "../load-package.ts";

/** JavaScript, and the map that leads from it to the user's file. */
export interface Code {
  code: string;
  map: RawSourceMap | null;
}

/** The map for code that was made from the code that `map` describes. `mappings` leads from the new code to that. */
export function after(map: RawSourceMap, mappings: string, names: string[] = []): RawSourceMap {
  const later = { version: 3 as const, sources: ["earlier"], names, mappings };
  const earlier = { version: 3 as const, sources: ["source"], names: map.names, mappings: map.mappings };
  const whole = loadPackage("@jridgewell/remapping")([later, earlier], () => null);
  return { ...map, names: whole.names, mappings: whole.mappings as string };
}
