import { createRequire } from "node:module";
import type * as Remapping from "@jridgewell/remapping";
import type * as Codec from "@jridgewell/sourcemap-codec";
import type * as CommonJsLexer from "cjs-module-lexer";
import type * as GetTsconfig from "get-tsconfig";
import type * as PackageMaps from "resolve-pkg-maps";

interface Packages {
  "@jridgewell/remapping": typeof Remapping.default;
  "@jridgewell/sourcemap-codec": typeof Codec;
  "cjs-module-lexer": typeof CommonJsLexer;
  "get-tsconfig": typeof GetTsconfig;
  "resolve-pkg-maps": typeof PackageMaps;
}

const loaded: Partial<Packages> = {};

/** Loads a dependency that most runs never need. It uses `require`, because Node's module hooks cannot wait. */
export function loadPackage<Name extends keyof Packages>(name: Name): Packages[Name] {
  return (loaded[name] ??= createRequire(import.meta.url)(name) as Packages[Name]);
}
