import fc from "fast-check";

/** Choices drawn from fast-check's seeded generator. */
class Dice {
  constructor(random) {
    this.random = random;
  }

  between(low, high) {
    return this.random.nextInt(low, high);
  }

  chance(odds) {
    return this.between(0, 999) < odds * 1000;
  }

  pick(items) {
    return items.length > 0 ? items[this.between(0, items.length - 1)] : undefined;
  }

  times(low, high, make) {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  /** Rolls among `[weight, make]` rows until one makes something: a row gives nothing where it does not apply. */
  choose(rows, ...input) {
    const total = rows.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let roll = this.between(1, total);
      const made = rows.find(([weight]) => (roll -= weight) <= 0)[1](...input);
      if (made) return made;
    }
  }
}

class Rolled extends fc.Arbitrary {
  constructor(make, smaller) {
    super();
    this.make = make;
    this.smaller = smaller;
  }

  generate(random) {
    return new fc.Value(this.make(new Dice(random)), undefined);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(value) {
    return new fc.Stream(this.smaller(value)).map((candidate) => new fc.Value(candidate, undefined));
  }
}

/** An arbitrary made by `make(dice)`, and shrunk through the generator function `smaller(value)`. */
export const rolled = (make, smaller) => new Rolled(make, smaller);
