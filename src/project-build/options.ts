export type SourceMapMode = "external" | "inline" | "none";

export interface BundleOptions {
  minify: boolean;
  platform: "node" | "browser" | "neutral";
  format: "esm" | "cjs" | "iife";
  external: string[];
}

export interface BuildOptions {
  /** Files and folders, as the user wrote them. */
  inputs: string[];
  outDir: string;
  sourceMap: SourceMapMode;
  /** esbuild's names for engines, separated by commas. Without it, only what Node 20 lacks is lowered. */
  target?: string;
  /** Without it, each source becomes a module of its own. */
  bundle?: BundleOptions;
  /** Gives the declaration files for what is built. All paths are absolute. */
  declare?: (
    built: { source: string; output: string }[],
    options: { runtime: string },
  ) => Promise<{ path: string; text: string }[]>;
}
