import { holds, ownNodes } from "../tree.js";
import { generatorOf, returned, runAsync, runSync } from "./control.js";
import { Deference } from "./deference.js";
import { extenuated } from "./patterns.js";

/** The scope of a function's body, with the `var`s in it. */
export function enter(outside, frame, body) {
  const scope = outside.child({ frame, watched: false });
  for (const node of ownNodes(body)) if (node.keyword === "var") scope.define(node.target.name, undefined);
  return scope;
}

export function deferred(body, outside, async) {
  const run = async ? runAsync : runSync;
  return new Deference(() => run(returned(enter(outside, { async }, body).evaluate(body))), async);
}

function bindParameters(params, args, scope) {
  for (const { name } of params) scope.declare(name);
  params.forEach(({ name, lazy, fallback }, index) => {
    if (args[index] !== undefined || !fallback) scope.define(name, args[index], lazy);
    else scope.define(name, lazy ? deferred(fallback, scope) : runSync(scope.evaluate(fallback)), lazy);
  });
}

export function apply(node, outside, receiver, args) {
  const { async, body, handlers } = node;
  const generator = node.form === "def" ? holds([body, handlers], ({ type }) => type === "yield") : node.generator;
  function start() {
    const signature = outside.child({ receiver });
    if (node.self) signature.define("self", receiver.value);
    bindParameters(node.params, args, signature);
    const scope = enter(signature, { async, generator }, [body, handlers]);
    let steps = scope.child({ watched: handlers.length > 0 }).evaluate(body);
    for (const arms of handlers) {
      steps = extenuated(steps, arms, scope);
      if (async && generator) steps = awaitResult(steps);
    }
    return returned(async && generator && body.type !== "block" ? awaitResult(steps) : steps);
  }
  if (generator) return generatorOf(start(), async);
  return async ? (async () => runAsync(start()))() : runSync(start());
}

function* awaitResult(steps) {
  return yield { awaits: yield* steps };
}

export function closure(node, scope) {
  return function (...args) {
    return apply(node, scope, node.form === "arrow" ? scope.receiver : { value: this, args }, args);
  };
}
