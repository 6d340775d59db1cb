// Next.js obeys "use client" and "use server" only in a module whose name ends in `.js`, so its rule renames ours. It
// then looks for such a module again by the new name, which is on no disk. Each directive needs its own way round that.
import { createHash } from "node:crypto";
import { basename, dirname, join, relative } from "node:path";
import type { LoaderContext } from "webpack";
import { directivesOf } from "../../compiler/2-analyse/javascript/functions.ts";
import { outlineOfModule } from "../../modules/outline/index.ts";
import { treeOf } from "../../modules/outline/walk.ts";

/** A client module is imported by the new name. With `as: "*?.js"` that is `a.def?.js`, which leads to the file. */
const RENAMING = "?.js";

/** A module of actions is read by the new name, so its directive moves to this real file, once for each query. */
export const STAND_IN = join(import.meta.dirname, "server-actions.def.js");

/** The stand-in imports the module's own code with this query. */
const ACTIONS = "?actions";

/** Turbopack signs the object that it gives a loader in place of webpack's module. */
export function isTurbopack({ _module: module }: LoaderContext<unknown>): boolean {
  return (module as { __reserved?: string } | undefined)?.__reserved === "TurbopackContext";
}

/** The module that Next.js is given for the compiled `code` of `file`. Any code that is kept stays in its place. */
export function moduleForNext(file: string, query: string, code: string): { text: string; keepsCode: boolean } {
  if (query === RENAMING) return { text: forwarderTo(file, code), keepsCode: false };
  const statements = code.includes("use server") ? (treeOf(code)?.body ?? []) : [];
  const directive = directivesOf(statements).find(({ start, end }) => code.slice(start + 1, end - 1) === "use server");
  if (!directive) return { text: code, keepsCode: true };
  if (query !== ACTIONS) return { text: forwarderToStandIn(file, code), keepsCode: false };
  const { start, end } = directive;
  return { text: code.slice(0, start) + ";".padEnd(end - start) + code.slice(end), keepsCode: true };
}

/**
 * A query makes a second module, whose state and contexts would be its own. So that one only passes the first on.
 * `a.def?.js` → `export * from "./a.def"; export { default } from "./a.def";`
 */
function forwarderTo(file: string, code: string): string {
  const from = `from ${JSON.stringify(`./${basename(file)}`)};`;
  const hasDefault = outlineOfModule(code, file).exports.has("default");
  return `export * ${from}${hasDefault ? ` export { default } ${from}` : ""}`;
}

/** `"use server"; export async function save() {}` → `export { action_1f2e as "save" } from "./server-actions.def.js?…";` */
function forwarderToStandIn(file: string, code: string): string {
  const { exports, starExports } = outlineOfModule(code, file);
  // Next.js refuses `export *` in such a module, and is left to say so.
  if (starExports.length > 0) return code;
  const [path, names] = [specifierOf(file, STAND_IN), [...exports]];
  const query = Buffer.from(JSON.stringify([path, ...names])).toString("base64url");
  const list = names.map((name) => `${actionName(path, name)} as ${JSON.stringify(name)}`);
  return `export { ${list.join(", ")} } from ${JSON.stringify(`${specifierOf(STAND_IN, file)}?${query}`)};`;
}

/** `"use server"; import * as actions from "./a.def?actions"; export const action_1f2e = actions["save"];` */
export function standInFor(query: string): string {
  const [path, ...names] = JSON.parse(Buffer.from(query.slice(1), "base64url").toString()) as string[];
  return [
    `"use server";`,
    `import * as actions from ${JSON.stringify(path + ACTIONS)};`,
    ...names.map((name) => `export const ${actionName(path, name)} = actions[${JSON.stringify(name)}];`),
  ].join("\n");
}

/** Next.js tells actions apart by their file and their name, and all of these have the one file. */
function actionName(path: string, name: string): string {
  return `action_${createHash("sha256").update(`${path}\0${name}`).digest("hex").slice(0, 16)}`;
}

function specifierOf(file: string, importer: string): string {
  return `./${relative(dirname(importer), file).replaceAll("\\", "/")}`;
}
