import { readFileSync } from "node:fs";
import * as ohm from "ohm-js";

const UNICODE_RULES = { unicodeIdStart: /\p{ID_Start}/u, unicodeIdContinue: /\p{ID_Continue}/u };

/** grammar.ohm, loaded and checked by Ohm. The generator and Ohm's own interpreter both start from this. */
export function loadGrammar(): ohm.Grammar {
  const grammar = ohm.grammar(readFileSync(new URL("../../../grammar.ohm", import.meta.url), "utf8"));
  for (const [name, pattern] of Object.entries(UNICODE_RULES)) {
    const anyLetter = Reflect.construct(ohm.pexprs.UnicodeChar, ["Ltmo"]) as ohm.PExpr;
    grammar.rules[name].body = Object.assign(anyLetter, { pattern });
  }
  return grammar;
}
