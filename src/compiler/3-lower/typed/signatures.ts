// `def f(self: T)` → `f(this: T)`, also for the overloads and abstract methods that JavaScript leaves out.
import { withComma } from "../../2-analyse/types.ts";
import type * as Ast from "../../ast/index.ts";
import * as ir from "../../ir/index.ts";
import { search } from "../shared/search.ts";
import { lowerTypedParameter } from "./lazy-names.ts";
import type { TypedLowering } from "./lowering.ts";

/** Rewrites the `self` in a signature, which `lx.text` then gives. */
export function rewriteSelf(lx: TypedLowering, { parameters, returnType }: Ast.Signature): void {
  const [self] = parameters.list;
  const asThis = (start: number): void =>
    lx.replace({ start, end: start + "self".length }, ir.text([ir.word("this", start)]));
  if (self.annotation) asThis(self.start);
  else lx.replace(withComma(lx.source, self), ir.text([]));
  // A predicate further in, as in `(): (self: T) => self is U`, is about another function's parameter.
  const [predicate] = returnType ? lx.analysis.typeTokens.namesWithin(returnType, "predicate") : [];
  if (predicate?.name === "self" && !lx.analysis.typeTokens.isLoose({ start: returnType!.start, end: predicate.start }))
    asThis(predicate.start);
}

/** Analysis does not visit a function that has no body, so it has no sites. */
export function rewriteBodilessFunctions(lx: TypedLowering): void {
  for (const node of search<Ast.Func>(lx.analysis.module, "Function")) {
    if (node.body) continue;
    const { def, kind, signature } = node;
    for (const parameter of signature.parameters.list) {
      if (parameter.marks[0]?.text === "deference") lx.replace(parameter, lowerTypedParameter(lx, parameter));
    }
    if (!def) continue;
    lx.replace(def, ir.text(kind === "method" ? [] : [ir.word("function", def.start)]));
    const target = signature.parameters.list[0]?.target;
    if (kind === "method" && target?.type === "Identifier" && target.name === "self") rewriteSelf(lx, signature);
  }
}
