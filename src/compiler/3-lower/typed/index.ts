// The TypeScript output runs as the JavaScript does, but is shaped so that the checker can follow each form.
// This folder holds only what differs.
import type { Site, TypeSite } from "../../2-analyse/sites.ts";
import * as ir from "../../ir/index.ts";
import type { Lowering } from "../lowering.ts";
import { lowerTypedIs } from "./guards.ts";
import { lowerTypedLayout } from "./layouts.ts";
import { addCells, forceTypeQueries, importCell, lowerTypedParameter, readThroughCell } from "./lazy-names.ts";
import { lowerTypedForwarding, lowerTypedLazyObject } from "./members.ts";
import { rewriteBodilessFunctions } from "./signatures.ts";
import { typed } from "./syntax.ts";
import { lowerName } from "../deference.ts";

const FILE_DIRECTIVES = /(?:(?:\s|\/\/.*|\/\*[^]*?\*\/)*?(?:\/\/\/\s*<|\/\/\s*@ts-nocheck).*(?:\r\n|[^])?)*/y;

/** Where the comments end that TypeScript heeds only at the top of a file. */
export function afterFileDirectives(source: string, start: number): number {
  const directives = new RegExp(FILE_DIRECTIVES);
  directives.lastIndex = start;
  return start + directives.exec(source)![0].length;
}

/** Rewrites the dialect inside types, where analysis lists no sites. Returns what to add at the end of the file. */
export function prepareTypes(lx: Lowering): ir.Part[] {
  const { sites, scope, usesDialect } = lx.analysis;
  const imports = [...(scope.bindings?.values() ?? [])].filter(({ kind, lazy }) => kind === "import" && lazy);
  const types = sites.filter((site) => site.kind === "type");
  const read = new Set(sites.map((site) => site.kind === "name" && site.binding));
  const cells = imports.filter((binding) => read.has(binding)).map((binding) => importCell(lx, binding));
  if (usesDialect) forceTypeQueries(lx, lx.analysis.module, ({ kind }) => kind !== "parameter");
  if (types.some(({ start, end }) => /\bdef(?:erence)?\s/.test(lx.source.slice(start, end))))
    rewriteBodilessFunctions(lx);
  return cells;
}

/** What takes the place of a site, if that is not what JavaScript has there. */
export function lowerTypedSite(lx: Lowering, site: Exclude<Site, TypeSite>): ir.Expression | ir.Statement | undefined {
  switch (site.kind) {
    case "name": {
      if (site.role !== "shorthand") return readThroughCell(lx, site);
      // The key is a copy too, so that renaming the property finds it.
      const key: ir.Part = site.node.name === "__proto__" ? typed`["__proto__"]` : lx.text(site.node);
      return typed`${key}: ${readThroughCell(lx, site) ?? lowerName(lx, { ...site, role: "read" })}`;
    }
    case "lazyParameter": {
      const { node, owner } = site;
      const parameter = lowerTypedParameter(lx, node);
      const last = owner?.signature.parameters.list.findLast(({ marks }) => marks[0]?.text === "deference");
      if (owner && !owner.def && node === last) addCells(lx, owner);
      return parameter;
    }
    case "forwarding":
      return lowerTypedForwarding(lx, site.member, site.node);
    case "lazyObject":
      return lowerTypedLazyObject(lx, site.node);
    case "layout":
      return lowerTypedLayout(lx, site.node);
    case "form":
      return site.node.type === "Is" ? lowerTypedIs(lx, site, site.node) : undefined;
    default:
      return undefined;
  }
}
