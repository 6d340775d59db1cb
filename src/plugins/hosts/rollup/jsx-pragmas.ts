// Vite and Rolldown apply a tsconfig.json only to the kinds of file that TypeScript knows. Its JSX options reach them
// in a comment above the code instead, such as `/** @jsxImportSource preact */`.
import { ConfigFiles } from "../../../modules/config/index.ts";
import { jsxSettings } from "../../../modules/translate/settings.ts";
import type { Output } from "../../shared/translate.ts";

/** As for a `.tsx` file, an option in `configured`, under Oxc's name or esbuild's, outranks tsconfig.json. */
export function withJsxPragmas(output: Output, file: string, configured: unknown): Output {
  const options = new ConfigFiles().tsconfigOf(file)?.options ?? {};
  const host: Record<string, unknown> = typeof configured === "object" ? { ...configured } : {};
  const { jsx, jsxFactory, jsxFragment, jsxImportSource } = jsxSettings(options, output.code);
  const hostRuntime = host.runtime ?? host.jsx;
  const classic = hostRuntime ? hostRuntime !== "automatic" : jsx === "transform";

  const pragmas = [
    !hostRuntime && options.jsx?.startsWith("react") && `@jsxRuntime ${classic ? "classic" : "automatic"}`,
    classic && options.jsxFactory && !(host.pragma ?? host.jsxFactory) && `@jsx ${jsxFactory}`,
    classic && options.jsxFragmentFactory && !(host.pragmaFrag ?? host.jsxFragment) && `@jsxFrag ${jsxFragment}`,
    !classic &&
      options.jsxImportSource &&
      !(host.importSource ?? host.jsxImportSource) &&
      `@jsxImportSource ${jsxImportSource}`,
  ].filter(Boolean);
  if (pragmas.length === 0) return output;

  // A `#!` line must be the first, and a file with JSX is never run by it.
  const code = `${pragmas.map((pragma) => `/** ${pragma} */`).join(" ")}\n${output.code.replace(/^#!/, "//")}`;
  return { ...output, code, map: { ...output.map, mappings: `;${output.map.mappings}` } };
}
