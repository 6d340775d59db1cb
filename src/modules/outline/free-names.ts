// Which names a file takes from its surroundings, and so whether it is written for CommonJS.
import { analyse } from "../../compiler/2-analyse/index.ts";
import type { Identifier, Module, Span } from "../../compiler/ast/index.ts";
import { Reporter } from "../../diagnostics/reporter.ts";
import { nodesAround, treeOf } from "./walk.ts";

/** The uses of `names` that no declaration explains. A name that the code tests with `typeof` may be absent, and is left out unless asked for. */
export function freeUsesOf(names: string[], code: string, { evenIfTested = false } = {}): Identifier[] {
  const module = new RegExp(`\\b(?:${names.join("|")})\\b`).test(code) ? treeOf(code) : undefined;
  if (!module) return [];
  const needed = new Set(names);
  for (const node of evenIfTested ? [] : nodesAround(/\btypeof\b/g, module, code)) {
    if (node.type !== "Unary" || node.operator !== "typeof") continue;
    if (node.argument.type === "Identifier") needed.delete(node.argument.name);
  }
  const analysis = analyse(module, new Reporter("", code), { resolves: true });
  return analysis.references.filter((use) => needed.has(use.name) && !analysis.bindingOf(use));
}

/** Whether `code` needs CommonJS's `module` or `exports`, and could be turned into CommonJS. */
export function needsCommonJs(code: string): boolean {
  return freeUsesOf(["module", "exports"], code).length > 0 && !onlyRunsAsModule(treeOf(code)!, code);
}

/** `import` and `export` have counterparts in CommonJS. `import.meta` and a top-level `await` have none. */
function onlyRunsAsModule(module: Module, code: string): boolean {
  let lastFunction: Span = { start: 0, end: 0 };
  for (const node of nodesAround(/\b(?:meta|await)\b/g, module, code)) {
    if (node.type === "ImportMeta") return true;
    if (lastFunction.start <= node.start && node.end <= lastFunction.end) continue;
    if (node.type === "Function") lastFunction = node;
    if (node.type === "Await") return true;
  }
  return false;
}
