import { build } from "esbuild";

/** tsserver requires a plugin and calls what it gets. The VS Code extension takes a copy, so it imports nothing. */
export async function bundleTsserverPlugin(): Promise<void> {
  await build({
    entryPoints: ["src/tsserver-plugin/index.ts"],
    outfile: "dist/tsserver-plugin.cjs",
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minify: true,
    footer: { js: "module.exports = module.exports.plugin;" },
    // Only `check` and the language server look for the package's own folder.
    logOverride: { "empty-import-meta": "silent" },
    logLevel: "warning",
  });
}
