// The parts of TypeScript's schemas/contentmapper.schema.json that this mapper uses.

export const VERBATIM = 0;
export const ATOM = 1;
export const NO_FEATURES = 0;
export const IGNORE = 0;
export const EXPECT = 1;

/** The bits for a language server's features, of those that are ever turned off. */
export const FEATURES = { all: 2 ** 20 - 1, hover: 1, rename: 256, formatting: 2048 };

export type Mapping = [
  outputStart: number,
  outputLength: number,
  sourceStart: number,
  sourceLength: number,
  kind: typeof VERBATIM | typeof ATOM,
  features?: number,
];

/** Hides the diagnostics that start in a stretch of the output. The stretches must not overlap. */
export type Directive = [
  sourceStart: number,
  sourceLength: number,
  outputStart: number,
  outputEnd: number,
  policy: typeof IGNORE | typeof EXPECT,
];

export interface Transformed {
  text: string;
  extension: ".ts" | ".mts" | ".tsx";
  mappings: Mapping[];
  diagnostics?: { messageText: string; start: number; length: number; code: number }[];
  diagnosticDirectives?: {
    unusedExpectDirectiveDiagnostics: { code: number; messageText: string }[];
    directives: Directive[];
  };
}

/** The `options` of the entry in tsconfig.json. */
export interface MapperOptions {
  /** Makes .def files ES modules in a CommonJS package. The entry must also map ".def" to ".mjs". */
  esm?: boolean;
  /** Whether a file's text may be typed output already. */
  translated?: boolean;
}
