// What a tsconfig.json and a file's `@jsx…` comments mean for esbuild.
import type { TransformOptions } from "esbuild";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { CompilerOptions } from "../config/tsconfig.ts";
import { shownPath } from "../files/shown-path.ts";
import type { Job } from "./index.ts";

/** Before ES2022, TypeScript assigns class fields in the constructor, and leaves out those with no value. */
const ASSIGNS_FIELDS = /^es(?:[356]|201\d|202[01])$/i;

const LEADING_COMMENT = /\s*(?:(?:\/\/|#!).*|\/\*[^]*?\*\/)/gy;
const PRAGMA = /@(jsx\w*)[ \t]+([^\s*]+)/g;

export function compilerOptionsOf({ path, configs }: Job, reporter: Reporter): CompilerOptions {
  const tsconfig = configs.tsconfigOf(path);
  if (tsconfig?.fault !== undefined) {
    const details = { tsconfig: shownPath(tsconfig.path), reason: tsconfig.fault };
    reporter.report("tsconfig-unreadable", { start: 0, end: 0 }, details);
  }
  return tsconfig?.options ?? {};
}

export function typescriptSettings(options: CompilerOptions): TransformOptions {
  const { experimentalDecorators, verbatimModuleSyntax, preserveValueImports, importsNotUsedAsValues } = options;
  const { useDefineForClassFields = !ASSIGNS_FIELDS.test(options.target ?? "") } = options;
  const compilerOptions = {
    experimentalDecorators,
    useDefineForClassFields,
    verbatimModuleSyntax,
    preserveValueImports,
    importsNotUsedAsValues,
  };
  return { tsconfigRaw: JSON.stringify({ compilerOptions }) };
}

/** The file's comments outrank its tsconfig.json. Where neither says how to lower JSX, React's automatic runtime does. */
export function jsxSettings(options: CompilerOptions, source: string): TransformOptions {
  const pragmas = pragmasOf(source);
  const runtime =
    pragmas.get("jsxRuntime") ??
    (pragmas.has("jsxImportSource") ? "automatic" : pragmas.has("jsx") ? "classic" : runtimeOf(options));
  return {
    jsx: runtime === "classic" ? "transform" : "automatic",
    jsxDev: options.jsx === "react-jsxdev",
    jsxFactory: pragmas.get("jsx") ?? options.jsxFactory ?? `${options.reactNamespace ?? "React"}.createElement`,
    jsxFragment:
      pragmas.get("jsxFrag") ?? options.jsxFragmentFactory ?? `${options.reactNamespace ?? "React"}.Fragment`,
    jsxImportSource: pragmas.get("jsxImportSource") ?? options.jsxImportSource,
    // Otherwise a bundle would drop an unused element, which Node evaluates.
    jsxSideEffects: true,
  };
}

function runtimeOf({ jsx, jsxFactory, jsxImportSource }: CompilerOptions): "classic" | "automatic" {
  if (jsx === "react-jsx" || jsx === "react-jsxdev" || jsxImportSource !== undefined) return "automatic";
  return jsx === "react" || jsxFactory !== undefined ? "classic" : "automatic";
}

/** As in TypeScript, they are read from the comments before the first token. */
function pragmasOf(source: string): Map<string, string> {
  const comments = source.match(LEADING_COMMENT)?.join("\n") ?? "";
  return new Map([...comments.matchAll(PRAGMA)].map(([, name, value]) => [name, value]));
}
