// Jest's transformer and its resolver: `transform: { "\\.def$": "deference/jest" }` and `resolver: "deference/jest"`.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RawSourceMap } from "../compiler/compile.ts";
import { ConfigFiles } from "../modules/config/index.ts";
import { asCommonJs } from "./hosts/jest.ts";
import { overrules, projectFileFor } from "./shared/resolve.ts";
import { translateOrThrow } from "./shared/translate.ts";

interface TransformOptions {
  /** Whether Jest loads the file as an ES module. */
  supportsStaticESM: boolean;
  instrument: boolean;
  configString: string;
}

interface ResolverOptions {
  basedir: string;
  defaultResolver(specifier: string, options: ResolverOptions): string;
}

const configs = new ConfigFiles();

/** This file names the compiler's chunks by their hashes, so its text changes whenever the compiler does. */
const compiler = readFileSync(import.meta.filename, "utf8");

export default {
  process(text: string, file: string, options: TransformOptions): { code: string; map: RawSourceMap } {
    const output = translateOrThrow(file, text);
    return options.supportsStaticESM ? output : asCommonJs(output, file);
  },

  getCacheKey(text: string, file: string, { supportsStaticESM, instrument, configString }: TransformOptions): string {
    const tsconfig = configs.tsconfigOf(file)?.options;
    const inputs = [compiler, text, file, tsconfig, supportsStaticESM, instrument, configString];
    return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  },
};

/** The name by which Jest looks for a resolver. It says which folder an import is in, and not which file. */
export function sync(specifier: string, options: ResolverOptions): string {
  const importer = join(options.basedir, "index.def");
  const ours = projectFileFor(specifier, importer, configs);
  try {
    const jests = options.defaultResolver(specifier, options);
    return ours !== undefined && overrules(ours, jests, importer) ? ours : jests;
  } catch (error) {
    if (ours === undefined) throw error;
    return ours;
  }
}
