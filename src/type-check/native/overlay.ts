// TypeScript 7 reads other kinds of file only through a content mapper that the configuration names. So it is shown a
// configuration of ours, which extends the user's. The files here exist only in memory.
import { basename, dirname, join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Native from "typescript-7/sync";
import type { Purpose } from "../engine.ts";
import { normalise, runtimeTypes } from "../paths.ts";

/** The folder of the built package that holds content-mapper.js. */
export const mapperFolder = (): string => normalise(fileURLToPath(new URL(".", import.meta.url)));

/** The mapper's manifest, and a `deference/runtime` for projects that have not installed one. */
export function supportFiles(folder: string): Map<string, string> {
  const contentMapper = { exec: [process.execPath, "content-mapper.js"] };
  const fallback = normalise(join(parse(folder).root, "node_modules/deference"));
  return new Map([
    [
      `${mapperFolder()}/package.json`,
      JSON.stringify({ name: "deference-mapper", type: "module", typescript: { contentMapper } }),
    ],
    [
      `${fallback}/package.json`,
      JSON.stringify({ name: "deference", type: "module", exports: { "./runtime": "./runtime.d.ts" } }),
    ],
    [`${fallback}/runtime.d.ts`, `export * from ${JSON.stringify(`${runtimeTypes()}/index.js`)};\n`],
  ]);
}

/** It must be in the folder of the user's, from where TypeScript looks for type packages. */
export function overlayPath(config: string | undefined, folder: string, use: string): string {
  return normalise(
    join(config ? dirname(config) : folder, `${basename(config ?? "default", ".json")}.deference-${use}.json`),
  );
}

/** The user's configuration as it would be with the mapper, which decides the files that it lists. */
export function listingConfig(config: string | undefined): object {
  return {
    extends: config,
    contentMappers: [{ package: mapperFolder(), extensions: [".def"], options: { esm: true, translated: true } }],
  };
}

const DEFAULTS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleDetection: "force",
  jsx: "react-jsx",
  skipLibCheck: true,
  types: ["*"],
};

/** The user's options, with what it takes to read .def files and without what concerns only tsc's own output. */
export function projectConfig(
  config: { path: string; options: Native.CompilerOptions } | undefined,
  files: string[],
  purpose: Purpose,
): object {
  const { allowJs, isolatedDeclarations, declaration, composite } = config?.options ?? {};
  const compilerOptions = {
    ...(config ? {} : DEFAULTS),
    allowJs: allowJs ?? !isolatedDeclarations,
    allowArbitraryExtensions: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    declaration: declaration ?? composite,
    composite: false,
    incremental: false,
    emitDeclarationOnly: false,
    tsBuildInfoFile: null,
    ...(config ? {} : { rootDir: parse(files[0] ?? ".").root }),
    ...(purpose === "declare" && {
      allowJs: true,
      declaration: true,
      declarationMap: true,
      isolatedDeclarations: false,
      removeComments: false,
    }),
  };
  return { ...listingConfig(config?.path), compilerOptions, files, include: [] };
}
