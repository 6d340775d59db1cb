import { DECLARATIONS } from "./declarations.js";
import { EXPRESSIONS, LEAVES } from "./expressions.js";
import { block, call, literal, statement } from "./nodes.js";
import { SOURCES } from "./sources.js";
import { STATEMENTS } from "./statements.js";
import { use } from "./uses.js";

const words = (text) => text.split(" ");
const PLAIN_NAMES = words("a b x y");
const AWKWARD_NAMES = [
  words("Array Symbol Object Error RangeError Number String Promise undefined NaN nil globalThis"),
  words("subject$ error$ result$ value$ items$ index$ end$ step$ match$ this$ arguments$ a$ x$ subject$2"),
  words("$force $deference $isArray $MatchError $matches $Deference"),
  words("def defer deference match is not to until by extenuate encumber of type as async"),
].flat();
const TYPES = ["any", "number | string", "Array<Array<T>>", "{ a: 1 }", "[T, U?]", "typeof x"];

/**
 * Where in a program the next node goes: the names in scope, and which of `await`, `yield`, `this` and the jumps may
 * stand there. Each name has a kind, so that only functions are called and every program ends.
 */
export class Place {
  /** Each is `{ name, kind, … }`. A name is "pending" from the start of its block up to its declaration. */
  names = [];
  depth = 0;
  /** What the nearest function allows, and notes of what it was given. */
  frame = { async: true, vars: [] };
  /** What the nearest function other than an arrow gives to `this`, `arguments` and `super`. */
  receiver = {};
  jumps = { labels: [] };
  takenLabels = [];

  constructor(dice, size) {
    this.dice = dice;
    this.program = { size, ids: 0 };
  }

  with(changes) {
    return Object.assign(new Place(), this, changes);
  }

  /** Inside a function of its own, which the generated code may or may not have. */
  enter(frame, receiver = this.receiver) {
    const jumps = { labels: [], returns: true };
    return this.with({ frame: { vars: [], ...frame }, receiver, jumps, takenLabels: [] });
  }

  bind(...bindings) {
    const others = this.names.filter(({ name }) => !bindings.some((binding) => binding.name === name));
    return this.with({ names: [...others, ...bindings] });
  }

  hide(names) {
    return this.bind(...names.map((name) => ({ name, kind: "pending" })));
  }

  freshNames(count, taken = []) {
    const names = new Set();
    while (names.size < count) {
      const name = this.dice.pick(this.dice.chance(0.5) ? PLAIN_NAMES : AWKWARD_NAMES);
      if (!taken.includes(name)) names.add(name);
    }
    return [...names];
  }

  id() {
    return literal(++this.program.ids);
  }

  log(value) {
    return call("log", this.id(), value);
  }

  type() {
    return this.dice.chance(0.15) ? this.dice.pick(TYPES) : undefined;
  }

  awaited(operand) {
    this.frame.awaits = true;
    return { type: "await", operand };
  }

  get spent() {
    return this.program.size <= 0 || this.depth > 6;
  }

  grow(rows, ...input) {
    this.program.size--;
    return this.dice.choose(rows, this.with({ depth: this.depth + 1 }), ...input);
  }

  leaf() {
    const leaf = this.dice.choose(LEAVES, this);
    return this.dice.chance(0.25) ? this.log(leaf) : leaf;
  }

  expression() {
    return this.spent || this.dice.chance(this.depth * 0.12) ? this.leaf() : this.grow(EXPRESSIONS);
  }

  /** Something to loop over, with `for await` if `async`. */
  source(async) {
    return this.spent ? SOURCES[0][1](this) : this.grow(SOURCES, async);
  }

  /** Any statement that may stand alone after `if`. */
  statement() {
    return this.spent ? statement(this.log(this.leaf())) : this.grow(STATEMENTS);
  }

  /** `taken` are names that the block may not declare. `ending(place)` makes a last statement. */
  block({ taken = [], topLevel = false, ending } = {}) {
    const { dice } = this;
    const names = this.freshNames(this.spent ? 0 : dice.pick([0, 0, 1, 1, 2]), taken);
    const statements = [];
    let place = this.hide(names);
    for (let others = this.spent ? 1 : dice.between(1, 3); others + names.length > 0;) {
      if (names.length > 0 && (others === 0 || dice.chance(0.7))) {
        const { node, binding } = place.grow(DECLARATIONS, names.pop(), topLevel);
        statements.push(node);
        place = place.bind(binding);
        for (const value of dice.times(binding.mutable ? 0 : 1, 2, () => use(place, binding)))
          if (value) statements.push(statement(place.log(value)));
      } else {
        others = this.spent ? 0 : others - 1;
        statements.push(topLevel ? place.#guarded() : dice.chance(0.25) ? place.#deferred() : place.statement());
      }
    }
    // One statement out of order brings hoisting, and names used too early.
    if (dice.chance(0.1)) statements.push(...statements.splice(dice.between(0, statements.length - 1), 1));
    return block(ending ? [...statements, ending(place)] : statements);
  }

  #deferred() {
    const frame = Object.create(this.frame, { generator: { value: false } });
    const body = this.with({ frame, jumps: { labels: [] } }).statement();
    this.frame.awaits ||= frame.awaits;
    return { type: "defer", body };
  }

  /** So that one error does not end the program. */
  #guarded() {
    if (this.spent || this.dice.chance(0.5)) return this.statement();
    const handler = block([statement(this.log({ type: "name", name: "caught" }))]);
    return { type: "try", body: this.block(), caught: "caught", handler };
  }
}
