// Each compiler does the same job: source in, code and source map out, with nothing lowered but types.
// Each is loaded on request, so that a process holds only the one that it measures.
export const compilers = {
  async Deference() {
    const { compile } = await import("../../dist/index.js");
    return (source) => compile(source, { filename: "input.def" });
  },
  async oxc() {
    const { transformSync } = await import("oxc-transform");
    return (source, typed) => {
      const { code, map, errors } = transformSync(typed ? "input.ts" : "input.js", source, { sourcemap: true });
      if (errors.length > 0) throw new Error(errors[0].message);
      return { code, map };
    };
  },
  async esbuild() {
    const { transformSync } = await import("esbuild");
    return (source, typed) => transformSync(source, { loader: typed ? "ts" : "js", sourcemap: true });
  },
  async Sucrase() {
    const { transform } = await import("sucrase");
    const options = { disableESTransforms: true, filePath: "input", sourceMapOptions: { compiledFilename: "output" } };
    return (source, typed) => transform(source, { ...options, transforms: typed ? ["typescript"] : [] });
  },
  async tsc() {
    const { default: ts } = await import("typescript");
    const compilerOptions = { target: "esnext", module: "esnext", sourceMap: true };
    return (source, typed) =>
      ts.transpileModule(source, { compilerOptions, fileName: typed ? "input.ts" : "input.js" });
  },
  async Babel() {
    const { transformSync } = await import("@babel/core");
    const options = { babelrc: false, configFile: false, sourceMaps: true, compact: false, filename: "input.ts" };
    return (source, typed) => transformSync(source, { ...options, presets: typed ? ["@babel/preset-typescript"] : [] });
  },
};
