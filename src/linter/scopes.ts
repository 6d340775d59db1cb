import {
  ScopeManager,
  type AnalyzeOptions,
  type Reference,
  type Scope,
  type Variable,
} from "@typescript-eslint/scope-manager";
import { lib as libraries } from "../../node_modules/@typescript-eslint/scope-manager/dist/lib/index.js";
import type { Program } from "../full-tree/node.ts";
import { LINTER_KEYS } from "./adjust.ts";
import { DialectReferencer } from "./referencer.ts";

/** The options of typescript-eslint's parser that bear on scopes. */
export type ScopeOptions = Pick<AnalyzeOptions, "lib" | "jsxPragma" | "jsxFragmentName">;

export function analyseScopes(
  program: Program,
  { lib, jsxPragma = "React", jsxFragmentName = null }: ScopeOptions,
): ScopeManager {
  const manager = new ScopeManager({ sourceType: "module" });
  const names = (lib ?? ["esnext"]).map((name) => name.toLowerCase() as typeof name);
  const referencer = new DialectReferencer(
    { childVisitorKeys: LINTER_KEYS, lib: names, jsxPragma, jsxFragmentName },
    manager,
  );
  referencer.visit(program as never);

  const { builtIns } = referencer;
  for (const reference of manager.globalScope!.through)
    if (!lib && isHostType(reference)) builtIns.add(reference.identifier);
  const isKept = ({ identifier, resolved }: Reference): boolean => resolved !== null || !builtIns.has(identifier);
  for (const scope of manager.scopes) {
    if (builtIns.size > 0) {
      Object.assign(scope, { references: scope.references.filter(isKept), through: scope.through.filter(isKept) });
    }
    for (const variable of scope.variables) {
      if (onlyDescribes(variable, scope)) variable.eslintUsed = true;
      if (scope.block.type === ("ComprehensionExpression" as string)) excuseEarlyReads(variable);
      if (variable.defs.length > 1) forgetMergedNames(variable);
    }
  }
  return manager;
}

/** The types that a browser, Node and React declare for every file. No list of ESLint's globals has them all. */
const HOST_TYPES = new Set([
  ...libraries.get("dom")!.variables.map(([name]) => name),
  "BufferEncoding",
  "JSX",
  "NodeJS",
  "React",
]);

const isHostType = ({ identifier, isValueReference }: Reference): boolean =>
  !isValueReference && HOST_TYPES.has(identifier.name);

/** A comprehension's item is written before its variables. `no-use-before-define` passes over a reference with `init`. */
function excuseEarlyReads({ references }: Variable): void {
  for (const reference of references) if (reference.isRead()) Object.assign(reference, { init: true });
}

// ESLint's own `no-unused-vars` and `no-redeclare` know nothing of types. A project switches them off for .ts files, but
// .def files need them, so the scopes keep them from the false findings that they would make.

/** Whether a name cannot be used, or is a property: a parameter of a signature, or a member of an enum. */
function onlyDescribes({ name, defs: [definition] }: Variable, { type, block }: Scope): boolean {
  if (type === "tsEnum" || type === "mappedType") return true;
  if (definition?.type !== "Parameter") return false;
  if (name === "this" || type === "functionType" || block.type.startsWith("TS")) return true;
  return definition.node.params.some((parameter) => {
    if (parameter.type !== "TSParameterProperty") return false;
    return parameter.range[0] <= definition.name.range[0] && definition.name.range[1] <= parameter.range[1];
  });
}

/** Overloads, and a type with the name of a value, declare one name several times without being mistakes. */
function forgetMergedNames({ defs, identifiers }: Variable): void {
  const values = defs.filter(({ node }) => !node.type.startsWith("TS"));
  if (values.length <= 1) identifiers.length = 1;
}
