// A builder makes the syntax tree's node for the grammar rule of its name, and the generated parser calls it directly.
// It gets the rule's span, then the results of the builders inside the rule, in order: null for a missing `x?`, an array
// for `x*`. A token's builder gets its text. The parser backtracks, so a builder changes nothing it is given.
import { dialect } from "./dialect.ts";
import { expressions } from "./expressions.ts";
import { functions } from "./functions.ts";
import { jsx } from "./jsx.ts";
import { layouts } from "./layouts.ts";
import { modules } from "./modules.ts";
import { patterns } from "./patterns.ts";
import { statements } from "./statements.ts";
import { tokens } from "./tokens.ts";
import { types } from "./types.ts";

export const builders = {
  ...statements,
  ...modules,
  ...functions,
  ...expressions,
  ...jsx,
  ...types,
  ...dialect,
  ...patterns,
  ...layouts,
  ...tokens,
};
