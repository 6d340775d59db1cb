export const RUNTIME_SPECIFIER = "deference/runtime";

/** The package's own one-file runtime, which serves wherever the package is not installed. */
export const RUNTIME_URL = new URL("./runtime.js", import.meta.url).href;
