// A package that the source imports and `dependencies` does not list is copied into dist. That spares users Volar,
// whose peer range would refuse to install beside TypeScript 7.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import type { Metafile, Plugin } from "esbuild";

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages that are installed beside this one, and so stay out of its bundles. */
export function installedBeside(): string[] {
  const { dependencies, peerDependencies } = manifestIn(".");
  return Object.keys({ ...dependencies, ...peerDependencies });
}

/** An ES module has no `require`, so `require("fs")` in a copied package becomes `import fs from "fs"`. */
export const requireAsImport: Plugin = {
  name: "require-as-import",
  setup(hooks) {
    const installed = installedBeside();
    hooks.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === "require-call" && (isBuiltin(path) || installed.includes(path))
        ? { path, namespace: "required" }
        : undefined,
    );
    hooks.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `import * as all from ${JSON.stringify(path)}; module.exports = all.default ?? all;`,
    }));
  },
};

/** The licences of the packages that went into some builds. Each of them asks to travel with its code. */
export function licenceNotices(builds: Metafile[]): string {
  const inputs = builds.flatMap((build) => Object.keys(build.inputs));
  const folders = new Set(inputs.flatMap((input) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  return [...new Set([...folders].map(noticeOf))].sort().join(`\n\n${"-".repeat(80)}\n\n`) + "\n";
}

function noticeOf(folder: string): string {
  const { name, version } = manifestIn(folder);
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|thirdpartynotices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} would be bundled, and has no licence file to go with it.`);
  return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), "utf8").trim())].join("\n\n");
}
