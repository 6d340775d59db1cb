export type Cleanup = () => unknown;

// Where an engine lacks these, esbuild and Babel lower `using` to the same registered symbols.
const wellKnown = (name: "dispose" | "asyncDispose"): symbol => Symbol[name] ?? Symbol.for(`Symbol.${name}`);

export const dispose = /* @__PURE__ */ wellKnown("dispose");
export const asyncDispose = /* @__PURE__ */ wellKnown("asyncDispose");
