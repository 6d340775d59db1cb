// All of the loader that needs the compiler or the resolver. It is built as a script of its own.
export { translateAhead } from "./ahead.ts";
export { translateAlone } from "./alone.ts";
export { writeCoverage } from "./coverage.ts";
export { explainMissingExport } from "./explain.ts";
export { loadJson, loadLowered, loadSource } from "./load.ts";
export { requireSource, resolveRequired } from "./require-source.ts";
export { resolveRefused, spelledAsUrl } from "./resolve.ts";
