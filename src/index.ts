export { compile, type CompileOptions, type CompileResult, type RawSourceMap } from "./compiler/compile.ts";
export { CompileError } from "./diagnostics/compile-error.ts";
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
