// The evaluator is made of generator functions. They yield `{ awaits }` and `{ yields }` to the drivers here.

/** `break`, `continue` or `return` on its way out. It is thrown, and no `catch` of the program sees it. */
export class Jump {
  constructor(keyword, label, value) {
    Object.assign(this, { keyword, label, value });
  }
}

/** Makes a rule out of a plain function, for a node that never waits. */
export const atOnce = (rule) =>
  // oxlint-disable-next-line require-yield
  function* (node, scope) {
    return rule(node, scope);
  };

export function* returned(steps) {
  try {
    return yield* steps;
  } catch (thrown) {
    if (thrown instanceof Jump) return thrown.value;
    throw thrown;
  }
}

export const runSync = (steps) => steps.next().value;

/** Up to the next `yield`, or the end. */
async function settle(steps, step) {
  while (!step.done && "awaits" in step.value) {
    const { awaits } = step.value;
    step = await Promise.resolve(awaits).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step;
}

export const runAsync = async (steps) => (await settle(steps, steps.next())).value;

export function generatorOf(steps, async) {
  const result = ({ value, done }) => ({ value: done ? value : value.yields, done });
  const resume = async ? async (move) => result(await settle(steps, move())) : (move) => result(move());
  function close(value) {
    try {
      return steps.throw(new Jump("return", undefined, value));
    } catch (thrown) {
      // It had not started, or had ended.
      if (thrown instanceof Jump) return { value, done: true };
      throw thrown;
    }
  }
  const generator = {
    next: (value) => resume(() => steps.next(value)),
    throw: (error) => resume(() => steps.throw(error)),
    return: (value) => resume(() => close(value)),
    [async ? Symbol.asyncIterator : Symbol.iterator]: () => generator,
  };
  return generator;
}

async function* awaiting(source) {
  yield* source;
}

/** Runs `round(value)` for each value, and closes the source if a round is left early. */
export function* iterate(source, awaits, round) {
  const iterator = awaits ? (source[Symbol.asyncIterator]?.() ?? awaiting(source)) : source[Symbol.iterator]();
  for (;;) {
    const { value, done } = awaits ? yield { awaits: iterator.next() } : iterator.next();
    if (done) return;
    try {
      yield* round(value);
    } catch (thrown) {
      try {
        const closing = iterator.return?.();
        if (awaits) yield { awaits: closing };
      } catch (error) {
        if (thrown instanceof Jump) throw error;
      }
      throw thrown;
    }
  }
}

export const namedError = (name, fields) => Object.assign(new Error(name), { name }, fields);
