import MagicString from "magic-string";
import type { Plugin, UserConfig } from "vite";
import { literalValue } from "../../../compiler/1-parse/literals.ts";
import type { Import, Module, Span } from "../../../compiler/ast/index.ts";
import { nodesAround, treeOf } from "../../../modules/outline/walk.ts";
import { RUNTIME_SPECIFIER } from "../../../modules/resolve/runtime.ts";
import { SOURCE_ID } from "../../shared/module-id.ts";

/** Vitest's default, and the same for `.def`. */
const TEST_FILES = ["**/*.{test,spec}.?(c|m)[jt]s?(x)", "**/*.{test,spec}.def"];

/** Vitest 3 leaves other files out of coverage. These are its default, and `.def`. Later versions have no such list. */
const COVERED = [".js", ".cjs", ".mjs", ".ts", ".mts", ".tsx", ".jsx", ".vue", ".svelte", ".marko", ".astro", ".def"];

type VitestConfig = UserConfig & { test?: { include?: string[]; coverage?: { extension?: string[] } } };

export function vitestPlugin(): Plugin {
  return {
    name: "deference:vitest",
    config: ({ test }: VitestConfig): VitestConfig => ({
      test: {
        ...(!test?.include && { include: [...TEST_FILES] }),
        ...(!test?.coverage?.extension && { coverage: { extension: [...COVERED] } }),
      },
    }),
    transform: {
      filter: { id: SOURCE_ID, code: /\b(?:hoisted|mock)\b/ },
      handler: (code, id) => (SOURCE_ID.test(id) ? hoistRuntime(code) : undefined),
    },
  };
}

/**
 * Vitest runs `vi.hoisted` and the factory of `vi.mock` before a file's imports, and the dialect in them needs the runtime.
 * `import { a as $a } from "deference/runtime"` → `const { a: $a } = await vi.hoisted(() => import("deference/runtime"))`
 */
function hoistRuntime(code: string): { code: string; map: string } | undefined {
  const module = treeOf(code);
  const vi = module && hoistingName(module, code);
  if (!vi) return undefined;
  const edited = new MagicString(code);
  for (const node of module.body) {
    if (node.type !== "Import" || literalValue(node.from.path) !== RUNTIME_SPECIFIER) continue;
    const loading = `await ${vi}.hoisted(() => import("${RUNTIME_SPECIFIER}"))`;
    edited.update(node.start, node.end, `const ${bindingsOf(node, code)} = ${loading};`);
  }
  return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }).toString() };
}

/** The name by which the file calls something that Vitest hoists. Vitest knows these two names only. */
function hoistingName(module: Module, code: string): string | undefined {
  for (const node of nodesAround(/\b(?:hoisted|mock)\b/g, module, code)) {
    if (node.type !== "Call" || node.callee.type !== "Member") continue;
    const { object, property } = node.callee;
    if (object.type !== "Identifier" || !["vi", "vitest"].includes(object.name)) continue;
    if (["hoisted", "mock"].includes(property.name)) return object.name;
  }
  return undefined;
}

function bindingsOf({ specifiers }: Import, code: string): string {
  const textOf = ({ start, end }: Span): string => code.slice(start, end);
  const namespace = specifiers.find(({ form }) => form === "namespace");
  if (namespace) return textOf(namespace.name);
  return `{ ${specifiers.map(({ name, alias }) => `${textOf(name)}: ${textOf(alias ?? name)}`).join(", ")} }`;
}
