// Newer JavaScript → JavaScript that Node 20 runs: `using`, decorators and `accessor`. This is a pass of its own over
// plain JavaScript, so it serves compiled `.def` files and their neighbours alike, and never meets a form of the dialect.
// Its helpers are functions of the runtime, and it renames nothing.
import type { Analysis } from "../../2-analyse/analysis.ts";
import type * as ir from "../../ir/index.ts";
import { endOfPrologue } from "../shared/module.ts";
import { lowerClass } from "./classes.ts";
import { Downlevelling, type Visited } from "./downlevelling.ts";
import { passComputedName } from "./naming.ts";
import { lowerTopLevel, statementsUnderResources } from "./top-level.ts";
import { lowerBlock, lowerFor, lowerForOf } from "./using.ts";

export function downlevel(source: string, analysis: Analysis): ir.Module {
  const dx = new Downlevelling(source, analysis);
  const guarded = new Set<Visited>(statementsUnderResources(analysis.module));
  // Inner nodes come first, so the text of an outer one already holds their replacements.
  for (const node of dx.insideOut()) {
    if (node.type === "Block") lowerBlock(dx, node);
    else if (node.type === "For") lowerFor(dx, node);
    else if (node.type === "ForEach") lowerForOf(dx, node);
    else if (node.type === "Property") passComputedName(dx, node);
    else if (node.type === "Class" && !guarded.has(dx.statementOf(node) ?? node)) lowerClass(dx, node);
  }
  const epilogue = lowerTopLevel(dx, analysis.module);
  const start = endOfPrologue(dx);
  return {
    prologue: dx.text({ start: 0, end: start }),
    body: [...dx.parts({ start, end: source.length }), ...epilogue],
    keepsLines: true,
    nameOf: (helper) => dx.names.forHelper(helper),
  };
}
