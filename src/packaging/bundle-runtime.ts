import { transform } from "esbuild";
import { rollup, type Plugin } from "rollup";

const eraseTypes: Plugin = {
  name: "erase-types",
  transform: async (code) => (await transform(code, { loader: "ts", target: "es2022" })).code,
};

/** By Rollup, because esbuild turns each top-level `const` of a bundle into a `var`, which V8 cannot fold into hot code. */
export async function bundleRuntime(): Promise<void> {
  const bundle = await rollup({ input: "runtime/index.ts", plugins: [eraseTypes], treeshake: false });
  await bundle.write({ file: "dist/runtime.js", format: "es" });
}
