// What the rest of this folder asks of TypeScript. `classic/` answers with 5.9 and 6, and `native/` with 7.
// Both show TypeScript a .def file under its own path, with the typed output as its text, so offsets are of that output.
import type * as Classic from "typescript";
import type * as NativeAst from "typescript-7/ast";
import type * as Native from "typescript-7/sync";
import type { Span } from "../diagnostics/lines.ts";
import type { Getter } from "./declarations/getters.ts";
import type { TypedModule } from "./typed-module.ts";

/** One of TypeScript's diagnostics. */
export interface Finding {
  code: number;
  severity: "error" | "warning";
  message: string;
  at?: FileSpan;
  /** Whether it says that code is unused or cannot be reached. */
  unnecessary?: boolean;
  related?: Finding;
}

export interface FileSpan extends Span {
  path: string;
}

export interface ClassicApi {
  kind: "classic";
  ts: typeof Classic;
  program: Classic.Program;
}

export interface NativeApi {
  kind: "native";
  ts: typeof Native;
  ast: typeof NativeAst;
  program: Native.Program;
  checker: Native.Checker;
}

/** A TypeScript program, and the .def files behind it. */
export interface Typed {
  api: ClassicApi | NativeApi;
  moduleOf(path: string): TypedModule | undefined;
  /** The text that TypeScript reads, or undefined if the program does not have the file. */
  textOf(path: string): string | undefined;
  syntaxFindings(path: string): Finding[];
  typeFindings(path: string): Finding[];
  /** Whether the imported or exported name at an offset stands for a type and for no value. */
  isOnlyType(path: string, offset: number): boolean;
  /** The names in the declarations of the member that the method at an offset overrides. */
  overriddenBy(path: string, offset: number): FileSpan[];
}

export interface Project extends Typed {
  /** The user's files that were asked for, and those that they import. */
  reached: string[];
  /** The faults of the configuration, and those that belong to no file. */
  settingsFindings(): Finding[];
  /** The file that a specifier leads to. */
  resolve(specifier: string, from: string): string | undefined;
  /** A file's declarations and their map, or else why there are none. The project must be open to "declare". */
  declare(path: string): { text: string; map: string; findings: Finding[] };
  /** The module specifiers in the text of a declaration file. The spans take in the quotes. */
  specifiersIn(text: string): (Span & { specifier: string })[];
  gettersIn(text: string): Getter[];
}

/** One tsconfig.json, or the defaults where there is none. */
export interface Config {
  path: string | undefined;
  files: string[];
  /** The paths of the configurations that it references. */
  references: string[];
}

/** Files to be checked together, under one configuration. */
export interface Target {
  config: Config;
  roots: string[];
}

export type Purpose = "check" | "declare";

export interface Engine {
  readConfig(path: string): Config;
  /** The configuration's other files are read too, for the globals that they may declare. */
  open(target: Target, purpose?: Purpose): Project;
  close(): void;
}

/**
 * These say that there are no inputs, or that one is not under `rootDir`, but what to check is decided by the caller.
 * `rootDir` and `outDir` are kept only because they lead a package's `imports` and `exports` back to its sources.
 */
export const OF_INPUTS = new Set([5009, 5011, 6059, 18002, 18003]);
