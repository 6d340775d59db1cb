import { transformSync } from "esbuild";
import fc from "fast-check";
import { compile } from "../../dist/index.js";
import { elementFault, elements } from "./jsx/elements.js";
import { meaningFault } from "./meaning/compare.js";
import { sourceOf } from "./meaning/print/index.js";
import { programs } from "./meaning/programs.js";
import { modules } from "./parser/javascript.js";
import { mutations, smallMutations } from "./parser/mutations.js";
import { disagreement, outcomeFault } from "./parser/verdicts.js";
import { carriedTexts, sourceWith, textFault } from "./text/verdict.js";

/** What the type checker reads must also run, for those who build with `output: "ts"`. */
function compileTyped(source) {
  const { code } = compile(source, { output: "ts", sourceMap: false });
  return transformSync(`${code}\nexport {};`, { loader: "ts", format: "esm", treeShaking: false });
}

export const CHECKS = {
  programs: { cases: programs, fault: (program) => meaningFault(program, compile), show: sourceOf },
  typed: { cases: programs, fault: (program) => meaningFault(program, compileTyped), show: sourceOf },
  elements: { cases: elements, fault: elementFault, show: ({ source }) => source },
  mutations: { cases: mutations, fault: outcomeFault, show: JSON.stringify },
  modules: { cases: modules, fault: outcomeFault, show: JSON.stringify },
  trees: { cases: fc.oneof(smallMutations, modules), fault: disagreement, show: JSON.stringify },
  texts: { cases: carriedTexts, fault: textFault, show: (input) => JSON.stringify(sourceWith(input)) },
};
