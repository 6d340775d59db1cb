// What a generated program means. It shares no code with the compiler or the runtime.
import { runAsync } from "./control.js";
import { EXPRESSIONS } from "./expressions.js";
import { enter } from "./functions.js";
import { Scope } from "./scope.js";
import { STATEMENTS } from "./statements.js";

const RULES = { ...EXPRESSIONS, ...STATEMENTS };

export function evaluate(tree, world) {
  const globals = new Scope(RULES);
  for (const [name, value] of Object.entries(world)) globals.define(name, value);
  // The evaluator tries each arm afresh, and stands for a program that remembers what it has read.
  globals.define("watched", (object) => object);
  return runAsync(enter(globals, { async: true }, tree).evaluate(tree));
}
